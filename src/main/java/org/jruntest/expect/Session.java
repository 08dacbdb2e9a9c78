package org.jruntest.expect;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.expect.dialogue.BackgroundExpect;
import org.jruntest.expect.dialogue.Clause;
import org.jruntest.expect.dialogue.ExpectCase;
import org.jruntest.expect.dialogue.StandingCases;
import org.jruntest.expect.log.Diagnostics;
import org.jruntest.expect.log.StandardOutputs;
import org.jruntest.expect.log.Transcript;
import org.jruntest.expect.race.RaceFinder;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.expect.spawn.SpawnSetting;
import org.jruntest.expect.spawn.SpawnTable;
import org.jruntest.expect.spawn.Spawned;
import org.jruntest.expect.terminal.UserTerminal;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.event.Registration;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.ProgramWatcher;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The state that an interpreter's Expect commands share. */
public final class Session {
  public final Interp interp;
  public final Transcript transcript;
  public final Diagnostics diagnostics;
  public final UserTerminal terminal;
  public final SpawnTable spawns;
  public final StandingCases before = new StandingCases();
  public final StandingCases after = new StandingCases();
  public final BackgroundExpect background = new BackgroundExpect(this);
  public final Traps traps = new Traps(this);

  /** Rotates among spawn ids that are ready together, so that none is starved. */
  private int turn;

  private boolean strictWrite;

  /** The script of {@code exit -onexit}. */
  public Value exitHandler = Value.EMPTY;

  /** See {@link Spawns#inBatch}. */
  public boolean inBatch;

  /** Null unless races are looked for. */
  public @Nullable RaceFinder races;

  private Session(Interp interp) {
    this.interp = interp;
    transcript =
        new Transcript(
            SystemEncoding.of(interp), new StandardOutputs(interp), FileAccess.of(interp));
    diagnostics = new Diagnostics(transcript);
    terminal = new UserTerminal(transcript);
    spawns = new SpawnTable(interp, terminal, this::forget);
    interp.onClose(this::close);
  }

  public static Session of(Interp interp) {
    return interp.attachment(Session.class, Session::new);
  }

  public ProgramWatcher programs() {
    return ProgramWatcher.of(interp);
  }

  public EventLoop loop() {
    return EventLoop.of(interp);
  }

  /** Expect's commands read a variable from the current frame, or else the global one. */
  public @Nullable Value variable(String name) {
    Value local = interp.frame().find(name);
    return local != null ? local : interp.globals().find(name);
  }

  public String currentId() {
    Value id = variable("spawn_id");
    return id == null ? SpawnTable.USER : id.toString();
  }

  /** The current spawn id, open or not; it is an error if there is none. */
  public Spawned current() {
    return spawns.get(currentId(), "spawn_id");
  }

  /** The name of the current spawn id, which must exist unless it is {@code any_spawn_id}. */
  public String currentIdOrAny() {
    String id = currentId();
    return id.equals(SpawnList.ANY) ? id : spawns.get(id, "spawn_id").id();
  }

  /** Reads the argument of {@code -i}, whose ids must be open. Expect's error names no command. */
  public SpawnList openList(Value argument) {
    SpawnList list = SpawnList.parse(argument);
    requireOpen(list, "");
    return list;
  }

  /** The clauses with those of {@code expect_before} and {@code expect_after} around them. */
  public List<Clause> surround(List<Clause> own) {
    List<Clause> all = new ArrayList<>(before.clauses());
    all.addAll(own);
    all.addAll(after.clauses());
    return all;
  }

  /** Runs the action of the case that was chosen. */
  public Value act(ExpectCase chosen) {
    try {
      return interp.eval(chosen.body());
    } finally {
      if (races != null) {
        races.acted();
      }
    }
  }

  /** Raises an error of the command unless every id of the list is open. */
  public void requireOpen(SpawnList list, String command) {
    for (String id : list.ids(interp)) {
      if (!id.equals(SpawnList.ANY)) {
        spawns.getOpen(id, command);
      }
    }
  }

  /** The open spawn ids that the clauses name, each once. */
  public List<Spawned> openSpawns(List<Clause> clauses) {
    List<Spawned> open = new ArrayList<>(2);
    for (Clause clause : clauses) {
      for (String id : clause.spawns().ids(interp)) {
        Spawned spawned = spawns.find(id);
        if (spawned != null && spawned.isOpen() && !open.contains(spawned)) {
          open.add(spawned);
        }
      }
    }
    return open;
  }

  /** Handles one event, and returns the spawn id whose output it was; else null. */
  public @Nullable Spawned awaitOutput(List<Spawned> watched, Deadline deadline) {
    List<Spawned> ready = new ArrayList<>(1);
    List<Registration> watches = new ArrayList<>(watched.size());
    turn++;
    for (int i = 0; i < watched.size(); i++) {
      Spawned spawned = watched.get(Math.floorMod(turn + i, watched.size()));
      spawned.countReaders(1);
      watches.add(spawned.watch(loop(), () -> ready.add(spawned)));
    }
    try {
      loop().doOneEvent(deadline);
    } finally {
      watches.forEach(Registration::cancel);
      watched.forEach(spawned -> spawned.countReaders(-1));
    }
    return ready.isEmpty() || !ready.get(0).isOpen() ? null : ready.get(0);
  }

  /** Sends text to a spawn id; it is an error of the command if that is closed. */
  public void write(String id, String text, String command) {
    switch (id) {
      case SpawnTable.USER -> transcript.showUser(text);
      case SpawnTable.ERROR -> transcript.showError(text);
      default -> write(spawns.getOpen(id, command), text);
    }
  }

  /** Normally a script learns that its program is gone from the end of the output. */
  private void write(Spawned spawned, String text) {
    FileAccess.of(interp).notePassing(text);
    if (!SpawnTable.isStandard(spawned.id())) {
      programs().sent(spawned, text);
    }
    try {
      spawned.write(text);
    } catch (PosixException e) {
      if (strictWrite) {
        throw PosixErrors.of("error writing", spawned.id(), e);
      }
    }
  }

  /** The {@code exp_configure} command. */
  Value configure(Args args) {
    if (args.size() == 0 || args.size() % 2 != 0) {
      throw args.wrongCount("-strictwrite value");
    }
    for (int i = 0; i < args.size(); i += 2) {
      Options.match(args.get(i), "option", "-strictwrite");
      strictWrite = args.get(i + 1).asBoolean();
    }
    return Value.EMPTY;
  }

  /** Handles events for so many seconds. */
  public void sleep(double seconds) {
    Deadline deadline = Deadline.afterSeconds(Math.max(0, seconds));
    do {
      loop().doOneEvent(deadline);
    } while (!deadline.hasPassed());
  }

  /** Closes a spawn id whose output has ended, unless the script wants to keep it. */
  public void reachedEnd(Spawned spawned) {
    if (spawned.get(SpawnSetting.CLOSE_ON_EOF) != 0 && !SpawnTable.isStandard(spawned.id())) {
      spawns.close(spawned);
    }
  }

  private void forget(Spawned closed) {
    SpawnList id = SpawnList.of(closed.id());
    before.forget(id);
    after.forget(id);
    background.forget(closed);
  }

  private void close() {
    traps.close();
    terminal.close();
    spawns.children().reapAbandoned();
    transcript.close();
  }
}
