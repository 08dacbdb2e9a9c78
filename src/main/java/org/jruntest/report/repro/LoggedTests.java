package org.jruntest.report.repro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.SummaryListener;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.report.summary.TestId;
import org.jspecify.annotations.Nullable;

/** Finds in a log what it takes to repeat some of its results. */
public final class LoggedTests implements SummaryListener {
  /** A prompt has no line end, so a result may follow it. */
  private static final Pattern AFTER_PROMPT =
      Pattern.compile(
          "("
              + Arrays.stream(Outcome.values()).map(Outcome::name).collect(Collectors.joining("|"))
              + "): (.*)");

  /** So many words and inputs are kept, so that a run in which all fails still fits in memory. */
  private static final int BUDGET = 5_000_000;

  /** Results that only their order tells apart: a test's first occurrence, and an outcome. */
  public record Key(TestId test, Outcome outcome) {
    public static Key of(Place place, Outcome outcome, String name) {
      return new Key(TestId.of(place, name), outcome);
    }
  }

  private final Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
  private final Map<Key, Integer> wanted;
  private final Map<Key, List<Repro>> found = new HashMap<>();
  private final EchoedCommands echoed = new EchoedCommands();
  private NoteReader notes = new NoteReader();
  private @Nullable Key pending;
  private @Nullable Repro withoutNotes;
  private long used;

  private LoggedTests(Map<Key, Integer> wanted) {
    this.wanted = wanted;
    wanted.keySet().forEach(key -> outcomes.add(key.outcome()));
  }

  /**
   * Reads the log.
   *
   * @param wanted how often the summary has each of the results that will be asked for
   * @throws FileException if it cannot be read
   */
  public static LoggedTests read(UserFile log, Map<Key, Integer> wanted) {
    LoggedTests tests = new LoggedTests(wanted);
    SummaryReader.read(log, tests);
    tests.settle();
    return tests;
  }

  /**
   * The repro of the summary's result that has the key and so many like it before it; null if the
   * log lacks it. The log also has the attempts that were retried, so they are counted from the
   * end.
   */
  public @Nullable Repro find(Key key, int earlier) {
    List<Repro> all = found.getOrDefault(key, List.of());
    int index = all.size() - wanted.getOrDefault(key, 0) + earlier;
    return index >= earlier && index < all.size() ? all.get(index) : null;
  }

  @Override
  public void script(Place place) {
    settle();
    notes = new NoteReader();
    echoed.beginScript();
  }

  @Override
  public void result(Place place, Outcome outcome, String name) {
    settle();
    echoed.result();
    Key key = outcomes.contains(outcome) && used < BUDGET ? Key.of(place, outcome, name) : null;
    if (key != null && wanted.containsKey(key)) {
      pending = key;
      withoutNotes = echoed.repro(place);
    }
    notes.beginResult(pending != null);
  }

  @Override
  public void text(Place place, String line) {
    if (ReproNotes.isNote(line)) {
      notes.read(line);
      return;
    } else if (notes.repro() != null) {
      settle();
    }
    Matcher result = line.contains(": ") ? AFTER_PROMPT.matcher(line) : null;
    if (result != null && !line.startsWith("Executing on ") && result.find()) {
      echoed.read(line.substring(0, result.start()));
      result(place, Outcome.valueOf(result.group(1)), result.group(2).strip());
    } else {
      echoed.read(line);
    }
  }

  /** No more notes will come for the last result. */
  private void settle() {
    Repro noted = notes.repro();
    Repro repro = noted != null ? noted : withoutNotes;
    if (pending != null && repro != null) {
      found.computeIfAbsent(pending, key -> new ArrayList<>(1)).add(repro);
      used +=
          repro.remarks().size()
              + repro.steps().stream().mapToInt(step -> step.words.size() + step.sent.size()).sum();
    }
    pending = null;
    notes.beginResult(false);
  }
}
