package org.jruntest.report.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Counts;

/** Writes a comparison as JSON, in the format that {@code docs/results.md} describes. */
public final class ComparisonJson {
  /** Raised when a field goes or changes its meaning, not when one is added. */
  private static final int VERSION = 1;

  private final JsonGenerator json;

  public ComparisonJson(JsonGenerator json) {
    this.json = json;
  }

  /** Writes an indented document, and leaves the writer open. */
  public static void print(Comparison comparison, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      new ComparisonJson(json).write(comparison);
      json.writeRaw('\n');
    }
  }

  /** Writes one object. */
  public void write(Comparison comparison) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", "jruntest-compare");
    json.writeNumberField("version", VERSION);
    json.writeStringField("verdict", comparison.verdict().key);
    writeStrings("oldDefects", comparison.oldDefects());
    writeStrings("newDefects", comparison.newDefects());
    json.writeObjectFieldStart("counts");
    for (ChangeKind kind : ChangeKind.values()) {
      json.writeNumberField(
          kind.key(),
          kind == ChangeKind.LOST_PASS
              ? comparison.count(kind)
              : comparison.variants().stream()
                  .flatMap(variant -> listedAs(kind, variant).stream())
                  .mapToInt(Change::count)
                  .sum());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("variants");
    for (VariantChanges variant : comparison.variants()) {
      write(variant);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(VariantChanges variant) throws IOException {
    json.writeStartObject();
    json.writeStringField("tool", variant.variant().tool());
    json.writeStringField("variant", variant.variant().name());
    json.writeStringField("oldVariant", variant.oldName());
    json.writeBooleanField("lost", variant.isLost());
    writeTotals("oldTotals", variant.before());
    writeTotals("newTotals", variant.after());
    json.writeObjectFieldStart("changes");
    for (ChangeKind kind : EnumSet.complementOf(EnumSet.of(ChangeKind.LOST_PASS))) {
      json.writeArrayFieldStart(kind.key());
      for (Change change : listedAs(kind, variant)) {
        write(change);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  /** In version 1, a lost pass is among the vanished tests or the other changes. */
  private static List<Change> listedAs(ChangeKind kind, VariantChanges variant) {
    List<Change> changes = new ArrayList<>(variant.list(kind));
    for (Change lost : variant.list(ChangeKind.LOST_PASS)) {
      if (kind == (lost.after() == null ? ChangeKind.VANISHED : ChangeKind.OTHER)) {
        changes.add(lost);
      }
    }
    return changes;
  }

  private void write(Change change) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", change.name());
    json.writeStringField("script", change.script());
    json.writeStringField("old", change.before());
    json.writeStringField("new", change.after());
    json.writeNumberField("count", change.count());
    json.writeBooleanField("lostPass", change.kind() == ChangeKind.LOST_PASS);
    json.writeEndObject();
  }

  private void writeTotals(String field, Counts counts) throws IOException {
    json.writeObjectFieldStart(field);
    for (Outcome outcome : Outcome.values()) {
      json.writeNumberField(outcome.name(), counts.of(outcome));
    }
    json.writeEndObject();
  }

  private void writeStrings(String field, List<String> values) throws IOException {
    json.writeFieldName(field);
    json.writeArray(values.toArray(new String[0]), 0, values.size());
  }
}
