package org.jruntest.regex;

/** The tokens of a pattern in which every character is ordinary. */
final class LiteralLexer extends Lexer {
  LiteralLexer(Source source) {
    super(source, false);
  }

  @Override
  Token scan() {
    return source.atEnd() ? Token.END : character(source.next());
  }
}
