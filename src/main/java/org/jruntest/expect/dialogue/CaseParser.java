package org.jruntest.expect.dialogue;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.expect.Session;
import org.jruntest.expect.WordReader;
import org.jruntest.expect.dialogue.ExpectCase.Kind;
import org.jruntest.expect.pattern.GlobPattern;
import org.jruntest.expect.pattern.OutputPattern;
import org.jruntest.expect.pattern.RegexPattern;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.regex.Regex;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Reads the patterns, actions and flags that {@code expect} and its variants take. */
public final class CaseParser {
  private static final String[] FLAGS = {
    "-glob",
    "-regexp",
    "-exact",
    "-notransfer",
    "-nocase",
    "-i",
    "-indices",
    "-iread",
    "-timestamp",
    "-timeout",
    "-nobrace",
    "--"
  };

  /** The clauses of one command, and the value of its {@code -timeout} if it has one. */
  public record Request(List<Clause> clauses, @Nullable Integer timeout) {}

  private final Session session;
  private final Args args;
  private final WordReader words;
  private final @Nullable String defaultId;
  private final List<Clause> clauses = new ArrayList<>();
  private @Nullable Integer timeout;
  private boolean transfer = true;
  private boolean indices;
  private boolean ignoreCase;

  private CaseParser(Session session, WordReader words, Args args, @Nullable String defaultId) {
    this.session = session;
    this.words = words;
    this.args = args;
    this.defaultId = defaultId;
  }

  /**
   * Parses the words of a call.
   *
   * @param defaultId what the cases before any {@code -i} belong to; null for the current spawn id
   */
  public static Request parse(
      Session session, WordReader words, Args args, @Nullable String defaultId) {
    return new CaseParser(session, words, args, defaultId).parse();
  }

  private Request parse() {
    while (words.hasNext()) {
      if (words.atFlag()) {
        readFlag();
      } else {
        Value pattern = words.next();
        addCase(Kind.ofBareWord(pattern.toString()), pattern);
      }
    }
    currentClause();
    return new Request(clauses, timeout);
  }

  private void readFlag() {
    switch (words.flag(FLAGS)) {
      case "-glob", "--" -> addCase(Kind.GLOB, operand("-glob pattern"));
      case "-regexp" -> addCase(Kind.REGEX, operand("-regexp regexp"));
      case "-exact" -> addCase(Kind.EXACT, operand("-exact string"));
      case "-notransfer" -> transfer = false;
      case "-nocase" -> ignoreCase = true;
      case "-indices" -> indices = true;
      case "-i" -> addClause(session.openList(operand("-i spawn_id")));
      case "-timeout" -> timeout = operand("-timeout seconds").asInt();
      default -> {
        // -nobrace has done its work by being a second argument; Expect ignores the others too.
      }
    }
  }

  private Value operand(String usage) {
    if (!words.hasNext()) {
      throw args.wrongCount(usage);
    }
    return words.next();
  }

  private void addClause(SpawnList spawns) {
    clauses.add(new Clause(spawns, new ArrayList<>()));
  }

  private Clause currentClause() {
    if (clauses.isEmpty()) {
      addClause(SpawnList.of(defaultId == null ? session.currentIdOrAny() : defaultId));
    }
    return clauses.get(clauses.size() - 1);
  }

  private void addCase(Kind kind, Value text) {
    OutputPattern pattern = compile(kind, text);
    Value body = words.hasNext() ? words.next() : Value.EMPTY;
    currentClause()
        .cases()
        .add(new ExpectCase(kind, text.toString(), pattern, body, transfer, indices));
    transfer = true;
    indices = false;
    ignoreCase = false;
  }

  private @Nullable OutputPattern compile(Kind kind, Value text) {
    return switch (kind) {
      case GLOB -> GlobPattern.parse(text.toString(), ignoreCase);
      case EXACT -> GlobPattern.exact(text.toString(), ignoreCase);
      case REGEX ->
          new RegexPattern(Patterns.compile(session.interp, text, ignoreCase ? Regex.NOCASE : 0));
      case NULL -> GlobPattern.exact("\0", false);
      case FULL_BUFFER, EOF, TIMEOUT, DEFAULT -> null;
    };
  }
}
