package org.jruntest.expect.dialogue;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.expect.Session;
import org.jruntest.expect.WordReader;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.value.Value;

/**
 * The cases that {@code expect_before}, {@code expect_after} or {@code expect_background} keeps.
 */
public final class StandingCases {
  private List<Clause> clauses = List.of();

  /** The clauses as they are now; later changes don't show in this list. */
  public List<Clause> clauses() {
    return clauses;
  }

  /** Replaces the cases of the spawn ids that the new clauses name. */
  public void declare(List<Clause> declared) {
    List<Clause> added = new ArrayList<>();
    for (Clause clause : declared) {
      forget(clause.spawns());
      if (!clause.cases().isEmpty()) {
        added.add(clause);
      }
    }
    added.addAll(0, clauses);
    clauses = added;
  }

  public void forget(SpawnList spawns) {
    List<Clause> kept = new ArrayList<>();
    for (Clause clause : clauses) {
      SpawnList left = clause.spawns().without(spawns);
      if (left != null) {
        kept.add(new Clause(left, clause.cases()));
      }
    }
    clauses = kept;
  }

  /** Answers {@code -info}, in words that the command takes. */
  public Value describe(Session session, WordReader words, Args args) {
    boolean all = false;
    boolean indirect = true;
    while (words.hasNext()) {
      switch (words.flag("-i", "-all", "-noindirect")) {
        case "-i" -> {
          if (!words.hasNext()) {
            throw args.wrongCount("-i spawn_id");
          }
          // Expect reports on the current spawn id, whichever is named.
          words.next();
        }
        case "-all" -> all = true;
        default -> indirect = false;
      }
    }
    String id = all ? "" : session.current().id();
    List<Object> description = new ArrayList<>();
    for (Clause clause : clauses) {
      SpawnList spawns = clause.spawns();
      if (all) {
        description.add("-i");
        description.add(spawns.toValue());
      }
      List<String> ids = indirect ? spawns.ids(session.interp) : spawns.direct();
      if (all || ids.contains(id)) {
        clause.cases().forEach(each -> each.describeTo(description));
      }
    }
    return Value.from(description);
  }
}
