package org.jruntest.tcl.expr;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.expr.Lexer.Kind;
import org.jruntest.tcl.value.TclException;

/** Builds the tree of an expression by precedence climbing. */
final class ExpressionParser {
  private static final int MAX_NESTING = 1000;
  private static final int LONGEST_NESTED = 4;

  private final Lexer lexer;
  private Kind previous = Kind.END;
  private int nesting;

  private ExpressionParser(String text) {
    lexer = new Lexer(text);
  }

  /** The tree of the whole text; a fault in it is a {@link TclException}. */
  static Term parse(String text) {
    ExpressionParser parser = new ExpressionParser(text);
    parser.advance();
    return parser.enclosed(Kind.END);
  }

  private void advance() {
    previous = lexer.kind();
    lexer.advance();
  }

  private boolean accept(Kind kind) {
    boolean present = lexer.kind() == kind;
    if (present) {
      advance();
    }
    return present;
  }

  private Term enclosed(Kind closer) {
    Term term = conditional();
    close(closer);
    return term;
  }

  private void close(Kind closer) {
    if (lexer.kind() == Kind.COLON) {
      throw strayColon(closer);
    } else if (!accept(closer)) {
      throw misplaced();
    }
  }

  /** Any other fault in what follows the colon is reported first. */
  private TclException strayColon(Kind closer) {
    while (accept(Kind.COLON)) {
      conditional();
    }
    return lexer.kind() == closer || lexer.kind() == Kind.COMMA
        ? lexer.excerpt().error("unexpected operator \":\" without preceding \"?\"", "SURPRISE")
        : misplaced();
  }

  /** The error for a lexeme that may not follow a complete operand. */
  private TclException misplaced() {
    Excerpt here = lexer.excerpt();
    return switch (lexer.kind()) {
      case END -> here.error("unbalanced open paren", "UNBALANCED");
      case CLOSE -> here.error("unbalanced close paren", "UNBALANCED");
      case COMMA -> here.error("unexpected \",\" outside function argument list", "SURPRISE");
      default -> here.gap("missing operator", "MISSING");
    };
  }

  private Term conditional() {
    Term condition = binary(1);
    if (!accept(Kind.QUESTION)) {
      return condition;
    }
    descend();
    Term whenTrue = conditional();
    if (!accept(Kind.COLON)) {
      Kind found = lexer.kind();
      boolean ended = found == Kind.END || found == Kind.CLOSE || found == Kind.COMMA;
      throw ended ? lexer.excerpt().gap("missing operator \":\"", "MISSING") : misplaced();
    }
    Term whenFalse = conditional();
    nesting--;
    return new Term.Conditional(condition, whenTrue, whenFalse);
  }

  private Term binary(int lowestPrecedence) {
    descend();
    Term term = unary();
    for (Operator next = lexer.operator();
        next != null && next.precedence() >= lowestPrecedence;
        next = lexer.operator()) {
      term = run(term, next);
    }
    nesting--;
    return term;
  }

  /** Reads successive operators of one precedence, and their right operands. */
  private Term run(Term left, Operator first) {
    int precedence = first.precedence();
    List<Term> operands = new ArrayList<>(2);
    List<Operator> operators = new ArrayList<>(1);
    operands.add(left);
    for (Operator next = first;
        next != null && next.precedence() == precedence;
        next = lexer.operator()) {
      advance();
      operators.add(next);
      operands.add(binary(next == Operator.POWER ? precedence : precedence + 1));
    }
    if (first == Operator.AND || first == Operator.OR) {
      return new Term.Junction(operands, first == Operator.OR);
    }
    if (operators.size() > LONGEST_NESTED) {
      return new Term.Chain(operands, operators);
    }
    Term term = left;
    for (int i = 0; i < operators.size(); i++) {
      term = Operation.of(term, operators.get(i), operands.get(i + 1));
    }
    return term;
  }

  private Term unary() {
    Prefix prefix = lexer.prefix();
    if (prefix == null) {
      return primary();
    }
    advance();
    descend();
    Term operand = unary();
    nesting--;
    return new Term.Unary(prefix, operand);
  }

  private Term primary() {
    if (lexer.kind() == Kind.OPERAND) {
      Term operand = lexer.operand();
      advance();
      return operand;
    } else if (lexer.kind() == Kind.FUNCTION) {
      return call(lexer.lexeme());
    } else if (accept(Kind.OPEN)) {
      return enclosed(Kind.CLOSE);
    }
    throw missingOperand();
  }

  private Term call(String function) {
    advance();
    List<Term> arguments = new ArrayList<>(2);
    if (lexer.kind() != Kind.CLOSE) {
      do {
        arguments.add(conditional());
      } while (accept(Kind.COMMA));
    }
    close(Kind.CLOSE);
    return new Term.Call(function, arguments);
  }

  private TclException missingOperand() {
    Excerpt here = lexer.excerpt();
    Kind found = lexer.kind();
    if (previous == Kind.END && found == Kind.END) {
      return here.error("empty expression", "EMPTY");
    } else if (previous == Kind.OPEN && found == Kind.CLOSE) {
      return here.gap("empty subexpression", "EMPTY");
    } else if (previous == Kind.FUNCTION && found == Kind.COMMA) {
      return here.gap("missing function argument", "UNBALANCED");
    } else if (previous == Kind.COMMA && (found == Kind.CLOSE || found == Kind.END)) {
      return here.gap("missing function argument", "MISSING");
    }
    boolean unbalanced =
        previous == Kind.END
            ? found == Kind.CLOSE
            : found == Kind.END && (previous == Kind.OPEN || previous == Kind.FUNCTION);
    return unbalanced ? misplaced() : here.gap("missing operand", "MISSING");
  }

  private void descend() {
    if (++nesting > MAX_NESTING) {
      throw lexer
          .excerpt()
          .error("too many nested subexpressions (the limit is " + MAX_NESTING + ")", "LIMIT");
    }
  }
}
