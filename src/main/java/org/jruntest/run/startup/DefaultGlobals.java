package org.jruntest.run.startup;

import java.util.List;
import org.jruntest.framework.Global;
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
    globals.set(Global.BASE_DIR, FileAccess.of(interp).directory());
    globals.set(Global.LOGNAME, loginName(interp));
    globals.set("psum_file", "latest");
    // A cache would hide what the compiler under test does.
    interp.globals().set(Global.ENV, "CCACHE_DISABLE", 1);
    interp.globals().unset(Global.ENV, "CCACHE_NODISABLE");
    globals.set("hex", "0x[0-9A-Fa-f]+");
    globals.set("decimal", "[0-9]+");
    globals.set("text", "[- A-Za-z0-9.;\"_:'`()!#=+?&*]");
  }

  private static void defineInstallation(Globals globals, RunRequest request) {
    String home = Invocation.home();
    globals.set("frame_version", Installation.DEJAGNU_VERSION);
    globals.set(Global.LIBDIR, home);
    globals.set("execpath", home);
    globals.set(Global.ARGV0, home + "/runtest");
    globals.set(Global.ARGV, request.arguments());
    globals.set(Global.ARGC, request.arguments().size());
  }

  private static void defineOptions(Globals globals) {
    globals.zero(
        Global.ALL_FLAG,
        Global.DEBUG,
        Global.LOG_DIALOG,
        Global.MAIL_LOGS,
        Global.TRACELEVEL,
        Global.VERBOSE,
        Global.XML);
    setAll(globals, "1", Global.EXIT_ERROR, Global.REBOOT);
    setAll(globals, ".", Global.SRCDIR, Global.OBJDIR, Global.OUTDIR);
    setAll(globals, "site.exp", Global.LOCAL_INIT_FILE, Global.GLOBAL_INIT_FILE);
    setAll(
        globals,
        "",
        Global.BUILD_TRIPLET,
        Global.HOST_TRIPLET,
        Global.TARGET_TRIPLET,
        Global.TARGET_ALIAS);
    setAll(
        globals,
        "",
        Global.IGNORETESTS,
        Global.LIBDIRS,
        Global.BINPATH,
        Global.OPTIONS,
        Global.MULTIPASS);
    setAll(globals, "testsuite", Global.TESTSUITEDIR, Global.TESTBUILDDIR);
    for (String machine : List.of("build", "host", "target")) {
      for (String part : List.of("_cpu", "_vendor", "_os")) {
        globals.set(machine + part, "");
      }
    }
  }

  private static void defineTestState(Globals globals) {
    globals.zero(Global.EXIT_STATUS, Global.ERRCNT, Global.WARNCNT, Global.PRMS_ID, Global.BUG_ID);
    globals.zero(Global.XFAIL_FLAG, Global.XFAIL_PRMS, Global.KFAIL_FLAG, Global.KFAIL_PRMS);
    globals.set(Global.PERROR_THRESHOLD, 1);
    globals.set(Global.WARNING_THRESHOLD, 3);
    setAll(
        globals,
        "",
        Global.SUM_FILE,
        Global.XML_FILE,
        Global.MULTIPASS_NAME,
        Global.COMPILER_FLAGS,
        Global.ERRNO);
    setAll(globals, "", Global.DIR, Global.SUBDIR, Global.TESTDIR, Global.TEST_RESULT);
  }

  private static void setAll(Globals globals, String value, Global... names) {
    for (Global name : names) {
      globals.set(name, value);
    }
  }

  private static String loginName(Interp interp) {
    for (String variable : List.of("USER", "LOGNAME")) {
      Value name = interp.globals().find(Global.ENV, variable);
      if (name != null) {
        return name.toString();
      }
    }
    return System.getProperty("user.name");
  }
}
