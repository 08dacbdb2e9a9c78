package org.jruntest.transport.ssh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.nio.file.Path;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.Launcher;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.StandInShell;
import org.jruntest.transport.Transfers;
import org.jruntest.transport.shell.RemoteShell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScpCopierTest {
  @TempDir Path folder;

  @Test
  void aCopyThatBreaksOffIsNotAMissingFile() {
    String dying = "echo 'C0644 10 data'; head -c 2 >/dev/null; printf half";
    Launcher board = (command, limit) -> new StandInShell(folder).onPipes(dying);
    FileCopier copier = new ScpCopier(board, new CatCopier(RemoteShell.launchingEach(board)));
    LocalFile copy = Transfers.local(folder.resolve("copy"));

    assertThatThrownBy(() -> copier.get("data", copy, Transfers.limit()))
        .isInstanceOf(EOFException.class)
        .hasMessage("the connection was lost while data was copied");
    assertThat(folder).isEmptyDirectory();
  }
}
