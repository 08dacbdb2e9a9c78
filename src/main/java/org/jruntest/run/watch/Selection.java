package org.jruntest.run.watch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.report.baseline.Setbacks;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.run.options.Independence;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.plan.Choice;
import org.jruntest.run.suite.Suites;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;

/**
 * Knows of which scripts a run owes all the results, and which it was asked to leave out or narrow.
 */
final class Selection implements Setbacks.Coverage {
  private final Interp interp;
  private final UserFiles userFiles;
  private final String tool;
  private final UserFile suite;
  private final boolean sharded;
  private final boolean namesScripts;
  private final Set<String> suiteFolders = new HashSet<>();
  private final Map<String, Set<String>> wholeByVariant = new HashMap<>();
  private final Set<String> narrowed = new HashSet<>();
  private String variant = "";
  private boolean allNarrowed;

  Selection(Interp interp, RunRequest request, RunOptions options) {
    this.interp = interp;
    this.userFiles = new UserFiles(interp);
    this.tool = userFiles.text(Global.TOOL.text());
    this.suite = userFiles.file(new Globals(interp).text(Global.TESTSUITEDIR));
    this.sharded = options.shard().marked();
    this.namesScripts =
        !request.scripts().isEmpty() || options.rerunFailed() || request.sets("cmdline_dir_to_run");
  }

  /** Takes what a pass of the variant wants, before its scripts are dealt to the shards. */
  void choose(String name, List<Choice> choices, Independence independence) {
    variant = userFiles.readable(name);
    allNarrowed |=
        (sharded && independence == Independence.FILES)
            || Suites.dividesItself(interp)
            || !new Globals(interp).list("PASS").isEmpty();
    for (Choice choice : choices) {
      if (!choice.files().isEmpty() || !choice.script().arguments().isEmpty()) {
        narrowed.add(placeOf(choice.script().path()).scriptInSuite());
      }
    }
  }

  /** Takes the scripts of that pass whose results this run records. */
  void plan(List<String> scripts) {
    Set<String> whole = wholeByVariant.computeIfAbsent(variant, unused -> new HashSet<>());
    for (String script : scripts) {
      Place place = placeOf(script);
      suiteFolders.add(place.suiteFolder());
      whole.add(place.scriptInSuite());
    }
    whole.removeAll(narrowed);
  }

  private Place placeOf(String script) {
    return new Place(tool, variant, userFiles.readable(script));
  }

  /** A script that has left the suite is owed too, unless the run is of scripts that it names. */
  @Override
  public boolean includes(String name, String script) {
    Set<String> whole = wholeByVariant.get(name);
    return whole != null
        && !allNarrowed
        && (whole.contains(script) || (!namesScripts && !exists(script)));
  }

  private boolean exists(String script) {
    return suite.resolve(script).exists()
        || suite.resolve(FileNames.tail(script)).exists()
        || suiteFolders.stream()
            .anyMatch(folder -> userFiles.file(userFiles.internal(folder + script)).exists());
  }
}
