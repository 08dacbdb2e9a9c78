package org.jruntest.toolchain;

import org.jruntest.framework.Proc;

/**
 * Finds the tools under test: in the build tree if it has them, else under their installed names.
 */
final class ToolFinder {
  private final Configuration configuration;

  ToolFinder(Configuration configuration) {
    this.configuration = configuration;
  }

  /** A program that needs no flags to run from the build tree. */
  String program(String installedName, String... builtPaths) {
    String built = built(builtPaths);
    return built.isEmpty() ? installed(installedName) : built;
  }

  String binutilsProgram(String name) {
    return program(name, name, name + "-new", "binutils/" + name, "binutils/" + name + "-new");
  }

  /** A GCC driver. One in the build tree is told to look for its passes beside itself. */
  String driver(String installedName, String... builtPaths) {
    String built = built(builtPaths);
    return built.isEmpty()
        ? installed(installedName)
        : built + " -B" + configuration.folderOf(built) + "/";
  }

  String gnatmake() {
    String built = built("gnatmake", "gcc/gnatmake");
    if (built.isEmpty()) {
      return installed("gnatmake");
    }
    String folder = configuration.folderOf(built);
    String gcc = "--GCC=" + folder + "/xgcc";
    String passes = "-B" + folder;
    return String.join(
        " ",
        built,
        "-I" + folder + "/ada/rts",
        gcc,
        "--GNATBIND=" + folder + "/gnatbind",
        "--GNATLINK=" + folder + "/gnatlink",
        "-cargs",
        passes,
        "-largs",
        gcc,
        passes,
        "-margs");
  }

  String go() {
    String built = built("gccgo");
    return built.isEmpty()
        ? installed("gccgo")
        : built + " -B" + configuration.folderOf(built) + "/gcc/";
  }

  /** One rustc serves every target, so its name has no prefix. A remote host must name its own. */
  String rustc() {
    if (configuration.hostIsRemote()) {
      return "";
    }
    String built = built("rustc");
    return (built.isEmpty() ? "rustc" : built) + " --color never";
  }

  private String installed(String name) {
    return configuration.ask(Proc.TRANSFORM, name);
  }

  private String built(String... paths) {
    if (configuration.hostIsRemote()) {
      return "";
    }
    for (String path : paths) {
      String found = configuration.lookFor(configuration.buildTree(), path);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return "";
  }
}
