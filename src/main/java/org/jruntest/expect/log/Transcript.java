package org.jruntest.expect.log;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Decides which text reaches the user, the log file and the diagnostics. */
public final class Transcript {
  private final SystemEncoding encoding;
  private final List<String> secrets = new ArrayList<>();
  private final FileAccess files;
  private Outputs outputs;
  private @Nullable LogFile log;
  private @Nullable LogFile diagnostics;
  private boolean showsDialogue = true;
  private boolean logsEverything;
  private boolean showsDiagnostics;
  private boolean terminalIsRaw;

  public Transcript(SystemEncoding encoding, Outputs outputs, FileAccess files) {
    this.files = files;
    this.encoding = encoding;
    this.outputs = outputs;
  }

  Outputs outputs() {
    return outputs;
  }

  public void setOutputs(Outputs outputs) {
    this.outputs = outputs;
  }

  /** The setting of {@code log_user}. */
  public boolean showsDialogue() {
    return showsDialogue;
  }

  public void setShowsDialogue(boolean shows) {
    showsDialogue = shows;
  }

  public void setTerminalIsRaw(boolean raw) {
    terminalIsRaw = raw;
  }

  @Nullable LogFile log() {
    return log;
  }

  /** Closes the log and uses another, which may also get the dialogue that the user doesn't see. */
  void setLog(@Nullable LogFile file, boolean everything) {
    LogFile old = log;
    log = file;
    logsEverything = everything;
    if (old != null) {
      old.close();
    }
  }

  /** Closes the file of diagnostics and uses another. */
  void setDiagnosticsFile(@Nullable LogFile file) {
    LogFile old = diagnostics;
    diagnostics = file;
    if (old != null) {
      old.close();
    }
  }

  /** Sets whether diagnostics go to standard error. */
  void setShowsDiagnostics(boolean shown) {
    showsDiagnostics = shown;
  }

  boolean logsEverything() {
    return logsEverything;
  }

  void setLogsEverything(boolean everything) {
    logsEverything = everything;
  }

  /** The arguments of {@code exp_internal} that give the present settings. */
  Value describeDiagnostics() {
    return diagnostics == null
        ? Value.of(showsDiagnostics)
        : Value.list("-f", diagnostics.name(), showsDiagnostics);
  }

  boolean isDiagnosing() {
    return showsDiagnostics || diagnostics != null;
  }

  void diagnose(String text) {
    byte[] bytes = encode(text);
    write(diagnostics, bytes);
    if (showsDiagnostics) {
      show(outputs.error(), bytes);
      write(log, bytes);
    }
  }

  /** Records what a program printed, or what the user typed and so has already seen. */
  public void dialogue(String text, boolean typed) {
    files.noteOutput(text);
    if (!showsDialogue && !logsEverything && diagnostics == null) {
      return;
    }
    byte[] bytes = encode(text);
    write(diagnostics, bytes);
    if (showsDialogue || logsEverything) {
      write(log, bytes);
    }
    if (showsDialogue && !typed) {
      show(outputs.user(), bytes);
    }
  }

  /** Records a line of our own, such as the echo of {@code spawn}, as part of the dialogue. */
  public void announce(String line) {
    if (showsDialogue || logsEverything) {
      dialogue(line + "\r\n", false);
    }
  }

  /** Writes to the files only. */
  public void toLog(String text) {
    if (log != null || diagnostics != null) {
      byte[] bytes = encode(text);
      write(diagnostics, bytes);
      write(log, bytes);
    }
  }

  /** Writes to the user and the files. */
  public void toUser(String text) {
    toLog(text);
    showUser(cook(text));
  }

  /** Writes to standard error and the files. */
  public void toError(String text) {
    toLog(text);
    showError(cook(text));
  }

  public void showUser(String text) {
    show(outputs.user(), encode(text));
  }

  public void showError(String text) {
    show(outputs.error(), encode(text));
  }

  /** Makes lines begin at the margin even while the user's terminal is raw. */
  public String cook(String text) {
    return terminalIsRaw ? text.replace("\n", "\r\n") : text;
  }

  /** Keeps the text out of all that is written from now on, wherever one write holds it whole. */
  public void conceal(String secret) {
    if (!secret.isEmpty() && !secrets.contains(secret)) {
      secrets.add(secret);
    }
  }

  /** The text as it is logged, with secrets concealed. */
  public byte[] encode(String text) {
    String shown = text;
    for (String secret : secrets) {
      shown = shown.replace(secret, "********");
    }
    return encoding.encode(shown);
  }

  private static void write(@Nullable LogFile file, byte[] bytes) {
    if (file != null) {
      file.write(bytes);
    }
  }

  private static void show(OutputStream stream, byte[] bytes) {
    try {
      stream.write(bytes);
    } catch (IOException | PosixException nobodyListens) {
      // A reader that has gone away must not end the dialogue; the log still gets it all.
    }
  }

  public void close() {
    setLog(null, false);
    setDiagnosticsFile(null);
    setShowsDiagnostics(false);
  }

  /** A text that changes with where the logs go. */
  public String describe() {
    return (log == null ? "" : log.name()) + " " + logsEverything + " " + describeDiagnostics();
  }
}
