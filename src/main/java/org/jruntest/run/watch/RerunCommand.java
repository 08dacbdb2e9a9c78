package org.jruntest.run.watch;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.report.ci.TestRecord;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.run.options.RunRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.Invocation;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Makes the command line that runs one test again, or as little around it as can be chosen. */
final class RerunCommand {
  private static final String PROGRAM = "runtest";

  private final List<String> start = new ArrayList<>();
  private final TestFiles files;
  private final String suite;
  private final boolean namesBoard;

  RerunCommand(Interp interp, RunRequest request) {
    UserFiles userFiles = new UserFiles(interp);
    this.files = new TestFiles(interp);
    this.suite = userFiles.text(Global.TESTSUITEDIR.text()) + "/";
    this.namesBoard = new Globals(interp).has(Global.TARGET_LIST);
    start.add(program(interp, userFiles));
    request.setup().forEach(word -> start.add(userFiles.readable(word)));
  }

  /** The bare name will not do for a checkout that is not on the path. */
  private static String program(Interp interp, UserFiles userFiles) {
    String launcher = Invocation.home() + "/" + PROGRAM;
    UserFile ours = userFiles.file(launcher);
    for (String folder :
        Environment.of(interp).variables().getOrDefault("PATH", "").split(":", -1)) {
      UserFile found = userFiles.file(FileNames.join(folder, PROGRAM));
      if (found.isSameFile(ours)) {
        return PROGRAM;
      } else if (found.exists()) {
        break;
      }
    }
    return ours.exists() ? userFiles.readable(launcher) : PROGRAM;
  }

  List<String> wordsFor(TestRecord test) {
    return wordsFor(test.place(), test.pass(), test.name());
  }

  List<String> wordsFor(Place place, String pass, String name) {
    List<String> words = new ArrayList<>(start);

    if (!place.variant().isEmpty() && (namesBoard || !place.variant().equals("unix"))) {
      words.add("--target_board=" + Value.list(place.variant()));
    }
    if (!pass.isEmpty()) {
      words.add("PASS=" + Value.list(pass));
    }
    if (!place.script().isEmpty()) {
      words.add(script(place, files.patternFor(place, name)));
    }
    return words;
  }

  /** Only a script that is named without its folder takes patterns. */
  private String script(Place place, @Nullable String pattern) {
    String path = place.script();
    if (pattern != null) {
      return FileNames.tail(path) + "=" + pattern;
    }
    return path.startsWith(suite) ? path.substring(suite.length()) : FileNames.tail(path);
  }
}
