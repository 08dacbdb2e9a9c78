package org.jruntest.run.cache;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A load that passed.
 *
 * @param directory where it ran
 * @param defaults the globals to which the load gave a first value
 * @param files what it used, beyond what is in its key
 * @param variables the digests of the environment variables that its tools name
 */
record Entry(
    String result,
    long millis,
    String directory,
    Map<String, String> defaults,
    Map<String, Fingerprint> files,
    Map<String, String> variables) {

  /** The key is part of the content, so that a file under another's name is a miss. */
  byte[] encode(String key) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
      write(out, key);
      write(out, result);
      out.writeLong(millis);
      write(out, directory);
      write(out, defaults);
      write(out, variables);
      out.writeInt(files.size());
      for (Map.Entry<String, Fingerprint> file : files.entrySet()) {
        write(out, file.getKey());
        write(out, file.getValue().content());
        write(out, file.getValue().stamp());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Null if the bytes are damaged, which gzip's checksum shows. */
  static @Nullable Entry decode(String key, byte[] bytes) {
    try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
      if (!read(in).equals(key)) {
        return null;
      }
      String result = read(in);
      long millis = in.readLong();
      String directory = read(in);
      Map<String, String> defaults = readMap(in);
      Map<String, String> variables = readMap(in);
      Map<String, Fingerprint> files = new LinkedHashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        files.put(read(in), new Fingerprint(read(in), read(in)));
      }
      return new Entry(result, millis, directory, defaults, files, variables);
    } catch (IOException e) {
      return null;
    }
  }

  /** Two bytes for each character: a charset would lose lone surrogates. */
  static byte[] bytesOf(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(text.length() * Character.BYTES);
    bytes.asCharBuffer().put(text);
    return bytes.array();
  }

  private static void write(DataOutputStream out, String text) throws IOException {
    out.writeInt(text.length() * Character.BYTES);
    out.write(bytesOf(text));
  }

  private static void write(DataOutputStream out, Map<String, String> map) throws IOException {
    out.writeInt(map.size());
    for (Map.Entry<String, String> pair : map.entrySet()) {
      write(out, pair.getKey());
      write(out, pair.getValue());
    }
  }

  private static String read(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available()) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(in.readNBytes(length)).asCharBuffer().toString();
  }

  private static Map<String, String> readMap(DataInputStream in) throws IOException {
    Map<String, String> map = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      map.put(read(in), read(in));
    }
    return map;
  }
}
