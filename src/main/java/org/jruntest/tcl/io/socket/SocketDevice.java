package org.jruntest.tcl.io.socket;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.Poll;
import org.jruntest.posix.PosixException;
import org.jruntest.posix.TcpSockets;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.DescriptorDevice;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.channel.Translation;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A socket as a channel's device. */
final class SocketDevice extends DescriptorDevice {
  private final Descriptor socket;

  SocketDevice(Descriptor socket) {
    super(socket);
    this.socket = socket;
  }

  @Override
  public void close(Direction side) {
    if (side == Direction.READ) {
      TcpSockets.shutdownInput(socket);
    } else {
      socket.shutdownOutput();
    }
  }

  @Override
  public Translation nativeTranslation() {
    return Translation.CRLF;
  }

  @Override
  public TclDict options() {
    InetSocketAddress peer = TcpSockets.peerAddress(socket);
    TclDict options =
        peer == null ? TclDict.EMPTY : TclDict.EMPTY.with("-peername", describe(peer));
    return options.with("-sockname", describe(TcpSockets.ownAddress(socket)));
  }

  @Override
  public @Nullable Value option(String name) {
    String option = Options.find(name, List.of("-connecting", "-error", "-peername", "-sockname"));
    if (option == null) {
      return null;
    }
    return switch (option) {
      case "-connecting" -> Value.of(isConnecting());
      case "-error" -> {
        Errno error = TcpSockets.takeError(socket);
        yield error == null ? Value.EMPTY : Value.of(error.message());
      }
      case "-peername" -> peerName();
      default -> describe(TcpSockets.ownAddress(socket));
    };
  }

  private boolean isConnecting() {
    Poll poll = new Poll();
    poll.add(socket, Poll.WRITABLE);
    return TcpSockets.peerAddress(socket) == null && !poll.await(Deadline.afterMillis(0));
  }

  private Value peerName() {
    InetSocketAddress peer = TcpSockets.peerAddress(socket);
    if (peer == null) {
      throw PosixErrors.of("can't get peername", new PosixException(Errno.ENOTCONN));
    }
    return describe(peer);
  }

  private static Value describe(InetSocketAddress end) {
    InetAddress host = end.getAddress();
    String name = host.isAnyLocalAddress() ? numeric(host) : host.getHostName();
    return Value.list(numeric(host), name, end.getPort());
  }

  /** The wildcard of a server that takes both families reads as IPv4's, which Tcl lists first. */
  static String numeric(InetAddress host) {
    if (host.isAnyLocalAddress()) {
      return "0.0.0.0";
    }
    return host.isLoopbackAddress() && !(host instanceof Inet4Address)
        ? "::1"
        : host.getHostAddress();
  }
}
