package org.jruntest.run.cache;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 of a sequence of parts, in which the parts' borders count. */
final class Digest {
  private final MessageDigest state;

  Digest() {
    try {
      state = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  Digest add(byte[] part) {
    state.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
    state.update(part);
    return this;
  }

  Digest add(String part) {
    return add(Entry.bytesOf(part));
  }

  String finish() {
    return HexFormat.of().formatHex(state.digest());
  }
}
