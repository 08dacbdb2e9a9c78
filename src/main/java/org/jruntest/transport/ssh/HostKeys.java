package org.jruntest.transport.ssh;

import com.jcraft.jsch.HostKey;
import com.jcraft.jsch.JSch;
import com.jcraft.jsch.JSchChangedHostKeyException;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.JSchHostKeyException;
import com.jcraft.jsch.JSchUnknownHostKeyException;
import com.jcraft.jsch.Session;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.shell.ShellWords;
import org.jspecify.annotations.Nullable;

/** Decides whether a server is the one that the user knows, and says what to do if it is not. */
final class HostKeys {
  private final SshSettings settings;
  private final List<Path> userFiles;
  private final String policy;

  /** The server's name in the files. */
  private final String name;

  HostKeys(SshSettings settings) throws IOException {
    this.settings = settings;
    userFiles = settings.files("userknownhostsfile", "~/.ssh/known_hosts", "~/.ssh/known_hosts2");
    policy = settings.get("stricthostkeychecking", "yes").toLowerCase(Locale.ROOT);
    Endpoint server = settings.endpoint();
    String withPort = "[" + server.host() + "]:" + server.port();
    name =
        settings.get("hostkeyalias", server.port() == SshSettings.PORT ? server.host() : withPort);
  }

  /** Gives the library the known keys, as text, so that it never rewrites the user's files. */
  void load(JSch jsch) throws IOException, JSchException {
    List<Path> files = new ArrayList<>(userFiles);
    files.addAll(settings.files("globalknownhostsfile", "/etc/ssh/ssh_known_hosts"));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (Path file : files) {
      if (Files.isReadable(file)) {
        text.writeBytes(Files.readAllBytes(file));
        text.write('\n');
      }
    }
    jsch.setKnownHosts(new ByteArrayInputStream(text.toByteArray()));
  }

  void guard(Session session) {
    session.setConfig("StrictHostKeyChecking", policy.matches("no|off|false") ? "no" : "yes");
    if (!settings.get("hostkeyalias", "").isEmpty()) {
      session.setHostKeyAlias(name);
    }
  }

  /** Whether the user has asked to accept a key that was refused for this reason. */
  boolean accepts(JSchHostKeyException refusal) {
    return refusal instanceof JSchUnknownHostKeyException && policy.equals("accept-new");
  }

  /** Makes the key known, to the library and to later runs. */
  void add(JSch jsch, HostKey key) throws IOException {
    jsch.getHostKeyRepository().add(key, null);
    if (!userFiles.isEmpty()) {
      Path file = userFiles.get(0);
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      String old = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
      String line = (old.isEmpty() || old.endsWith("\n") ? "" : "\n") + lineFor(key) + "\n";
      Files.writeString(file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  String explain(JSchHostKeyException refusal, JSch jsch, @Nullable HostKey key) {
    if (key == null) {
      return "the host key of " + name + " is refused: " + refusal.getMessage();
    }
    String subject =
        "the host key of " + name + " (" + key.getType() + " " + key.getFingerPrint(jsch) + ")";
    String file = userFiles.isEmpty() ? "a UserKnownHostsFile" : userFiles.get(0).toString();
    if (refusal instanceof JSchChangedHostKeyException) {
      return subject
          + " has changed. If the board was installed anew, remove the old key with: ssh-keygen -R "
          + ShellWords.quote(name)
          + " -f "
          + ShellWords.quote(file);
    } else if (refusal instanceof JSchUnknownHostKeyException) {
      return subject
          + " is unknown. If that is the board's key, put \"-o StrictHostKeyChecking=accept-new\""
          + " in ssh_opts, or add this line to "
          + file
          + ": "
          + lineFor(key);
    }
    return subject + " is refused: " + refusal.getMessage();
  }

  private String lineFor(HostKey key) {
    return name + " " + key.getType() + " " + key.getKey();
  }
}
