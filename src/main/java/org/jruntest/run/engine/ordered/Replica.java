package org.jruntest.run.engine.ordered;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jruntest.board.Loss;
import org.jruntest.expect.spawn.SpawnTable;
import org.jruntest.framework.Global;
import org.jruntest.framework.LogFiles;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.run.startup.Startup;
import org.jruntest.run.state.Change;
import org.jruntest.run.state.Changes;
import org.jruntest.run.state.Facility;
import org.jruntest.run.state.Footprint;
import org.jruntest.run.state.History;
import org.jruntest.run.state.InterpState;
import org.jruntest.run.state.Tracker;
import org.jruntest.run.state.files.Confinement;
import org.jruntest.run.state.files.FileTracker;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.FrameImage;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.DetachedPipelines;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Glob;
import org.jspecify.annotations.Nullable;

/**
 * An interpreter that takes its whole state from the history. It reads none of the suite's
 * configuration, so nothing that happens at the start of a run happens again.
 */
final class Replica implements AutoCloseable {

  private static final Thing BOARD_FIELDS = Thing.global(Global.BOARD_INFO.text());
  private static final String REMOTE_DIRECTORY = ",remotedir";

  final Interp interp;
  final InterpState state;
  final Tracker tracker;
  final Workspace workspace;
  final Confinement confinement;
  final FileTracker files;

  /** Take the running attempt's events, and the reason for which it cannot go on. */
  Listener output = event -> {};

  Consumer<String> refusal = reason -> {};

  private final ReplicaPlan plan;
  private final int number;

  /** The things whose committed values it could not be given. */
  private final Set<Thing> lacking = new HashSet<>();

  /** The things whose values have its own directory in place of the real one. */
  private final Set<Thing> relocated = new HashSet<>();

  /** The fields of its own member of a pool. */
  private final Set<Thing> own = new HashSet<>();

  private final Set<Thing> dirty = new HashSet<>();
  private final Map<Thing, @Nullable String> locals = new LinkedHashMap<>();
  private History.@Nullable Version version;

  Replica(ReplicaPlan plan, Workspace workspace, int number) {
    this.plan = plan;
    this.workspace = workspace;
    this.number = number;
    workspace.apply(workspace.updateFrom(plan.history()));
    interp = Tcl.newInterp();
    Patterns.shareCache(interp, plan.patterns());
    FileAccess.of(interp).changeDirectory(plan.encoding().decode(workspace.scratch.path()));
    new Startup(interp, plan.work().run().request())
        .defineCommands(
            event -> {
              if (!(event instanceof Event.FileOpened)) {
                output.on(event);
              }
            });
    plan.work().run().reporting().prepare(interp);
    state = new InterpState(interp);
    tracker = new Tracker(interp, state, true);
    confinement =
        new Confinement(workspace.relocation, plan.realFiles(), reason -> refusal.accept(reason));
    files = new FileTracker(interp, workspace.index(), tracker, confinement);
    dirty.addAll(state.snapshot().keySet());
  }

  /** Undoes its own writes, takes on the committed state, and returns which version that is. */
  History.Version catchUp() {
    if (version == null) {
      adoptHistory();
      soiling(this::openLogsAndBoard);
    }
    return adoptHistory();
  }

  private void openLogsAndBoard() {
    new LogFiles(interp).open();
    BoardLease lease = BoardLease.of(interp);
    lease.seat().share(plan.work().roster());
    lease.acquireAgain(plan.variant(), plan.member());
    Stream.of(plan.member(), lease.seat().firstMemberOf(plan.variant()))
        .filter(Objects::nonNull)
        .flatMap(member -> member.fields().stream())
        .forEach(field -> own.add(BOARD_FIELDS.element(plan.variant() + "," + field)));
  }

  /** Tells whether its member of the pool answers again. The replica is of no further use. */
  boolean reviveMember(Loss loss) {
    AtomicBoolean revived = new AtomicBoolean();
    soiling(
        () ->
            revived.set(BoardLease.of(interp).seat().reviveAsCopy(loss, plan.work().run()::warn)));
    return revived.get();
  }

  private void soiling(Runnable work) {
    tracker.begin();
    work.run();
    files.settle("");
    soil(tracker.end());
  }

  /** What the footprint wrote must be undone before the next unit. */
  void soil(Footprint footprint) {
    if (footprint.gap() != null) {
      throw new IllegalStateException(footprint.gap());
    }
    workspace.soil(footprint);
    footprint.things().stream().filter(footprint::wrote).forEach(dirty::add);
  }

