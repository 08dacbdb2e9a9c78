package org.jruntest.run.engine.ordered;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jruntest.expect.spawn.SpawnStates;
import org.jruntest.posix.PosixException;
import org.jruntest.report.ReportException;
import org.jruntest.run.record.Spool;
import org.jruntest.run.state.Change;
import org.jruntest.run.state.Footprint;
import org.jruntest.run.state.files.Confinement;
import org.jruntest.run.state.files.StagedFiles;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/**
 * A unit that a helper has run to its end, as the first worker would need it.
 *
 * @param spawns how many spawn ids it used up
 */
record Attempt(
    Basis basis,
    Footprint footprint,
    Confinement.Findings outside,
    List<Change> changes,
    StagedFiles files,
    Spool output,
    int spawns,
    long nanos) {
  /**
   * Repeats its writes and returns null; or changes nothing, and returns a thing through which a
   * serial run could differ from it. The history must be up to date.
   */
  @Nullable Thing applyTo(Interp interp, Books books) {
    Thing conflict = basis.findConflict(footprint);
    conflict = conflict != null ? conflict : outside.findChanged();
    if (conflict != null) {
      return conflict;
    }
    List<Change> writes = new ArrayList<>();
    for (Change change : changes) {
      Change write = change.on(() -> books.state.get(change.thing()));
      if (write == null) {
        return change.thing();
      }
      writes.add(write);
    }
    try {
      files.commitTo(Objects.requireNonNull(books.files));
    } catch (PosixException e) {
      throw new ReportException("the files that a worker made for the working directory", e);
    }
    for (Change write : writes) {
      books.state.apply(write);
      // A write of the value that is there already is still news to another shard.
      interp
          .watching()
          .note(
              write.thing().kind(),
              write.thing().owner(),
              write.thing().name(),
              write.value() == null ? Access.REMOVE : Access.WRITE);
    }
    SpawnStates ids = new SpawnStates(interp);
    ids.setNextNumber(ids.nextNumber() + spawns);
    Objects.requireNonNull(books.ledger).commitInPlaceOf(footprint);
    return null;
  }

  void discard() {
    output.replay(event -> {});
    try {
      files.discard();
    } catch (PosixException ignored) {
      // They go with the helper's directory.
    }
  }
}
