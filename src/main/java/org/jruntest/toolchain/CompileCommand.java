package org.jruntest.toolchain;

import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Decides which program a compilation runs, and with which flags in which order. */
final class CompileCommand {
  private final CompileOptions options;
  private final OutputType type;
  private final Configuration configuration;

  /** The libraries that name files. They count as sources, so that a remote host gets a copy. */
  private final Flags libraryFiles = new Flags();

  private final Flags libraryFlags = new Flags();

  CompileCommand(OutputType type, CompileOptions options, Configuration configuration) {
    this.type = type;
    this.options = options;
    this.configuration = configuration;
    if (type == OutputType.EXECUTABLE) {
      for (String library : Value.of(options.libraries.toString()).asList().toStrings()) {
        (configuration.fileExists(library) ? libraryFiles : libraryFlags).add(library);
      }
    }
  }

  /** The compiler or linker, perhaps with arguments; empty if the configuration names none. */
  String program() {
    String linker =
        options.language == Language.GO
            ? configuration.variable("GO_LD_FOR_TARGET", options.linker)
            : options.linker;
    return type == OutputType.EXECUTABLE && !linker.isEmpty() ? linker : compiler();
  }

  private String compiler() {
    String chosen =
        options.language == Language.C
            ? options.compiler
            : configuration.variable(options.language.compilerVariable, options.compiler);
    if (chosen.isEmpty() && options.compiler.isEmpty()) {
      chosen = configuration.variable(Language.C.compilerVariable, "");
    }
    if (!chosen.isEmpty()) {
      return chosen;
    }
    return options.language == Language.C
        ? Language.C.compilerFor(options.board, configuration)
        : configuration.field(options.board, "compiler", "");
  }

  /** Every file that the command reads. */
  String inputs(String sources) {
    return sources + libraryFiles;
  }

  /** All that follows the program. An empty output file means standard output. */
  String arguments(String inputs, String outputFile) {
    String flags = multilibFlags() + flags().add(outputFile.isEmpty() ? null : "-o " + outputFile);
    return options.earlyFlags
        + " "
        + (inputsComeLast() ? flags + " " + inputs : inputs + " " + flags);
  }

  private boolean inputsComeLast() {
    if (type != OutputType.EXECUTABLE || options.linkOrder == null) {
      return type == OutputType.OBJECT;
    }
    return switch (options.linkOrder) {
      case "flags-then-sources" -> true;
      case "sources-then-flags" -> false;
      default -> throw TclException.error("Invalid value for board_info linker_opts_order");
    };
  }

  private String multilibFlags() {
    String flags = field("multilib_flags");
    if (flags == null) {
      return "";
    }
    return options.language == Language.ADA ? flags + " " + forLinker(flags) + " " : flags + " ";
  }

  private Flags flags() {
    Flags flags = new Flags(options.compileFlags);
    flags.add(configuration.field(hostBoard(), "cflags_for_target"));
    flags.add(type.flag(options.language)).add(field("cflags"));
    if (type == OutputType.EXECUTABLE) {
      Flags searchFlags = librarySearchFlags();
      flags.add(searchFlags.isEmpty() ? null : forLinker(searchFlags));
    }
    for (int i = 0; i < options.debugRequests; i++) {
      flags.add(configuration.field(options.board, "debug_flags", "-g"));
    }
    flags.add(options.optimization);
    return type == OutputType.EXECUTABLE ? flags.add(forLinker(linkFlags())) : flags;
  }

  private String hostBoard() {
    return configuration.holds(Proc.HOST_INFO, "exists")
        ? configuration.ask(Proc.HOST_INFO, "name")
        : "unix";
  }

  private Flags librarySearchFlags() {
    Flags flags = new Flags().add(field("ldflags"));
    if (options.language == Language.CXX) {
      flags.add(configuration.ask("g++_link_flags"));
    }
    return flags.add(configuration.holds(Proc.ISNATIVE) ? sharedLibraryPath() : null);
  }

  /** Lets a native program find a shared C++ library that is still in the build tree. */
  private @Nullable String sharedLibraryPath() {
    String folder = configuration.buildTree() + "/libstdc++";
    String library = folder + "/libstdc++";
    if (configuration
        .ask(TclCommand.GLOB, "-nocomplain", "--", library + ".so*", library + ".sl")
        .isEmpty()) {
      return null;
    }
    String target = configuration.variable(Global.TARGET_TRIPLET, "");
    if (target.contains("solaris2")) {
      return "-R" + folder;
    } else if (target.contains("linux") || target.contains("osf") || target.contains("irix5")) {
      return "-Wl,-rpath," + folder;
    }
    return target.contains("hppa") ? "-Wl,-a,shared_archive" : null;
  }

  private Flags linkFlags() {
    String format = field("output_format");
    return new Flags(options.linkFlags, libraryFlags)
        .add(field("libs"))
        .add(configuration.field(options.board, "mathlib", "-lm"))
        .add(
            options.linkerScript == null
                ? configuration.field(options.board, "ldscript", "")
                : options.linkerScript)
        .add(field("remote_link") == null ? null : "-Wl,-r")
        .add(format == null ? null : "-Wl,-oformat," + format);
  }

  /** The driver for Ada has to be told which flags are the linker's. */
  private String forLinker(Object flags) {
    return options.language == Language.ADA ? "-largs " + flags + " -margs" : flags.toString();
  }

  private @Nullable String field(String name) {
    return configuration.field(options.board, name);
  }
}
