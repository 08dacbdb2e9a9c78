package org.jruntest.posix;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Unpacks JNA's native library: once for the launchers' cache, or else for each run. */
public final class DispatchLibrary {
  private static final String FILE = "libjnidispatch.so";
  private static final String UNPACKING_FOLDER = "jna.tmpdir";

  private DispatchLibrary() {}

  /** The one argument is the folder to unpack it into. */
  public static void main(String[] arguments) throws IOException {
    Processor.exitIfUnsupported();
    try (InputStream library =
        Native.class.getResourceAsStream("/com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + FILE)) {
      Files.copy(library, Path.of(arguments[0], FILE), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** JNA's own temporary copy has the umask's permissions, so it is made in a private folder. */
  static void loadWithoutCache() {
    String shared = System.getProperty(UNPACKING_FOLDER, System.getProperty("java.io.tmpdir"));
    try {
      Path folder =
          Files.createTempDirectory(
              Files.createDirectories(Path.of(shared).toAbsolutePath()), "jruntest");
      try {
        System.setProperty(UNPACKING_FOLDER, folder.toString());
        // The first use loads the library, and removes the copy.
        Native.setLastError(0);
      } finally {
        folder.toFile().delete();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unpack a native library into " + shared, e);
    }
  }
}
