package org.jruntest.report.html;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.report.compare.Comparer;
import org.jruntest.report.compare.Comparison;
import org.jruntest.report.compare.VariantChanges;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.Printable;
import org.jruntest.report.file.Resources;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.repro.FailureScripts;
import org.jruntest.report.summary.Finding;
import org.jruntest.report.summary.Findings;
import org.jruntest.report.summary.Summary;
import org.jruntest.report.summary.SummaryFiles;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.report.summary.Variant;
import org.jspecify.annotations.Nullable;

/** A web page of one or more summaries, which needs no other file and no network. */
public final class HtmlReport {
  private final PageData data = new PageData();
  private final TotalsTable totals = new TotalsTable();
  private final List<Summary> summaries = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final @Nullable Comparer comparer;
  private @Nullable Comparison comparison;

  private HtmlReport(@Nullable Comparer comparer) throws IOException {
    this.comparer = comparer;
  }

  /**
   * Reads summaries or folders of them, their logs, and perhaps an earlier run.
   *
   * @throws FileException if one cannot be read, or has no results
   */
  public static HtmlReport read(List<UserFile> sources, @Nullable UserFile oldRun)
      throws IOException {
    HtmlReport report = new HtmlReport(oldRun == null ? null : new Comparer(oldRun));
    report.readAll(sources);
    return report;
  }

  private void readAll(List<UserFile> sources) {
    summaries.addAll(SummaryFiles.read(sources, this::readSummary));
    warnings.addAll(Summary.complaints(summaries));
    if (comparer != null) {
      comparison = comparer.finish(summaries);
      warnings.addAll(comparison.oldDefects());
      comparison.variants().stream()
          .filter(VariantChanges::isLost)
          .forEach(lost -> warnings.add("only the earlier run has results for " + lost.title()));
    }
  }

  private Summary readSummary(UserFile file) {
    LogExcerpts excerpts = readLog(SummaryFiles.logOf(file));
    FailureScripts scripts = FailureScripts.read(file);
    Summary summary =
        SummaryReader.read(
            file, new Findings((variant, finding) -> add(variant, finding, excerpts, scripts)));
    if (scripts != null && scripts.isFull()) {
      warnings.add(file + " has too many failures to offer a script for each");
    }
    return summary;
  }

  /** A damaged log costs its excerpts, but not the page. */
  private LogExcerpts readLog(@Nullable UserFile log) {
    LogExcerpts excerpts = new LogExcerpts();
    try {
      if (log != null) {
        SummaryReader.read(log, excerpts);
      }
    } catch (FileException e) {
      warnings.add(String.valueOf(e.getMessage()));
    }
    if (excerpts.isFull()) {
      warnings.add(log + " has too many failures to show an excerpt for each");
    }
    return excerpts;
  }

  private void add(
      Variant variant, Finding finding, LogExcerpts excerpts, @Nullable FailureScripts scripts) {
    totals.add(variant, finding);
    data.add(
        variant,
        finding,
        finding.isUnexpected() ? excerpts.take(variant, finding) : null,
        scripts != null && finding.outcome() != null && finding.isUnexpected()
            ? scripts.next()
            : null);
    if (comparer != null) {
      comparer.addNew(variant, finding);
    }
  }

  /** What a reader must know before trusting the page, which also shows it. */
  public List<String> warnings() {
    return warnings.stream().map(Printable::of).toList();
  }

  /** Writes the page. It can be called once. */
  public void write(String title, Writer out) throws IOException {
    Map<String, Object> fields = new HashMap<>();
    fields.put("title", title);
    fields.put("headline", totals.headline());
    fields.put("clean", totals.isClean() && summaries.stream().allMatch(Summary::isComplete));
    fields.put(
        "runs",
        summaries.stream()
            .flatMap(summary -> summary.header().stream())
            .map(Printable::of)
            .distinct()
            .toList());
    fields.put("warnings", warnings());
    fields.put("conclusion", comparison == null ? List.of() : List.of(comparison.conclusion()));
    fields.put("columns", totals.columns());
    fields.put("rows", totals.rows());
    fields.put("data", data.finish(comparison));
    fields.put("style", resource("report.css"));
    fields.put("script", resource("results.js") + resource("treemap.js") + resource("page.js"));
    Mustache.compiler().compile(resource("report.html")).execute(fields, out);
  }

  private static String resource(String name) {
    return Resources.text(HtmlReport.class, name);
  }
}
