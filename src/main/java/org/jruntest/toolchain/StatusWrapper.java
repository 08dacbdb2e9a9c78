package org.jruntest.toolchain;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.value.Value;

/** Builds {@code testglue.c}, which makes a program print its exit status. */
final class StatusWrapper {
  private static final List<String> WRAPPED = List.of("exit", "_exit", "main", "abort");

  private StatusWrapper() {}

  /**
   * Compiles the wrapper to the object file. The result is the object's name on the host and the
   * flags to link it with, or nothing if the compiler had anything to say.
   */
  static Value build(String objectFile, Configuration configuration) {
    List<String> options = new ArrayList<>();
    String linkFlags = wrapFlags("");
    if (hasField(configuration, "wrap_m68k_aout")) {
      options.add("additional_flags=-DWRAP_M68K_AOUT");
      linkFlags = "";
    } else if (hasField(configuration, "uses_underscores")) {
      options.add("additional_flags=-DUNDERSCORES");
      linkFlags = wrapFlags("_");
    } else if (hasField(configuration, "is_vxworks")) {
      options.add("additional_flags=-DVXWORKS");
    }
    if (hasField(configuration, "wrap_compile_flags")) {
      options.add("additional_flags=" + configuration.ask(Proc.TARGET_INFO, "wrap_compile_flags"));
    }
    String source = configuration.variable(Global.LIBDIR, "") + "/testglue.c";
    if (!configuration.ask(Proc.TARGET_COMPILE, source, objectFile, "object", options).isEmpty()) {
      return Value.EMPTY;
    }
    String nameOnHost = configuration.variable(Global.TOOL, "") + "_tg.o";
    return Value.list(
        configuration.ask(Proc.REMOTE_DOWNLOAD, "host", objectFile, nameOnHost), linkFlags);
  }

  private static boolean hasField(Configuration configuration, String name) {
    return configuration.holds(Proc.TARGET_INFO, "exists", name);
  }

  private static String wrapFlags(String symbolPrefix) {
    StringJoiner flags = new StringJoiner(" ");
    for (String function : WRAPPED) {
      flags.add("-Wl,-wrap," + symbolPrefix + function);
    }
    return flags.toString();
  }
}
