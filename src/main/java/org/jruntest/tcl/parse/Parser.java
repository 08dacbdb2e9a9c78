package org.jruntest.tcl.parse;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.value.Backslash;
import org.jruntest.tcl.value.Characters;
import org.jspecify.annotations.Nullable;

/**
 * Reads commands, or single substitutions for {@code expr} and {@code subst}, from a position in a
 * text. Every method may throw a {@link SyntaxError}.
 */
public final class Parser {
  private static final int MAX_NESTING = 1000;

  /** What ends a run of tokens. */
  private enum Context {
    BARE_WORD,
    BARE_WORD_IN_BRACKETS,
    QUOTES,
    ARRAY_INDEX
  }

  private final String text;
  private final int length;
  private int position;
  private int commandStart;
  private int nesting;
  private int line = 1;
  private int lineCountedTo;

  public Parser(String text) {
    this.text = text;
    this.length = text.length();
  }

  /** Whether the script leaves no brace, bracket, quote or continued line open. */
  public static boolean isComplete(String script) {
    try {
      Parser parser = new Parser(script);
      while (parser.nextCommand() != null) {
        // Only an error matters.
      }
    } catch (SyntaxError e) {
      return !e.isIncomplete();
    }
    int backslashes = 0;
    for (int at = script.length() - 2; at >= 0 && script.charAt(at) == '\\'; at--) {
      backslashes++;
    }
    return !script.endsWith("\n") || backslashes % 2 == 0;
  }

  public int position() {
    return position;
  }

  public void moveTo(int index) {
    position = index;
  }

  /** Where the outermost command that was last read, or failed to be read, starts. */
  public int commandStart() {
    return commandStart;
  }

  /** The next command, or null at the end of the text. */
  public @Nullable ParsedCommand nextCommand() {
    skipToCommand();
    commandStart = position;
    return position == length ? null : command(false);
  }

  private void skipToCommand() {
    while (true) {
      skipBlanks();
      if (isAt('\n') || isAt(';')) {
        position++;
      } else if (isAt('#')) {
        while (position < length && text.charAt(position) != '\n') {
          position = Math.min(length, position + (isAt('\\') ? 2 : 1));
        }
      } else {
        return;
      }
    }
  }

  private void skipBlanks() {
    while (position < length && isBlank(position)) {
      position += isAt('\\') ? 2 : 1;
    }
  }

  private boolean isAt(char c) {
    return position < length && text.charAt(position) == c;
  }

  private boolean isBlank(int at) {
    char c = text.charAt(at);
    return c == '\\'
        ? at + 1 < length && text.charAt(at + 1) == '\n'
        : c != '\n' && Characters.isSpace(c);
  }

  private boolean endsCommand(int at, boolean inBrackets) {
    if (at == length) {
      return true;
    }
    char c = text.charAt(at);
    return c == '\n' || c == ';' || (inBrackets && c == ']');
  }

  private boolean endsWord(int at, boolean inBrackets) {
    return endsCommand(at, inBrackets) || isBlank(at);
  }

  private ParsedCommand command(boolean inBrackets) {
    int start = position;
    List<Word> words = new ArrayList<>(4);
    while (!endsCommand(position, inBrackets)) {
      words.add(word(inBrackets));
      skipBlanks();
    }
    return new ParsedCommand(words, start, position);
  }

  private Word word(boolean inBrackets) {
    int startLine = currentLine();
    boolean expanded = text.startsWith("{*}", position) && !endsWord(position + 3, inBrackets);
    if (expanded) {
      position += 3;
    }
    List<Token> tokens;
    if (isAt('{')) {
      tokens = List.of(new Token.Text(braced()));
      requireEndOfWord("brace", inBrackets);
    } else if (isAt('"')) {
      tokens = quoted();
      requireEndOfWord("quote", inBrackets);
    } else {
      tokens = tokens(inBrackets ? Context.BARE_WORD_IN_BRACKETS : Context.BARE_WORD);
    }
    return new Word(tokens, expanded, startLine);
  }

  private int currentLine() {
    for (; lineCountedTo < position; lineCountedTo++) {
      if (text.charAt(lineCountedTo) == '\n') {
        line++;
      }
    }
    return line;
  }

  private void requireEndOfWord(String delimiter, boolean inBrackets) {
    if (!endsWord(position, inBrackets)) {
      throw new SyntaxError("extra characters after close-" + delimiter, position, false);
    }
  }

