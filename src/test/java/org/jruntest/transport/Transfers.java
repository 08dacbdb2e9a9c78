package org.jruntest.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.jruntest.transport.shell.ShellFiles;

/** What the tests of the transports share. */
public final class Transfers {
  private Transfers() {}

  public static TimeLimit limit() {
    return new TimeLimit(60, () -> {});
  }

  public static LocalFile local(Path file) {
    return new LocalFile(file.toString(), StandInShell.bytes(file.toString()));
  }

  public static String output(CommandRunner runner, String command) throws IOException {
    return ShellFiles.require(runner, command, null, limit());
  }

  /** Copies bytes of every value to the board as {@code copy}, and back. */
  public static void roundTrip(FileCopier copier, Path folder, int size) throws IOException {
    byte[] contents = new byte[size];
    new Random(size).nextBytes(contents);
    Path original = Files.write(folder.resolve("original"), contents);
    assertThat(original.toFile().setExecutable(true)).isTrue();

    copier.put(local(original), "copy", limit());
    copier.get("copy", local(folder.resolve("back")), limit());

    assertThat(folder.resolve("copy")).hasBinaryContent(contents).isExecutable();
    assertThat(folder.resolve("back")).hasBinaryContent(contents).isExecutable();
  }
}
