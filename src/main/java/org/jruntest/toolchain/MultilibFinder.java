package org.jruntest.toolchain;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Finds the folder in which the target's libraries were built for a set of compiler flags. */
final class MultilibFinder {
  /** How far below its prefix GCC installs a pass: {@code lib/gcc/TARGET/VERSION/cc1}. */
  private static final int PASS_DEPTH = 5;

  private final Configuration configuration;
  private final List<String> driver = new ArrayList<>();
  private @Nullable String passFolder;

  /** The compiler may have arguments; a {@code -B} among them shows where its build tree is. */
  MultilibFinder(String compiler, Configuration configuration) {
    this.configuration = configuration;
    for (String word : Value.of(compiler).asList().toStrings()) {
      if (!word.startsWith("-B")) {
        driver.add(word);
      } else if (passFolder == null) {
        passFolder = word.substring(2);
      }
    }
  }

  /** The folder, or nothing if the compiler or its libraries are not to be found. */
  String folderFor(List<String> flags) {
    if (driver.isEmpty() || !configuration.isInstalled(driver.get(0))) {
      return "";
    }
    String top = libraryTree(prefix());
    if (top.isEmpty()) {
      return "";
    }
    String variant = askCompiler("--print-multi-directory", flags);
    configuration.ask(Proc.VERBOSE, "GCC path is " + variant);
    return variant.isEmpty() ? top : top + "/" + variant;
  }

  private String prefix() {
    return passFolder == null
        ? ancestor(askCompiler("--print-prog-name=cc1", List.of()), PASS_DEPTH)
        : ancestor(passFolder, 1);
  }

  private String libraryTree(String prefix) {
    String tree = configuration.lookFor(prefix, configuration.variable(Global.TARGET_ALIAS, ""));
    if (tree.isEmpty()) {
      tree = configuration.lookFor(prefix, "libraries");
    }
    return tree.isEmpty() ? ancestor(configuration.lookFor(prefix, "gcc/xgcc"), 2) : tree;
  }

  private String ancestor(String path, int levels) {
    return levels == 0 ? path : ancestor(configuration.folderOf(path), levels - 1);
  }

  private String askCompiler(String question, List<String> flags) {
    List<String> words = new ArrayList<>(driver);
    words.add(question);
    words.addAll(flags);
    return configuration.ask("exec", words.toArray()).strip();
  }
}
