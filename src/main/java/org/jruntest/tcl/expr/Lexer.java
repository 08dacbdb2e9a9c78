package org.jruntest.tcl.expr;

import java.util.List;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.tcl.parse.SyntaxError;
import org.jruntest.tcl.parse.Token;
import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.Numbers;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Splits an expression into lexemes, and describes the current one. */
final class Lexer {
  /** What a lexeme is. Plus and minus count as binary operators. */
  enum Kind {
    OPERAND,
    /** A name with the parenthesis that follows it. */
    FUNCTION,
    BINARY,
    PREFIX,
    OPEN,
    CLOSE,
    COMMA,
    QUESTION,
    COLON,
    END
  }

  private final String text;
  private final Parser substitutions;
  private Kind kind = Kind.END;
  private int start;
  private int end;
  private @Nullable Operator operator;

  Lexer(String text) {
    this.text = text;
    this.substitutions = new Parser(text);
  }

  Kind kind() {
    return kind;
  }

  /** The binary operator that the lexeme is, if any. */
  @Nullable Operator operator() {
    return operator;
  }

  /** The unary operator that the lexeme can be, if any. */
  @Nullable Prefix prefix() {
    return end == start + 1 ? Prefix.of(text.charAt(start)) : null;
  }

  String lexeme() {
    return text.substring(start, end);
  }

  /** Where the lexeme is, for an error. */
  Excerpt excerpt() {
    return new Excerpt(text, start, end);
  }

  void advance() {
    start = skipSpace(kind == Kind.FUNCTION ? skipSpace(end) + 1 : end);
    end = start;
    operator = start < text.length() ? Operator.at(text, start) : null;
    if (operator != null) {
      end += operator.symbol().length();
      kind = Kind.BINARY;
    } else {
      kind = start < text.length() ? read(text.charAt(end++)) : Kind.END;
    }
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < text.length()
        && (Characters.isSpace(text.charAt(at)) || text.startsWith("\\\n", at))) {
      at++;
    }
    return at;
  }

  private Kind read(char first) {
    return switch (first) {
      case '$', '[', '"', '{' -> Kind.OPERAND;
      case '!', '~' -> Kind.PREFIX;
      case '(' -> Kind.OPEN;
      case ')' -> Kind.CLOSE;
      case ',' -> Kind.COMMA;
      case '?' -> Kind.QUESTION;
      case ':' -> Kind.COLON;
      case '=' -> throw excerpt().error("incomplete operator \"=\"", "PARTOP");
      default -> readNumberOrWord(first);
    };
  }

  private Kind readNumberOrWord(char first) {
    int wordEnd = start;
    while (wordEnd < text.length() && Characters.isWord(text.charAt(wordEnd))) {
      wordEnd++;
    }
    int numberEnd = Numbers.endOfNumber(text, start);
    if (numberEnd > start && (numberEnd >= wordEnd || Operator.at(text, numberEnd) != null)) {
      end = numberEnd;
      return Kind.OPERAND;
    } else if (wordEnd == start || first == '_') {
      throw invalidCharacter();
    }
    end = wordEnd;
    if (text.startsWith("(", skipSpace(end))) {
      return Kind.FUNCTION;
    } else if (Numbers.parseBooleanWord(lexeme()) == null) {
      throw excerpt().invalidBareword();
    }
    return Kind.OPERAND;
  }

  private TclException invalidCharacter() {
    end = text.offsetByCodePoints(start, 1);
    return excerpt().error("invalid character \"" + lexeme() + "\"", "BADCHAR");
  }

  /** Reads the whole of the operand that is the current lexeme. */
  Term operand() {
    substitutions.moveTo(start);
    try {
      return switch (text.charAt(start)) {
        case '$' -> substitution(List.of(variable()));
        case '[' -> substitution(List.of(substitutions.bracketed()));
        case '"' -> substitution(substitutions.quoted());
        case '{' -> substitution(List.of(new Token.Text(substitutions.braced())));
        default -> new Term.Literal(Value.of(lexeme()));
      };
    } catch (SyntaxError e) {
      throw Excerpt.describe(text, e);
    }
  }

  private Token variable() {
    Token token = substitutions.variable();
    if (token instanceof Token.Text) {
      throw invalidCharacter();
    }
    return token;
  }

  private Term substitution(List<Token> tokens) {
    end = substitutions.position();
    Node word = Node.of(tokens, text);
    Value constant = word.constant();
    return constant == null ? new Term.Substitution(word) : new Term.Literal(constant);
  }
}
