package org.jruntest.run.cache;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.board.Board;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.run.options.OwnOption;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.value.Value;

/** All in the interpreter that decides how a board loads a program: fields, procedures, globals. */
final class BoardImage {
  /** The framework's loaders give these a value if they have none. */
  static final Map<String, String> DEFAULTS = Map.of("test_timeout", "300", "ld_library_path", "");

  private static final Set<String> PASSING_FIELDS =
      Set.of("fileid", "fileid_origid", "conninfo", "port", "gdb,socketport");
  private static final Set<String> PASSING_GLOBALS =
      Set.of(
          "board_info",
          "target_info",
          "env",
          "spawn_id",
          "expect_out",
          "errorInfo",
          "errorCode",
          "verbose");
  private static final List<String> OPERATIONS =
      List.of(
          "load",
          "ld",
          "spawn",
          "wait",
          "exec",
          "download",
          "upload",
          "file",
          "open",
          "close",
          "send",
          "transmit",
          "reboot");
  private static final List<String> FAMILY_FIELDS =
      List.of("protocol", "generic_name", "connect", "file_transfer");
  private static final Pattern NAME = Pattern.compile("(?:::)?\\w(?:[\\w.+-]|::)*");
  private static final Pattern VARIABLE = Pattern.compile("(?:::)?\\w(?:\\w|::)*");
  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:global|upvar|uplevel|variable)\\b");
  private static final Pattern LOCAL_PORT = Pattern.compile("^(localhost|127\\.0\\.0\\.1|):\\d+$");

  /** By a title of its own for each. */
  final SortedMap<String, String> parts = new TreeMap<>();

  /** Those in the procedures' bodies, some of which name environment variables. */
  final Set<String> words = new HashSet<>();

  private final Interp interp;

  BoardImage(Board board) {
    interp = board.interp();
    Set<String> families =
        new TreeSet<>(List.of(board.name(), board.name().split("/", -1)[0], "remote", "standard"));
    FAMILY_FIELDS.forEach(field -> families.addAll(List.of(board.get(field).split(" ", -1))));
    for (String field : board.fields()) {
      if (field.equals("remotedir")) {
        parts.put("field " + field, "");
      } else if (!PASSING_FIELDS.contains(field) && !Board.isSecret(field)) {
        parts.put("field " + field, LOCAL_PORT.matcher(board.get(field)).replaceFirst("$1"));
        addProcedure(board.get(field));
      }
    }
    families.forEach(
        family -> OPERATIONS.forEach(operation -> addProcedure(family + "_" + operation)));
    // These may be called by a computed name.
    String prefix = board.name().split("/", -1)[0] + "_";
    interp.globalNamespace().commands(prefix + "*").stream()
        .map(CommandEntry::name)
        .filter(name -> name.startsWith(prefix))
        .forEach(this::addProcedure);
    List.of(Proc.CALL_REMOTE, Proc.CHECK_FOR_BOARD_STATUS, Proc.LOCAL_EXEC)
        .forEach(name -> addProcedure(name.text()));
    List.of("SIM", "GDB", "GDBFLAGS", OwnOption.CACHE_KEY.variable()).forEach(this::addVariable);
    DEFAULTS.forEach(
        (name, fallback) ->
            parts.put(
                "global " + name,
                new Globals(interp).has(name) ? new Globals(interp).text(name) : fallback));
  }

  private void addProcedure(String name) {
    Procedure procedure = parts.containsKey("proc " + name) ? null : interp.findProcedure(name);
    if (procedure == null) {
      return;
    }
    StringBuilder text = new StringBuilder();
    procedure.parameters().forEach(parameter -> text.append(parameter).append('\0'));
    parts.put("proc " + name, text.append(procedure.body()).toString());
    String fullName = Objects.requireNonNullElse(procedure.fullName(), "::");
    String namespace = fullName.substring(0, fullName.lastIndexOf("::") + 2);
    procedure.body().lines().forEach(line -> addMentioned(line, namespace));
  }

  /** Takes every word that could be a call or a global. One too many costs only a miss. */
  private void addMentioned(String line, String namespace) {
    for (String prefix : new TreeSet<>(List.of("::", namespace))) {
      for (Matcher name = NAME.matcher(line); name.find(); ) {
        addProcedure(name.group().startsWith("::") ? name.group() : prefix + name.group());
      }
      boolean declares = DECLARATION.matcher(line).find();
      for (Matcher name = VARIABLE.matcher(line); name.find(); ) {
        words.add(name.group());
        if (declares || name.group().contains("::")) {
          addVariable(
              (name.group().startsWith("::") ? name.group() : prefix + name.group()).substring(2));
        }
      }
    }
  }

  private void addVariable(String name) {
    if (PASSING_GLOBALS.contains(name)) {
      return;
    }
    Frame globals = interp.globals();
    Value value = globals.find(name);
    if (value != null) {
      parts.put("global " + name, value.toString());
    } else {
      for (String key : globals.keys(name)) {
        parts.put("global " + name + "(" + key + ")", String.valueOf(globals.find(name, key)));
      }
    }
  }
}
