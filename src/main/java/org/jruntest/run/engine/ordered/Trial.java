package org.jruntest.run.engine.ordered;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.jruntest.board.Recovery;
import org.jruntest.expect.spawn.SpawnStates;
import org.jruntest.framework.Events;
import org.jruntest.framework.FilePicks;
import org.jruntest.framework.KnownFailures;
import org.jruntest.posix.PosixException;
import org.jruntest.run.options.Script;
import org.jruntest.run.script.ScriptRunner;
import org.jruntest.run.state.Change;
import org.jruntest.run.state.Changes;
import org.jruntest.run.state.Facility;
import org.jruntest.run.state.Footprint;
import org.jruntest.run.state.files.Relocation;
import org.jruntest.run.state.files.StagedFiles;
import org.jruntest.run.watch.Decisions;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Loop;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.process.Offspring;
import org.jruntest.tcl.pattern.MatchWatcher;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One run of a unit on a replica. */
final class Trial implements Loop.Runner {
  /** An attempt gives way to the division of a loop that is this long, if it is this young. */
  private static final int FILES_FOR_EACH_WORKER = 4;

  private static final long CHEAP_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Speculation speculation;
  private final Speculator helper;
  private final Candidate candidate;
  private final Replica replica;
  private final Interp interp;
  private final EventLoop loop;
  private final int jobs;
  private final Basis basis;
  private final Screening output;
  private final AtomicBoolean checkDue = new AtomicBoolean();
  private final long start = System.nanoTime();
  private boolean running;
  private boolean dropped;

  Trial(
      Speculation speculation,
      Speculator helper,
      Candidate candidate,
      Replica replica,
      ReplicaPlan plan) {
    this.speculation = speculation;
    this.helper = helper;
    this.candidate = candidate;
    this.replica = replica;
    this.interp = replica.interp;
    this.loop = EventLoop.of(interp);
    this.jobs = plan.work().division().jobs();
    this.basis = new Basis(plan.history(), replica.catchUp());
    this.output =
        new Screening(
            replica.workspace.relocation, plan.patterns(), plan.spools().get(), this::doubt);
  }

  /** Hands an attempt to the speculation, or drops it. Tells whether the replica can be reused. */
  boolean run() {
    SpawnStates ids = new SpawnStates(interp);
    int firstId = replica.workspace.nextSpawnId();
    ids.setNextNumber(firstId);
    StagedFiles files = new StagedFiles(replica.workspace.scratch.newSidePath());
    Candidate.LoopRound round = candidate.round;
    Frame frame = replica.enter(round == null ? List.of() : round.frames());
    execute(round, frame);
    Footprint footprint = replica.tracker.end();
    int spawns = ids.nextNumber() - firstId;
    replica.workspace.useSpawnIds(spawns);
    List<Change> changes = dropped || footprint.gap() != null ? List.of() : changesOf(footprint);
    if (dropped) {
      Offspring.of(interp).endAfter(0);
      replica.files.settle("");
    } else {
      stage(files, footprint);
    }
    replica.soil(footprint);
    Attempt attempt =
        new Attempt(
            basis,
            footprint,
            replica.confinement.takeFindings(),
            changes,
            files,
            output.spool(),
            spawns,
            System.nanoTime() - start);
    if (dropped || !speculation.finished(candidate, helper, attempt)) {
      attempt.discard();
    }
    return !dropped;
  }

  private void execute(Candidate.@Nullable LoopRound round, Frame frame) {
    replica.output = output;
    MatchWatcher.of(interp).reportTo(output);
    replica.refusal = this::refuse;
    Recovery.of(interp).deferWith(this::leaveToOthers);
    replica.tracker.guardWith(this::guard, this::guardListing);
    interp.setLoopRunner(round == null ? this : null);
    running = true;
    try {
      replica.tracker.begin();
      check();
      if (round == null) {
        Script script = Objects.requireNonNull(candidate.script);
        UnaryOperator<String> move = replica.workspace.relocation::toScratch;
        new ScriptRunner(interp)
            .run(
                new Script(
                    move.apply(script.path()),
                    move.apply(script.arguments()),
                    move.apply(script.opens())));
      } else {
        runRound(round, frame);
      }
      ChannelTable.of(interp).get("stdout").output().flush();
    } catch (ExitRequest e) {
      drop("it ends the run");
    } catch (RuntimeException | AssertionError | VirtualMachineError e) {
      drop("it ends with an error");
    } finally {
      running = false;
      replica.output = event -> {};
      replica.refusal = reason -> {};
      replica.tracker.guardWith((thing, access) -> {}, pattern -> {});
    }
  }

