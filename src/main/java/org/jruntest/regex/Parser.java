package org.jruntest.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the syntax tree of a pattern by recursive descent. */
final class Parser {
  /** Keeps every recursion over the tree well within a thread's default stack. */
  static final int MAX_NESTING = 250;

  private final Source source;
  private final Lexer lexer;

  /** The groups that are complete, so that back references may name them. */
  private final Map<Integer, Node.Group> groups = new HashMap<>();

  private int nesting;

  private Parser(Source source) {
    this.source = source;
    lexer = Lexer.of(Flavor.read(source), source);
  }

  static Node parse(Source source) {
    return new Parser(source).alternatives(Token.END, false);
  }

  /**
   * Reads from the token after the current one up to the terminator.
   *
   * @param lookahead these are the branches of a lookahead. Its own parentheses do not capture,
   *     although Tcl does give numbers to those nested deeper.
   */
  private Node alternatives(Token terminator, boolean lookahead) {
    List<Node> branches = new ArrayList<>();
    do {
      lexer.advance();
      branches.add(branch(lookahead));
    } while (lexer.token() == Token.BAR);
    if (lexer.token() != terminator) {
      throw Problem.PARENTHESES.exception();
    }
    return branches.size() == 1 ? branches.get(0) : new Node.Alternation(branches);
  }

  private Node branch(boolean lookahead) {
    if (atBranchEnd()) {
      source.note(Property.UNSPECIFIED);
    }
    Branch branch = new Branch();
    while (!atBranchEnd()) {
      switch (lexer.token()) {
        case CHARACTER -> character(branch);
        case CONSTRAINT -> branch.add(take(lexer.node()));
        case OPEN_LOOKAHEAD -> branch.add(take(lookahead(true)));
        case OPEN_NEGATIVE_LOOKAHEAD -> branch.add(take(lookahead(false)));
        default -> branch.add(quantified(take(atom(lookahead)), lexer.takeQuantifier()));
      }
    }
    return branch.build();
  }

  private boolean atBranchEnd() {
    Token token = lexer.token();
    return token == Token.END || token == Token.BAR || token == Token.CLOSE;
  }

  /** Moves past the last token of a node. */
  private Node take(Node node) {
    lexer.advance();
    return node;
  }

  private void character(Branch branch) {
    char c = (char) lexer.value();
    // Most of a typical pattern is plain text. Only its last character can have a quantifier.
    String more = source.takeOrdinary();
    for (int i = 0; i < more.length(); i++) {
      branch.add(c);
      c = more.charAt(i);
    }
    lexer.advance();
    Quantifier quantifier = lexer.takeQuantifier();
    if (source.has(Regex.NOCASE) && Character.toLowerCase(c) != Character.toUpperCase(c)) {
      CharSet cases = new CharSet.Builder().addRangeInAllCases(c, c).build(false);
      branch.add(quantified(new Node.OneOf(cases), quantifier));
    } else if (quantifier == null) {
      branch.add(c);
    } else {
      branch.add(quantified(new Node.Literal(String.valueOf(c)), quantifier));
    }
  }

  private Node atom(boolean lookahead) {
    return switch (lexer.token()) {
      case SET -> lexer.node();
      case BACK_REFERENCE -> backReference(lookahead);
      case OPEN_GROUP -> lookahead ? nested(false) : group();
      case OPEN_PLAIN -> nested(false);
      default -> throw Problem.QUANTIFIER.exception();
    };
  }

  private Node quantified(Node atom, @Nullable Quantifier quantifier) {
    if (quantifier == null) {
      return atom;
    }
    if (quantifier.max() > 0) {
      return new Node.Repeat(atom, quantifier);
    }
    if (atom instanceof Node.Group group) {
      groups.remove(group.number());
    }
    return new Node.Sequence(List.of());
  }

  private Node backReference(boolean lookahead) {
    Node.Group group = groups.get(lexer.value());
    if (group == null || lookahead) {
      throw Problem.BACK_REFERENCE.exception();
    }
    return new Node.BackReference(group, source.has(Regex.NOCASE));
  }

  private Node group() {
    Node.Group group = new Node.Group(source.openGroup(), nested(false));
    groups.put(group.number(), group);
    return group;
  }

  private Node lookahead(boolean positive) {
    source.note(Property.LOOKAHEAD);
    return new Node.Lookahead(nested(true), positive);
  }

  private Node nested(boolean lookahead) {
    if (++nesting > MAX_NESTING) {
      throw Problem.TOO_COMPLEX.exception();
    }
    Node body = alternatives(Token.CLOSE, lookahead);
    nesting--;
    return body;
  }

  /** The items of a branch, with adjacent characters joined into one literal. */
  private static final class Branch {
    private final List<Node> items = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();

    void add(char c) {
      literal.append(c);
    }

    void add(Node node) {
      endLiteral();
      items.add(node);
    }

    Node build() {
      endLiteral();
      return new Node.Sequence(items);
    }

    private void endLiteral() {
      if (literal.length() > 0) {
        items.add(new Node.Literal(literal.toString()));
        literal.setLength(0);
      }
    }
  }
}
