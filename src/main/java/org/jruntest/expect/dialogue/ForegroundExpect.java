package org.jruntest.expect.dialogue;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jruntest.expect.LeadingNumber;
import org.jruntest.expect.Session;
import org.jruntest.expect.WordReader;
import org.jruntest.expect.spawn.Spawned;
import org.jruntest.posix.Deadline;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One call of {@code expect}: waits until a case applies, and runs its action. */
public final class ForegroundExpect {
  private static final int DEFAULT_TIMEOUT = 10;

  private final Session session;
  private final CaseParser.Request request;
  private final IdentityHashMap<Spawned, OutputMatcher> matchers = new IdentityHashMap<>(2);
  private Deadline deadline = Deadline.NEVER;

  /**
   * When even output that keeps coming is no longer read; a timeout of 0 still takes what's there.
   */
  private Deadline lastRead = Deadline.NEVER;

  private boolean timedOut;

  /** Only -1 means no limit; below that, time is up before the buffer has been looked at. */
  private boolean overdue;

  private ForegroundExpect(Session session, CaseParser.Request request) {
    this.session = session;
    this.request = request;
  }

  /** Runs a call; without a default id, cases before any {@code -i} belong to the current one. */
  public static Value run(Session session, Args args, @Nullable String defaultId) {
    WordReader words = new WordReader(BracedArguments.expand(session.interp, args));
    return new ForegroundExpect(session, CaseParser.parse(session, words, args, defaultId)).run();
  }

  private Value run() {
    startTimer();
    while (true) {
      ExpectCase chosen = await(session.surround(request.clauses()));
      if (chosen == null || chosen.body().isEmpty()) {
        return Value.EMPTY;
      }
      try {
        return session.act(chosen);
      } catch (TclException e) {
        if (!Jumps.isContinue(e)) {
          throw e;
        }
        session.diagnostics.note("expect: continuing expect");
        if (timedOut || e.code() == Jumps.CONTINUE) {
          startTimer();
        }
      }
    }
  }

  private void startTimer() {
    Integer given = request.timeout();
    int seconds = given != null ? given : timeoutVariable();
    deadline = Deadline.afterSeconds(seconds);
    overdue = seconds < -1;
    lastRead = seconds == 0 ? Deadline.afterSeconds(1) : deadline;
    timedOut = false;
  }

  /** Expect drops a fraction, and takes anything that is not a number for 0. */
  private int timeoutVariable() {
    Value timeout = session.variable("timeout");
    return timeout == null ? DEFAULT_TIMEOUT : LeadingNumber.integerOrZero(timeout.toString());
  }

  private @Nullable ExpectCase await(List<Clause> clauses) {
    matchers.clear();
    boolean expired = false;
    while (true) {
      List<Spawned> watched = watched(clauses);
      if (overdue) {
        return timeOut(clauses);
      }
      for (Spawned spawned : watched) {
        ExpectCase matched = matcher(spawned, clauses).match();
        if (matched != null) {
          return matched;
        }
      }
      if (expired) {
        watched.forEach(spawned -> matcher(spawned, clauses).noteMiss(ExpectCase.Kind.TIMEOUT));
        return timeOut(clauses);
      }
      Spawned ready = session.awaitOutput(watched, deadline);
      if (ready != null && !matcher(ready, clauses).read()) {
        return matcher(ready, clauses).finish();
      }
      expired = (ready == null ? deadline : lastRead).hasPassed();
    }
  }

  private OutputMatcher matcher(Spawned spawned, List<Clause> clauses) {
    return matchers.computeIfAbsent(spawned, key -> new OutputMatcher(session, key, clauses));
  }

  /**
   * Asked after every event, since a handler may have changed an indirect list. A closed id is an
   * error only if this command itself names it.
   */
  private List<Spawned> watched(List<Clause> clauses) {
    for (Clause own : request.clauses()) {
      session.requireOpen(own.spawns(), "expect");
    }
    return session.openSpawns(clauses);
  }

  private @Nullable ExpectCase timeOut(List<Clause> clauses) {
    session.diagnostics.note("expect: timed out");
    timedOut = true;
    List<ExpectCase> cases = new ArrayList<>();
    for (Clause clause : clauses) {
      cases.addAll(clause.cases());
    }
    return ExpectCase.firstFor(ExpectCase.Kind.TIMEOUT, cases);
  }
}
