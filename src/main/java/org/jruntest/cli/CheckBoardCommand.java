package org.jruntest.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.board.Board;
import org.jruntest.board.BoardCheck;
import org.jruntest.report.Console;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.run.Run;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.system.SystemEncoding;

/** {@code dejagnu check-board NAME}: shows how a board is defined, and tries it out. */
final class CheckBoardCommand implements Listener {
  private static final int FAILURE = 1;
  private static final int USAGE_ERROR = 2;
  private static final String USAGE = "usage: dejagnu check-board NAME [RUNTEST-OPTION...]";

  private final Interp interp;
  private final Listener console = new Console();
  private final Path scratch;
  private final List<String> files = new ArrayList<>();
  private boolean succeeded = true;

  private CheckBoardCommand(Interp interp, Path scratch) {
    this.interp = interp;
    this.scratch = scratch;
  }

  /** Returns 0 if the board works, 1 if it does not, and 2 for bad arguments. */
  static int run(List<String> arguments) {
    if (arguments.isEmpty() || arguments.get(0).startsWith("-")) {
      System.err.println(USAGE);
      return USAGE_ERROR;
    }
    try {
      Path scratch = Files.createTempDirectory("check-board");
      try (Interp interp = Tcl.newInterp()) {
        return new CheckBoardCommand(interp, scratch).check(arguments);
      } finally {
        deleteFolder(scratch);
      }
    } catch (OptionSpelling.MissingValue e) {
      System.err.println("dejagnu check-board: " + e.getMessage());
      return USAGE_ERROR;
    } catch (IOException e) {
      System.err.println("dejagnu check-board: cannot use a temporary folder: " + e.getMessage());
      return FAILURE;
    }
  }

  private static void deleteFolder(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  /** Sets the board up as {@code runtest} does, so that it is found in the same places. */
  private int check(List<String> arguments) {
    List<String> options = new ArrayList<>(arguments.subList(1, arguments.size()));
    options.addAll(List.of("--target_board", arguments.get(0), "--outdir", scratch.toString()));
    int status = Run.execute(interp, RuntestCommandLine.parse(options), this, unused -> examine());
    return status == 0 && succeeded ? 0 : FAILURE;
  }

  /** Picks the board's files, and what went wrong, out of what the run would have printed. */
  @Override
  public void on(Event event) {
    if (event instanceof Event.VariantStarted) {
      files.clear();
    } else if (event instanceof Event.Text text) {
      String line = encoding().decode(text.bytes());
      if (text.destination() == Destination.STANDARD_OUTPUT && line.startsWith("Using ")) {
        files.add(line.strip().replaceFirst("^Using (.*) as (.*) file.*$", "$1 ($2)"));
      } else if (text.destination() == Destination.STANDARD_ERROR && !line.startsWith("WARNING")) {
        // The warnings are about the lack of a tool and a suite, which a check does not need.
        console.on(text);
      }
    }
  }

  private void examine() {
    Board board = Board.named(interp, "target");
    println("Board " + board.name() + " is defined by:");
    for (String file : files) {
      println("  " + file);
    }
    println("\nFields:");
    for (String field : board.fields()) {
      println(
          String.format("  %-24s %s", field, Board.isSecret(field) ? "(hidden)" : board.get(field))
              .stripTrailing());
    }
    println("\nChecks:");
    succeeded &= new BoardCheck(interp, scratch.toString(), this::print).run();
  }

  private void print(BoardCheck.Step step) {
    String failure = step.failure();
    println(String.format("  %-24s %s", step.name(), failure == null ? "ok" : "FAILED"));
    if (failure != null) {
      println(failure.indent(4).stripTrailing());
    }
  }

  private void println(String line) {
    console.on(new Event.Text(Destination.STANDARD_OUTPUT, encoding().encode(line + "\n")));
  }

  private Encoding encoding() {
    return SystemEncoding.of(interp).get();
  }
}