  private void runRound(Candidate.LoopRound round, Frame frame) {
    Relocation relocation = replica.workspace.relocation;
    interp.setScriptFile(relocation.toScratch(round.file()));
    KnownFailures.of(interp).enterScript(relocation.toScratch(candidate.path));
    Events.of(interp).lap();
    Value script = Value.of(relocation.toScratch(round.script()));
    Value result = interp.inFrame(frame, () -> interp.runLoopBody(script, ""));
    if (Loop.resultAfter(result) != null) {
      drop("it ends the loop");
    }
  }

  private List<Change> changesOf(Footprint footprint) {
    Relocation relocation = replica.workspace.relocation;
    List<Change> changes =
        Changes.of(footprint, replica.state, true).stream()
            .map(change -> change.mapped(relocation::toReal))
            .toList();
    Thing opaque = Changes.findOpaque(changes);
    if (opaque != null) {
      drop("it leaves " + opaque);
    }
    for (Change change : changes) {
      if (change.thing().equals(Facility.LIBRARIES.thing())) {
        drop("it is the first to load one of the framework's libraries");
      } else if (change.value() != null && relocation.namesScratch(change.value())) {
        drop("it keeps the directory's name in " + change.thing());
      }
    }
    output.conclude(replica.showedItsDirectory(footprint));
    return changes;
  }

  private void stage(StagedFiles files, Footprint footprint) {
    Workspace workspace = replica.workspace;
    try {
      files.take(
          footprint, workspace.index(), workspace.relocation, () -> replica.files.settle(""));
    } catch (StagedFiles.Immovable | PosixException e) {
      drop(String.valueOf(e.getMessage()));
    }
    // Programs may have used these without naming them.
    footprint.things().stream()
        .filter(
            thing -> workspace.lacks(thing) && (footprint.read(thing) || footprint.wrote(thing)))
        .forEach(thing -> drop("it uses " + thing));
    if (footprint.gap() != null) {
      drop(footprint.gap());
    }
  }

  private void guard(Thing thing, Access access) {
    if (dropped || replica.cannot(thing, access)) {
      refuse("it uses " + thing);
    }
  }

  private void guardListing(Thing pattern) {
    if (replica.cannotList(pattern)) {
      refuse("it lists things that only the first worker has");
    }
  }

  private void refuse(String reason) {
    drop(reason);
    throw new ExitRequest(0);
  }

  /** Its board has died, which is no fault of the unit's. */
  private void leaveToOthers() {
    Decisions.log("loses its board in {}", candidate);
    dropped = true;
    speculation.giveBack(candidate, helper);
    throw new ExitRequest(0);
  }

  /** The output cannot be trusted. This is called where nothing may be thrown. */
  private void doubt(String reason) {
    drop(reason);
    askForCheck();
  }

  private void drop(String reason) {
    dropped = true;
    speculation.dropForGood(candidate, helper, reason);
  }

  /** Any thread may call this. */
  void askForCheck() {
    if (!checkDue.getAndSet(true)) {
      interp.interrupt(unused -> check());
      loop.wake();
    }
  }

  /** An attempt on the wrong state might never end, so this cannot wait until it does. */
  private void check() {
    checkDue.set(false);
    if (!running) {
      return;
    }
    Footprint footprint = replica.tracker.footprint();
    replica.files.catchUp();
    Thing conflict = basis.findConflict(footprint);
    if (conflict != null) {
      speculation.dropStale(candidate, helper, conflict);
    }
    if (!speculation.wants(candidate, helper)) {
      dropped = true;
      throw new ExitRequest(0);
    }
    adoptUntouched(footprint);
  }

  /** What the unit has not looked at yet can still be given its new value. */
  private void adoptUntouched(Footprint footprint) {
    Map<Thing, @Nullable String> values = new LinkedHashMap<>();
    basis
        .stale
        .entries()
        .forEach(
            (thing, change) -> {
              boolean movable =
                  switch (thing.kind()) {
                    case COMMAND, VARIABLE, ENVIRONMENT -> true;
                    case ELEMENT, KEYS -> !footprint.wrote(thing.variable());
                    default -> false;
                  };
              if (movable && change.differ() && !thing.isLocal() && !footprint.concerns(thing)) {
                values.put(thing, change.after());
              }
            });
    try (Watching.Pause unused = interp.watching().pause()) {
      for (Change change : Changes.to(values)) {
        if (replica.adopt(change)) {
          basis.stale.entries().remove(change.thing());
        }
      }
    }
  }

  @Override
  public long picks() {
    return FilePicks.of(interp).count();
  }

  /** A script that is mostly a loop over files is better divided, once its turn has come. */
  @Override
  public boolean takes(Value body, int roundsLeft, boolean hasPicked) {
    return hasPicked
        && roundsLeft >= FILES_FOR_EACH_WORKER * jobs
        && System.nanoTime() - start < CHEAP_NANOS;
  }

  @Override
  public Value run(Loop files, int first) {
    drop("its files are divided among the workers");
    throw new ExitRequest(0);
  }
}
