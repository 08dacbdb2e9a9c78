package org.jruntest.expect.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jruntest.expect.Session;
import org.jruntest.expect.dialogue.Jumps;
import org.jruntest.expect.dialogue.MatchVariables;
import org.jruntest.expect.pattern.MatchBuffer;
import org.jruntest.expect.pattern.OutputPattern.Found;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.expect.spawn.SpawnTable;
import org.jruntest.expect.spawn.Spawned;
import org.jruntest.expect.terminal.InteractRoute.Action;
import org.jruntest.expect.terminal.InteractRoute.Trigger;
import org.jruntest.posix.Deadline;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One call of {@code interact}: copies text between spawn ids, and acts on patterns in it. */
public final class InteractCommand {
  private static final String NAME = "interact";
  private static final List<String> RAW = List.of("raw", "-echo");

  private final Session session;
  private final List<InteractRoute> routes;
  private final MatchVariables results;
  private final Map<Spawned, Input> inputs = new HashMap<>();
  private final Set<String> ended = new HashSet<>();

  private InteractCommand(Session session, List<InteractRoute> routes) {
    this.session = session;
    this.routes = routes;
    this.results = new MatchVariables(session, "interact_out");
  }

  public static Value run(Session session, Args args) {
    List<InteractRoute> routes = InteractParser.parse(session, args);
    try {
      return session.terminal.with(RAW, new InteractCommand(session, routes)::relay);
    } catch (TclException e) {
      return Jumps.leaveDialogue(e);
    }
  }

  /** Goes on until something returns. */
  private Value relay() {
    while (true) {
      List<Spawned> watched = watched();
      if (watched.isEmpty()) {
        return Value.EMPTY;
      }
      Deadline deadline = Deadline.NEVER;
      for (Spawned spawned : watched) {
        deadline = deadline.earlier(input(spawned).silentUntil);
      }
      Spawned ready = session.awaitOutput(watched, deadline);
      if (ready != null) {
        input(ready).read();
      }
      for (Spawned spawned : watched) {
        input(spawned).checkSilence();
      }
    }
  }

  private Input input(Spawned spawned) {
    return Objects.requireNonNull(inputs.get(spawned));
  }

  /** The inputs that have not ended. A new one first hands on what {@code expect} has left. */
  private List<Spawned> watched() {
    List<Spawned> watched = new ArrayList<>();
    for (InteractRoute route : routes) {
      for (String id : route.inputs.ids(session.interp)) {
        if (!ended.contains(id)) {
          Spawned spawned = session.spawns.getOpen(id, NAME);
          if (!inputs.containsKey(spawned)) {
            inputs.put(spawned, new Input(spawned, route));
            input(spawned).scan();
          }
          watched.add(spawned);
        }
      }
    }
    return watched;
  }

  /** The state of one spawn id that is read. Its buffer holds what may yet become a match. */
  private final class Input {
    private final Spawned spawned;
    private final InteractRoute route;
    private final MatchBuffer buffer;
    private Deadline silentUntil = Deadline.NEVER;

    /** How much of the buffer the outputs have had, and how much was echoed to the source. */
    private int passed;

    private int echoed;

    Input(Spawned spawned, InteractRoute route) {
      this.spawned = spawned;
      this.route = route;
      this.buffer = spawned.buffer();
      // The user has already seen the output that expect left in the buffer.
      passed = session.transcript.showsDialogue() && !isUser() ? buffer.length() : 0;
      restartTimer();
    }

    private boolean isUser() {
      return SpawnTable.isUser(spawned.id());
    }

    private void restartTimer() {
      InteractRoute.Silence silence = route.silence;
      silentUntil = silence == null ? Deadline.NEVER : Deadline.afterSeconds(silence.seconds());
    }

    void checkSilence() {
      InteractRoute.Silence silence = route.silence;
      if (silence != null && !ended.contains(spawned.id()) && silentUntil.hasPassed()) {
        act(silence.action());
        restartTimer();
      }
    }

    void read() {
      if (buffer.isFull()) {
        release(buffer.overflow());
      }
      String text = spawned.read(buffer.room(), null);
      if (text == null) {
        release(buffer.length());
        ended.add(spawned.id());
        session.reachedEnd(spawned);
        actOrReturn(route.atEnd);
      } else {
        buffer.append(text);
        restartTimer();
        scan();
      }
    }

    /** Acts on each match in the buffer, and hands on all that cannot be part of one. */
    void scan() {
      boolean matched = true;
      while (matched && buffer.length() > 0) {
        matched = actOnFirstMatch();
      }
      String text = buffer.contents();
      Trigger partial = null;
      int held = text.length();
      for (Trigger trigger : route.triggers) {
        int start = trigger.pattern().partialMatchStart(text);
        if (start < held) {
          held = start;
          partial = trigger;
        }
      }
      release(held);
      if (partial != null) {
        showProgress(partial, buffer.length());
      }
    }

    private boolean actOnFirstMatch() {
      String text = buffer.contents();
      Trigger chosen = null;
      Found first = null;
      for (Trigger trigger : route.triggers) {
        Found found = trigger.pattern().find(text);
        if (found != null && (first == null || found.start(0) < first.start(0))) {
          chosen = trigger;
          first = found;
        }
      }
      if (chosen == null || first == null) {
        return false;
      }
      if (chosen.stores()) {
        results.storeGroups(text, first, chosen.indices());
      }
      release(first.start(0));
      showProgress(chosen, first.end(0) - first.start(0));
      drop(first.end(0) - first.start(0));
      act(chosen.action());
      return first.end(0) > 0;
    }

    /** Does what {@code -echo} and {@code -nobuffer} ask for the start of the buffer. */
    private void showProgress(Trigger trigger, int length) {
      if (trigger.echoes() && echoed < length) {
        session.write(spawned.id(), buffer.contents().substring(echoed, length), NAME);
        echoed = length;
      }
      if (trigger.passes()) {
        pass(length);
      }
    }

    private void release(int length) {
      pass(length);
      drop(length);
    }

    private void pass(int length) {
      if (passed < length) {
        String text = buffer.contents().substring(passed, length);
        passed = length;
        for (SpawnList output : route.outputs) {
          output.ids(session.interp).forEach(id -> write(id, text));
        }
      }
    }

    private void write(String id, String text) {
      Spawned target = session.spawns.find(id);
      if (target == null || !target.isOpen()) {
        actOrReturn(route.atOutputEnd);
        return;
      }
      if (SpawnTable.isUser(id)) {
        session.transcript.toLog(text);
      }
      session.write(id, text, NAME);
    }

    private void drop(int length) {
      buffer.take(length);
      passed = Math.max(0, passed - length);
      echoed = Math.max(0, echoed - length);
    }

    private void actOrReturn(@Nullable Action action) {
      if (action == null) {
        throw TclException.withCode(TclException.RETURN, Value.EMPTY);
      }
      act(action);
    }

    private void act(Action action) {
      if (action.namesSource()) {
        results.store("spawn_id", spawned.id());
      }
      if (action.resets()) {
        session.terminal.withOriginal(() -> session.interp.eval(action.body()));
      } else {
        session.interp.eval(action.body());
      }
    }
  }
}
