package org.jruntest.tcl.core;

import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.tcl.parse.SyntaxError;
import org.jruntest.tcl.parse.Token;
import org.jruntest.tcl.value.Backslash;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** One run of {@code subst}. It substitutes as it reads, so a syntax error comes in its turn. */
final class SubstCommand {
  private final Interp interp;
  private final String text;
  private final Parser parser;
  private final StringBuilder out = new StringBuilder();

  private SubstCommand(Interp interp, String text) {
    this.interp = interp;
    this.text = text;
    this.parser = new Parser(text);
  }

  static Value run(Interp interp, Args args) {
    String special = "\\[$";
    for (Value option : args.range(0, args.size() - 1)) {
      String disabled =
          switch (Options.match(
              option, "option", "-nobackslashes", "-nocommands", "-novariables")) {
            case "-nobackslashes" -> "\\";
            case "-nocommands" -> "[";
            default -> "$";
          };
      special = special.replace(disabled, "");
    }
    try {
      return new SubstCommand(interp, args.last().toString()).substitute(special);
    } catch (SyntaxError e) {
      throw e.toTclError();
    }
  }

  private Value substitute(String special) {
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (special.indexOf(c) < 0) {
        out.append(c);
        at++;
      } else if (c == '\\') {
        at = Backslash.substitute(text, at, out);
      } else {
        parser.moveTo(at);
        if (!(c == '$' ? appendValueOf(parser.variable()) : appendBracketed(at))) {
          break;
        }
        at = parser.position();
      }
    }
    return Value.of(out.toString());
  }

  private boolean appendBracketed(int open) {
    Token commands;
    try {
      commands = parser.bracketed();
    } catch (SyntaxError e) {
      Parser again = new Parser(text);
      again.moveTo(open);
      if (appendValueOf(again.bracketedUpToFault())) {
        throw e;
      }
      return false;
    }
    return appendValueOf(commands);
  }

  /** Whether to go on: {@code break} ends the substitution, and {@code continue} yields nothing. */
  private boolean appendValueOf(Token token) {
    try {
      out.append(Node.of(List.of(token), text).eval(interp));
    } catch (TclException e) {
      if (e.isError()) {
        throw e;
      } else if (e.code() == TclException.BREAK) {
        return false;
      } else if (e.code() != TclException.CONTINUE) {
        out.append(e.result());
      }
    }
    return true;
  }
}
