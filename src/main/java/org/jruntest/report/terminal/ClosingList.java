package org.jruntest.report.terminal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jruntest.report.Event;
import org.jruntest.report.ci.RunReport;
import org.jruntest.report.ci.TestRecord;
import org.jruntest.report.file.Printable;
import org.jruntest.report.summary.Place;

/** Ends a run with its unexpected results and flaky tests, and the commands that rerun them. */
public final class ClosingList implements RunReport {
  private static final int MOST_SHOWN = 50;

  private final Function<TestRecord, List<String>> rerunCommand;
  private final Palette palette;
  private final Consumer<String> console;
  private final Map<String, List<String>> linesByCommand = new LinkedHashMap<>();
  private final List<String> flakyLines = new ArrayList<>();
  private int unexpected;
  private int flaky;

  public ClosingList(
      Function<TestRecord, List<String>> rerunCommand, Palette palette, Consumer<String> console) {
    this.rerunCommand = rerunCommand;
    this.palette = palette;
    this.console = console;
  }

  @Override
  public void test(TestRecord test) {
    if (test.failsRun() && ++unexpected <= MOST_SHOWN) {
      linesByCommand
          .computeIfAbsent(ShellWords.join(rerunCommand.apply(test)), unused -> new ArrayList<>())
          .add(test.line());
    }
  }

  @Override
  public void flaky(Place place, String name, int attempts) {
    if (++flaky <= MOST_SHOWN) {
      flakyLines.add(new Event.Flaky(name, attempts).notice());
    }
  }

  @Override
  public void runFinished(int status) {
    if (flaky > 0) {
      console.accept("\nFlaky tests (" + flaky + "):\n" + show(flakyLines) + rest(flaky, ""));
    }
    if (unexpected > 0) {
      StringBuilder text = new StringBuilder("\nUnexpected results (" + unexpected + "):\n");
      linesByCommand.forEach(
          (command, lines) ->
              text.append(show(lines)).append("      ").append(command).append('\n'));
      console.accept(text + rest(unexpected, "; --rerun-failed runs them all"));
    }
  }

  private String show(List<String> lines) {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append("  ").append(palette.paint(Printable.of(line))).append('\n'));
    return text.toString();
  }

  private static String rest(int count, String advice) {
    return count > MOST_SHOWN ? "  and " + (count - MOST_SHOWN) + " more" + advice + "\n" : "";
  }
}
