package org.jruntest.report.summary;

import java.util.function.BiConsumer;
import org.jruntest.report.Outcome;
import org.jspecify.annotations.Nullable;

/** Turns the results and errors of a summary into {@link Finding}s. */
public final class Findings implements SummaryListener {
  private final BiConsumer<Variant, Finding> receiver;
  private @Nullable Place current;
  private Variant variant = new Variant("", "");
  private String script = "";
  private String suiteFolder = "";

  /** The receiver gets the same variant object throughout a script. */
  public Findings(BiConsumer<Variant, Finding> receiver) {
    this.receiver = receiver;
  }

  @Override
  public void result(Place place, Outcome outcome, String name) {
    report(place, outcome, name);
  }

  @Override
  public void error(Place place, String message) {
    report(place, null, message);
  }

  @SuppressWarnings("ReferenceEquality") // The reader keeps one place for a whole script.
  private void report(Place place, @Nullable Outcome outcome, String text) {
    if (place != current) {
      enter(place);
    }
    receiver.accept(
        variant,
        new Finding(script, outcome, suiteFolder.isEmpty() ? text : text.replace(suiteFolder, "")));
  }

  private void enter(Place place) {
    current = place;
    variant = new Variant(place.tool(), place.variant());
    script = place.scriptInSuite();
    String folder = place.script().substring(0, place.script().length() - script.length());
    // A folder such as "./" or "../" is too short to be told from other text.
    suiteFolder = folder.chars().anyMatch(Character::isLetterOrDigit) ? folder : "";
  }
}
