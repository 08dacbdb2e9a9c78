package org.jruntest.tcl.io.system;

import java.util.List;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.encoding.Encodings;

/** The encoding of file names, arguments, the environment and new channels. */
public final class SystemEncoding {
  private Encoding current =
      Encodings.ofLocale(locale(), System.getProperty("native.encoding", ""));

  private SystemEncoding() {}

  /** The setting that the interpreter shares with its relatives. */
  public static SystemEncoding of(Interp interp) {
    return interp.sharedAttachment(SystemEncoding.class, SystemEncoding::new);
  }

  private static String locale() {
    for (String name : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
      String value = System.getenv(name);
      if (value != null && !value.isEmpty()) {
        return value;
      }
    }
    return "C";
  }

  public Encoding get() {
    return current;
  }

  public void set(Encoding encoding) {
    current = encoding;
  }

  public byte[] encode(String text) {
    return current.encode(text);
  }

  public String decode(byte[] bytes) {
    return current.decode(bytes);
  }
}
