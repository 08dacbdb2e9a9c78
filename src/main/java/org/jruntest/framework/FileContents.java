package org.jruntest.framework;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedures that search and compare the lines of files. */
final class FileContents {
  private static final int SAME = 1;
  private static final int MISSING = 0;
  private static final int DIFFERENT = -1;

  private final Interp interp;
  private final FileAccess files;

  FileContents(Interp interp) {
    this.interp = interp;
    this.files = FileAccess.of(interp);
  }

  void define() {
    interp.defineProcedure("grep", "args", (unused, args) -> grep(args));
    interp.defineProcedure(
        "diff", "file_1 file_2", (unused, args) -> Value.of(diff(args.string(0), args.string(1))));
  }

  /** Gives the part of each line that matches, which is not always the whole line. */
  private Value grep(Args args) {
    int first = args.string(0, "").equals("-n") ? 1 : 0;
    List<String> options = args.has(first + 2) ? args.from(first + 2).toStrings() : List.of();
    boolean numbered = first == 1 || options.contains("line");
    Value pattern = args.has(first + 1) ? args.get(first + 1) : Value.EMPTY;
    List<String> lines = lines(args.string(first, ""), false);
    List<Value> found = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      TclList match =
          interp.call(TclCommand.REGEXP, "-inline", "--", pattern, lines.get(i)).asList();
      if (!match.isEmpty() && (numbered || options.isEmpty())) {
        Value text = match.get(0);
        found.add(numbered ? ListFormat.concat(List.of(Value.of(i + 1), text)) : text);
      }
    }
    return Value.from(found);
  }

  private int diff(String first, String second) {
    for (String path : List.of(first, second)) {
      if (!files.exists(path)) {
        interp.call(Proc.WARNING, path + " doesn't exist");
        return MISSING;
      }
    }
    Verbose.say(interp, 1, "# Diff'ing: " + first + " " + second);
    List<String> left = withoutComments(first);
    List<String> right = withoutComments(second);
    logDifferences(left, right);
    boolean same = left.equals(right);
    Verbose.say(interp, 2, same ? "Files are the same" : "Files not the same");
    return same ? SAME : DIFFERENT;
  }

  private List<String> withoutComments(String path) {
    return lines(path, true).stream().filter(line -> !line.startsWith("#")).toList();
  }

  private List<String> lines(String path, boolean asBytes) {
    Value channel = interp.call(TclCommand.OPEN, path);
    try {
      if (asBytes) {
        interp.call("fconfigure", channel, "-encoding", "binary");
      }
      List<String> lines =
          List.of(interp.call(TclCommand.READ, channel).toString().split("\n", -1));
      int last = lines.size() - 1;
      return lines.get(last).isEmpty() ? lines.subList(0, last) : lines;
    } finally {
      interp.call(TclCommand.CLOSE, channel);
    }
  }

  private void logDifferences(List<String> left, List<String> right) {
    for (int i = 0; i < left.size(); i++) {
      String other = i < right.size() ? right.get(i) : "";
      if (!left.get(i).equals(other)) {
        Verbose.log(interp, 2, "line #" + i);
        Verbose.log(interp, 2, "< " + left.get(i));
        Verbose.log(interp, 2, "> " + other);
      }
    }
  }
}
