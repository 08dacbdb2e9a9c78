package org.jruntest.transport.ssh;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.shell.ShellFiles;
import org.jruntest.transport.shell.ShellWords;

/** Copies files with {@code cat}, over a connection that passes all bytes unchanged. */
public final class CatCopier implements FileCopier {
  private final CommandRunner shell;

  public CatCopier(CommandRunner shell) {
    this.shell = shell;
  }

  @Override
  public void put(LocalFile file, String remote, TimeLimit limit) throws IOException {
    try (InputStream contents = file.open()) {
      String store = ShellFiles.CLEARING + "cat >\"$f\" && " + ShellFiles.copyingPermissions(file);
      ShellFiles.require(shell, ShellFiles.naming(remote, file) + store, contents, limit);
    }
  }

  @Override
  public void get(String remote, LocalFile file, TimeLimit limit) throws IOException {
    int permissions = ShellFiles.permissions(shell, remote, limit);
    file.receive(
        remote,
        sink -> {
          if (shell.run("cat " + ShellWords.quoteFile(remote), null, sink, limit) != 0) {
            throw new FileNotFoundException("cannot read " + remote);
          }
          return permissions;
        });
  }
}
