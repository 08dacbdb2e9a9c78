package org.jruntest.tcl.io.process;

import java.util.List;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jspecify.annotations.Nullable;

/**
 * One redirection in a pipeline.
 *
 * @param streams the streams that it applies to
 * @param target the file's name, the channel's name or the text
 */
record Redirection(List<StandardStream> streams, Kind kind, String target) {
  /** What the target is. */
  enum Kind {
    FILE,
    APPEND,
    CHANNEL,
    TEXT,
    /** {@code 2>@1}: wherever the pipeline's output goes. */
    OUTPUT
  }

  /** The operators, with each one before those that are a prefix of it. */
  private static final String[] OPERATORS = {
    "<<", "<@", "<", ">>&", ">>", ">&@", ">&", ">@", ">", "2>>", "2>@", "2>"
  };

  /** The operator that starts the word; null if the word is no redirection. */
  static @Nullable String operatorOf(String word) {
    for (String operator : OPERATORS) {
      if (word.startsWith(operator)) {
        return operator;
      }
    }
    return null;
  }

  static Redirection of(String operator, String target) {
    return new Redirection(streamsOf(operator), kindOf(operator), target);
  }

  private static List<StandardStream> streamsOf(String operator) {
    return switch (operator.charAt(0)) {
      case '<' -> List.of(StandardStream.STDIN);
      case '2' -> List.of(StandardStream.STDERR);
      default ->
          operator.contains("&")
              ? List.of(StandardStream.STDOUT, StandardStream.STDERR)
              : List.of(StandardStream.STDOUT);
    };
  }

  private static Kind kindOf(String operator) {
    if (operator.endsWith("@")) {
      return Kind.CHANNEL;
    } else if (operator.equals("<<")) {
      return Kind.TEXT;
    }
    return operator.contains(">>") ? Kind.APPEND : Kind.FILE;
  }
}
