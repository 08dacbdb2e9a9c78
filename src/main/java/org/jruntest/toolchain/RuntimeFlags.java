package org.jruntest.toolchain;

import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jspecify.annotations.Nullable;

/**
 * The flags with which a cross compiler uses a C run-time that was built in the same tree: newlib,
 * libgloss or Cygwin's winsup. Each method gives nothing where its library is not there.
 */
final class RuntimeFlags {
  private final Configuration configuration;

  RuntimeFlags(Configuration configuration) {
    this.configuration = configuration;
  }

  /** Whether such libraries can apply at all. */
  boolean applies() {
    return !configuration.holds(Proc.ISNATIVE) && !configuration.hostIsRemote();
  }

  String libglossLink() {
    String port = "libgloss/" + libglossPort(configuration.variable("target_cpu", ""));
    String built = inMultilib(port);
    String sources = inSources(port);
    if (sources.isEmpty()) {
      return "";
    } else if (!configuration.fileExists(built)) {
      configuration.ask(Proc.VERBOSE, "-log", "No libgloss support for this target.", 2);
      return "";
    }
    configuration.ask(Proc.VERBOSE, "Libgloss path is " + built, 2);
    return startupAndLibraries(built) + " -L" + sources;
  }

  /** The folder of libgloss that serves the processor. */
  static String libglossPort(String cpu) {
    if (cpu.startsWith("sparc64") || List.of("sparclite", "sparclet", "sparc86x").contains(cpu)) {
      return "sparc";
    }
    String[][] families = {
      {"aarch64", "aarch64"}, {"d10v", "libnosys"}, {"hppa", "pa"},
      {"mips", "mips"}, {"powerpc", "rs6000"}, {"xscale", "arm"}
    };
    for (String[] family : families) {
      if (cpu.startsWith(family[0])) {
        return family[1];
      }
    }
    return cpu;
  }

  String newlibLink() {
    String scripts = configuration.lookFor(configuration.buildTree(), "ld/ldscripts");
    String flags = scripts.isEmpty() ? "" : "-L" + configuration.folderOf(scripts);
    String built = builtFolder("newlib");
    return built == null ? flags : flags + " " + startupAndLibraries(built);
  }

  String newlibInclude() {
    String built = builtFolder("newlib");
    if (built == null) {
      return "";
    }
    String headers = configuration.folderOf(inSources("newlib/libc/include/assert.h"));
    return " -isystem "
        + built
        + "/targ-include"
        + (headers.isEmpty() ? "" : " -isystem " + headers);
  }

  String winsupLink() {
    String built = builtFolder("winsup");
    return built == null ? "" : startupAndLibraries(built);
  }

  String winsupInclude() {
    String header = builtFolder("winsup") == null ? "" : inSources("winsup/include/windows.h");
    return header.isEmpty() ? "" : " -I" + configuration.folderOf(header);
  }

  private @Nullable String builtFolder(String library) {
    String folder = inMultilib(library);
    boolean exists = configuration.fileExists(folder);
    configuration.ask(
        Proc.VERBOSE,
        exists
            ? "Path of " + library + " is " + folder
            : "No " + library + " support for this target");
    return exists ? folder : null;
  }

  private String inMultilib(String path) {
    return configuration.ask(TclCommand.FILE, "join", configuration.ask(Proc.GET_MULTILIBS), path);
  }

  private String inSources(String path) {
    return configuration.lookFor(configuration.variable(Global.SRCDIR, ""), path);
  }

  private static String startupAndLibraries(String folder) {
    return "-B" + folder + "/ -L" + folder;
  }
}
