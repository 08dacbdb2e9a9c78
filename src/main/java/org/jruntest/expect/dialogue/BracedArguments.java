package org.jruntest.expect.dialogue;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.parse.ParsedCommand;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.tcl.parse.SyntaxError;
import org.jruntest.tcl.parse.Token;
import org.jruntest.tcl.parse.Word;
import org.jruntest.tcl.value.TclException;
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
          add(word, block);
        }
      }
    } catch (SyntaxError tolerated) {
      // Suites that pass under Expect contain such blocks.
    }
  }

  /** The command's arguments, with a braced block split into words and substituted. */
  public static TclList expand(Interp interp, Args args) {
    if (args.size() == 1 && isBlock(args.string(0))) {
      return of(args.get(0)).substitute(interp);
    } else if (args.size() == 2 && args.get(0).is("-brace")) {
      return of(args.get(1)).substitute(interp);
    }
    return args.from(0);
  }

  /** A block has a line break before its first word. White space alone is a pattern. */
  private static boolean isBlock(String text) {
    int firstWord = 0;
    while (firstWord < text.length() && " \t\n\013\f\r".indexOf(text.charAt(firstWord)) >= 0) {
      firstWord++;
    }
    return firstWord < text.length() && text.lastIndexOf('\n', firstWord) >= 0;
  }

  /** Only a literal list is spliced in; before any other word the prefix for that does nothing. */
  private void add(Word word, String block) {
    if (word.expanded()
        && word.tokens().size() == 1
        && word.tokens().get(0) instanceof Token.Text literal
        && isList(literal.text())) {
      for (String element : Value.of(literal.text()).asList().toStrings()) {
        words.add(Node.of(List.of(new Token.Text(element)), block));
      }
    } else {
      words.add(Node.of(word.tokens(), block));
    }
  }

  private static boolean isList(String text) {
    try {
      Value.of(text).asList();
      return true;
    } catch (TclException malformed) {
      return false;
    }
  }

  private static Value evaluate(Node word, Interp interp) {
    try {
      return word.eval(interp);
    } catch (TclException e) {
      throw Jumps.asError(e);
    }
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
      values[i] = evaluate(words.get(i), interp);
    }
    return TclList.of(values);
  }
}
