package org.jruntest.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;
import org.jruntest.report.compare.Comparison;
import org.jruntest.report.compare.ComparisonJson;
import org.jruntest.report.summary.Finding;
import org.jruntest.report.summary.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The findings that the page's script shows, as compressed JSON in Base64. That keeps the page
 * small, and no test's name can end the element that holds it.
 *
 * <p>The JSON has a {@code version}; {@code scripts}, each with its {@code tool}, {@code variant},
 * {@code script} and {@code rows} of the form {@code [label, name, excerpt?, repro?]}; and perhaps
 * a {@code comparison} as {@code dejagnu compare} writes it.
 */
final class PageData {
  private static final int VERSION = 1;
  private static final int BUFFER_SIZE = 1 << 16;

  private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
  private final JsonGenerator json;
  private @Nullable Variant variant;
  private String script = "";

  PageData() throws IOException {
    json = new JsonFactory().createGenerator(new GZIPOutputStream(compressed, BUFFER_SIZE));
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeArrayFieldStart("scripts");
  }

  void add(
      Variant variant,
      Finding finding,
      LogExcerpts.@Nullable Excerpt excerpt,
      @Nullable String repro) {
    try {
      if (!variant.equals(this.variant) || !finding.script().equals(script)) {
        endScript();
        startScript(variant, finding.script());
      }
      json.writeStartArray();
      json.writeString(finding.label());
      json.writeString(finding.name());
      if (excerpt != null) {
        write(excerpt);
      } else if (repro != null) {
        json.writeNull();
      }
      if (repro != null) {
        json.writeString(repro);
      }
      json.writeEndArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(LogExcerpts.Excerpt excerpt) throws IOException {
    json.writeStartObject();
    json.writeStringField("before", String.join("\n", excerpt.before()));
    json.writeStringField("line", excerpt.line());
    json.writeStringField("after", String.join("\n", excerpt.after()));
    json.writeEndObject();
  }

  private void startScript(Variant variant, String script) throws IOException {
    this.variant = variant;
    this.script = script;
    json.writeStartObject();
    json.writeStringField("tool", variant.tool());
    json.writeStringField("variant", variant.name());
    json.writeStringField("script", script);
    json.writeArrayFieldStart("rows");
  }

  private void endScript() throws IOException {
    if (variant != null) {
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  /** Ends the data, and returns it. */
  String finish(@Nullable Comparison comparison) throws IOException {
    endScript();
    json.writeEndArray();
    if (comparison != null) {
      json.writeFieldName("comparison");
      new ComparisonJson(json).write(comparison);
    }
    json.writeEndObject();
    json.close();
    return Base64.getEncoder().encodeToString(compressed.toByteArray());
  }
}
