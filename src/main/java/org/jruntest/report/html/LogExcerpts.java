package org.jruntest.report.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.Printable;
import org.jruntest.report.repro.ReproNotes;
import org.jruntest.report.summary.Finding;
import org.jruntest.report.summary.Findings;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.SummaryListener;
import org.jruntest.report.summary.Variant;
import org.jspecify.annotations.Nullable;

/** Cuts the lines around each unexpected result and each error out of a log. */
final class LogExcerpts implements SummaryListener {
  private static final int LONGEST_LINE = 1000;
  private static final int FOLLOWING_LINES = 20;

  /** Characters for the excerpts of one log, so that a run in which all fails still has a page. */
  private static final int BUDGET = 20_000_000;

  /** How the framework announces a command, with which a batch test begins. */
  private static final String COMMAND = "Executing on ";

  /** An interactive tool's prompt has no line end, so a result may follow it. */
  private static final Pattern AFTER_PROMPT =
      Pattern.compile(
          "\\b("
              + Arrays.stream(Outcome.values()).map(Outcome::name).collect(Collectors.joining("|"))
              + "): (.*)");

  /**
   * Lines of a log.
   *
   * @param line the result's own line
   */
  record Excerpt(List<String> before, String line, List<String> after) {}

  private record Key(Variant variant, Finding finding) {}

  private final Map<Key, Deque<Excerpt>> excerpts = new HashMap<>();
  private final Findings findings = new Findings(this::cut);
  private RecentOutput recent = new RecentOutput();
  private @Nullable Excerpt growing;
  private boolean testReported;
  private long used;

  /** Removes and returns the next excerpt for a finding of the summary, or null. */
  @Nullable Excerpt take(Variant variant, Finding finding) {
    Deque<Excerpt> found = excerpts.get(new Key(variant, finding));
    return found == null ? null : found.poll();
  }

  /** Whether later failures were left without an excerpt. */
  boolean isFull() {
    return used > BUDGET;
  }

  @Override
  public void script(Place place) {
    beginTest();
  }

  @Override
  public void result(Place place, Outcome outcome, String name) {
    growing = null;
    testReported = true;
    if (outcome.failsRun()) {
      findings.result(place, outcome, name);
    }
  }

  @Override
  public void error(Place place, String message) {
    findings.error(place, message);
    recent.add(shown("ERROR: " + message));
  }

  @Override
  public void warning(Place place, String message) {
    add("WARNING: " + message);
  }

  @Override
  public void text(Place place, String line) {
    if (ReproNotes.isNote(line)) {
      return;
    }
    if (line.startsWith(COMMAND) && testReported) {
      beginTest();
    }
    Matcher result = line.contains(": ") ? AFTER_PROMPT.matcher(line) : null;
    if (result != null && result.find()) {
      add(line.substring(0, result.start()));
      result(place, Outcome.valueOf(result.group(1)), result.group(2).strip());
    } else {
      add(line);
    }
  }

  private void beginTest() {
    recent = new RecentOutput();
    growing = null;
    testReported = false;
  }

  private void add(String line) {
    if (line.isBlank()) {
      return;
    }
    String shown = shown(line);
    recent.add(shown);
    if (growing != null && growing.after().size() < FOLLOWING_LINES) {
      growing.after().add(shown);
      used += shown.length();
    }
  }

  private static String shown(String line) {
    return Printable.of(
        line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + " [...]" : line);
  }

  private void cut(Variant variant, Finding finding) {
    growing = null;
    if (!isFull()) {
      Excerpt excerpt =
          new Excerpt(
              recent.lines(), shown(finding.label() + ": " + finding.name()), new ArrayList<>());
      used += excerpt.line().length() + excerpt.before().stream().mapToInt(String::length).sum();
      excerpts
          .computeIfAbsent(new Key(variant, finding), unused -> new ArrayDeque<>(1))
          .add(excerpt);
      growing = excerpt;
    }
  }
}
