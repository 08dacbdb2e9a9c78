package org.jruntest.expect.terminal;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jruntest.expect.log.Transcript;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.posix.Termios;
import org.jruntest.posix.WindowSize;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** The controlling terminal, if there is one. Its first settings come back at the end. */
public final class UserTerminal {
  private static final String PATH = "/dev/tty";

  private final Transcript transcript;
  private final boolean exists = canOpen();
  private @Nullable Opened opened;
  private boolean changed;

  private record Opened(Descriptor descriptor, Termios original) {}

  public UserTerminal(Transcript transcript) {
    this.transcript = transcript;
  }

  private static boolean canOpen() {
    try {
      new FileInputStream(PATH).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public boolean exists() {
    return exists;
  }

  public Descriptor get() {
    return open().descriptor();
  }

  private Opened open() {
    if (!exists) {
      throw TclException.error("there is no controlling terminal");
    }
    if (opened == null) {
      byte[] path = PATH.getBytes(StandardCharsets.US_ASCII);
      Descriptor descriptor = Descriptor.open(path, OpenFlags.READ_WRITE, 0);
      opened = new Opened(descriptor, Termios.of(descriptor));
    }
    return opened;
  }

  /** Gives a pty the size of this terminal, and the settings that it had at first. */
  public void copyTo(Descriptor pty) {
    if (exists) {
      try {
        open().original().applyTo(pty);
        WindowSize.of(get()).applyTo(pty);
      } catch (PosixException hungUp) {
        // The pty's own defaults will do.
      }
    }
  }

  /** Notes that the settings may have changed. */
  void noteChange() {
    changed = true;
    transcript.setTerminalIsRaw(TerminalModes.isRaw(Termios.of(get())));
  }

  /** Runs the action with these settings of {@code stty}, if there is a terminal. */
  <T> T with(List<String> settings, Supplier<T> action) {
    return exists
        ? with(terminal -> TerminalModes.apply(terminal, settings), action)
        : action.get();
  }

  private <T> T with(Consumer<Descriptor> change, Supplier<T> action) {
    Termios before = Termios.of(get());
    change.accept(get());
    noteChange();
    try {
      return action.get();
    } finally {
      before.applyTo(get());
      noteChange();
    }
  }

  /** Runs the action with the first settings, if a script has changed them. */
  public <T> T withOriginal(Supplier<T> action) {
    return changed ? with(open().original()::applyTo, action) : action.get();
  }

  public void close() {
    if (opened != null) {
      try (Descriptor descriptor = opened.descriptor()) {
        if (changed) {
          opened.original().applyTo(descriptor);
        }
      } catch (PosixException hungUp) {
        // Nothing is left to restore.
      }
    }
  }
}