  private History.Version adoptHistory() {
    History history = plan.history();
    Thing libraries = Facility.LIBRARIES.thing();
    History.Update ofFiles;
    History.Update update;
    while (true) {
      String wanted;
      synchronized (history) {
        wanted = history.get(libraries);
        ofFiles = workspace.updateFrom(history);
        update = history.since(version, dirty);
      }
      if (Objects.equals(wanted, state.get(libraries))) {
        break;
      }
      // They define procedures, some of which the suite will have replaced.
      soiling(() -> state.apply(Change.to(libraries, wanted)));
    }
    tracker.begin();
    workspace.apply(ofFiles);
    Map<Thing, @Nullable String> values = new LinkedHashMap<>();
    update
        .delta()
        .entries()
        .forEach((thing, change) -> (thing.isLocal() ? locals : values).put(thing, change.after()));
    locals.values().removeIf(Objects::isNull);
    values.keySet().removeIf(thing -> thing.kind() == Thing.Kind.FILE);
    try (Watching.Pause unused = interp.watching().pause()) {
      Changes.to(values).forEach(this::adopt);
    }
    files.settle("");
    tracker.end();
    confinement.takeFindings();
    version = update.version();
    dirty.clear();
    lacking.stream().filter(thing -> thing.kind() == Thing.Kind.FACILITY).forEach(dirty::add);
    return update.version();
  }

  /** Makes the frames of the first worker's loop, with their locals, and returns the innermost. */
  Frame enter(List<FrameImage> frames) {
    Frame frame = FrameImage.rebuild(interp, frames);
    state.watchFrames(frame);
    lacking.removeIf(Thing::isLocal);
    if (!frames.isEmpty()) {
      Changes.to(locals).forEach(this::adopt);
    }
    return frame;
  }

  /** Gives a thing its committed value, and tells whether it could. */
  boolean adopt(Change committed) {
    Thing thing = committed.thing();
    if (own.contains(thing)) {
      return true;
    }
    Change change = committed.mapped(workspace.relocation::toScratch);
    String value = change.value();
    boolean moved = !Objects.equals(value, committed.value());
    // A quoted path cannot be translated, and another key would change an array's order.
    boolean untranslatable =
        value != null
            && (workspace.relocation.namesReal(value)
                || (moved && thing.kind() == Thing.Kind.KEYS));
    boolean adopted =
        state.apply(
                isRemoteDirectory(thing)
                    ? change.mapped(path -> path + "/worker-" + number)
                    : change)
            && !untranslatable;
    mark(relocated, thing, moved);
    mark(lacking, thing, !adopted);
    if (thing.kind() == Thing.Kind.CHANNEL && !ChannelTable.isOutputOfRun(thing.name())) {
      ChannelTable.of(interp).reserve(thing.name(), !adopted);
    }
    return adopted;
  }

  private static void mark(Set<Thing> set, Thing thing, boolean included) {
    if (included) {
      set.add(thing);
    } else {
      set.remove(thing);
    }
  }

  private static boolean isRemoteDirectory(Thing thing) {
    return thing.kind() == Thing.Kind.ELEMENT
        && thing.name().endsWith(REMOTE_DIRECTORY)
        && thing.variable().equals(BOARD_FIELDS);
  }

  /** Whether only the first worker can make this access. */
  boolean cannot(Thing thing, Access access) {
    if (lacking.contains(thing)) {
      return true;
    }
    return switch (thing.kind()) {
      case FILE -> workspace.lacks(thing);
      case FACILITY ->
          thing.equals(Facility.OBJECTS.thing()) || thing.equals(Facility.FAMILY.thing());
      case COMMAND -> thing.name().equals("socket");
      case CHANNEL ->
          ChannelTable.isOutputOfRun(thing.name())
              || thing.name().equals("stdin")
              || SpawnTable.isUser(thing.name());
      case VARIABLE -> lacking.contains(thing.keys());
      case ELEMENT ->
          access.writes()
              && (own.contains(thing)
                  || isRemoteDirectory(thing)
                  || workspace.relocation.namesScratch(thing.name()));
      default -> false;
    };
  }

  /** Whether it lacks a thing of the pattern's kind and owner, which a listing could then miss. */
  boolean cannotList(Thing pattern) {
    return lacking.stream()
        .anyMatch(
            thing ->
                thing.kind() == pattern.kind()
                    && thing.owner().equals(pattern.owner())
                    && Glob.matches(pattern.name(), thing.name()));
  }

  /** Whether the footprint read a value that has this worker's directory in it. */
  boolean showedItsDirectory(Footprint footprint) {
    return relocated.stream()
        .anyMatch(thing -> thing.kind() != Thing.Kind.FACILITY && footprint.read(thing));
  }

  @Override
  public void close() {
    interp.watching().reportTo(null, false);
    FileAccess.of(interp).reportTo(null);
    DetachedPipelines.of(interp).doom();
    interp.close();
  }
}
