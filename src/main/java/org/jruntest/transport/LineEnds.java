package org.jruntest.transport;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Filters that do, or undo, what a terminal does to line ends. */
public final class LineEnds {
  private LineEnds() {}

  /** Turns CR LF into LF, and telnet's CR NUL into CR. Closing it leaves the sink open. */
  public static OutputStream withoutReturns(OutputStream sink) {
    return new Filter(sink) {
      private boolean afterReturn;

      @Override
      void translate(byte value, ByteArrayOutputStream result) {
        if (afterReturn && value != '\n') {
          result.write('\r');
        }
        if (value != '\r' && !(afterReturn && value == 0)) {
          result.write(value);
        }
        afterReturn = value == '\r';
      }

      @Override
      public void close() throws IOException {
        if (afterReturn) {
          out.write('\r');
        }
      }
    };
  }

  /** Turns LF into CR LF, as a terminal does to output. */
  static OutputStream withReturns(OutputStream sink) {
    return new Filter(sink) {
      @Override
      void translate(byte value, ByteArrayOutputStream result) {
        if (value == '\n') {
          result.write('\r');
        }
        result.write(value);
      }
    };
  }

  /** Turns CR into LF, as a terminal does to input. */
  static OutputStream returnsAsNewlines(OutputStream sink) {
    return new Filter(sink) {
      @Override
      void translate(byte value, ByteArrayOutputStream result) {
        result.write(value == '\r' ? '\n' : value);
      }
    };
  }

  private abstract static class Filter extends FilterOutputStream {
    Filter(OutputStream sink) {
      super(sink);
    }

    abstract void translate(byte value, ByteArrayOutputStream result);

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      ByteArrayOutputStream result = new ByteArrayOutputStream(length);
      for (int i = offset; i < offset + length; i++) {
        translate(source[i], result);
      }
      result.writeTo(out);
    }
  }
}
