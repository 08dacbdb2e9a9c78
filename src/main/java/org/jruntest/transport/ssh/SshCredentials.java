package org.jruntest.transport.ssh;

import com.jcraft.jsch.AgentIdentityRepository;
import com.jcraft.jsch.AgentProxyException;
import com.jcraft.jsch.Identity;
import com.jcraft.jsch.JSch;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.SSHAgentConnector;
import com.jcraft.jsch.Session;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys, agent and password with which we prove who we are. */
public final class SshCredentials {
  private static final String[] DEFAULT_KEYS = {
    "~/.ssh/id_ed25519", "~/.ssh/id_ecdsa", "~/.ssh/id_rsa"
  };

  private final @Nullable String password;
  private final @Nullable String passphrase;
  private final @Nullable String agentSocket;

  /**
   * Each may be null.
   *
   * @param passphrase opens the files of keys
   * @param agentSocket the value of {@code SSH_AUTH_SOCK}
   */
  public SshCredentials(
      @Nullable String password, @Nullable String passphrase, @Nullable String agentSocket) {
    this.password = password;
    this.passphrase = passphrase;
    this.agentSocket = agentSocket;
  }

  /** The variables with which the ssh program gets the secrets, through a program written here. */
  Map<String, String> forProgram(Path askpass, SshSettings settings) throws IOException {
    return password == null && passphrase == null
        ? Map.of()
        : Askpass.install(
            askpass,
            settings,
            Objects.requireNonNullElse(password, ""),
            Objects.requireNonNullElse(passphrase, ""));
  }

  /** Whether the key needs a hardware token, which the library cannot talk to. */
  static boolean isOnAToken(Path key) {
    return publicWords(Path.of(key + ".pub")).get(0).startsWith("sk-");
  }

  /** The type and the key in a public key's file; empty texts if it is none. */
  private static List<String> publicWords(Path file) {
    try {
      String text =
          Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
      return List.of((text.strip() + "  ").split("\\s", -1));
    } catch (IOException unreadable) {
      return List.of("", "");
    }
  }

  /** Hands everything to the library. Returns what will be tried, for a message. */
  String offer(JSch jsch, Session session, SshSettings settings) throws IOException {
    List<String> offers = new ArrayList<>();
    Set<String> ofFiles = new HashSet<>();
    boolean named = settings.has("identityfile");
    for (Path key : settings.files("identityfile", DEFAULT_KEYS)) {
      if (named || Files.exists(key)) {
        offers.add(addKey(jsch, key, ofFiles));
      }
    }
    Path agent = agent(settings);
    if (agent != null) {
      boolean any = !settings.isOn("identitiesonly", false);
      offers.add(addAgentKeys(jsch, agent, key -> any || ofFiles.contains(publicHalf(key))));
    }
    if (password != null) {
      session.setUserInfo(new PasswordAnswers(password));
      offers.add("the board's password");
    }
    session.setConfig("PreferredAuthentications", methods(settings));
    return offers.isEmpty()
        ? "there is no key, agent or password"
        : "tried " + String.join(", ", offers);
  }

  /** A locked key is kept from the library, which would give up there and try nothing else. */
  private String addKey(JSch jsch, Path file, Set<String> ofFiles) {
    // The name of a public half picks one of the agent's keys.
    Path certificate = Path.of(file + "-cert.pub");
    for (Path half : List.of(file, Path.of(file + ".pub"), certificate)) {
      ofFiles.add(publicWords(half).get(1));
    }
    if (!Files.isReadable(file)) {
      return file + " (cannot be read)";
    }
    byte[] secret = passphrase == null ? null : passphrase.getBytes(StandardCharsets.UTF_8);
    try {
      byte[] contents = Files.readAllBytes(file);
      Identity key = read(file, contents, null);
      ofFiles.add(publicHalf(key));
      if (key.isEncrypted() && (secret == null || !key.setPassphrase(secret.clone()))) {
        return file + " (needs the right ssh_passphrase, or an agent)";
      }
      jsch.addIdentity(key, null);
      if (Files.isReadable(certificate)) {
        Identity certified = read(file, contents, Files.readAllBytes(certificate));
        jsch.addIdentity(certified, certified.isEncrypted() ? secret : null);
        return file + " and its certificate";
      }
      return file.toString();
    } catch (JSchException | IOException | RuntimeException e) {
      return file + " (not a private key, or a certificate, that can be used)";
    }
  }

  private static Identity read(Path file, byte[] key, byte @Nullable [] certificate)
      throws JSchException {
    JSch reader = new JSch();
    reader.addIdentity(file + (certificate == null ? "" : "-cert"), key.clone(), certificate, null);
    return reader.getIdentityRepository().getIdentities().get(0);
  }

  private @Nullable Path agent(SshSettings settings) throws IOException {
    if (settings.get("identityagent", "SSH_AUTH_SOCK").equals("SSH_AUTH_SOCK")) {
      return agentSocket == null || agentSocket.isEmpty() ? null : Path.of(agentSocket);
    }
    List<Path> named = settings.files("identityagent");
    return named.isEmpty() ? null : named.get(0);
  }

  /** The agent's keys join those of the files: the other way round would add ours to the agent. */
  private static String addAgentKeys(JSch jsch, Path socket, Predicate<Identity> wanted) {
    try {
      List<Identity> keys =
          new AgentIdentityRepository(new SSHAgentConnector(socket)).getIdentities();
      for (Identity key : keys) {
        if (wanted.test(key)) {
          jsch.addIdentity(key, null);
        }
      }
      return "the agent (" + keys.size() + " keys)";
    } catch (AgentProxyException | JSchException e) {
      return "the agent (" + e.getMessage() + ")";
    }
  }

  /** As in a public key's file. An old kind of locked key does not tell it. */
  private static String publicHalf(Identity key) {
    byte[] blob = key.getPublicKeyBlob();
    return blob == null ? "" : Base64.getEncoder().encodeToString(blob);
  }

  private static String methods(SshSettings settings) {
    String preferred =
        settings.get("preferredauthentications", "publickey,password,keyboard-interactive");
    List<String> methods = new ArrayList<>(List.of(preferred.split(",")));
    Map.of(
            "publickey", "pubkeyauthentication",
            "password", "passwordauthentication",
            "keyboard-interactive", "kbdinteractiveauthentication")
        .forEach(
            (method, keyword) -> {
              if (!settings.isOn(keyword, true)) {
                methods.remove(method);
              }
            });
    return String.join(",", methods);
  }
}
