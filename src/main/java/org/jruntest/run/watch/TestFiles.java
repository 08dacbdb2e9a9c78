package org.jruntest.run.watch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jspecify.annotations.Nullable;

/** Finds the test file that a result is named after, as the results of the dg driver are. */
final class TestFiles {
  /**
   * A first word, perhaps after a pass's name, that holds nothing special to a list or a pattern.
   */
  private static final Pattern WORD =
      Pattern.compile("(?:[^\\s./]+: )?([\\w+@=./-]+)(?:[\\s:,].*)?", Pattern.DOTALL);

  private final UserFile directory;
  private final UserFile suite;

  TestFiles(Interp interp) {
    UserFiles userFiles = new UserFiles(interp);
    this.directory = userFiles.file(".");
    this.suite = userFiles.file(new Globals(interp).text(Global.TESTSUITEDIR));
  }

  /** The pattern for {@code runtests} that selects the result's file, or null if it names none. */
  @Nullable String patternFor(Place place, String name) {
    String word = firstWord(name);
    if (word.isEmpty() || word.endsWith(".exp")) {
      return null;
    }
    UserFile besideScript = within(directory, FileNames.dirname(place.script()));
    boolean isFile =
        isFile(within(suite, word))
            || isFile(within(besideScript, word))
            || (word.contains("/") && isFile(within(directory, word)));
    return isFile ? FileNames.tail(word) : null;
  }

  /** What the pattern would be, without a look at the disk. */
  static String likelyPatternFor(String name) {
    return FileNames.tail(firstWord(name));
  }

  private static String firstWord(String name) {
    Matcher word = WORD.matcher(name);
    return word.matches() ? word.group(1) : "";
  }

  private static UserFile within(UserFile folder, String path) {
    return path.startsWith("/") ? new UserFile(path) : folder.resolve(path);
  }

  private static boolean isFile(UserFile file) {
    return file.exists() && !file.isDirectory();
  }
}
