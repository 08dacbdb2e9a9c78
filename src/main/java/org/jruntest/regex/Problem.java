package org.jruntest.regex;

/** What can be wrong with a pattern. */
enum Problem {
  DIRECTOR("REG_BADPAT", "invalid regexp (reg version 0.8)"),
  COLLATING_ELEMENT("REG_ECOLLATE", "invalid collating element"),
  CLASS("REG_ECTYPE", "invalid character class"),
  ESCAPE("REG_EESCAPE", "invalid escape \\ sequence"),
  BACK_REFERENCE("REG_ESUBREG", "invalid backreference number"),
  BRACKETS("REG_EBRACK", "brackets [] not balanced"),
  PARENTHESES("REG_EPAREN", "parentheses () not balanced"),
  BRACES("REG_EBRACE", "braces {} not balanced"),
  BOUND("REG_BADBR", "invalid repetition count(s)"),
  RANGE("REG_ERANGE", "invalid character range"),
  QUANTIFIER("REG_BADRPT", "quantifier operand invalid"),
  OPTION("REG_BADOPT", "invalid embedded option"),
  TOO_COMPLEX("REG_ETOOBIG", "regular expression is too complex");

  private final String code;
  private final String message;

  Problem(String code, String message) {
    this.code = code;
    this.message = message;
  }

  RegexException exception() {
    return new RegexException(code, message);
  }
}
