package org.jruntest.toolchain;

import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Runs the assembler, the linker and the archiver directly, without a compiler driver. */
final class BinaryTools {
  private static final String FOR_LINKER = "-Wl,";

  private final Interp interp;
  private final Configuration configuration;

  BinaryTools(Interp interp) {
    this.interp = interp;
    configuration = new TclConfiguration(interp);
  }

  Value assemble(String source, String outputFile, String flags) {
    String assembler = program("AS_FOR_TARGET", "target", "assembler", "find_gas");
    String input = configuration.hostIsRemote() ? download(source) : source;
    Flags more = new Flags().add(configuration.variable("ASFLAGS_FOR_TARGET"));
    return run("assembler", assembler + " " + input + " " + flags + more, outputFile);
  }

  Value link(String board, Value objects, String outputFile, String flags) {
    String linker = program("LD_FOR_TARGET", "target", "linker", "find_ld");
    String boardFlags = configuration.field(board, "ldflags");
    String script = configuration.field(board, "ldscript");
    Flags more =
        new Flags()
            .add(configuration.variable("LDFLAGS_FOR_TARGET"))
            .add(boardFlags == null ? null : configuration.ask(Proc.ONLY_LS, boardFlags))
            .add(script == null ? null : unwrap(script));
    String inputs = configuration.hostIsRemote() ? downloadAll(objects) : objects.toString();
    return run("linker", linker + " " + inputs + " " + flags + more, outputFile);
  }

  /**
   * Runs the program that a global variable names, or else {@code tool} under its installed name.
   * It gets the target's {@code flagsField}, and then the arguments.
   */
  Value runConfigured(String variable, String tool, String flagsField, TclList arguments) {
    String named = configuration.variable(variable);
    Flags flags =
        new Flags()
            .add(configuration.field("target", flagsField))
            .add(ListFormat.concat(arguments));
    String program = named == null ? configuration.ask(Proc.TRANSFORM, tool) : named;
    return new ToolRun(interp, program + flags).reportVisibly(tool, tool + " output is");
  }

  /** Of flags for a compiler driver, those that add to the linker's search path. */
  static String searchPathFlags(String driverFlags) {
    Flags kept = new Flags();
    String[] words = driverFlags.replace('\t', ' ').replace('\n', ' ').split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      String flag = unwrap(words[i]);
      if (!flag.equals("-L")) {
        kept.add(flag.startsWith("-L") ? flag : null);
      } else if (++i < words.length) {
        kept.add(flag).add(words[i]);
      }
    }
    return kept.toString();
  }

  private static String unwrap(String driverFlag) {
    return driverFlag.startsWith(FOR_LINKER)
        ? driverFlag.substring(FOR_LINKER.length())
        : driverFlag;
  }

  private String program(String variable, String board, String field, String finder) {
    String named = configuration.variable(variable);
    if (named == null) {
      named = configuration.field(board, field);
    }
    return named == null ? configuration.ask(finder) : named;
  }

  private String download(Object file) {
    return configuration.ask(Proc.REMOTE_DOWNLOAD, "host", file);
  }

  private String downloadAll(Value files) {
    Flags copies = new Flags();
    for (Value file : files.asList()) {
      copies.add(download(file));
    }
    return copies.toString();
  }

  private Value run(String tool, String command, String outputFile) {
    boolean remote = configuration.hostIsRemote();
    ToolRun run =
        new ToolRun(interp, command + " -o " + (remote ? ToolRun.REMOTE_OUTPUT : outputFile));
    if (remote) {
      interp.call(Proc.REMOTE_UPLOAD, "host", ToolRun.REMOTE_OUTPUT, outputFile);
    }
    return run.report(tool, tool + " output is");
  }
}
