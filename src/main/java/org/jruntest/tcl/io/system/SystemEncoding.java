package org.jruntest.tcl.io.system;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.value.Value;

/** The encoding of file names, arguments, the environment and new channels. */
public final class SystemEncoding {
  private Encoding current = Invocation.encoding();
  private Value directories = Value.EMPTY;

  private SystemEncoding() {}

  /** The setting that the interpreter shares with its relatives. */
  public static SystemEncoding of(Interp interp) {
    return interp.sharedAttachment(SystemEncoding.class, unused -> new SystemEncoding());
  }

  public Encoding get() {
    return current;
  }

  public void set(Encoding encoding) {
    current = encoding;
  }

  /** The list of {@code encoding dirs}. */
  public Value directories() {
    return directories;
  }

  public void setDirectories(Value list) {
    directories = list;
  }

  public byte[] encode(String text) {
    return current.encode(text);
  }

  public String decode(byte[] bytes) {
    return current.decode(bytes);
  }
}
