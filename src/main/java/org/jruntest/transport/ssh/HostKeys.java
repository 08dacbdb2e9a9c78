package org.jruntest.transport.ssh;

import com.jcraft.jsch.HostKey;
import com.jcraft.jsch.HostKeyRepository;
import com.jcraft.jsch.JSch;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.Session;
import com.jcraft.jsch.UserInfo;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.shell.ShellWords;
import org.jspecify.annotations.Nullable;

/**
 * Decides by OpenSSH's rules whether a server is the one that the user knows, and says what to do
 * if it is not. The library asks it about plain keys, and checks certificates against its lists.
 */
final class HostKeys implements HostKeyRepository {
  private static final String PLAIN_TYPES = "ssh-(rsa|dss|ed25519)|ecdsa-sha2-nistp[0-9]+";

  private final SshSettings settings;
  private final List<Path> userFiles;
  private final String policy;

  /** The server's name in the files. */
  private final String name;

  private final List<KnownHosts.Entry> known;
  private final List<KnownHosts.Entry> revoked = new ArrayList<>();
  private final List<KnownHosts.Entry> authorities = new ArrayList<>();

  /** What is known about the host on its usual port, which counts if nothing else is known. */
  private final List<KnownHosts.Entry> knownWithoutPort;

  private @Nullable Session session;
  private volatile @Nullable String refusal;
  private volatile String warning = "";

  /** The key of this connection, which the server shows again whenever it renews its ciphers. */
  private String accepted = "";

  HostKeys(SshSettings settings) throws IOException {
    this.settings = settings;
    userFiles = settings.files("userknownhostsfile", "~/.ssh/known_hosts", "~/.ssh/known_hosts2");
    policy = settings.get("stricthostkeychecking", "yes").toLowerCase(Locale.ROOT);
    Endpoint server = settings.endpoint();
    String host = settings.get("hostkeyalias", server.host()).toLowerCase(Locale.ROOT);
    boolean bare = server.port() == SshSettings.PORT || settings.has("hostkeyalias");
    name = bare ? host : "[" + host + "]:" + server.port();

    List<Path> files = new ArrayList<>(userFiles);
    files.addAll(
        settings.files(
            "globalknownhostsfile", "/etc/ssh/ssh_known_hosts", "/etc/ssh/ssh_known_hosts2"));
    KnownHosts lines = new KnownHosts(files);
    known = lines.find("", name);
    knownWithoutPort = known.isEmpty() && !bare ? lines.find("", host) : List.of();
    revoked.addAll(lines.find(KnownHosts.REVOKED, name));
    authorities.addAll(lines.find(KnownHosts.AUTHORITY, name));
    if (!bare) {
      revoked.addAll(lines.find(KnownHosts.REVOKED, host));
      if (known.isEmpty()) {
        authorities.addAll(lines.find(KnownHosts.AUTHORITY, host));
      }
    }
  }

  /** Whether a line revokes or trusts a kind of key that the library cannot read. */
  boolean hasUnreadableMarks() {
    return Stream.concat(revoked.stream(), authorities.stream())
        .anyMatch(entry -> !entry.type().matches(PLAIN_TYPES));
  }

  boolean trustsAnAuthority() {
    return !authorities.isEmpty();
  }

  void guard(Session guarded) {
    session = guarded;
    guarded.setHostKeyRepository(this);
    guarded.setConfig("StrictHostKeyChecking", "yes");
    guarded.setConfig("host_certificate_to_key_fallback", "yes");
    if (settings.has("hostkeyalias")) {
      guarded.setHostKeyAlias(name);
    }
  }

  /** Why the server's key was refused, or null if it was not. */
  @Nullable String refusal() {
    return refusal;
  }

  /** What to add to the message about a refused login. */
  String warning() {
    return warning;
  }

  @Override
  public int check(String host, byte[] key) {
    try {
      refusal = objection(new HostKey(name, key));
    } catch (JSchException | IOException e) {
      refusal = "the host key of " + name + " cannot be checked or recorded: " + e.getMessage();
    }
    return refusal == null ? OK : NOT_INCLUDED;
  }

