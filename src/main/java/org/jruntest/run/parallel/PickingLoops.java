package org.jruntest.run.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells from their text which scripts and procedures pick independent test files: those that pass a
 * loop's own variable to {@code runtest_file_p}, and their callers. Other uses of it filter steps
 * that may build on each other, as in the linker's suite, and must stay in one worker.
 */
public final class PickingLoops {
  private static final String FILTER = "runtest_file_p";
  private static final String DG_LOOP = "dg-runtest";
  private static final Pattern LOOP =
      Pattern.compile("\\b(?:(?:foreach|lmap)\\s+\\{?|for\\s+\\{\\s*set\\s+)(\\w+)");

  private final Set<String> pickers;

  public PickingLoops(ProcedureTexts procedures) {
    List<String> loops = new ArrayList<>(procedures.whoseBody(PickingLoops::hasLoop));
    loops.add(DG_LOOP);
    pickers = procedures.withCallers(loops);
  }

  /** Whether running the script may pick files, itself or through the suite's procedures. */
  public boolean picks(String script) {
    return hasLoop(script) || ProcedureTexts.mentionsAny(script, pickers);
  }

  /** Whether a procedure with this body, which calls {@code runtest_file_p}, picks files. */
  public static boolean hasLoop(String body) {
    if (body.endsWith(" " + DG_LOOP)) {
      return true;
    }
    for (int call = body.indexOf(FILTER); call >= 0; call = body.indexOf(FILTER, call + 1)) {
      int lineEnd = body.indexOf('\n', call);
      String arguments = body.substring(call, lineEnd < 0 ? body.length() : lineEnd);
      for (Matcher loop = LOOP.matcher(body).region(0, call); loop.find(); ) {
        if (Pattern.compile("\\$\\{?" + loop.group(1) + "\\b").matcher(arguments).find()) {
          return true;
        }
      }
    }
    return false;
  }
}
