package org.jruntest.framework;

import org.jruntest.tcl.eval.CommandHandle;

/** The commands of Tcl and Expect that the framework calls in more than one place. */
public enum TclCommand implements CommandHandle {
  CATCH("catch"),
  CLOSE("close"),
  EXIT("exit"),
  EXP_DEBUG("exp_debug"),
  EXP_INTERNAL("exp_internal"),
  EXPECT("expect"),
  FILE("file"),
  GLOB("glob"),
  INFO("info"),
  LOG_FILE("log_file"),
  LOG_USER("log_user"),
  OPEN("open"),
  PID("pid"),
  PUTS("puts"),
  READ("read"),
  REGEXP("regexp"),
  RENAME("rename"),
  SEND("send"),
  SEND_ERROR("send_error"),
  SEND_LOG("send_log"),
  SEND_USER("send_user"),
  STRING("string"),
  TIMESTAMP("timestamp"),
  TRAP("trap"),
  WAIT("wait");

  private final String text;

  TclCommand(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }
}
