package org.jruntest.toolchain;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;

/** The flags with which a C++ compiler uses libraries that were built in the same tree. */
final class CxxLibraryFlags {
  private static final String V3 = "libstdc++-v3";
  private static final String V3_LIBRARIES = V3 + "/src/.libs";

  private final Configuration configuration;
  private final String multilib;
  private final String sources;

  CxxLibraryFlags(Configuration configuration) {
    this.configuration = configuration;
    multilib = configuration.ask(Proc.GET_MULTILIBS);
    sources = configuration.variable(Global.SRCDIR, "");
  }

  String gxxInclude() {
    return includes(sources, "libg++", "", "/src") + libstdcxxInclude();
  }

  String libstdcxxInclude() {
    return includes(sources, V3, "/include", "/include/std", "/include/c_std", "/libsupc++")
        + includes(
            multilib, V3, "/include", "/include/" + configuration.variable(Global.TARGET_ALIAS, ""))
        + includes(sources, "libstdc++", "", "/stl");
  }

  /** Where programs find the libraries at run time, as it is to follow a colon-separated list. */
  String runTimePath(boolean ofCompiler) {
    List<String> folders = new ArrayList<>();
    if (ofCompiler) {
      folders.add(builtFolder("lib", "libstdc++"));
      folders.add(folderOf("libg++"));
    }
    folders.add(folderOf("libstdc++"));
    if (ofCompiler) {
      folders.add(builtFolder(V3_LIBRARIES, "libstdc++"));
    }
    folders.removeIf(String::isEmpty);
    return folders.isEmpty() ? "" : ":" + String.join(":", folders);
  }

  String gxxLink() {
    String current = flagFor(builtFolder(V3_LIBRARIES, "libstdc++"));
    return searchPath("libg++") + searchPath("libstdc++") + current + supportSearchPath();
  }

  String libstdcxxLink() {
    return searchPath("libstdc++") + supportSearchPath();
  }

  String libioInclude() {
    String tree = multilib.isEmpty() ? configuration.buildTree() : multilib;
    String generated = configuration.lookFor(tree, "libio/_G_config.h");
    if (generated.isEmpty()) {
      generated = configuration.lookFor(tree, "libio/iostream.list");
    }
    String written = configuration.lookFor(sources, "libio/Makefile.in");
    if (generated.isEmpty() || written.isEmpty()) {
      return "";
    }
    return " -I" + configuration.folderOf(written) + " -I" + configuration.folderOf(generated);
  }

  String libioLink() {
    String library = configuration.lookFor(multilib, "libio/libio.a");
    return library.isEmpty() ? "" : "-L" + configuration.folderOf(library);
  }

  private String includes(String tree, String library, String... subfolders) {
    String folder = configuration.lookFor(tree, library);
    Flags flags = new Flags();
    for (String subfolder : subfolders) {
      flags.add(folder.isEmpty() ? null : "-I" + folder + subfolder);
    }
    return flags.toString();
  }

  private String supportSearchPath() {
    return searchPath("libiberty") + searchPath("librx");
  }

  /** The flag for a library that is built in a folder of its own name. */
  private String searchPath(String library) {
    return flagFor(folderOf(library));
  }

  private static String flagFor(String folder) {
    return folder.isEmpty() ? "" : "-L" + folder + " ";
  }

  private String folderOf(String library) {
    return multilib.isEmpty()
        ? configuration.lookFor(configuration.buildTree(), library)
        : builtFolder(library, library);
  }

  private String builtFolder(String subfolder, String library) {
    String folder = multilib + "/" + subfolder;
    return !multilib.isEmpty() && configuration.fileExists(folder + "/" + library + ".a")
        ? folder
        : "";
  }
}
