package org.jruntest.report.repro;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.report.summary.Place;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a test's commands from the lines that any DejaGnu writes to its log. That is all there is
 * for a result without {@link ReproNotes}.
 */
final class EchoedCommands {
  private static final Pattern EXECUTING =
      Pattern.compile("Executing on (\\S+): (.*) (\\S*) (\\S*) \\(timeout = -?\\d+\\)");
  private static final Pattern SPAWN =
      Pattern.compile("(?:\\w+_)?spawn (?:-ignore \\w+ |-(?:nottycopy|nottyinit) )*(.+)");
  private static final Pattern EXPORT =
      Pattern.compile("(LD_LIBRARY_PATH|LD_RUN_PATH|GCC_EXEC_PREFIX)=.*");
  private static final String LIBRARY_PATH = "Setting LD_LIBRARY_PATH to ";
  private static final String LOADING = "Execution timeout is: ";
  private static final String UNNAMED = "[open ...]";
  private static final int DIALOGUE_LINES = 40;

  private final Map<String, String> exported = new LinkedHashMap<>();
  private final Deque<String> dialogue = new ArrayDeque<>();
  private Trail trail = new Trail();

  /** The last program that was spawned for a dialogue, unless a batch command has come since. */
  private @Nullable Step partner;

  private boolean announced;
  private boolean reported;
  private String libraryPath = "";
  private String lastProduct = "";
  private String caveat = "";

  void beginScript() {
    trail = new Trail();
    dialogue.clear();
    lastProduct = "";
    caveat = "";
  }

  void read(String line) {
    boolean wasAnnounced = announced;
    announced = false;
    Matcher executing = line.startsWith("Executing on ") ? EXECUTING.matcher(line) : null;
    Matcher spawn = line.contains("spawn ") ? SPAWN.matcher(line) : null;
    if (executing != null && executing.matches()) {
      execute(executing.group(1), executing.group(2), executing.group(3), executing.group(4));
    } else if (spawn != null && spawn.matches()) {
      if (!wasAnnounced && !spawn.group(1).equals(UNNAMED) && !spawn.group(1).startsWith("-")) {
        partner =
            add(Step.Kind.PROGRAM, List.of(spawn.group(1).strip().split(" +", -1)), List.of());
      }
    } else if (line.startsWith(LIBRARY_PATH)) {
      libraryPath = line.substring(LIBRARY_PATH.length());
    } else if (line.startsWith(LOADING) && !lastProduct.isEmpty()) {
      String program = lastProduct.contains("/") ? lastProduct : "./" + lastProduct;
      add(Step.Kind.PROGRAM, List.of(program), List.of("LD_LIBRARY_PATH=" + libraryPath));
      caveat = "The log does not name the program that was run, so this takes the last one built.";
    } else if (line.contains("=") && EXPORT.matcher(line).matches()) {
      exported.put(line.substring(0, line.indexOf('=')), line);
    } else if (partner != null && !line.isBlank() && !line.startsWith("testcase ")) {
      beginTest();
      dialogue.add(line);
      if (dialogue.size() > DIALOGUE_LINES) {
        dialogue.remove();
      }
    }
  }

  private void execute(String board, String command, String input, String output) {
    announced = true;
    partner = null;
    if (!board.equals("host")
        && !board.equals("build")
        && !board.equals("unix")
        && !board.equals("target")) {
      add(Step.Kind.REMOTE, List.of(board, command.strip()), List.of());
      return;
    }
    List<String> words = new ArrayList<>(TclWords.split(command));
    if (!input.isEmpty()) {
      words.addAll(List.of("<", input));
    }
    Step step =
        add(
            input.isEmpty() && output.isEmpty() ? Step.Kind.PROGRAM : Step.Kind.PIPELINE,
            words,
            List.of());
    step.saveOutputTo(output);
    lastProduct =
        words.contains("-o") && !words.contains("-c") && !words.contains("-S")
            ? step.products().stream().findFirst().orElse(lastProduct)
            : lastProduct;
  }

  private Step add(Step.Kind kind, List<String> words, List<String> more) {
    beginTest();
    Step step =
        new Step(
            kind, words, "", Stream.concat(exported.values().stream(), more.stream()).toList());
    trail.add(step);
    return step;
  }

  private void beginTest() {
    if (reported) {
      reported = false;
      dialogue.clear();
      caveat = "";
    }
  }

  /** Notes a result. */
  void result() {
    if (partner != null && !reported && !dialogue.isEmpty()) {
      trail.touch(partner);
    }
    trail.result();
    reported = true;
  }

  /** What is known of the last result. */
  Repro repro(Place place) {
    List<String> remarks = new ArrayList<>(trail.remarks());
    remarks.add(
        "The log has no notes for this result, so it does not tell the directory, the whole");
    remarks.add(
        "environment or the run's options, nor which blanks of a \"spawn\" line part its words.");
    if (!caveat.isEmpty()) {
      remarks.add(caveat);
    }
    if (!dialogue.isEmpty()) {
      remarks.add("What the program showed, with any echo of what it was sent:");
      dialogue.forEach(line -> remarks.add("  " + line));
    }
    return new Repro("", rerun(place), trail.steps(), remarks);
  }

  private static List<String> rerun(Place place) {
    List<String> words = new ArrayList<>(List.of("runtest"));
    String script = place.scriptInSuite();
    if (!place.tool().isEmpty()) {
      words.add("--tool=" + place.tool());
    }
    if (script.length() < place.script().length()) {
      words.add(
          "--srcdir=" + place.script().substring(0, place.script().length() - script.length() - 1));
    }
    if (!place.variant().isEmpty() && !place.variant().equals("unix")) {
      words.add(
          "--target_board="
              + (place.variant().contains(" ") ? "{" + place.variant() + "}" : place.variant()));
    }
    if (!script.isEmpty()) {
      words.add(script);
    }
    return words;
  }
}
