package org.jruntest.toolchain;

import java.util.List;
import org.jruntest.framework.Proc;
import org.jspecify.annotations.Nullable;

/**
 * The options of one {@code target_compile}, read from left to right: a language takes its compiler
 * and flags from the board that is selected at that point. Unknown options are ignored, because
 * suites pass their own along.
 */
final class CompileOptions {
  private final Configuration configuration;

  final Flags earlyFlags = new Flags();
  final Flags compileFlags = new Flags();
  final Flags linkFlags = new Flags();
  final Flags libraries = new Flags();
  String board;
  Language language = Language.C;
  String compiler = "";
  String linker = "";
  int debugRequests;
  @Nullable String linkOrder;
  @Nullable String linkerScript;
  @Nullable String optimization;
  @Nullable String redirect;
  @Nullable String timeout;

  CompileOptions(List<String> options, Configuration configuration) {
    this.configuration = configuration;
    board = configuration.ask(Proc.TARGET_INFO, "name");
    compileFlags.add(configuration.variable("CFLAGS_FOR_TARGET"));
    linkFlags.add(configuration.variable("LDFLAGS_FOR_TARGET"));
    for (String option : options) {
      read(option);
    }
  }

  private void read(String option) {
    int equals = option.indexOf('=');
    if (equals >= 0) {
      readSetting(option.substring(0, equals), option.substring(equals + 1));
    } else if (option.equals("debug")) {
      debugRequests++;
    } else {
      Language selected = Language.selectedBy(option);
      if (selected != null) {
        select(selected);
      }
    }
  }

  private void readSetting(String name, String value) {
    switch (name) {
      case "dest" -> board = configuration.field(value, "name", value);
      case "compiler" -> compiler = value;
      case "linker" -> linker = value;
      case "early_flags" -> earlyFlags.add(value);
      case "additional_flags" -> compileFlags.add(value);
      case "incdir" -> compileFlags.add("-I" + value);
      case "libdir" -> compileFlags.add("-L" + value);
      case "ldflags" -> linkFlags.add(value);
      case "libs" -> libraries.add(value);
      case "ldscript" -> linkerScript = value;
      case "optimize" -> optimization = value;
      case "redirect" -> redirect = value;
      case "timeout" -> timeout = value;
      default -> {}
    }
  }

  private void select(Language selected) {
    language = selected;
    compileFlags.add(configuration.field(board, selected.flagsField));
    if (selected == Language.CXX) {
      compileFlags.add(configuration.ask("g++_include_flags"));
    }
    compiler = selected.compilerFor(board, configuration);
    if (selected == Language.GO) {
      String named = configuration.field(board, "golinker");
      linker = named == null ? configuration.ask(Proc.FIND_GO_LINKER) : named;
      linkOrder = configuration.field(board, "golinker_opts_order");
    }
  }
}
