package org.jruntest.tcl.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** {@code zlib}: checksums, and compression of whole strings. */
final class ZlibCommand {
  private static final int CHUNK = 1 << 14;
  private static final int ADLER_MODULUS = 65521;
  private static final int CRC_POLYNOMIAL = 0xedb88320;
  private static final int GZIP_TRAILER = 8;

  /** Deflate, no name and no time, made on Unix. */
  private static final byte[] GZIP_HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 3};

  private ZlibCommand() {}

  static void addSubcommands(Ensemble table) {
    table.add(
        "adler32",
        "data ?startValue?",
        (in, args) -> adler32(bytes(args), args.has(1) ? args.integer(1) : 1));
    table.add(
        "compress",
        "data ?level?",
        (in, args) -> text(deflate(bytes(args), level(args, 1), false)));
    table.add(
        "crc32",
        "data ?startValue?",
        (in, args) -> Value.of(crc32(bytes(args), args.has(1) ? args.integer(1) : 0)));
    table.add("decompress", "data ?bufferSize?", (in, args) -> inflate(bytes(args), false));
    table.add(
        "deflate", "data ?level?", (in, args) -> text(deflate(bytes(args), level(args, 1), true)));
    table.add("gunzip", "data ?-headerVar varName?", 1, 3, (in, args) -> gunzip(args));
    table.add("gzip", "data ?-level level? ?-header header?", 1, 5, (in, args) -> gzip(args));
    table.add("inflate", "data ?bufferSize?", (in, args) -> inflate(bytes(args), true));
    for (String name : List.of("push", "stream")) {
      table.add(
          name,
          "?arg ...?",
          (in, args) -> {
            throw unsupported(name);
          });
    }
  }

  private static byte[] bytes(Args args) {
    return Bytes.of(args.get(0)).getBytes(ISO_8859_1);
  }

  private static Value text(byte[] bytes) {
    return Value.of(new String(bytes, ISO_8859_1));
  }

  private static int level(Args args, int index) {
    if (!args.has(index)) {
      return Deflater.DEFAULT_COMPRESSION;
    }
    int level = args.integer(index);
    if (level < Deflater.NO_COMPRESSION || level > Deflater.BEST_COMPRESSION) {
      throw TclException.error("level must be 0 to 9", "TCL", "VALUE", "COMPRESSIONLEVEL");
    }
    return level;
  }

  // The JDK's checksums cannot go on from a given value.
  private static Value adler32(byte[] data, int start) {
    long low = start & 0xffff;
    long high = Integer.toUnsignedLong(start) >> 16;
    for (byte next : data) {
      low = (low + (next & 0xff)) % ADLER_MODULUS;
      high = (high + low) % ADLER_MODULUS;
    }
    return Value.of(high << 16 | low);
  }

  private static long crc32(byte[] data, int start) {
    int crc = ~start;
    for (byte next : data) {
      crc ^= next & 0xff;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        crc = (crc >>> 1) ^ (-(crc & 1) & CRC_POLYNOMIAL);
      }
    }
    return Integer.toUnsignedLong(~crc);
  }

  private static byte[] deflate(byte[] data, int level, boolean raw) {
    Deflater deflater = new Deflater(level, raw);
    try {
      deflater.setInput(data);
      deflater.finish();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      byte[] chunk = new byte[CHUNK];
      while (!deflater.finished()) {
        out.write(chunk, 0, deflater.deflate(chunk));
      }
      return out.toByteArray();
    } finally {
      deflater.end();
    }
  }

  private static Value inflate(byte[] data, boolean raw) {
    Inflater inflater = new Inflater(raw);
    try {
      Value result = readAll(new InflaterInputStream(new ByteArrayInputStream(data), inflater));
      if (!inflater.finished()) {
        throw badData();
      }
      return result;
    } catch (IOException e) {
      throw badData();
    } finally {
      inflater.end();
    }
  }

  private static Value gzip(Args args) {
    if (args.size() % 2 == 0) {
      throw args.wrongCount();
    }
    int level = Deflater.DEFAULT_COMPRESSION;
    for (int i = 1; i < args.size(); i += 2) {
      if (Options.match(args.get(i), "option", "-header", "-level").equals("-header")) {
        throw unsupported("gzip -header");
      }
      level = level(args, i + 1);
    }
    byte[] data = bytes(args);
    byte[] body = deflate(data, level, true);
    return text(
        ByteBuffer.allocate(GZIP_HEADER.length + body.length + GZIP_TRAILER)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(GZIP_HEADER)
            .put(body)
            .putInt((int) crc32(data, 0))
            .putInt(data.length)
            .array());
  }

  private static Value gunzip(Args args) {
    if (args.has(1)) {
      throw unsupported("gunzip " + args.get(1));
    }
    try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(bytes(args)))) {
      return readAll(stream);
    } catch (IOException e) {
      throw badData();
    }
  }

  private static Value readAll(InputStream stream) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] chunk = stream.readNBytes(CHUNK);
        chunk.length > 0;
        chunk = stream.readNBytes(CHUNK)) {
      Value.checkLength((long) out.size() + chunk.length);
      out.writeBytes(chunk);
    }
    return text(out.toByteArray());
  }

  private static TclException badData() {
    return TclException.error("data error", "TCL", "ZLIB", "DATA");
  }

  private static TclException unsupported(String form) {
    return TclException.error(
        "jruntest does not support \"zlib " + form + "\"", "TCL", "UNSUPPORTED");
  }
}
