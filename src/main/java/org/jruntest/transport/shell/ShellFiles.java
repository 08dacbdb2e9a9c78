package org.jruntest.transport.shell;

import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.TimeLimit;
import org.jspecify.annotations.Nullable;

/** The commands with which a plain shell stores and describes files. */
public final class ShellFiles {
  /** Removes the file {@code f}, which may be running or read-only. */
  public static final String CLEARING = "test -f \"$f\" && rm -f \"$f\"; ";

  private static final String ALL_PERMISSIONS = "rwxrwxrwx";

  private ShellFiles() {}

  /**
   * Sets the variable {@code f} to where a copy goes: inside {@code remote} if that is a folder.
   */
  public static String naming(String remote, LocalFile source) {
    String inside = "$f/" + ShellWords.quote(source.tail());
    return "f=" + ShellWords.quoteFile(remote) + "; test -d \"$f\" && f=" + inside + "; ";
  }

  /**
   * Gives the file {@code f} the source's permissions, if it is a plain file on a disk with any.
   */
  public static String copyingPermissions(LocalFile source) throws IOException {
    String mode = Integer.toOctalString(source.permissions());
    return "{ test -f \"$f\" && chmod " + mode + " \"$f\" 2>/dev/null; :; }";
  }

  /** The permissions of a file that can be read. */
  public static int permissions(CommandRunner shell, String remote, TimeLimit limit)
      throws IOException {
    String file = ShellWords.quoteFile(remote);
    String listing =
        require(shell, "head -c 1 " + file + " >/dev/null && ls -lL " + file, null, limit);
    int permissions = 0;
    for (int i = 1; i <= ALL_PERMISSIONS.length(); i++) {
      boolean granted = i < listing.length() && "rwxst".indexOf(listing.charAt(i)) >= 0;
      permissions = permissions << 1 | (granted ? 1 : 0);
    }
    return permissions;
  }

  /** Returns the command's output; if the command fails, that is the exception's message. */
  public static String require(
      CommandRunner shell, String command, @Nullable InputStream input, TimeLimit limit)
      throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status = shell.run(command, input, output, limit);
    String text = output.toString(StandardCharsets.UTF_8).strip();
    if (status != 0) {
      throw new FileNotFoundException(text.isEmpty() ? "exit status " + status : text);
    }
    return text;
  }
}
