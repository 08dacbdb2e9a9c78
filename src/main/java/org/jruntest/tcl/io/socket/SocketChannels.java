package org.jruntest.tcl.io.socket;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.function.Function;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.Poll;
import org.jruntest.posix.PosixException;
import org.jruntest.posix.TcpSockets;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** Opens sockets as channels. Failures of the system throw {@link PosixException}. */
public final class SocketChannels {
  /** What a server does with each new client. */
  public interface Acceptor {
    void accept(Channel client, String address, int port);
  }

  private final Interp interp;
  private final @Nullable String ownHost;

  /** The sockets will have the local address of {@code ownHost}, or else any. */
  public SocketChannels(Interp interp, @Nullable String ownHost) {
    this.interp = interp;
    this.ownHost = ownHost;
  }

  /**
   * Connects to the first of the host's addresses that answers; or, unless it waits, to the first.
   */
  public Channel connect(String host, int port, int ownPort, boolean waits) {
    Descriptor socket =
        firstThatWorks(
            resolve(host),
            address -> {
              Descriptor started =
                  TcpSockets.startConnecting(
                      new InetSocketAddress(address, port), ownEnd(address, ownPort));
              return waits ? awaitConnection(started) : started;
            });
    return open(socket, true);
  }

  private @Nullable InetSocketAddress ownEnd(InetAddress peer, int port) {
    if (ownHost == null && port == 0) {
      return null;
    }
    for (InetAddress own : ownAddresses()) {
      if (own.getAddress().length == peer.getAddress().length) {
        return new InetSocketAddress(own, port);
      }
    }
    throw new PosixException(Errno.EAFNOSUPPORT);
  }

  private Descriptor awaitConnection(Descriptor socket) {
    try {
      EventLoop.of(interp).await(socket, Poll.WRITABLE);
      Errno error = TcpSockets.takeError(socket);
      if (error != null) {
        throw new PosixException(error);
      }
      return socket;
    } catch (RuntimeException e) {
      socket.close();
      throw e;
    }
  }

  /** Opens a server, which takes clients while the event loop runs. */
  public Channel listen(int port, Acceptor acceptor) {
    Descriptor server =
        firstThatWorks(
            ownAddresses(), address -> TcpSockets.listenOn(new InetSocketAddress(address, port)));
    Channel channel = open(server, false);
    channel.onClose(EventLoop.of(interp).watch(server, () -> accept(server, acceptor))::cancel);
    return channel;
  }

  private void accept(Descriptor server, Acceptor acceptor) {
    Descriptor client = TcpSockets.accept(server);
    if (client == null) {
      return;
    }
    InetSocketAddress peer = TcpSockets.peerAddress(client);
    if (peer == null || interp.isClosed()) {
      client.close();
    } else {
      acceptor.accept(open(client, true), SocketDevice.numeric(peer.getAddress()), peer.getPort());
    }
  }

  private Channel open(Descriptor socket, boolean connected) {
    ChannelTable table = ChannelTable.of(interp);
    return table.open(
        table.unusedName("sock"), new SocketDevice(socket), Direction.sides(connected, connected));
  }

  private List<InetAddress> ownAddresses() {
    return ownHost != null
        ? resolve(ownHost)
        : List.of(resolve("::").get(0), resolve("0.0.0.0").get(0));
  }

  private static List<InetAddress> resolve(String host) {
    try {
      return List.of(InetAddress.getAllByName(host));
    } catch (UnknownHostException e) {
      throw TclException.error("couldn't open socket: " + e.getMessage());
    }
  }

  private static Descriptor firstThatWorks(
      List<InetAddress> addresses, Function<InetAddress, Descriptor> attempt) {
    PosixException failure = new PosixException(Errno.EADDRNOTAVAIL);
    for (InetAddress address : addresses) {
      try {
        return attempt.apply(address);
      } catch (PosixException e) {
        failure = e;
      }
    }
    throw failure;
  }
}
