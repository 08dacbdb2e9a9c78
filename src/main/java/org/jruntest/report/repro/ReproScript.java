package org.jruntest.report.repro;

import java.util.List;
import java.util.regex.Pattern;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;

/**
 * Writes the shell script that repeats a test. All that comes from the log is quoted or a comment.
 */
public final class ReproScript {
  private static final Pattern VARIABLE = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final String INDENT = "  ";

  private final StringBuilder out = new StringBuilder("#!/bin/sh\n");
  private final String home;

  private ReproScript(String home) {
    this.home = home;
  }

  /**
   * The script's text.
   *
   * @param log its folder stands for the run's directory if the repro has none
   */
  public static String of(Place place, Outcome outcome, String name, Repro repro, UserFile log) {
    ReproScript script =
        new ReproScript(repro.directory().isEmpty() ? folderOf(log) : repro.directory());
    script.comment(outcome + ": " + name);
    script.comment(
        "in "
            + place.scriptInSuite()
            + (place.variant().isEmpty() ? "" : ", on " + place.variant()));
    script.comment("");
    script.comment("To run the test again:");
    script.comment(
        INDENT + "cd " + ShellText.quote(script.home) + " && " + ShellText.join(repro.rerun()));
    if (!repro.remarks().isEmpty()) {
      script.comment("");
      repro.remarks().forEach(script::comment);
    }
    script.writeSteps(repro.steps());
    return script.out.toString();
  }

  private static String folderOf(UserFile log) {
    String path =
        log.path().startsWith("/") ? log.path() : System.getProperty("user.dir") + "/" + log.path();
    return path.substring(0, Math.max(1, path.lastIndexOf('/')));
  }

  private void comment(String text) {
    out.append(ShellText.comment(text));
  }

  /** Steps in a row that have the same directory and environment share a subshell. */
  private void writeSteps(List<Step> steps) {
    Step opener = null;
    for (Step step : steps) {
      boolean local =
          (step.kind == Step.Kind.PROGRAM || step.kind == Step.Kind.PIPELINE)
              && !step.words.isEmpty();
      if (opener != null
          && !(local
              && step.directory.equals(opener.directory)
              && step.environment.equals(opener.environment))) {
        out.append(")\n");
        opener = null;
      }
      if (!local) {
        describe(step);
        continue;
      } else if (opener == null) {
        opener = step;
        open(step);
      }
      run(step);
    }
    if (opener != null) {
      out.append(")\n");
    } else if (steps.isEmpty()) {
      out.append('\n');
      comment("The log shows no command for this test.");
    }
  }

  private void open(Step step) {
    String directory = step.directory.isEmpty() ? home : step.directory;
    out.append("\n(\n");
    line("cd -- " + ShellText.quote(directory) + " || exit");
    for (String entry : step.environment) {
      int equals = entry.indexOf('=');
      if (!VARIABLE.matcher(equals < 0 ? entry : entry.substring(0, equals)).matches()) {
        out.append(INDENT).append(ShellText.comment("Also set: " + entry));
      } else {
        line((equals < 0 ? "unset " : "export ") + ShellText.quote(entry));
      }
    }
  }

  private void run(Step step) {
    String command =
        step.kind == Step.Kind.PIPELINE
            ? ShellPipeline.of(step.words)
            : ShellPipeline.program(step.words);
    if (step.inputIsCut) {
      out.append(INDENT).append(ShellText.comment("The test sent more than the log has kept."));
    }
    if (!step.sent.isEmpty()) {
      out.append(INDENT)
          .append(
              ShellText.comment("What the test sent, though it waited for answers in between:"));
      line("printf '%b' \\");
      for (int i = 0; i < step.sent.size(); i++) {
        String text = step.sent.get(i);
        // A terminal turns the Return key into a line end, and a pipe does not.
        String typed = step.kind == Step.Kind.PROGRAM ? text.replace('\r', '\n') : text;
        line(INDENT + ShellText.forPrintf(typed) + (i + 1 < step.sent.size() ? " \\" : " |"));
      }
    }
    line(step.output.isEmpty() ? command : command + " > " + ShellText.quote(step.output));
    if (!step.output.isEmpty()) {
      line("cat < " + ShellText.quote(step.output));
    }
  }

  private void describe(Step step) {
    out.append('\n');
    comment(
        step.kind == Step.Kind.REMOTE
            ? "Not repeated here, since it ran on the board " + String.join(": ", step.words)
            : "Not repeated here, since it was sent over a connection:");
    step.sent.forEach(text -> comment(INDENT + ShellText.forPrintf(text)));
  }

  private void line(String text) {
    out.append(INDENT).append(text).append('\n');
  }
}
