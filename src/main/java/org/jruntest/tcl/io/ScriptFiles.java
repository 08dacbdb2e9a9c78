package org.jruntest.tcl.io;

import java.nio.charset.StandardCharsets;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Host;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.encoding.Encodings;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.Lines;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jspecify.annotations.Nullable;

/** Reads scripts, so that the marks and line ends that editors add make no difference. */
final class ScriptFiles implements Host {
  private static final char END_OF_SCRIPT = 0x1a;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  @Override
  public String readScript(Interp interp, String path, @Nullable String encoding) {
    try {
      byte[] bytes = FileAccess.of(interp).read(path);
      return clean(
          encoding == null
              ? decodeByMark(bytes, SystemEncoding.of(interp).get())
              : Encodings.named(encoding).decode(bytes));
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't read file", path, e);
    }
  }

  /** A marked file reads as it would if it were plain UTF-8, whatever the system's encoding. */
  private static String decodeByMark(byte[] bytes, Encoding system) {
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return system.decode(bytes, 3, bytes.length);
    } else if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
      return system.decode(Encoding.UTF_8.encode(new String(bytes, StandardCharsets.UTF_16)));
    }
    return system.decode(bytes);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static String clean(String text) {
    int end = text.indexOf(END_OF_SCRIPT);
    String script =
        text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0, end < 0 ? text.length() : end);
    return Lines.withNewlines(script);
  }
}
