package org.jruntest.board;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.shell.ShellWords;
import org.jspecify.annotations.Nullable;

/** Tries out the current target step by step, up to the first step that fails. */
public final class BoardCheck {
  private static final String CONTENTS = "copied by check-board";
  private static final int COMMAND_SECONDS = 30;

  /** The kinds of board that run programs but have no shell to run commands in. */
  private static final Set<String> WITHOUT_SHELL = Set.of("sim", "gdb_comm", "gdb_stub", "vxworks");

  /** A step, and why it failed; null if it did not. */
  public record Step(String name, @Nullable String failure) {}

  private final Interp interp;
  private final Board board;
  private final String scratchDirectory;
  private final Consumer<Step> report;

  /** What the last step's errors, warnings and commands have said. */
  private final Set<String> causes = new LinkedHashSet<>();

  /** The name on the board of the file that was copied. */
  private String copy = "";

  /** Takes over {@code perror} and {@code warning}, whose texts become the causes of failures. */
  public BoardCheck(Interp interp, String scratchDirectory, Consumer<Step> report) {
    this.interp = interp;
    this.board = Board.named(interp, "target");
    this.scratchDirectory = scratchDirectory;
    this.report = report;
    for (String procedure : List.of("perror", "warning")) {
      interp.defineProcedure(procedure, "message args", (in, args) -> note(args.string(0)));
    }
  }

  /** Returns whether all steps succeeded. */
  public boolean run() {
    if (WITHOUT_SHELL.contains(board.get("protocol"))) {
      return step("compile a program", this::compile) && step("run the program", this::load);
    }
    return step("connect", this::connect)
        && step("copy a file", this::download)
        && step("run a command", this::readAndDelete);
  }

  private boolean step(String name, BooleanSupplier action) {
    causes.clear();
    boolean succeeded;
    try {
      succeeded = action.getAsBoolean();
    } catch (TclException e) {
      note(e.getMessage());
      succeeded = false;
    }
    String failure =
        causes.isEmpty() ? "the board's procedure gave no reason" : String.join("\n", causes);
    report.accept(new Step(name, succeeded ? null : failure));
    return succeeded;
  }

  private Value note(@Nullable String cause) {
    if (cause != null && !cause.isBlank()) {
      causes.add(cause.strip());
    }
    return Value.EMPTY;
  }

  /** A board without a {@code connect} field makes a connection for each command. */
  private boolean connect() {
    if (!board.has("connect")) {
      return execute("true").succeeded();
    }
    boolean opened = !ConnectionAttempts.failed(interp.call(Proc.REMOTE_OPEN, board.name()));
    interp.call(Proc.REMOTE_CLOSE, board.name());
    return opened;
  }

  private boolean download() {
    String file = scratchDirectory + "/check-board." + interp.call(TclCommand.PID);
    LocalFiles.writeText(interp, file, CONTENTS + "\n");
    String wanted = Board.isRemote(interp, board.name()) ? FileNames.tail(file) : file + ".copy";
    copy = interp.call(Proc.REMOTE_DOWNLOAD, board.name(), file, wanted).toString();
    return !copy.isEmpty();
  }

  private boolean readAndDelete() {
    CommandResult result = execute("cat " + ShellWords.quoteFile(copy));
    interp.call(Proc.REMOTE_FILE, board.name(), "delete", copy);
    if (result.succeeded() && !result.output().contains(CONTENTS)) {
      note("\"cat " + copy + "\" did not print what was copied there");
      return false;
    }
    return result.succeeded();
  }

  private CommandResult execute(String command) {
    CommandResult result =
        CommandResult.ofRemoteExec(interp, board.name(), command, "", "", "", COMMAND_SECONDS);
    note(result.output());
    if (result.status() > 0) {
      note("\"" + command + "\" exited with status " + result.status());
    }
    return result;
  }

  private String program() {
    return scratchDirectory + "/check-board.x";
  }

  private boolean compile() {
    String source = scratchDirectory + "/check-board.c";
    LocalFiles.writeText(interp, source, "int main (void) { return 0; }\n");
    TclList.Builder options = new TclList.Builder();
    if (board.has("needs_status_wrapper")) {
      TclList wrapper = interp.call(Proc.BUILD_WRAPPER, scratchDirectory + "/testglue.o").asList();
      if (wrapper.size() == 2) {
        options.add("libs=" + wrapper.get(0)).add("ldflags=" + wrapper.get(1));
      }
    }
    String output =
        interp
            .call(Proc.TARGET_COMPILE, source, program(), "executable", options.build())
            .toString();
    note("the compiler " + board.get("compiler", "of the target") + " made no program");
    note(output);
    return LocalFiles.exists(interp, program());
  }

  private boolean load() {
    TclList result = interp.call(Proc.REMOTE_LOAD, board.name(), program()).asList();
    note("the outcome was " + String.join(": ", result.toStrings()).strip().replaceAll(":$", ""));
    return !result.isEmpty() && result.get(0).is("pass");
  }
}