  private @Nullable String objection(HostKey key) throws IOException {
    String subject =
        "the host key of "
            + name
            + " ("
            + key.getType()
            + " "
            + key.getFingerPrint(new JSch())
            + ")";
    KnownHosts.Entry revocation = entryOf(key, revoked);
    if (revocation != null) {
      return subject + " is revoked in " + revocation.file();
    } else if (!accepted.isEmpty()) {
      return accepted.equals(key.getKey()) ? null : subject + " has changed in mid-connection";
    }
    boolean isKnown = entryOf(key, known) != null || entryOf(key, knownWithoutPort) != null;
    String objection =
        isKnown
            ? null
            : known.isEmpty() ? objectionToNew(subject, key) : objectionToChanged(subject);
    accepted = objection == null ? key.getKey() : "";
    return objection;
  }

  private @Nullable String objectionToNew(String subject, HostKey key) throws IOException {
    if (policy.equals("accept-new")) {
      remember(key);
    } else if (!isLenient()) {
      return subject
          + " is unknown. If that is the board's key, put \"-o StrictHostKeyChecking=accept-new\""
          + " in ssh_opts, or add this line to "
          + (userFiles.isEmpty() ? "a UserKnownHostsFile" : userFiles.get(0).toString())
          + ": "
          + lineFor(name, key);
    }
    return null;
  }

  private @Nullable String objectionToChanged(String subject) {
    String objection =
        subject
            + " has changed. If the board was installed anew, remove the old key with: ssh-keygen -R "
            + ShellWords.quote(name)
            + " -f "
            + ShellWords.quote(known.get(0).file().toString());
    if (!isLenient()) {
      return objection;
    }
    // A key proves nothing to an impostor that it could use, but a password does.
    Session unproven = Objects.requireNonNull(session);
    boolean mayUseKeys = unproven.getConfig("PreferredAuthentications").contains("publickey");
    unproven.setConfig("PreferredAuthentications", mayUseKeys ? "publickey" : "");
    warning = "; no password was sent, because " + objection;
    return null;
  }

  private boolean isLenient() {
    return policy.matches("no|off|false");
  }

  private static KnownHosts.@Nullable Entry entryOf(HostKey key, List<KnownHosts.Entry> entries) {
    return entries.stream()
        .filter(entry -> entry.key().equals(key.getKey()))
        .findFirst()
        .orElse(null);
  }

  private void remember(HostKey key) throws IOException {
    if (!userFiles.isEmpty()) {
      Path file = userFiles.get(0);
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      String old = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
      String hosts = settings.isOn("hashknownhosts", false) ? KnownHosts.hashed(name) : name;
      String line = (old.isEmpty() || old.endsWith("\n") ? "" : "\n") + lineFor(hosts, key) + "\n";
      Files.writeString(file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  private static String lineFor(String hosts, HostKey key) {
    return hosts + " " + key.getType() + " " + key.getKey();
  }

  /** What certificates are checked against. These lines all apply to the host. */
  @Override
  public HostKey[] getHostKey() {
    return forLibrary(Stream.concat(revoked.stream(), authorities.stream()).toList());
  }

  /** The library asks the server for a key of one of these types first. */
  @Override
  public HostKey[] getHostKey(String host, @Nullable String type) {
    return forLibrary(known.isEmpty() ? knownWithoutPort : known);
  }

  private static HostKey[] forLibrary(List<KnownHosts.Entry> entries) {
    List<HostKey> keys = new ArrayList<>();
    for (KnownHosts.Entry entry : entries) {
      try {
        keys.add(
            new HostKey(
                entry.marker(), "*", HostKey.GUESS, Base64.getDecoder().decode(entry.key()), null));
      } catch (JSchException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
        // No server has such a key.
      }
    }
    return keys.toArray(HostKey[]::new);
  }

  @Override
  public String getKnownHostsRepositoryID() {
    return "known_hosts";
  }

  @Override
  public void add(HostKey key, UserInfo user) {
    throw readOnly();
  }

  @Override
  public void remove(String host, String type) {
    throw readOnly();
  }

  @Override
  public void remove(String host, String type, byte[] key) {
    throw readOnly();
  }

  private static RuntimeException readOnly() {
    return new UnsupportedOperationException("with strict checking, the library changes no key");
  }
}