  /** Reads from an opening brace to its partner, and returns what lies between. */
  public String braced() {
    StringBuilder joined = null;
    int open = position;
    int start = open + 1;
    int depth = 0;
    int at = open;
    while (at < length) {
      char c = text.charAt(at++);
      if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        position = at;
        String rest = text.substring(start, at - 1);
        return joined == null ? rest : joined.append(rest).toString();
      } else if (c == '\\' && isBlank(at - 1)) {
        joined = joined == null ? new StringBuilder() : joined;
        at = Backslash.substitute(text, at - 1, joined.append(text.substring(start, at - 1)));
        start = at;
      } else if (c == '\\') {
        at++;
      }
    }
    String hint = hasBraceInComment(open) ? ": possible unbalanced brace in comment" : "";
    throw new SyntaxError("missing close-brace" + hint, open, true);
  }

  private boolean hasBraceInComment(int from) {
    boolean inComment = false;
    for (int at = from + 1; at < length; at++) {
      char c = text.charAt(at);
      if (c == '{' && inComment) {
        return true;
      }
      inComment = c != '\n' && (inComment || (c == '#' && Characters.isSpace(text.charAt(at - 1))));
    }
    return false;
  }

  /** Reads from an opening double quote to the closing one. */
  public List<Token> quoted() {
    return enclosed(Context.QUOTES, "missing \"");
  }

  private List<Token> enclosed(Context context, String whenUnclosed) {
    int open = position++;
    descend();
    List<Token> tokens = tokens(context);
    nesting--;
    if (position == length) {
      throw new SyntaxError(whenUnclosed, open, true);
    }
    position++;
    return tokens;
  }

  private void descend() {
    if (++nesting > MAX_NESTING) {
      throw new SyntaxError(
          "too many nested substitutions (the limit is " + MAX_NESTING + ")", position, false);
    }
  }

  /** Reads from an opening bracket to its partner. */
  public Token.Bracketed bracketed() {
    int open = position++;
    descend();
    List<ParsedCommand> commands = new ArrayList<>(1);
    for (skipToCommand(); !isAt(']'); skipToCommand()) {
      if (position == length) {
        throw new SyntaxError("missing close-bracket", open, true);
      }
      commands.add(command(true));
    }
    nesting--;
    position++;
    return new Token.Bracketed(commands);
  }

  /** For a bracket that has a syntax error: its commands that end before the error. */
  public Token.Bracketed bracketedUpToFault() {
    position++;
    List<ParsedCommand> commands = new ArrayList<>();
    try {
      for (skipToCommand(); position < length && !isAt(']'); skipToCommand()) {
        ParsedCommand next = command(true);
        if (position < length) {
          commands.add(next);
        }
      }
    } catch (SyntaxError expected) {
      // The caller raises it after these commands.
    }
    return new Token.Bracketed(commands);
  }

  /** Reads from a dollar sign; one that no name follows is just text. */
  public Token variable() {
    int start = ++position;
    if (isAt('{')) {
      int close = text.indexOf('}', start);
      if (close < 0) {
        throw new SyntaxError("missing close-brace for variable name", start, true);
      }
      position = close + 1;
      return new Token.VariableRead(text.substring(start + 1, close), null);
    }
    skipName();
    String name = text.substring(start, position);
    if (isAt('(')) {
      return new Token.VariableRead(name, enclosed(Context.ARRAY_INDEX, "missing )"));
    }
    return name.isEmpty() ? new Token.Text("$") : new Token.VariableRead(name, null);
  }

  private void skipName() {
    while (position < length) {
      if (Characters.isWord(text.charAt(position))) {
        position++;
      } else if (text.startsWith("::", position)) {
        while (isAt(':')) {
          position++;
        }
      } else {
        return;
      }
    }
  }

  private List<Token> tokens(Context context) {
    List<Token> tokens = new ArrayList<>(1);
    while (!ends(context)) {
      if (isAt('$')) {
        tokens.add(variable());
      } else if (isAt('[')) {
        tokens.add(bracketed());
      } else {
        tokens.add(new Token.Text(literal(context)));
      }
    }
    return tokens;
  }

  private String literal(Context context) {
    StringBuilder out = null;
    int start = position;
    while (position < length) {
      char c = text.charAt(position);
      if (Characters.isWord(c)) {
        position++;
      } else if (c == '$' || c == '[' || ends(context)) {
        break;
      } else if (c == '\\') {
        out = out == null ? new StringBuilder() : out;
        position = Backslash.substitute(text, position, out.append(text, start, position));
        start = position;
      } else {
        position++;
      }
    }
    return out == null
        ? text.substring(start, position)
        : out.append(text, start, position).toString();
  }

  private boolean ends(Context context) {
    if (context == Context.QUOTES || context == Context.ARRAY_INDEX) {
      return position == length || text.charAt(position) == (context == Context.QUOTES ? '"' : ')');
    }
    return endsWord(position, context == Context.BARE_WORD_IN_BRACKETS);
  }
}
