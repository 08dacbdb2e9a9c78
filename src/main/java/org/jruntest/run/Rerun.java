package org.jruntest.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jruntest.framework.Globals;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.PosixException;
import org.jruntest.report.baseline.Baseline;
import org.jruntest.report.ci.RunReport;
import org.jruntest.report.ci.TestRecord;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.Summary;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a run to what failed in the last one. As a report, it notices what was to be rerun and
 * was not, so that a failure cannot vanish unseen.
 */
final class Rerun implements RunReport {
  private final Outside outside;
  private final String tool;
  private final EarlierFailures failures;
  private final Summary summary;
  private final List<String> variants = new ArrayList<>();
  private final Set<String> awaited = new LinkedHashSet<>();
  private final List<String> missed = new ArrayList<>();
  private boolean anyScriptRan;

  /**
   * Reads the last summary.
   *
   * @throws FileException if there is none, or it is cut off and shows no failure
   */
  Rerun(Interp interp, RunRequest request, @Nullable Baseline baseline) {
    outside = new Outside(interp);
    tool = outside.text("tool");
    failures = new EarlierFailures(new TestFiles(interp), baseline);
    UserFile file = outside.resultFile("sum");
    if (!file.exists()) {
      throw new FileException("--rerun-failed needs an earlier run, and there is no " + file);
    }
    summary = SummaryReader.read(file, failures);
    failures.variants().forEach(variant -> variants.add(outside.internal(variant)));
    variants.remove("");
    if (request.sets("target_list")) {
      variants.retainAll(Variants.expand(new Globals(interp).list("target_list")));
    }
    if (isEmpty() && !summary.isComplete()) {
      throw new FileException("there is no failure to rerun, but " + file + " " + summary.defect());
    }
  }

  static boolean isAskedFor(Interp interp) {
    return OwnOptions.isOn(interp, "rerun-failed");
  }

  boolean isEmpty() {
    return variants.isEmpty();
  }

  List<String> variants() {
    return variants;
  }

  /**
   * Gives the files that this run would replace the first free number; returns a notice of that.
   */
  String keepEarlierFiles() {
    int number = 1;
    while (isTaken(number)) {
      number++;
    }
    for (String suffix : outside.resultSuffixes()) {
      UserFile file = outside.resultFile(suffix);
      try {
        if (file.exists()) {
          FileChanges.move(file.bytes(), outside.resultFile(suffix + "." + number).bytes());
        }
      } catch (PosixException e) {
        throw new FileException("rename", file.toString(), e);
      }
    }
    String notice =
        "Rerunning the failures of "
            + FileNames.tail(outside.resultFile("sum." + number).toString());
    return notice + (summary.isComplete() ? "" : ", which " + summary.defect()) + "\n";
  }

  private boolean isTaken(int number) {
    return outside.resultSuffixes().stream()
        .anyMatch(suffix -> outside.resultFile(suffix + "." + number).exists());
  }

  /** Those of the variant's scripts that failed. Any thread may call this. */
  List<Script> narrow(String variant, List<Script> scripts) {
    List<Script> failed = new ArrayList<>();
    for (Script script : scripts) {
      Set<String> patterns =
          failures.patternsFor(
              new Place(tool, outside.readable(variant), outside.readable(script.path())));
      if (patterns != null) {
        failed.add(
            patterns.isEmpty() ? script : new Script(script.path(), String.join(" ", patterns)));
      }
    }
    return failed;
  }

  @Override
  public void scriptStarted(Place place) {
    anyScriptRan = true;
    awaited.clear();
    awaited.addAll(Objects.requireNonNullElse(failures.patternsFor(place), Set.of()));
  }

  @Override
  public void test(TestRecord test) {
    awaited.remove(TestFiles.likelyPatternFor(test.name()));
  }

  @Override
  public void scriptFinished(Place place) {
    if (!awaited.isEmpty()) {
      missed.add(
          place.script()
              + " gave no result for "
              + String.join(" ", awaited)
              + "; run that script whole");
    }
  }

  /** Why the run, which has ended, does not show that the failures are gone. */
  List<String> gaps() {
    return anyScriptRan ? missed : List.of("none of the scripts that failed has run");
  }
}
