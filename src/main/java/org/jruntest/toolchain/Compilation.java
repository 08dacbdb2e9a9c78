package org.jruntest.toolchain;

import java.util.List;
import org.jruntest.board.LocalFiles;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The procedure {@code default_target_compile}: runs a {@link CompileCommand} on the host. */
final class Compilation {
  private static final String NAME = "default_target_compile";
  private static final String ARGUMENT_FILE = "atfile";

  private final Interp interp;
  private final Configuration configuration;
  private final CompileOptions options;
  private final CompileCommand command;

  private Compilation(Interp interp, OutputType type, List<String> optionWords) {
    this.interp = interp;
    configuration = new TclConfiguration(interp);
    options = new CompileOptions(optionWords, configuration);
    command = new CompileCommand(type, options, configuration);
  }

  /**
   * Takes the sources, the output file, its type and the options; returns the compiler's output.
   */
  static Value run(Interp interp, Args args) {
    OutputType type = OutputType.named(args.string(2));
    if (type.needsFile() && args.get(1).isEmpty()) {
      throw TclException.error("Must supply an output filename for the compile to " + NAME);
    }
    return new Compilation(interp, type, args.list(3).toStrings())
        .compile(args.string(0), args.string(1));
  }

  private Value compile(String sources, String outputFile) {
    String program = command.program();
    if (program.isEmpty()) {
      return Value.of(NAME + ": No compiler to compile with");
    }
    boolean remote = configuration.hostIsRemote();
    if (!remote && !configuration.isInstalled(program)) {
      return Value.of(NAME + ": Can't find " + program + ".");
    }
    interp.call(Proc.VERBOSE, "doing compile");
    String inputs = command.inputs(sources);
    return remote
        ? compileRemotely(program, inputs, outputFile)
        : report(execute(program, inputs, outputFile));
  }

  private Value compileRemotely(String program, String inputs, String outputFile) {
    Flags copies = new Flags();
    for (Value input : Value.of(inputs).asList()) {
      Value copy = interp.call(Proc.REMOTE_DOWNLOAD, "host", input);
      if (copy.isEmpty()) {
        String problem = "Unable to download " + input + " to host.";
        interp.call(Proc.WARNING, problem);
        return Value.of(problem);
      }
      copies.add(copy);
    }
    interp.call(Proc.REMOTE_FILE, "host", "delete", ToolRun.REMOTE_OUTPUT);
    ToolRun run = execute(program, copies.toString(), ToolRun.REMOTE_OUTPUT);
    interp.call(Proc.REMOTE_UPLOAD, "host", ToolRun.REMOTE_OUTPUT, outputFile);
    interp.call(Proc.REMOTE_FILE, "host", "delete", ToolRun.REMOTE_OUTPUT);
    return report(run);
  }

  private ToolRun execute(String program, String inputs, String outputFile) {
    String arguments = command.arguments(inputs, outputFile);
    if (configuration.hostIsRemote() && configuration.holds(Proc.HOST_INFO, "exists", "use_at")) {
      arguments = inFileOnHost(arguments);
    }
    ToolRun run = execute(program + " " + arguments);
    interp.globals().set(Global.COMPILER_FLAGS, arguments);
    return run;
  }

  /** For a host whose command lines are short. */
  private String inFileOnHost(String arguments) {
    LocalFiles.writeText(interp, ARGUMENT_FILE, arguments + "\n");
    Value copy = interp.call(Proc.REMOTE_DOWNLOAD, "host", ARGUMENT_FILE);
    interp.call(Proc.REMOTE_FILE, "build", "delete", ARGUMENT_FILE);
    return "@" + copy;
  }

  private ToolRun execute(String line) {
    interp.call(Proc.VERBOSE, "Invoking the compiler as " + line, 2);
    if (options.redirect != null) {
      interp.call(Proc.VERBOSE, "Redirecting output to " + options.redirect, 2);
      return new ToolRun(interp, line, "", "", options.redirect);
    }
    return options.timeout == null
        ? new ToolRun(interp, line)
        : new ToolRun(interp, line, "", "", "", options.timeout);
  }

  private static Value report(ToolRun run) {
    return run.reportVisibly("compiler", "output is");
  }
}
