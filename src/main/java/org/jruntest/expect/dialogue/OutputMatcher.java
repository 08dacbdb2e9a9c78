package org.jruntest.expect.dialogue;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jruntest.expect.Session;
import org.jruntest.expect.dialogue.ExpectCase.Kind;
import org.jruntest.expect.pattern.MatchBuffer;
import org.jruntest.expect.pattern.OutputPattern;
import org.jruntest.expect.pattern.OutputPattern.Found;
import org.jruntest.expect.spawn.SpawnTable;
import org.jruntest.expect.spawn.Spawned;
import org.jspecify.annotations.Nullable;

/** Tries a command's cases on one spawn id's output, and keeps {@code expect_out} up to date. */
final class OutputMatcher {
  private static final String RESULTS = "expect_out";

  /** From this size on, it pays not to search the whole buffer after each read. */
  private static final int LARGE_BUFFER = 8192;

  private final Session session;
  private final Spawned spawned;
  private final MatchBuffer buffer;
  private final List<Clause> clauses;
  private final IdentityHashMap<OutputPattern, Predicate<CharSequence>> filters =
      new IdentityHashMap<>(4);
  private long appendedAtLastTry = -1;
  private long removedAtLastTry = -1;

  OutputMatcher(Session session, Spawned spawned, List<Clause> clauses) {
    this.session = session;
    this.spawned = spawned;
    this.buffer = spawned.buffer();
    this.clauses = clauses;
  }

  /** Returns the first case that the buffer matches, after storing and consuming the match. */
  @Nullable ExpectCase match() {
    if (buffer.removed() != removedAtLastTry) {
      filters.clear();
    } else if (buffer.appended() == appendedAtLastTry) {
      return null;
    }
    appendedAtLastTry = buffer.appended();
    removedAtLastTry = buffer.removed();
    ExpectCase previous = null;
    for (ExpectCase candidate : cases()) {
      if (candidate.pattern() != null || candidate.kind() == Kind.FULL_BUFFER) {
        if (matches(candidate, previous)) {
          return candidate;
        }
        previous = candidate;
      }
    }
    return null;
  }

  private List<ExpectCase> cases() {
    List<ExpectCase> cases = new ArrayList<>();
    for (Clause clause : clauses) {
      if (clause.spawns().covers(session.interp, spawned.id())) {
        cases.addAll(clause.cases());
      }
    }
    return cases;
  }

  private boolean matches(ExpectCase candidate, @Nullable ExpectCase previous) {
    OutputPattern pattern = candidate.pattern();
    Found found = pattern == null ? null : find(pattern);
    boolean matched = pattern == null ? buffer.isFull() : found != null;
    session.diagnostics.tried(spawned, candidate, previous, matched);
    if (found != null) {
      String text = buffer.contents();
      new MatchVariables(session, RESULTS).storeGroups(text, found, candidate.indices());
      consume(found.end(0), candidate.transfer());
      if (session.races != null) {
        session.races.matched(buffer, text, cases(), candidate, found);
      }
    } else if (matched) {
      consume(buffer.overflow(), candidate.transfer());
    }
    return matched;
  }

  private @Nullable Found find(OutputPattern pattern) {
    if (buffer.length() >= LARGE_BUFFER
        && !filters.computeIfAbsent(pattern, OutputPattern::newGrowthFilter).test(buffer.view())) {
      return null;
    }
    return pattern.find(buffer.contents());
  }

  private void consume(int length, boolean transfer) {
    String text = transfer ? buffer.take(length) : buffer.contents().substring(0, length);
    MatchVariables results = new MatchVariables(session, RESULTS);
    results.store("spawn_id", spawned.id());
    results.store("buffer", text);
  }

  /** Adds waiting output to the buffer and the transcript; returns false at the output's end. */
  boolean read() {
    if (buffer.isFull()) {
      consume(buffer.overflow(), true);
    }
    String text = spawned.readWaiting(buffer.room());
    if (text != null) {
      session.transcript.dialogue(text, SpawnTable.isUser(spawned.id()));
      buffer.append(spawned.filter(text));
      session.programs().received(spawned, text);
    }
    return text != null;
  }

  /** No pattern has matched, and now the output has ended or the time is up. */
  void noteMiss(Kind event) {
    if (session.races != null) {
      session.races.missed(buffer, cases(), event.word);
    }
  }

  /** Hands over the rest of the buffer, closes the spawn id, and returns the case for the end. */
  @Nullable ExpectCase finish() {
    session.diagnostics.note("expect: read eof");
    noteMiss(Kind.EOF);
    ExpectCase atEnd = ExpectCase.firstFor(Kind.EOF, cases());
    consume(buffer.length(), atEnd == null || atEnd.transfer());
    session.reachedEnd(spawned);
    return atEnd;
  }
}
