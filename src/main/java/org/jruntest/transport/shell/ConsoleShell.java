package org.jruntest.transport.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.jruntest.regex.Regex;
import org.jruntest.transport.Background;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.Console;
import org.jruntest.transport.Dialogue;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.LineEnds;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.TimeLimit;
import org.jspecify.annotations.Nullable;

/**
 * Runs commands and copies files by typing at a POSIX shell on a console. Only short lines of
 * printable ASCII are typed. A console that is left in an unknown state is closed.
 */
public final class ConsoleShell implements CommandRunner, FileCopier {
  private static final int ECHO_SECONDS = 20;
  private static final int PROMPT_SECONDS = 2;
  private static final int BASE64_LINE_LENGTH = 76;
  private static final String INTERRUPT = "\003";

  /** For a command that ignores the interrupt key. */
  private static final String QUIT = "\034";

  private static final int TRIES_BEFORE_QUIT = 2;

  /** BusyBox's telnetd has its terminal turn tabs into spaces. This undoes that, once. */
  private static final String KEEPING_TABS = ": ${jr_tabs=$(stty tab0 2>/dev/null)}; ";

  private final Console console;
  private final @Nullable Regex prompt;

  /**
   * Uses a console that is logged in.
   *
   * @param prompt if known, it is taken after each command, so that scripts do not find it later
   */
  public ConsoleShell(Console console, @Nullable Regex prompt) {
    this.console = console;
    this.prompt = prompt;
  }

  @Override
  public int run(String command, @Nullable InputStream input, OutputStream output, TimeLimit limit)
      throws IOException {
    if (input == null) {
      return execute(command, "", output, limit);
    }
    String file = "f=${TMPDIR:-/tmp}/" + CommandFrame.newToken() + "; ";
    store(input.readAllBytes(), file, file, limit);
    String reading = "sh -c " + ShellWords.quote(command) + " <\"$f\"; s=$?; rm -f \"$f\"; exit $s";
    return execute(file + reading, "", output, limit);
  }

  @Override
  public void put(LocalFile file, String remote, TimeLimit limit) throws IOException {
    String variable = ShellFiles.naming(remote, file);
    try (InputStream contents = file.open()) {
      store(contents.readAllBytes(), variable + ShellFiles.CLEARING, variable, limit);
    }
    require(variable + ShellFiles.copyingPermissions(file), limit);
  }

  /**
   * Writes and checks a file.
   *
   * @param preparation sets {@code f} for the first command
   * @param variable sets {@code f} for the later ones
   */
  private void store(byte[] contents, String preparation, String variable, TimeLimit limit)
      throws IOException {
    String decoder = require(preparation + "true >\"$f\" && { command -v base64; :; }", limit);
    if (!decoder.isEmpty() && contents.length > 0) {
      String text =
          Base64.getMimeEncoder(BASE64_LINE_LENGTH, new byte[] {'\n'}).encodeToString(contents);
      String decode = "head -n " + text.lines().count() + " | base64 -d >\"$f\"";
      execute(variable + decode, text + "\n", OutputStream.nullOutputStream(), limit);
    } else {
      type(variable, limit);
      for (String piece : PrintfText.pieces(contents)) {
        typeLine("(eval \"$jr_text\"; printf " + piece + " >>\"$f\")", limit);
      }
    }
    Checksums.verify(contents, require(variable + Checksums.COMMAND, limit));
  }

  @Override
  public void get(String remote, LocalFile file, TimeLimit limit) throws IOException {
    int permissions = ShellFiles.permissions(this, remote, limit);
    String variable = "f=" + ShellWords.quoteFile(remote) + "; ";
    byte[] contents = fromHex(require(variable + "od -An -v -tx1 \"$f\"", limit));
    Checksums.verify(contents, require(variable + Checksums.COMMAND, limit));
    file.receive(
        remote,
        sink -> {
          sink.write(contents);
          return permissions;
        });
  }

