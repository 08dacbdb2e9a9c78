package org.jruntest.cli;

import java.util.Arrays;
import java.util.List;
import org.jruntest.tcl.Tcl;

/** The {@code dejagnu} command, which hands its arguments to a subcommand. */
public final class DejagnuMain {
  private static final int USAGE_ERROR = 2;

  private DejagnuMain() {}

  public static void main(String[] arguments) {
    Tcl.newThread("dejagnu", () -> System.exit(run(Arrays.asList(arguments)))).start();
  }

  private static int run(List<String> arguments) {
    if (!arguments.isEmpty() && arguments.get(0).equals("expect")) {
      return ExpectCommand.run(arguments.subList(1, arguments.size()));
    }
    System.err.println("usage: dejagnu expect FILE [ARG...]");
    return USAGE_ERROR;
  }
}
