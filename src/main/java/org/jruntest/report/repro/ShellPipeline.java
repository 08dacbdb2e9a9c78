package org.jruntest.report.repro;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates the words of Tcl's {@code exec} into a shell's command. */
final class ShellPipeline {
  private static final Pattern REDIRECTION =
      Pattern.compile("(<<|<@|<|2>@|2>>|2>|>&@|>@|>>&|>&|>>|>)(.*)", Pattern.DOTALL);

  private final List<String> stages = new ArrayList<>();

  private final List<String> words = new ArrayList<>();
  private String source = "";
  private String input = "";
  private String output = "";
  private String errors = "";

  private ShellPipeline() {}

  /** A program, which {@code env} starts so that its name cannot be a command of the shell. */
  static String program(List<String> words) {
    boolean misread =
        !words.isEmpty() && (words.get(0).contains("=") || words.get(0).startsWith("-"));
    return misread
        ? "(exec "
            + ShellText.quote(
                words.get(0).contains("/") || !words.get(0).startsWith("-")
                    ? words.get(0)
                    : "./" + words.get(0))
            + " "
            + ShellText.join(words.subList(1, words.size()))
            + ")"
        : "/usr/bin/env " + ShellText.join(words);
  }

  static String of(List<String> execWords) {
    ShellPipeline pipeline = new ShellPipeline();
    boolean background = !execWords.isEmpty() && execWords.get(execWords.size() - 1).equals("&");
    Iterator<String> rest =
        execWords.subList(0, execWords.size() - (background ? 1 : 0)).iterator();
    while (rest.hasNext()) {
      pipeline.read(rest.next(), rest);
    }
    pipeline.endStage("");
    return background ? "( " + pipeline.text() + " & )" : pipeline.text();
  }

  private void read(String word, Iterator<String> rest) {
    Matcher redirection = REDIRECTION.matcher(word);
    if (word.equals("|") || word.equals("|&")) {
      endStage(word.equals("|&") ? " 2>&1" : "");
    } else if (redirection.matches()) {
      boolean apart = redirection.group(2).isEmpty() && rest.hasNext();
      redirect(redirection.group(1), apart ? rest.next() : redirection.group(2));
    } else {
      words.add(word);
    }
  }

  private void endStage(String suffix) {
    if (!words.isEmpty()) {
      stages.add(program(words) + suffix);
    }
    words.clear();
  }

  private void redirect(String operator, String target) {
    String file = ShellText.quote(target);
    switch (operator) {
      case "<<" -> source = "printf '%b' " + ShellText.forPrintf(target) + " | ";
      case "<" -> input = " < " + file;
      case ">", ">>" -> output = " " + operator + " " + file;
      case "2>", "2>>" -> errors = " " + operator + " " + file;
      case ">&", ">>&" -> {
        output = " " + operator.replace("&", " ") + file;
        errors = " 2>&1";
      }
      case "2>@" -> errors = target.equals("1") || target.equals("stdout") ? " 2>&1" : "";
      default -> {
        // A channel of the script is gone, so the stream stays the shell's.
      }
    }
  }

  /** In Tcl a redirection holds for the whole pipeline, wherever it is written. */
  private String text() {
    String all = stages.isEmpty() ? ":" : String.join(" | ", stages);
    String redirections = input + output + errors;
    return source
        + (stages.size() > 1 && !redirections.isEmpty() ? "{ " + all + "; }" : all)
        + redirections;
  }
}