  private static byte[] fromHex(String dump) throws IOException {
    try {
      return HexFormat.of().parseHex(dump.replaceAll("\\s", ""));
    } catch (IllegalArgumentException e) {
      throw new IOException("the copy is damaged: other output got into it", e);
    }
  }

  private String require(String command, TimeLimit limit) throws IOException {
    return ShellFiles.require(this, command, null, limit);
  }

  /** Runs a command that reads {@code typed} from the console, or nothing if that is empty. */
  private int execute(String command, String typed, OutputStream output, TimeLimit limit)
      throws IOException {
    String line =
        KEEPING_TABS
            + lastLineOf(command, limit)
            + "; sh -c \"$jr_text\" 2>&1"
            + (typed.isEmpty() ? " </dev/null" : "");
    try (OutputStream text = LineEnds.withoutReturns(output)) {
      return exchange(line, typed, text, limit);
    }
  }

  private void type(String text, TimeLimit limit) throws IOException {
    typeLine(lastLineOf(text, limit), limit);
  }

  /**
   * Puts text into the shell's variable {@code jr_text}, except that the last step is returned for
   * the caller to type. The dot keeps the shell from dropping line ends.
   */
  private String lastLineOf(String text, TimeLimit limit) throws IOException {
    String line = "";
    for (String piece : PrintfText.pieces(text.getBytes(StandardCharsets.UTF_8))) {
      if (!line.isEmpty()) {
        typeLine(line, limit);
      }
      String before = line.isEmpty() ? "" : "$jr_text";
      line = "jr_text=" + before + "$(printf " + piece + "; echo .); jr_text=${jr_text%.}";
    }
    return line;
  }

  private void typeLine(String line, TimeLimit limit) throws IOException {
    exchange(line, "", OutputStream.nullOutputStream(), limit);
  }

  private int exchange(String line, String typed, OutputStream output, TimeLimit limit)
      throws IOException {
    boolean atPrompt = false;
    console.inbox().reserve();
    try {
      CommandFrame frame = start(line, limit);
      if (!typed.isEmpty()) {
        Background.start("send", () -> console.type(typed));
      }
      try {
        int status = finish(frame, output, limit);
        atPrompt = true;
        return status;
      } catch (TimeLimit.Exceeded e) {
        atPrompt = typed.isEmpty() && interrupt(limit.restart(RemoteShell.GRACE_SECONDS));
        throw atPrompt ? new Overrun() : e;
      }
    } finally {
      console.inbox().release();
      if (!atPrompt) {
        console.close();
      }
    }
  }

  private CommandFrame start(String line, TimeLimit limit) throws IOException {
    CommandFrame frame = new CommandFrame();
    try {
      console.type(frame.around(line) + "\n", limit.atMost(ECHO_SECONDS));
      frame.awaitStart(console.inbox(), limit.atMost(ECHO_SECONDS));
      return frame;
    } catch (TimeLimit.Exceeded e) {
      throw new IOException("no POSIX shell on the console: " + e.getMessage(), e);
    }
  }

  private int finish(CommandFrame frame, OutputStream output, TimeLimit limit) throws IOException {
    int status = frame.awaitEnd(console.inbox(), output, limit);
    if (prompt != null) {
      try (Dialogue dialogue = new Dialogue(console)) {
        dialogue.listen(limit.restart(PROMPT_SECONDS), List.of(prompt));
      }
    }
    return status;
  }

  /** Returns whether the shell is back. A terminal drops what is typed too soon after the key. */
  private boolean interrupt(TimeLimit grace) throws IOException {
    console.type(INTERRUPT, grace);
    for (int tries = 0; console.isOpen() && !grace.hasPassed(); tries++) {
      try {
        if (tries == TRIES_BEFORE_QUIT) {
          console.type(QUIT, grace);
        }
        finish(start(":", grace.atMost(1)), OutputStream.nullOutputStream(), grace);
        return true;
      } catch (IOException notYet) {
        // Ask again.
      }
    }
    return false;
  }
}
