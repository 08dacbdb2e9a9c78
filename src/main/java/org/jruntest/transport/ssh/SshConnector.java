package org.jruntest.transport.ssh;

import com.jcraft.jsch.JSch;
import com.jcraft.jsch.JSchAlgoNegoFailException;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.JSchHostKeyException;
import com.jcraft.jsch.Session;
import com.jcraft.jsch.Slf4jLogger;
import java.io.IOException;
import org.jruntest.transport.Background;
import org.jruntest.transport.Diagnostics;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.Patience;
import org.jruntest.transport.TimeLimit;

/** Makes ssh connections: checks the server's key, and logs in. */
final class SshConnector {
  private static final int CONNECT_SECONDS = 20;
  private static final int ALIVE_SECONDS = 15;
  private static final int ALIVE_COUNT = 3;
  private static final int MILLIS = 1000;

  /** A session and what carries it. */
  record Connected(Session session, SshSocket socket) {
    void close() {
      socket.close();
      Background.briefly(session::disconnect);
    }
  }

  private final SshSettings settings;
  private final SshCredentials credentials;
  private final Patience patience = new Patience();

  SshConnector(SshSettings settings, SshCredentials credentials) {
    this.settings = settings;
    this.credentials = credentials;
  }

  Connected connect(TimeLimit limit) throws IOException {
    int seconds = settings.seconds("connecttimeout", CONNECT_SECONDS);
    return patience.insist(limit, () -> attempt(limit, seconds));
  }

  /** As in OpenSSH, the seconds are for each answer: a slow board may take longer in all. */
  private Connected attempt(TimeLimit limit, int seconds) throws IOException {
    Endpoint server = settings.endpoint();
    JSch jsch = new JSch();
    if (System.getenv(Diagnostics.VARIABLE) != null) {
      jsch.setInstanceLogger(new Slf4jLogger());
    }
    Session session;
    try {
      session = jsch.getSession(settings.user(), server.host(), server.port());
    } catch (JSchException e) {
      throw server.failure(e);
    }
    session.setDaemonThread(true);
    Algorithms.configure(session, settings);
    HostKeys hostKeys = new HostKeys(settings);
    hostKeys.guard(session);
    String offers = credentials.offer(jsch, session, settings);
    TimeLimit step = limit.atMost(seconds);
    Connected connected = new Connected(session, new SshSocket(server, step));
    session.setSocketFactory(connected.socket());
    boolean loggedIn = false;
    try {
      // The library limits each read, but not their number.
      Background.within(
          limit.atMost(ALIVE_COUNT * seconds), () -> logIn(connected, hostKeys, offers, step));
      loggedIn = true;
      return connected;
    } catch (TimeLimit.Exceeded e) {
      throw server.failure(e);
    } finally {
      if (!loggedIn) {
        connected.close();
      }
    }
  }

  private void logIn(Connected connected, HostKeys hostKeys, String offers, TimeLimit limit)
      throws IOException {
    Session session = connected.session();
    try {
      session.connect(limit.millis());
      // A board that loses power closes nothing.
      session.setServerAliveInterval(
          settings.seconds("serveraliveinterval", ALIVE_SECONDS) * MILLIS);
      session.setServerAliveCountMax(settings.count("serveralivecountmax", ALIVE_COUNT));
    } catch (JSchException | RuntimeException e) {
      throw explain(e, connected.socket(), hostKeys, offers);
    }
  }

  private IOException explain(Exception problem, SshSocket socket, HostKeys hostKeys, String offers)
      throws IOException {
    Endpoint server = settings.endpoint();
    if (hostKeys.refusal() != null) {
      return new IOException(hostKeys.refusal(), problem);
    } else if (problem instanceof JSchHostKeyException) {
      return new IOException(
          server + ": the host key is refused: " + problem.getMessage(), problem);
    } else if (problem instanceof JSchAlgoNegoFailException) {
      settings.giveUp("the server's algorithms");
    } else if (socket.wasTurnedAway()) {
      return new Patience.TurnedAway(server + ": the server hung up without a greeting");
    } else if (String.valueOf(problem.getMessage()).startsWith("Auth ")) {
      // The library says the same if the connection fails on the way.
      String outcome = socket.hasFailed() ? "broke off" : "was refused";
      return new IOException(
          server
              + ": the login as \""
              + settings.user()
              + "\" "
              + outcome
              + "; "
              + offers
              + hostKeys.warning(),
          problem);
    }
    return server.failure(problem);
  }
}
