package org.jruntest.board.connection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.StandInShell;

/** Real servers on loopback, with throw-away configuration in a test's folder. */
final class Daemons implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 30_000;
  private static final int PAUSE_MILLIS = 20;

  private final Lab lab;
  private final Sandbox sandbox;
  private final List<Process> processes = new ArrayList<>();

  Daemons(Lab lab) {
    this.lab = lab;
    this.sandbox = lab.sandbox();
  }

  /** Starts OpenSSH with the settings. It accepts the key {@code user}, and is in {@code known}. */
  int ssh(String settings) throws Exception {
    Files.createDirectories(Path.of("/run/sshd"));
    if (!Files.exists(sandbox.path("host"))) {
      makeKey("host", "");
    }
    makeKey("user", "");
    int port = freePort();
    sandbox.write("known", "[127.0.0.1]:" + port + " " + sandbox.read("host.pub"));
    sandbox.write(
        "sshd.conf",
        String.join(
            "\n",
            "ListenAddress 127.0.0.1:" + port,
            "HostKey " + sandbox.path("host"),
            "AuthorizedKeysFile " + sandbox.path("user.pub"),
            "PidFile none\nStrictModes no\nPasswordAuthentication no\nPrintMotd no\nPrintLastLog no",
            settings));
    return listen(
        port, asOwnAccount("/usr/sbin/sshd", "-D", "-e", "-f", "" + sandbox.path("sshd.conf")));
  }

  /** As {@link #ssh}, with Dropbear. */
  int dropbear() throws Exception {
    makeKey("user", "");
    sandbox.write("home/.ssh/authorized_keys", sandbox.read("user.pub"));
    int port = freePort();
    String key = sandbox.run("sh", "-c", "dropbearkey -t ed25519 -f host | grep ^ssh-").out();
    sandbox.write("known", "[127.0.0.1]:" + port + " " + key);
    return listen(
        port,
        asOwnAccount(
            "/usr/sbin/dropbear",
            "-FEs",
            "-r",
            "host",
            "-P",
            "dropbear.pid",
            "-p",
            "127.0.0.1:" + port));
  }

  /** BusyBox's telnetd and shell, which prefers BusyBox's commands to those on the path. */
  int busyBoxTelnet() throws Exception {
    return busyBoxTelnet(
        "export HOME="
            + lab.home()
            + "; cd\n"
            + StandInShell.LOGIN.replace("exec sh", "PATH=/none exec /bin/busybox sh"));
  }

  /**
   * BusyBox's telnetd and login, in a small root folder that has the {@link StandInShell}'s
   * account.
   */
  int busyBoxLogin() throws Exception {
    String hash =
        sandbox.run("busybox", "mkpasswd", "-m", "sha256", StandInShell.PASSWORD).out().strip();
    sandbox.write("root/etc/passwd", StandInShell.USER + ":" + hash + ":0:0::/:/bin/sh\n");
    sandbox.write("root/etc/group", "root:x:0:\n");
    sandbox.write("root/dev/null", "");
    String install = "mkdir root/bin && cp /bin/busybox root/bin && ln -s busybox root/bin/sh";
    assertThat(sandbox.run("sh", "-c", install).status()).isZero();
    return busyBoxTelnet("exec /usr/sbin/chroot " + sandbox.path("root") + " /bin/busybox login");
  }

  private int busyBoxTelnet(String script) throws Exception {
    sandbox.write("login", "#!/bin/sh\n" + script);
    int port = freePort();
    return listen(
        port,
        List.of(
            "busybox",
            "telnetd",
            "-F",
            "-b",
            "127.0.0.1:" + port,
            "-l",
            sandbox.path("login").toString()));
  }

  void makeKey(String name, String passphrase) {
    assertThat(sandbox.run("ssh-keygen", "-qt", "ed25519", "-N", passphrase, "-f", name).status())
        .isZero();
  }

  /** Starts an agent that holds the key, and returns its socket. */
  Path agent(String key) throws Exception {
    Path socket = sandbox.path("agent");
    start(List.of("ssh-agent", "-D", "-a", socket.toString()), () -> Files.exists(socket));
    assertThat(sandbox.run("env", "SSH_AUTH_SOCK=" + socket, "ssh-add", key).status()).isZero();
    return socket;
  }

  int telnet() throws Exception {
    return onDemand("/usr/sbin/telnetd -h -E " + loginProgram() + ",nofork");
  }

  /** A terminal server's bare port. */
  int netdata() throws Exception {
    return onDemand(loginProgram() + ",pty,setsid,ctty,stderr");
  }

  /** Starts {@code in.rshd} or {@code in.rlogind}, which trust only this machine's root. */
  int bsd(String daemon) throws Exception {

    for (String service : List.of("rsh", "rlogin", "other")) {
      sandbox.write(
          "pam/" + service,
          "auth required pam_succeed_if.so quiet ruser = root\nauth required pam_permit.so\naccount required pam_permit.so\nsession required pam_permit.so\n");
    }
    return onDemand(
        "setsid "
            + String.join(" ", asOwnAccount("/usr/sbin/" + daemon)).replace(":", "\\:")
            + ",nofork");
  }

  int ftp() throws Exception {
    int port = freePort();
    String options =
        "-m pyftpdlib -i 127.0.0.1 -w -d home -p "
            + port
            + " -u "
            + StandInShell.USER
            + " -P "
            + StandInShell.PASSWORD;
    return listen(port, List.of(("/usr/bin/python3 " + options).split(" ")));
  }

  /** Returns a device with a login at the other end. */
  Path serialLine() throws Exception {
    Path device = sandbox.path("line");
    start(
        List.of(
            "socat",
            "PTY,rawer,link=" + device,
            "EXEC:" + loginProgram() + ",pty,setsid,ctty,stderr"),
        () -> Files.exists(device));
    return device;
  }

  private Path loginProgram() {
    sandbox.write(
        "login",
        "#!/bin/sh\nexport PATH=/usr/bin:/bin HOME=" + lab.home() + "; cd\n" + StandInShell.LOGIN);
    return sandbox.path("login");
  }

  /** The command, with root's home and PAM's rules in the test's folder. */
  private List<String> asOwnAccount(String... command) {
    sandbox.write(
        "passwd",
        "root:x:0:0::" + lab.home() + ":/bin/sh\nsshd:x:65534:65534::/run/sshd:/bin/false\n");
    sandbox.write("group", "root:x:0:\n");
    List<String> words =
        new ArrayList<>(
            List.of(
                "env",
                "NSS_WRAPPER_PASSWD=" + sandbox.path("passwd"),
                "NSS_WRAPPER_GROUP=" + sandbox.path("group")));
    if (Files.exists(sandbox.path("pam"))) {
      words.addAll(
          List.of(
              "LD_PRELOAD=libpam_wrapper.so:libnss_wrapper.so",
              "PAM_WRAPPER=1",
              "PAM_WRAPPER_SERVICE_DIR=" + sandbox.path("pam")));
    } else {
      words.add("LD_PRELOAD=libnss_wrapper.so");
    }
    words.addAll(List.of(command));
    return words;
  }

  /** Starts the program for each connection, as inetd would. */
  private int onDemand(String program) throws Exception {
    int port = freePort();
    return listen(
        port,
        List.of(
            "socat",
            "TCP4-LISTEN:" + port + ",bind=127.0.0.1,reuseaddr,nodelay,fork",
            "EXEC:" + program));
  }

  private int listen(int port, List<String> command) throws Exception {
    String entry = String.format("0100007F:%04X 00000000:0000 0A", port);
    start(command, () -> Files.readString(Path.of("/proc/net/tcp")).contains(entry));
    return port;
  }

  private void start(List<String> command, Callable<Boolean> isReady) throws Exception {
    String log = "daemon" + processes.size() + ".log";
    Process process =
        sandbox
            .builder("env", command.toArray(String[]::new))
            .redirectErrorStream(true)
            .redirectOutput(sandbox.path(log).toFile())
            .start();
    processes.add(process);
    for (int waited = 0; !isReady.call(); waited += PAUSE_MILLIS) {
      assertThat(process.isAlive() && waited < PATIENCE_MILLIS)
          .as("%s starts: %s", command, sandbox.read(log))
          .isTrue();
      Thread.sleep(PAUSE_MILLIS);
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  @Override
  public void close() {
    for (Process process : processes) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroy();
      descendants.forEach(ProcessHandle::destroyForcibly);
      Sandbox.await(process);
    }
  }
}
