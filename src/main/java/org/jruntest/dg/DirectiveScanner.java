package org.jruntest.dg;

/**
 * Finds the directives in a source file, whatever comment syntax is around them. One runs from a
 * line's first opening brace that a {@code dg-} name follows to the line's last closing brace.
 * There must be a blank inside each brace, and one more after the name.
 */
final class DirectiveScanner {
  private static final String PREFIX = "dg-";

  private final String text;
  private final StringBuilder commands = new StringBuilder();
  private int line = 1;
  private int lineEnd;

  private DirectiveScanner(String text) {
    this.text = text;
    lineEnd = endOfLine(0);
  }

  /** The text of a Tcl list of commands, each with its line number as the first argument. */
  static String scan(String source) {
    return new DirectiveScanner(source).scan();
  }

  private String scan() {
    int name = text.indexOf(PREFIX);
    while (name >= 0) {
      while (lineEnd < name) {
        line++;
        lineEnd = endOfLine(lineEnd + 1);
      }
      boolean found = followsOpeningBrace(name) && readDirective(name);
      name = text.indexOf(PREFIX, found ? lineEnd : name + 1);
    }
    return commands.toString();
  }

  private int endOfLine(int from) {
    int newline = text.indexOf('\n', from);
    return newline < 0 ? text.length() : newline;
  }

  private boolean followsOpeningBrace(int name) {
    int start = name;
    while (start > 0 && isBlank(start - 1)) {
      start--;
    }
    return start < name && text.startsWith("{", start - 1);
  }

  private boolean readDirective(int name) {
    int nameEnd = name + PREFIX.length();
    while (nameEnd < lineEnd && isNameCharacter(text.charAt(nameEnd))) {
      nameEnd++;
    }
    int end = blankBeforeLastBrace(nameEnd);
    if (nameEnd == name + PREFIX.length() || end <= nameEnd || !isBlank(nameEnd)) {
      return false;
    }
    int arguments = nameEnd;
    while (arguments < end && isBlank(arguments)) {
      arguments++;
    }
    commands.append(" { ").append(text, name, nameEnd).append(' ').append(line).append(' ');
    commands.append(text, arguments, end).append(" }");
    return true;
  }

  /** The position of that blank, or at most {@code limit} if there is none after it. */
  private int blankBeforeLastBrace(int limit) {
    int blank = lineEnd - 2;
    while (blank > limit && !(isBlank(blank) && text.charAt(blank + 1) == '}')) {
      blank--;
    }
    return blank;
  }

  private boolean isBlank(int position) {
    return text.charAt(position) == ' ' || text.charAt(position) == '\t';
  }

  private static boolean isNameCharacter(char c) {
    return c == '-' || (c >= 'a' && c <= 'z');
  }
}
