package org.jruntest.run.watch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.report.baseline.Baseline;
import org.jruntest.report.ci.RunReport;
import org.jruntest.report.ci.TestRecord;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.Summary;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.run.options.Independence;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Script;
import org.jruntest.run.plan.Choice;
import org.jruntest.run.plan.Task;
import org.jruntest.run.startup.Variants;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a run to what failed in the last one. As a report, it notices what was to be rerun and
 * was not, so that a failure cannot vanish unseen.
 */
final class Rerun implements RunReport {
  private final UserFiles userFiles;
  private final String tool;
  private final EarlierFailures failures;
  private final Summary summary;
  private final List<String> variants = new ArrayList<>();
  private final Set<String> awaited = new LinkedHashSet<>();
  private final List<String> missed = new ArrayList<>();
  private final List<String> failedVariants = new ArrayList<>();
  private final boolean sharded;
  private boolean anyScriptRan;

  /**
   * Reads the source, or without one the last summary.
   *
   * @throws FileException if there is none, or it is cut off and shows no failure
   */
  Rerun(
      Interp interp,
      RunRequest request,
      RunOptions options,
      @Nullable Baseline baseline,
      @Nullable UserFile source) {
    userFiles = new UserFiles(interp);
    tool = userFiles.text(Global.TOOL.text());
    failures = new EarlierFailures(new TestFiles(interp), baseline);
    UserFile file = source != null ? source : userFiles.resultFile("sum");
    if (!file.exists()) {
      throw new FileException("--rerun-failed needs an earlier run, and there is no " + file);
    }
    summary = SummaryReader.read(file, failures);
    sharded = options.shard().marked();
    List<String> asked =
        request.sets("target_list")
            ? Variants.expand(new Globals(interp).list(Global.TARGET_LIST))
            : null;
    for (String variant : failures.allVariants()) {
      String name = userFiles.internal(variant);
      if (!name.isEmpty() && (asked == null || asked.contains(name))) {
        variants.add(name);
        if (failures.variants().contains(variant)) {
          failedVariants.add(name);
        }
      }
    }
    if (failedVariants.isEmpty() && !summary.isComplete()) {
      throw new FileException("there is no failure to rerun, but " + file + " " + summary.defect());
    }
  }

  /** A shard writes its files even if it has no failure, since a merge needs them. */
  boolean hasNoPurpose() {
    return failedVariants.isEmpty() && !sharded;
  }

  /** Those that failed, and those before them whose scripts may have left something. */
  List<String> variants(Independence independence) {
    if (sharded) {
      return variants;
    } else if (independence == Independence.SCRIPTS || failedVariants.isEmpty()) {
      return failedVariants;
    }
    return variants.subList(0, variants.indexOf(failedVariants.get(failedVariants.size() - 1)) + 1);
  }

  /** Gives the files that this run would replace the first free number, and returns the summary. */
  UserFile keepEarlierFiles() {
    int number = 1;
    while (isTaken(number)) {
      number++;
    }
    userFiles.moveResults("." + number);
    return userFiles.resultFile("sum." + number);
  }

  String notice(UserFile kept) {
    return "Rerunning the failures of "
        + FileNames.tail(kept.toString())
        + (summary.isComplete() ? "" : ", which " + summary.defect())
        + "\n";
  }

  private boolean isTaken(int number) {
    return userFiles.resultSuffixes().stream()
        .anyMatch(suffix -> userFiles.resultFile(suffix + "." + number).exists());
  }

  /** The variant's scripts that failed, and those before them that may have left something. */
  List<Choice> choose(
      String variant, boolean isLastPass, List<Script> found, Independence independence) {
    String readable = userFiles.readable(variant);
    Map<String, String> ran = failures.scriptsOf(readable);
    Map<String, Script> byPlace = new LinkedHashMap<>();
    // Shards must deal the scripts as they did in the first run.
    if (!sharded) {
      ran.forEach((place, path) -> byPlace.put(place, new Script(userFiles.internal(path), "")));
    }
    found.forEach(script -> byPlace.put(placeOf(readable, script).scriptInSuite(), script));
    Set<Script> selectable = new HashSet<>(found);
    List<Choice> choices = new ArrayList<>();
    byPlace.forEach(
        (place, script) -> {
          Set<String> files =
              selectable.contains(script) ? filesOf(placeOf(readable, script)) : null;
          boolean matters = independence != Independence.SCRIPTS && ran.containsKey(place);
          choices.add(
              files != null
                  ? narrow(script, files, independence)
                  : new Choice(
                      script, matters ? Task.Role.UNRECORDED : Task.Role.SKIPPED, Set.of()));
        });
    if (isLastPass
        && (failedVariants.isEmpty()
            || variants.indexOf(variant)
                >= variants.indexOf(failedVariants.get(failedVariants.size() - 1)))) {
      for (int i = choices.size() - 1; i >= 0 && choices.get(i).role() != Task.Role.RECORDED; i--) {
        choices.set(i, new Choice(choices.get(i).script(), Task.Role.SKIPPED, Set.of()));
      }
    }
    return choices;
  }

  private Place placeOf(String variant, Script script) {
    return new Place(tool, variant, userFiles.readable(script.path()));
  }

  /** Other files would change the turns at which a script's files are dealt to the shards. */
  private @Nullable Set<String> filesOf(Place place) {
    Set<String> patterns = failures.patternsFor(place);
    return sharded && patterns != null ? Set.of() : patterns;
  }

  /** Unless they are independent, the script's other files must run too. */
  private static Choice narrow(Script script, Set<String> files, Independence independence) {
    return files.isEmpty() || independence == Independence.NOTHING
        ? new Choice(script, Task.Role.RECORDED, files)
        : Choice.whole(new Script(script.path(), String.join(" ", files), script.opens()));
  }

  @Override
  public void scriptStarted(Place place) {
    anyScriptRan = true;
    awaited.clear();
    awaited.addAll(Objects.requireNonNullElse(filesOf(place), Set.of()));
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
    return anyScriptRan || sharded ? missed : List.of("none of the scripts that failed has run");
  }
}
