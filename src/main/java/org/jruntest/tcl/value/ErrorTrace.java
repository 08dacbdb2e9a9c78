package org.jruntest.tcl.value;

import org.jspecify.annotations.Nullable;

/**
 * The text of {@code errorInfo}, which grows as an error unwinds.
 *
 * <p>As in Tcl, each procedure body, file or evaluated script names only its innermost failing
 * command, and the literal bodies of control structures count as part of it. So once a command is
 * named the trace is <em>settled</em>, and stays so until the error leaves that script.
 */
public final class ErrorTrace {
  private static final int COMMAND_SHOWN = 150;

  private final Value message;
  private @Nullable StringBuilder text;
  private boolean settled;
  private @Nullable String script;
  private int line = 1;
  private @Nullable String bodyName;

  ErrorTrace(Value message, @Nullable Value start) {
    this.message = message;
    if (start != null && !start.isEmpty()) {
      text = new StringBuilder(start.toString());
    }
  }

  String text() {
    return text == null ? message.toString() : text.toString();
  }

  /** The failing command's line within {@link #script}. */
  public int line() {
    return line;
  }

  /** The very string, by identity, in which the error was last located. */
  public @Nullable String script() {
    return script;
  }

  public boolean isSettled() {
    return settled;
  }

  /** Keeps the command that raises the error out of a stack that it supplied itself. */
  public void settleIfSupplied() {
    settled = text != null;
  }

  /** Notes that the error leaves its script, so that the calling command will be named. */
  public void leaveScript() {
    settled = false;
    bodyName = null;
  }

  public void locate(String inScript, int atLine) {
    script = inScript;
    line = atLine;
    bodyName = null;
  }

  /** Names the body that failed, for the case that it proves not to be a literal of its command. */
  public void nameBody(String name) {
    bodyName = name;
  }

  public void addCommand(String command) {
    if (bodyName != null) {
      addContext(bodyName + " line " + line);
    }
    String lead = text == null ? "\n    while executing\n\"" : "\n    invoked from within\n\"";
    append(lead + abbreviate(command, COMMAND_SHOWN) + "\"");
    settled = true;
  }

  void addContext(String context) {
    append("\n    (" + context + ")");
    leaveScript();
  }

  public void append(String more) {
    if (text == null) {
      text = new StringBuilder(message.toString());
    }
    text.append(more);
  }

  /** The text, cut with an ellipsis if it is longer than the limit. */
  public static String abbreviate(String text, int limit) {
    return text.length() > limit ? text.substring(0, limit) + "..." : text;
  }
}
