package org.jruntest.report.ci;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.PosixException;
import org.jruntest.report.file.DescriptorInput;
import org.jruntest.report.file.FileException;
import org.jspecify.annotations.Nullable;

/** Text that must wait for what precedes it. Most of a long text waits outside the heap. */
final class HeldText {
  private static final int MOST_IN_HEAP = 1 << 20;

  private final StringBuilder recent = new StringBuilder();
  private @Nullable Descriptor overflow;

  void append(String text) {
    recent.append(text);
    if (recent.length() > MOST_IN_HEAP) {
      try {
        overflow = overflow == null ? FileChanges.openAnonymous() : overflow;
        overflow.write(recent.toString().getBytes(StandardCharsets.UTF_8));
      } catch (PosixException e) {
        throw new FileException("write", "a temporary file", e);
      }
      recent.setLength(0);
    }
  }

  /** Writes the text, and forgets it. */
  void moveTo(Writer output) throws IOException {
    try (Descriptor file = overflow) {
      overflow = null;
      if (file != null) {
        file.seek(0, Descriptor.Origin.START);
        new InputStreamReader(new DescriptorInput(file), StandardCharsets.UTF_8).transferTo(output);
      }
    }
    output.append(recent);
    recent.setLength(0);
  }
}
