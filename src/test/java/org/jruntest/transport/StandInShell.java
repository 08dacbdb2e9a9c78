package org.jruntest.transport;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The shell of a stand-in board: this machine's, with a home of the test's own. */
public final class StandInShell {
  public static final String USER = "tester";
  public static final String PASSWORD = "open-sesame";
  public static final String PROMPT = "lab> ";

  /** Asks for the name and the password until they are right. */
  public static final String LOGIN =
      """
      until [ "$name:$password" = %s:%s ]; do
        [ -z "$name" ] || echo Login incorrect
        printf 'login: '; read -r name || exit
        [ -n "$name" ] || continue
        stty -echo; printf 'Password: '; read -r password; stty echo; echo
      done
      PS1='%s' exec sh -i
      """
          .formatted(USER, PASSWORD, PROMPT);

  private final Programs programs;

  public StandInShell(Path home) {
    this(home, System.getenv("PATH"));
  }

  public StandInShell(Path home, String path) {
    List<byte[]> environment =
        Stream.of("HOME=" + home, "PATH=" + path, "PS1=" + PROMPT)
            .map(StandInShell::bytes)
            .toList();
    programs = new Programs(environment, bytes(home.toString()));
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public Console onTerminal(String command) throws IOException {
    return programs.onTerminal(List.of("sh", "-c", command));
  }

  public Console onPipes(String command) throws IOException {
    return programs.onPipes(List.of("sh", "-c", command));
  }

  /** Passes bytes both ways until the program's output ends. */
  public static void relay(Console program, InputStream from, OutputStream to) throws IOException {
    Background.start(
        "stand-in",
        () -> {
          from.transferTo(program.output());
          program.endInput();
        });
    byte[] chunk = new byte[8192];
    for (int count; (count = program.input().read(chunk)) > 0; to.flush()) {
      to.write(chunk, 0, count);
    }
  }
}
