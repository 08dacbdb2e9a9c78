package org.jruntest.toolchain;

import org.jruntest.framework.Global;
import org.jruntest.tcl.eval.CommandHandle;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** What a suite and its board files have said about the toolchain. */
interface Configuration {
  /** The board's field, or null if it is not set. */
  @Nullable String field(String board, String name);

  /** The global variable, or null if it is not set. */
  @Nullable String variable(String name);

  /** What a procedure returns. Suites replace these procedures, so they are called by name. */
  String ask(String procedure, Object... arguments);

  default String ask(CommandHandle procedure, Object... arguments) {
    return ask(procedure.text(), arguments);
  }

  default String variable(Global name, String fallback) {
    return variable(name.text(), fallback);
  }

  default boolean holds(CommandHandle predicate, Object... arguments) {
    return holds(predicate.text(), arguments);
  }

  default String field(String board, String name, String fallback) {
    String value = field(board, name);
    return value == null ? fallback : value;
  }

  default String variable(String name, String fallback) {
    String value = variable(name);
    return value == null ? fallback : value;
  }

  default boolean holds(String predicate, Object... arguments) {
    return Value.of(ask(predicate, arguments)).asBoolean();
  }

  default boolean fileExists(String path) {
    return holds("file", "exists", path);
  }

  /** The folder that holds the file, or nothing for the empty path of a file that was not found. */
  default String folderOf(String path) {
    return path.isEmpty() ? "" : ask("file", "dirname", path);
  }

  /** The path of the file in the folder or in one above it; empty if there is none. */
  default String lookFor(String folder, String file) {
    return ask("lookfor_file", folder, file);
  }

  default String buildTree() {
    return variable(Global.TOOL_ROOT_DIR, "");
  }

  default boolean hostIsRemote() {
    return holds("isremote", "host");
  }

  default boolean isInstalled(String program) {
    return !ask("which", program).equals("0");
  }
}
