package org.jruntest.run.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** Keeps the {@link History} in step with the interpreter that has the serial run's state. */
public final class Ledger {
  private final InterpState state;
  private final Tracker tracker;
  private final @Nullable FileState files;
  private final History history = new History();
  private Account account = new Account(List.of(), "", false);
  private int stretches;
  private @Nullable String gap;

  /** Starts to track. The tracker must note reads. */
  public Ledger(InterpState state, Tracker tracker, @Nullable FileState files) {
    this.state = state;
    this.tracker = tracker;
    this.files = files;
    Map<Thing, @Nullable String> values = state.snapshot();
    if (files != null) {
      values.putAll(files.snapshot());
    }
    history.commit(values, "");
    tracker.begin();
  }

  public History history() {
    return history;
  }

  /** Why the history can no longer be trusted; null if it can. */
  public @Nullable String gap() {
    return gap;
  }

  /** Closes the present account, which it returns, and charges all that follows to the next. */
  public Account turnTo(Account next) {
    commit();
    Account closed = account;
    account = next;
    stretches = 0;
    return closed;
  }

  /** Commits what has happened since the last commit. */
  public void commit() {
    commit(null, List.of());
  }

  /** As above, where that was only to repeat the writes of work that had the given footprint. */
  public void commitInPlaceOf(Footprint original) {
    commit(original, List.of());
  }

  /** Commits, and has the locals of the frame and its callers count in place of any others. */
  public void watchFrames(Frame innermost) {
    commit();
    List<Thing> locals = new ArrayList<>(history.locals());
    locals.addAll(state.watchFrames(innermost));
    commit(null, locals);
  }

  private void commit(@Nullable Footprint original, List<Thing> alsoWritten) {
    String version = "@" + account.position() + ++stretches;
    if (files != null) {
      files.settle(version);
    }
    Footprint footprint = tracker.end();
    Map<Thing, @Nullable String> written = new LinkedHashMap<>();
    alsoWritten.forEach(thing -> written.put(thing, state.get(thing)));
    footprint.uses.forEach(
        (thing, use) -> {
          if (use.written) {
            written.put(thing, valueOf(thing, version));
          }
        });
    account.footprint().absorbUses(original == null ? footprint : original);
    account.footprint().steps.addAll(footprint.steps);
    account.delta().absorb(history.commit(written, account.title()));
    if (gap == null) {
      gap = footprint.gap();
    }
    tracker.begin();
  }

  /** Each use of something opaque may have changed it. */
  private @Nullable String valueOf(Thing thing, String version) {
    if (thing.kind() == Thing.Kind.FILE) {
      return Objects.requireNonNull(files).get(thing);
    }
    String value = state.get(thing);
    return Thing.isOpaque(value) && thing.kind() != Thing.Kind.FACILITY ? value + version : value;
  }
}
