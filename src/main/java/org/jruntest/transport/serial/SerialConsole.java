package org.jruntest.transport.serial;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import jssc.SerialPort;
import jssc.SerialPortException;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.LineSpeed;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.Poll;
import org.jruntest.posix.PosixException;
import org.jruntest.transport.Background;
import org.jruntest.transport.ChunkedInput;
import org.jruntest.transport.Console;
import org.jruntest.transport.DescriptorStreams;

/**
 * A serial line with 8 bits, no parity and no flow control. The library claims and sets up the
 * line. Its own reads can neither be ended nor see a device go, so bytes pass through a descriptor.
 */
public final class SerialConsole extends Console {
  /** How far two ends of a line may differ, and still understand each other. */
  private static final double TOLERANCE = 0.02;

  /** What Linux reports for a line whose speed is set through a divisor. */
  private static final int SPEED_OF_A_DIVISOR = 38400;

  private static final Set<Integer> USUAL_SPEEDS =
      Set.of(
          50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400, 57600,
          115200, 230400, 460800, 500000, 576000, 921600, 1000000, 1152000, 1500000, 2000000,
          2500000, 3000000, 3500000, 4000000);

  private final SerialPort port;
  private final OutputStream output;
  private final Descriptor.Pair stopSignal = Descriptor.pipe();
  private final Thread receiver;

  private SerialConsole(SerialPort port, Descriptor device) {
    this.port = port;
    this.output = DescriptorStreams.writing(device.duplicate());
    this.receiver = inbox().fillFrom(new Input(device));
  }

  public static Console open(SerialLine line) throws IOException {
    Descriptor device = openDevice(line.device());
    try {
      return new SerialConsole(claim(line, device), device);
    } catch (IOException e) {
      device.close();
      throw e;
    }
  }

  private static SerialPort claim(SerialLine line, Descriptor device) throws IOException {
    // A pseudo-terminal takes the settings, and then fails for want of modem lines.
    boolean mayFail = Path.of(line.device()).toRealPath().startsWith("/dev/pts");
    try {
      SerialPort port = new SerialPort(line.device());
      port.openPort();
      boolean reported =
          port.setParams(
              line.baud(), SerialPort.DATABITS_8, SerialPort.STOPBITS_1, SerialPort.PARITY_NONE);
      if (!(reported || mayFail) || !hasSpeed(device, line.baud(), reported && !mayFail)) {
        port.closePort();
        throw new IOException(line.device() + " cannot be set to " + line.baud() + " baud");
      }
      return port;
    } catch (SerialPortException e) {
      throw new IOException(line.device() + ": " + e.getExceptionType(), e);
    } catch (LinkageError e) {
      throw new IOException("the library for serial lines cannot be loaded: " + e.getMessage(), e);
    }
  }

  /**
   * A driver that cannot do a speed takes another, and reports no error.
   *
   * @param mayHaveDivisor whether the library may have set an unusual speed through a divisor
   */
  private static boolean hasSpeed(Descriptor device, int baud, boolean mayHaveDivisor) {
    try {
      int actual = LineSpeed.of(device);
      return Math.abs(actual - baud) <= baud * TOLERANCE
          || (mayHaveDivisor && actual == SPEED_OF_A_DIVISOR && !USUAL_SPEEDS.contains(baud));
    } catch (PosixException notATerminal) {
      return false;
    }
  }

  private static Descriptor openDevice(String device) throws IOException {
    try {
      int flags = OpenFlags.READ_WRITE | OpenFlags.NON_BLOCKING;
      return Descriptor.open(device.getBytes(StandardCharsets.UTF_8), flags, 0);
    } catch (PosixException e) {
      throw new IOException(device + ": " + e.getMessage(), e);
    }
  }

  @Override
  public OutputStream output() {
    return output;
  }

  /** Waits for the receiver, which would otherwise take bytes from the line's next user. */
  @Override
  protected void disconnect() {
    stopSignal.writer().close();
    try {
      receiver.join();
      if (port.isOpened()) {
        port.closePort();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (SerialPortException deviceIsGone) {
      // There is nothing left to release.
    }
    // A write to a line that nobody drains may never end, and closing waits for it.
    Background.start("close", output::close);
  }

  private final class Input extends ChunkedInput {
    private final Descriptor device;

    Input(Descriptor device) {
      this.device = device;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      Poll poll = new Poll();
      int stop = poll.add(stopSignal.reader(), Poll.READABLE);
      poll.add(device, Poll.READABLE);
      try {
        poll.await(Deadline.NEVER);
        int count = poll.isReadable(stop) ? 0 : device.read(target, offset, length);
        return count == 0 ? -1 : Math.max(0, count);
      } catch (PosixException e) {
        throw new IOException(e.getMessage(), e);
      }
    }

    @Override
    public void close() {
      device.close();
      stopSignal.reader().close();
    }
  }
}
