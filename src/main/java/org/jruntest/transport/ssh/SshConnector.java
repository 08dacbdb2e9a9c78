package org.jruntest.transport.ssh;

import com.jcraft.jsch.JSch;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.JSchHostKeyException;
import com.jcraft.jsch.OpenSSHConfig;
import com.jcraft.jsch.Session;
import com.jcraft.jsch.Slf4jLogger;
import java.io.IOException;
import org.jruntest.transport.Diagnostics;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.TimeLimit;

/** Makes one ssh connection: checks the server's key, and logs in. */
final class SshConnector {
  private static final int CONNECT_SECONDS = 20;
  private static final int ALIVE_SECONDS = 15;
  private static final int ALIVE_COUNT = 3;
  private static final int MILLIS = 1000;

  /** A session and what carries it. */
  record Connected(Session session, SshSocket socket) {
    void close() {
      socket.close();
      session.disconnect();
    }
  }

  private final SshSettings settings;
  private final SshCredentials credentials;
  private final HostKeys hostKeys;
  private final Endpoint server;
  private final JSch jsch = new JSch();

  SshConnector(SshSettings settings, SshCredentials credentials) throws IOException {
    this.settings = settings;
    this.credentials = credentials;
    this.hostKeys = new HostKeys(settings);
    this.server = settings.endpoint();
  }

  Connected connect(TimeLimit limit) throws IOException {
    if (System.getenv(Diagnostics.VARIABLE) != null) {
      jsch.setInstanceLogger(new Slf4jLogger());
    }
    jsch.setConfigRepository(OpenSSHConfig.parse(algorithms()));
    try {
      hostKeys.load(jsch);
      return logIn(limit.atMost(settings.number("connecttimeout", CONNECT_SECONDS)), true);
    } catch (JSchException e) {
      throw server.failure(e);
    }
  }

  /** The library understands OpenSSH's lists, with their {@code +}, {@code -} and {@code ^}. */
  private String algorithms() {
    StringBuilder lines = new StringBuilder();
    for (String keyword : SshSettings.ALGORITHM_LISTS) {
      if (!settings.get(keyword, "").isEmpty()) {
        lines.append(keyword).append(' ').append(settings.get(keyword, "")).append('\n');
      }
    }
    return lines + (settings.isOn("compression", false) ? "Compression yes\n" : "");
  }

  private Connected logIn(TimeLimit limit, boolean mayLearnKey) throws IOException, JSchException {
    Session session = newSession();
    SshSocket socket = new SshSocket(limit);
    session.setSocketFactory(socket);
    String offers = credentials.offer(jsch, session, settings);
    try {
      session.connect(limit.millis());
    } catch (JSchHostKeyException e) {
      if (!mayLearnKey || !hostKeys.accepts(e)) {
        throw new IOException(hostKeys.explain(e, jsch, session.getHostKey()), e);
      }
      hostKeys.add(jsch, session.getHostKey());
      return logIn(limit, false);
    } catch (JSchException e) {
      if (String.valueOf(e.getMessage()).startsWith("Auth ")) {
        String refusal = "the login as \"" + settings.user() + "\" was refused; ";
        throw new IOException(server + ": " + refusal + offers, e);
      }
      throw e;
    }
    // A board that loses power closes nothing.
    session.setServerAliveInterval(settings.number("serveraliveinterval", ALIVE_SECONDS) * MILLIS);
    session.setServerAliveCountMax(settings.number("serveralivecountmax", ALIVE_COUNT));
    return new Connected(session, socket);
  }

  private Session newSession() throws JSchException {
    Session session = jsch.getSession(settings.user(), server.host(), server.port());
    session.setDaemonThread(true);
    hostKeys.guard(session);
    // JSch would try out the curves that every JDK since 15 has, which takes longer than the login.
    session.setConfig("CheckSignatures", "");
    session.setConfig("CheckKexes", JSch.getConfig("CheckKexes").replaceAll("(^|,)curve[^,]*", ""));
    return session;
  }
}
