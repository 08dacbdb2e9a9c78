package org.jruntest.cli;

import java.util.Arrays;
import java.util.List;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.expect.spawn.ReadStyle;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Hangups;
import org.jruntest.posix.Processor;
import org.jruntest.report.Console;
import org.jruntest.report.ReportException;
import org.jruntest.report.Reports;
import org.jruntest.run.Run;
import org.jruntest.run.options.Installation;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.watch.Repetition;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.Invocation;

/** The {@code runtest} command. */
public final class RuntestMain {
  private static final int FAILURE = 1;
  private static final int INTERNAL_ERROR = 3;

  private RuntestMain() {}

  public static void main(String[] arguments) {
    Processor.exitIfUnsupported();
    Thread thread = Tcl.newThread("runtest", () -> System.exit(run(Arrays.asList(arguments))));
    thread.setUncaughtExceptionHandler(
        (unused, error) -> {
          System.err.println("runtest: internal error");
          error.printStackTrace();
          System.exit(INTERNAL_ERROR);
        });
    thread.start();
    Hangups.receive();
  }

  private static int run(List<String> arguments) {
    try {
      RunRequest request = RuntestCommandLine.parse(Invocation.arguments(arguments));
      if (request.asksTo(RunRequest.Action.SHOW_VERSION)) {
        System.out.print(versions());
        return 0;
      }
      Repetition repetition = new Repetition();
      int status;
      do {
        status = runOnce(request, repetition);
      } while (repetition.startsAnother());
      return status;
    } catch (OptionSpelling.MissingValue | ReportException e) {
      System.err.println("runtest: " + e.getMessage());
      return FAILURE;
    }
  }

  private static int runOnce(RunRequest request, Repetition repetition) {
    try (Reports reports = new Reports(new Console());
        Interp interp = Tcl.newInterp()) {
      String unmet = ReadStyle.unmetRequest(Environment.of(interp)::get);
      if (unmet != null) {
        System.err.println("runtest: " + unmet);
      }
      return Run.execute(
          interp,
          isWatched(interp) ? request.with(RunRequest.Action.USE_TERMINAL) : request,
          reports,
          repetition);
    }
  }

  private static boolean isWatched(Interp interp) {
    return Descriptor.of(1).isTerminal()
        && !Environment.of(interp).variables().getOrDefault("TERM", "dumb").equals("dumb")
        && !TerminalOwner.isScript();
  }

  /** Scripts read the first three lines. */
  private static String versions() {
    return String.join(
        "\n",
        "DejaGnu version\t" + Installation.DEJAGNU_VERSION,
        "Expect version\t" + ExpectCommands.VERSION,
        "Tcl version\t8.6",
        "jruntest version\t" + RuntestMain.class.getPackage().getImplementationVersion(),
        "");
  }
}
