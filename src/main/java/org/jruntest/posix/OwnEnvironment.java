package org.jruntest.posix;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;

/** This process's environment as bytes, which {@link System#getenv} loses in some locales. */
public final class OwnEnvironment {
  static {
    // There are no native methods here, but JNA must be set up before its first use.
    NativeCalls.bind(OwnEnvironment.class);
  }

  private OwnEnvironment() {}

  /** The {@code NAME=value} entries, in order. */
  public static List<byte[]> entries() {
    Pointer table = NativeLibrary.getProcess().getGlobalVariableAddress("environ").getPointer(0);
    List<byte[]> entries = new ArrayList<>();
    for (Pointer entry : table.getPointerArray(0)) {
      entries.add(NativeCalls.fromCString(entry));
    }
    CallerLocale.restore(entries);
    CallerVariables.restore(entries);
    return entries;
  }
}
