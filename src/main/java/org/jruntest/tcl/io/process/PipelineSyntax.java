package org.jruntest.tcl.io.process;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.value.TclException;

/** The words of a pipeline, sorted into its commands and its redirections. */
record PipelineSyntax(List<Stage> stages, List<Redirection> redirections) {
  private static final String MERGE = "2>@1";

  /**
   * One command.
   *
   * @param pipesErrors whether {@code |&} follows it
   */
  record Stage(List<String> words, boolean pipesErrors) {}

  static PipelineSyntax parse(List<String> words) {
    List<Stage> stages = new ArrayList<>();
    List<Redirection> redirections = new ArrayList<>();
    List<String> command = new ArrayList<>();
    Iterator<String> rest = words.iterator();
    while (rest.hasNext()) {
      String word = rest.next();
      String operator = Redirection.operatorOf(word);
      if (operator != null) {
        redirections.add(redirection(word, operator, rest));
      } else if (word.equals("|") || word.equals("|&")) {
        stages.add(stage(command, word.equals("|&")));
        command = new ArrayList<>();
      } else {
        command.add(word);
      }
    }
    stages.add(stage(command, false));
    return new PipelineSyntax(stages, redirections);
  }

  private static Stage stage(List<String> command, boolean pipesErrors) {
    if (command.isEmpty()) {
      throw error("illegal use of | or |& in command", "PIPESYNTAX");
    }
    return new Stage(command, pipesErrors);
  }

  private static Redirection redirection(String word, String operator, Iterator<String> rest) {
    if (word.equals(MERGE)) {
      if (rest.hasNext()) {
        throw error("must specify \"" + MERGE + "\" as last word in command", "PIPESYNTAX");
      }
      return new Redirection(List.of(StandardStream.STDERR), Redirection.Kind.OUTPUT, "");
    } else if (!word.equals(operator)) {
      return Redirection.of(operator, word.substring(operator.length()));
    } else if (!rest.hasNext()) {
      throw error("can't specify \"" + word + "\" as last word in command", "SYNTAX");
    }
    return Redirection.of(operator, rest.next());
  }

  boolean redirects(StandardStream stream) {
    for (Redirection redirection : redirections) {
      if (redirection.streams().contains(stream)) {
        return true;
      }
    }
    return false;
  }

  static TclException error(String message, String code) {
    return TclException.error(message, "TCL", "OPERATION", "EXEC", code);
  }
}
