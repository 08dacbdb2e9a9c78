package org.jruntest.toolchain;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The configuration that an interpreter holds. */
final class TclConfiguration implements Configuration {
  private final Interp interp;

  TclConfiguration(Interp interp) {
    this.interp = interp;
  }

  @Override
  public @Nullable String field(String board, String name) {
    return holds("board_info", board, "exists", name) ? ask("board_info", board, name) : null;
  }

  @Override
  public @Nullable String variable(String name) {
    Value value = interp.globals().find(name);
    return value == null ? null : value.toString();
  }

  @Override
  public String ask(String procedure, Object... arguments) {
    return interp.call(procedure, arguments).toString();
  }
}
