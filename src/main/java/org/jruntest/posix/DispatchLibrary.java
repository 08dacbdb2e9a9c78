package org.jruntest.posix;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Unpacks JNA's native library once, for the launchers, so that no run has to. */
public final class DispatchLibrary {
  private static final String FILE = "libjnidispatch.so";

  private DispatchLibrary() {}

  /** The one argument is the folder to unpack it into. */
  public static void main(String[] arguments) throws IOException {
    try (InputStream library =
        Native.class.getResourceAsStream("/com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + FILE)) {
      Files.copy(library, Path.of(arguments[0], FILE), StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
