package org.jruntest.report.summary;

import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jruntest.report.Outcome;
import org.jspecify.annotations.Nullable;

/** Turns the results and errors of a summary into {@link Finding}s. */
public final class Findings implements SummaryListener {
  /** With its totals, a summary repeats each Tcl error, in a block that belongs to no script. */
  private static final String REPEAT_START = "-".repeat(43);

  private static final String REPEAT_END = "tcl error info:";

  private final BiConsumer<Variant, Finding> receiver;
  private @Nullable Place current;
  private Variant variant = new Variant("", "");
  private String script = "";
  private UnaryOperator<String> folderRemover = UnaryOperator.identity();
  private boolean inRepeatedError;

  /** The receiver gets the same variant object throughout a script. */
  public Findings(BiConsumer<Variant, Finding> receiver) {
    this.receiver = receiver;
  }

  @Override
  public void result(Place place, Outcome outcome, String name) {
    inRepeatedError = false;
    report(place, outcome, name);
  }

  @Override
  public void error(Place place, String message) {
    inRepeatedError |= message.equals(REPEAT_START);
    if (!inRepeatedError) {
      report(place, null, message);
    }
    inRepeatedError &= !message.startsWith(REPEAT_END);
  }

  @SuppressWarnings("ReferenceEquality") // The reader keeps one place for a whole script.
  private void report(Place place, @Nullable Outcome outcome, String text) {
    if (place != current) {
      enter(place);
    }
    receiver.accept(variant, new Finding(script, outcome, folderRemover.apply(text)));
  }

  private void enter(Place place) {
    current = place;
    variant = new Variant(place.tool(), place.variant());
    script = place.scriptInSuite();
    folderRemover = place.folderRemover();
  }
}
