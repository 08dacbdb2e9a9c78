package org.jruntest.report.ci;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Counts;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.TestId;

/** Writes each event as a JSON object on a line, at once. {@code docs/ci.md} has the schema. */
public final class JsonLines implements RunReport {
  private static final int SCHEMA = 1;

  private interface Fields {
    void write() throws IOException;
  }

  private final JsonGenerator json;
  private final Counts counts = new Counts();
  private final long start = System.nanoTime();

  /** The writer is closed when the run finishes. */
  public JsonLines(Writer output, String tool) {
    try {
      json = new JsonFactory().setRootValueSeparator("").createGenerator(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    write("run_started", () -> writeHeading(tool));
  }

  private void writeHeading(String tool) throws IOException {
    json.writeNumberField("schema", SCHEMA);
    json.writeStringField("tool", tool);
    json.writeStringField("time", Instant.now().toString());
  }

  @Override
  public void variantStarted(Place place) {
    write("variant_started", () -> json.writeStringField("variant", place.variant()));
  }

  @Override
  public void scriptStarted(Place place) {
    write("script_started", () -> writePlace(place));
  }

  @Override
  public void test(TestRecord test) {
    counts.add(test.outcome(), 1);
    write(
        "result",
        () -> {
          writePlace(test.place());
          json.writeStringField("pass", test.pass());
          json.writeStringField("outcome", test.outcome().name());
          json.writeStringField("name", test.name());
          json.writeNumberField("seconds", Seconds.of(test.nanos()));
          json.writeBooleanField("fails_run", test.failsRun());
          if (test.outcome().failsRun()) {
            json.writeStringField("log", test.log());
          }
        });
  }

  @Override
  public void flaky(Place place, String name, int attempts) {
    write(
        "flaky",
        () -> {
          writePlace(place);
          json.writeStringField("name", name);
          json.writeNumberField("attempts", attempts);
        });
  }

  @Override
  public void error(Place place, String message) {
    write(
        "error",
        () -> {
          writePlace(place);
          json.writeStringField("message", message);
        });
  }

  @Override
  public void scriptFinished(Place place) {
    write("script_finished", () -> writePlace(place));
  }

  @Override
  public void variantFinished(Place place) {
    write("variant_finished", () -> json.writeStringField("variant", place.variant()));
  }

  @Override
  public void objection(TestId test, String reason) {
    write(
        "objection",
        () -> {
          json.writeStringField("variant", test.variant());
          json.writeStringField("script", test.script());
          json.writeStringField("name", test.name());
          json.writeStringField("message", reason);
        });
  }

  @Override
  public void runFinished(int status) {
    try (json) {
      write("run_finished", () -> writeEnding(status));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeEnding(int status) throws IOException {
    json.writeNumberField("status", status);
    json.writeNumberField("seconds", Seconds.of(System.nanoTime() - start));
    json.writeObjectFieldStart("counts");
    for (Outcome outcome : Outcome.values()) {
      json.writeNumberField(outcome.name(), counts.of(outcome));
    }
    json.writeEndObject();
  }

  private void writePlace(Place place) throws IOException {
    json.writeStringField("variant", place.variant());
    json.writeStringField("script", place.script());
  }

  private void write(String event, Fields fields) {
    try {
      json.writeStartObject();
      json.writeStringField("event", event);
      fields.write();
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
