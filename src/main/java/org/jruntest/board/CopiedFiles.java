package org.jruntest.board;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jruntest.framework.Doubt;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.posix.FileStatus;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.Value;

/** The files that scripts have put on boards, which a reboot or a change of board takes away. */
final class CopiedFiles {
  /** The file as it was when it was copied, and the name that the script asked for. */
  private record Source(String path, FileStatus status, String name) {}

  private final Interp interp;

  /** By the board's name, and then by the copy's. */
  private final Map<String, Map<String, Source>> copies = new HashMap<>();

  CopiedFiles(Interp interp) {
    this.interp = interp;
  }

  void add(Board board, String file, String name, String copy) {
    FileAccess files = FileAccess.of(interp);
    FileStatus status = files.findStatus(file, true);
    if (status != null) {
      on(board).put(copy, new Source(FileNames.join(files.directory(), file), status, name));
    }
  }

  void remove(Board board, List<String> names) {
    names.forEach(on(board)::remove);
  }

  /** Copies again those that are missing. If one cannot be, a failure may be due to that. */
  void restore(Board board) {
    Globals globals = new Globals(interp);
    Value errors = globals.get(Global.ERRCNT);
    Value warnings = globals.get(Global.WARNCNT);
    for (String copy : List.copyOf(on(board).keySet())) {
      Source source = Objects.requireNonNull(on(board).get(copy));
      FileStatus now = FileAccess.of(interp).findStatus(source.path(), true);
      if (now == null || now.isModifiedSince(source.status())) {
        on(board).remove(copy);
        Doubt.of(interp).raise();
      } else if (!interp.call(Proc.REMOTE_FILE, board.name(), "exists", copy).is("1")
          && interp
              .call(Proc.REMOTE_DOWNLOAD, board.name(), source.path(), source.name())
              .isEmpty()) {
        Doubt.of(interp).raise();
        break;
      }
    }
    globals.set(Global.ERRCNT, errors);
    globals.set(Global.WARNCNT, warnings);
  }

  private Map<String, Source> on(Board board) {
    return copies.computeIfAbsent(board.name(), unused -> new LinkedHashMap<>());
  }
}
