package org.jruntest.run.engine.ordered;

import org.jruntest.run.state.History;
import org.jruntest.run.watch.Decisions;
import org.jruntest.run.watch.Profile;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** Tells the diagnostics and the profile why attempts were dropped, and what they cost. */
final class DropReports {
  private final History history;
  private final @Nullable Profile profile;

  DropReports(History history, @Nullable Profile profile) {
    this.history = history;
    this.profile = profile;
  }

  void stale(Candidate candidate, Thing conflict, long nanos) {
    String writer = history.writerOf(conflict);
    report(candidate, "after " + (writer.isEmpty() ? "a change" : writer) + ": " + conflict, nanos);
  }

  void needsItsTurn(Candidate candidate, String reason, long nanos) {
    report(candidate, "must wait for its turn: " + reason, nanos);
  }

  private void report(Candidate candidate, String cause, long nanos) {
    Decisions.log("drops the attempt at {}, {}", candidate, cause);
    if (profile != null) {
      profile.addDropped(candidate.path + " " + cause, nanos);
    }
  }
}
