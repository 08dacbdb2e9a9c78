package org.jruntest.expect.race;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jruntest.tcl.eval.CallStack;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/**
 * Finds running commands in the files that hold them. The interpreter's own line numbers will not
 * do: it has none for a body that was handed to a procedure, and leaves out continued lines.
 */
final class SourceFiles {
  private static final Pattern CONTINUATION = Pattern.compile("\\\\\n[ \t]*");

  /** Where a command is. The positions are in the file's text with its lines joined. */
  record Spot(String file, int line, int start, int end) {
    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  /** A file with each continued line joined to the next, and where its lines then begin. */
  private record Joined(String text, List<Integer> lineStarts) {
    int lineAt(int position) {
      int found = Collections.binarySearch(lineStarts, position);
      return found >= 0 ? found + 1 : -found - 1;
    }

    int startOf(int line) {
      return lineStarts.get(Math.max(0, Math.min(line, lineStarts.size()) - 1));
    }
  }

  private final Interp interp;
  private final Map<String, Joined> files = new HashMap<>();

  SourceFiles(Interp interp) {
    this.interp = interp;
  }

  /** The spot of each call, outermost first; null for a command that a script has put together. */
  List<@Nullable Spot> locate(List<CallStack.Call> calls) {
    List<@Nullable Spot> spots = new ArrayList<>();
    for (CallStack.Call call : calls) {
      spots.add(locate(call, spots));
    }
    return spots;
  }

  private @Nullable Spot locate(CallStack.Call call, List<@Nullable Spot> outer) {
    // The commands before it in its script tell it from others that are spelt the same.
    String lead = join(call.site().textBefore());
    String command = join(call.site().text());
    String file = call.file();
    if (file != null) {
      Spot spot =
          find(
              file,
              lead,
              command,
              joined(file).startOf(call.line()) - lead.length(),
              Integer.MAX_VALUE);
      return spot != null ? spot : new Spot(file, call.line(), 0, 0);
    }
    Spot found = null;
    for (int i = outer.size() - 1; i >= 0 && found == null; i--) {
      Spot around = outer.get(i);
      found =
          around == null ? null : find(around.file(), lead, command, around.start(), around.end());
    }
    // A procedure that another one has defined is usually in the file of one of its callers.
    for (int i = outer.size() - 1; i >= 0 && found == null; i--) {
      Spot caller = outer.get(i);
      found =
          caller == null ? null : find(caller.file(), "{" + lead, command, 0, Integer.MAX_VALUE);
    }
    return found;
  }

  private @Nullable Spot find(String file, String lead, String command, int from, int to) {
    Joined joined = joined(file);
    int found = joined.text().indexOf(lead + command, from);
    int start = found + lead.length();
    int end = start + command.length();
    return found < 0 || end > to ? null : new Spot(file, joined.lineAt(start), start, end);
  }

  private static String join(String text) {
    return text.contains("\\\n") ? CONTINUATION.matcher(text).replaceAll(" ") : text;
  }

  private Joined joined(String file) {
    return files.computeIfAbsent(file, name -> joinLines(read(name)));
  }

  private static Joined joinLines(String source) {
    StringBuilder text = new StringBuilder();
    List<Integer> starts = new ArrayList<>();
    boolean continued = false;
    for (String line : source.split("\n", -1)) {
      starts.add(text.length());
      String rest = continued ? line.replaceFirst("^[ \t]+", "") : line;
      continued = rest.endsWith("\\");
      text.append(rest, 0, rest.length() - (continued ? 1 : 0)).append(continued ? ' ' : '\n');
    }
    return new Joined(text.toString(), starts);
  }

  private String read(String file) {
    try (Watching.Pause unseen = interp.watching().pause()) {
      return interp.readScript(file, null);
    } catch (TclException gone) {
      return "";
    }
  }
}
