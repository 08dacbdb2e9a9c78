package org.jruntest.expect.dialogue;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.parse.ParsedCommand;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.tcl.parse.SyntaxError;
import org.jruntest.tcl.parse.Word;
import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The arguments of {@code expect} or {@code interact} when they come as one braced block. */
public final class BracedArguments {
  private final List<Node> words = new ArrayList<>();

  /** As in Expect, the lines before a syntax error count and the rest is dropped. */
  private BracedArguments(String block) {
    Parser parser = new Parser(block);
    try {
      for (ParsedCommand line = parser.nextCommand(); line != null; line = parser.nextCommand()) {
        for (Word word : line.words()) {
          words.add(Node.of(word.tokens(), block));
        }
      }
    } catch (SyntaxError tolerated) {
      // Suites that pass under Expect contain such blocks.
    }
  }

  /** The command's arguments, with a braced block split into words and substituted. */
  public static TclList expand(Interp interp, Args args) {
    if (args.size() == 1 && startsWithNewline(args.string(0))) {
      return of(args.get(0)).substitute(interp);
    } else if (args.size() == 2 && args.get(0).is("-brace")) {
      return of(args.get(1)).substitute(interp);
    }
    return args.from(0);
  }

  private static boolean startsWithNewline(String text) {
    for (int i = 0; i < text.length() && Characters.isSpace(text.charAt(i)); i++) {
      if (text.charAt(i) == '\n') {
        return true;
      }
    }
    return false;
  }

  private static BracedArguments of(Value block) {
    if (block.form() instanceof BracedArguments known) {
      return known;
    }
    BracedArguments parsed = new BracedArguments(block.toString());
    block.cache(parsed);
    return parsed;
  }

  private TclList substitute(Interp interp) {
    Value[] values = new Value[words.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = words.get(i).eval(interp);
    }
    return TclList.of(values);
  }
}
