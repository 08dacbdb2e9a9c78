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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

  /** Hands everything to the library. Returns what will be tried, for a message. */
  String offer(JSch jsch, Session session, SshSettings settings) throws IOException {
    List<String> offers = new ArrayList<>();
    List<Identity> ofFiles = new ArrayList<>();
    boolean named = !settings.get("identityfile", "").isEmpty();
    for (Path key : settings.files("identityfile", DEFAULT_KEYS)) {
      if (named || Files.exists(key)) {
        offers.add(addKey(jsch, key, ofFiles));
      }
    }
    Path agent = agent(settings);
    if (agent != null) {
      boolean any = !settings.isOn("identitiesonly", false);
      offers.add(addAgentKeys(jsch, agent, key -> any || isAmong(key, ofFiles)));
    }
    if (password != null) {
      session.setPassword(password.getBytes(StandardCharsets.UTF_8));
      offers.add("the board's password");
    }
    session.setConfig("PreferredAuthentications", methods(settings));
    return offers.isEmpty()
        ? "there is no key, agent or password"
        : "tried " + String.join(", ", offers);
  }

  /** A locked key is kept from the library, which would give up there and try nothing else. */
  private String addKey(JSch jsch, Path file, List<Identity> ofFiles) {
    if (!Files.isReadable(file)) {
      return file + " (cannot be read)";
    }
    try {
      JSch reader = new JSch();
      reader.addIdentity(
          file.toString(), passphrase == null ? null : passphrase.getBytes(StandardCharsets.UTF_8));
      Identity key = reader.getIdentityRepository().getIdentities().get(0);
      ofFiles.add(key);
      if (key.isEncrypted()) {
        return file + " (needs the right ssh_passphrase, or an agent)";
      }
      jsch.addIdentity(key, null);
      return file.toString();
    } catch (JSchException e) {
      return file + " (not a private key that can be used)";
    }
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

  private static boolean isAmong(Identity key, List<Identity> keys) {
    return keys.stream()
        .anyMatch(other -> Arrays.equals(other.getPublicKeyBlob(), key.getPublicKeyBlob()));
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
