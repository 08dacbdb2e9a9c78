package org.jruntest.posix;

import static org.jruntest.posix.NativeCalls.check;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** TCP sockets as descriptors, so that they can be polled and given to children. */
public final class TcpSockets {
  private static final short AF_INET = 2;
  private static final short AF_INET6 = 10;
  private static final int SOCK_STREAM = 1;
  private static final int SOL_SOCKET = 1;
  private static final int SO_REUSEADDR = 2;
  private static final int SO_ERROR = 4;
  private static final int IPPROTO_IPV6 = 41;
  private static final int IPV6_V6ONLY = 26;
  private static final int SHUT_RD = 0;
  private static final int BACKLOG = 4096;

  // The layouts of sockaddr_in and sockaddr_in6.
  private static final int ADDRESS_SIZE = 28;
  private static final int PORT = 2;
  private static final int HOST_4 = 4;
  private static final int HOST_6 = 8;

  static {
    NativeCalls.bind(TcpSockets.class);
  }

  private TcpSockets() {}

  private static native int socket(int family, int type, int protocol);

  private static native int bind(int fd, byte[] address, int length);

  private static native int listen(int fd, int backlog);

  private static native int accept4(int fd, long address, long length, int flags);

  private static native int connect(int fd, byte[] address, int length);

  private static native int getsockname(int fd, byte[] address, int[] length);

  private static native int getpeername(int fd, byte[] address, int[] length);

  private static native int setsockopt(int fd, int level, int name, int[] value, int length);

  private static native int getsockopt(int fd, int level, int name, int[] value, int[] length);

  /** Opens a non-blocking server socket. IPv6's wildcard address also takes IPv4 clients. */
  public static Descriptor listenOn(InetSocketAddress address) {
    Descriptor server = create(address);
    try {
      int fd = server.number();
      check(setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, new int[] {1}, Integer.BYTES));
      if (family(address) == AF_INET6) {
        check(setsockopt(fd, IPPROTO_IPV6, IPV6_V6ONLY, new int[] {0}, Integer.BYTES));
      }
      check(bind(fd, encode(address), ADDRESS_SIZE));
      check(listen(fd, BACKLOG));
      return server;
    } catch (PosixException e) {
      server.close();
      throw e;
    }
  }

  /** Takes a waiting client; null if none could be taken. */
  public static @Nullable Descriptor accept(Descriptor server) {
    int client = accept4(server.number(), 0, 0, OpenFlags.CLOSE_ON_EXEC);
    return client < 0 ? null : Descriptor.of(client);
  }

  /**
   * Starts to connect. The socket becomes writable once {@link #takeError} can tell the outcome.
   */
  public static Descriptor startConnecting(
      InetSocketAddress peer, @Nullable InetSocketAddress own) {
    Descriptor client = create(peer);
    try {
      if (own != null) {
        check(bind(client.number(), encode(own), ADDRESS_SIZE));
      }
      if (connect(client.number(), encode(peer), ADDRESS_SIZE) < 0
          && Errno.last() != Errno.EINPROGRESS) {
        throw new PosixException(Errno.last());
      }
      client.setBlocking(true);
      return client;
    } catch (PosixException e) {
      client.close();
      throw e;
    }
  }

  /** Returns and clears the socket's pending error. */
  public static @Nullable Errno takeError(Descriptor socket) {
    int[] error = new int[1];
    check(getsockopt(socket.number(), SOL_SOCKET, SO_ERROR, error, new int[] {Integer.BYTES}));
    return error[0] == 0 ? null : Errno.of(error[0]);
  }

  public static void shutdownInput(Descriptor socket) {
    check(DescriptorCalls.shutdown(socket.number(), SHUT_RD));
  }

  public static InetSocketAddress ownAddress(Descriptor socket) {
    byte[] address = new byte[ADDRESS_SIZE];
    check(getsockname(socket.number(), address, new int[] {ADDRESS_SIZE}));
    return decode(address);
  }

  /** The other end's address; null if the socket is not connected. */
  public static @Nullable InetSocketAddress peerAddress(Descriptor socket) {
    byte[] address = new byte[ADDRESS_SIZE];
    return getpeername(socket.number(), address, new int[] {ADDRESS_SIZE}) < 0
        ? null
        : decode(address);
  }

  private static Descriptor create(InetSocketAddress address) {
    int type = SOCK_STREAM | OpenFlags.CLOSE_ON_EXEC | OpenFlags.NON_BLOCKING;
    return Descriptor.of(check(socket(family(address), type, 0)));
  }

  private static short family(InetSocketAddress address) {
    return address.getAddress().getAddress().length == Integer.BYTES ? AF_INET : AF_INET6;
  }

  private static byte[] encode(InetSocketAddress address) {
    ByteBuffer structure = ByteBuffer.allocate(ADDRESS_SIZE);
    structure.putShort(PORT, (short) address.getPort());
    structure.put(family(address) == AF_INET ? HOST_4 : HOST_6, address.getAddress().getAddress());
    return structure.order(ByteOrder.nativeOrder()).putShort(0, family(address)).array();
  }

  private static InetSocketAddress decode(byte[] structure) {
    byte[] host =
        ByteBuffer.wrap(structure).order(ByteOrder.nativeOrder()).getShort(0) == AF_INET
            ? Arrays.copyOfRange(structure, HOST_4, HOST_4 + 4)
            : Arrays.copyOfRange(structure, HOST_6, HOST_6 + 16);
    try {
      return new InetSocketAddress(
          InetAddress.getByAddress(host), ByteBuffer.wrap(structure).getChar(PORT));
    } catch (UnknownHostException e) {
      throw new IllegalStateException("an address has 4 or 16 bytes", e);
    }
  }
}
