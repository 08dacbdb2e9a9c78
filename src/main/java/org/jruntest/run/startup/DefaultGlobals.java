package org.jruntest.run.startup;

import java.util.List;
import org.jruntest.framework.Globals;
import org.jruntest.run.options.Installation;
import org.jruntest.run.options.RunRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.Invocation;
import org.jruntest.tcl.value.Value;

/** The global variables that exist before any configuration file is read. */
final class DefaultGlobals {
  private DefaultGlobals() {}

  static void define(Interp interp, RunRequest request) {
    Globals globals = new Globals(interp);
    defineInstallation(globals, request);
    defineOptions(globals);
    defineTestState(globals);
    globals.set("base_dir", FileAccess.of(interp).directory());
    globals.set("logname", loginName(interp));
    globals.set("hex", "0x[0-9A-Fa-f]+");
    globals.set("decimal", "[0-9]+");
    globals.set("text", "[- A-Za-z0-9.;\"_:'`()!#=+?&*]");
  }

  private static void defineInstallation(Globals globals, RunRequest request) {
    String home = Invocation.home();
    globals.set("frame_version", Installation.DEJAGNU_VERSION);
    globals.set("libdir", home);
    globals.set("execpath", home);
    globals.set("argv0", home + "/runtest");
    globals.set("argv", request.arguments());
    globals.set("argc", request.arguments().size());
  }

  private static void defineOptions(Globals globals) {
    globals.zero("all_flag", "debug", "log_dialog", "mail_logs", "tracelevel", "verbose", "xml");
    setAll(globals, "1", "exit_error", "reboot");
    setAll(globals, ".", "srcdir", "objdir", "outdir");
    setAll(globals, "site.exp", "local_init_file", "global_init_file");
    setAll(globals, "", "build_triplet", "host_triplet", "target_triplet", "target_alias");
    setAll(globals, "", "ignoretests", "libdirs", "binpath", "options");
  }

  private static void defineTestState(Globals globals) {
    globals.zero("exit_status", "errcnt", "warncnt", "prms_id", "bug_id");
    globals.zero("xfail_flag", "xfail_prms", "kfail_flag", "kfail_prms");
    globals.set("perror_threshold", 1);
    globals.set("warning_threshold", 3);
    setAll(globals, "", "sum_file", "xml_file", "multipass_name", "compiler_flags", "errno");
    setAll(globals, "", "subdir", "testdir", "test_result");
  }

  private static void setAll(Globals globals, String value, String... names) {
    for (String name : names) {
      globals.set(name, value);
    }
  }

  private static String loginName(Interp interp) {
    for (String variable : List.of("USER", "LOGNAME")) {
      Value name = interp.globals().find("env", variable);
      if (name != null) {
        return name.toString();
      }
    }
    return System.getProperty("user.name");
  }
}
