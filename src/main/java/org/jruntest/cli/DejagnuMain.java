package org.jruntest.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OwnArguments;
import org.jruntest.posix.Processor;
import org.jruntest.report.file.DescriptorOutput;
import org.jruntest.report.file.LooseUtf8;
import org.jruntest.tcl.Tcl;

/** The {@code dejagnu} command, which hands its arguments to a subcommand. */
public final class DejagnuMain {
  private DejagnuMain() {}

  public static void main(String[] arguments) {
    Processor.exitIfUnsupported();
    Thread thread = Tcl.newThread("dejagnu", () -> System.exit(run(Arrays.asList(arguments))));
    thread.setUncaughtExceptionHandler(
        (unused, error) -> System.exit(DejagnuErrors.crashed(error)));
    thread.start();
  }

  private static int run(List<String> arguments) {
    // Scripts start this one often, so it does not wait for the parser to load.
    if (!arguments.isEmpty() && arguments.get(0).equals("expect")) {
      return ExpectCommand.run(arguments.subList(1, arguments.size()));
    }
    List<String> exact = OwnArguments.of(arguments).stream().map(LooseUtf8::name).toList();
    return DejagnuCommand.execute(
        exact, console("standard output", 1), console("standard error", 2));
  }

  private static PrintWriter console(String name, int descriptor) {
    return new PrintWriter(DescriptorOutput.writer(name, Descriptor.of(descriptor)));
  }
}
