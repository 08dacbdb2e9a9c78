package org.jruntest.run.engine.ordered;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jruntest.framework.TclCommand;
import org.jruntest.run.engine.work.RunContext;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.state.Rollback;
import org.jruntest.run.state.files.FileCensus;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Value;

/** Runs a unit that has failed again, on the interpreter's state as the unit first found it. */
final class Retrying {
  /** The clock of files lags behind the system's. */
  private static final int CLOCK_SLACK_MILLIS = 20;

  private final RunContext run;
  private final Interp interp;
  private final Books books;
  private final Output output;
  private final int retries;
  private final Set<Thing> mentioned = new HashSet<>();

  Retrying(Workload work, Books books, Output output) {
    this.run = work.run();
    this.interp = run.interp();
    this.books = books;
    this.output = output;
    this.retries = run.options().retries();
  }

  Value run(String name, Supplier<Value> first, Supplier<Value> again) {
    Rollback rollback = new Rollback(interp, books.state, Objects.requireNonNull(books.ledger));
    long start = System.currentTimeMillis() - CLOCK_SLACK_MILLIS;
    List<Value> results = new ArrayList<>();
    output.holding(
        held -> {
          results.add(first.get());
          while (held.deservesRetry(retries)) {
            output.endAttempt();
            String obstacle = rollback.attempt();
            if (obstacle != null) {
              interp.call(
                  TclCommand.SEND_ERROR,
                  "WARNING: "
                      + name
                      + " is not retried, since "
                      + obstacle
                      + ". If that does not matter, set "
                      + OwnOption.INDEPENDENT.variable()
                      + " to scripts.\n");
              return;
            }
            FileCensus leftovers = books.writtenSince(start);
            held.retry();
            results.add(again.get());
            if (leftovers != null) {
              mentionAdditions(name, leftovers);
            }
          }
        });
    return results.get(results.size() - 1);
  }

  /** Files are not put back, so later scripts find such a file with the additions of both. */
  private void mentionAdditions(String name, FileCensus leftovers) {
    for (Thing file : leftovers.findExtended()) {
      if (mentioned.add(file)) {
        run.warn("the retry of " + name + " has added to " + file + " a second time.");
      }
    }
  }
}
