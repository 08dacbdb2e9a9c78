package org.jruntest.board.connection;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.expect.spawn.Connection;
import org.jruntest.expect.spawn.Spawns;
import org.jruntest.framework.Doubt;
import org.jruntest.posix.ExitStatus;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.transport.Console;
import org.jspecify.annotations.Nullable;

/** An interpreter's open connections, which end with it. */
final class Connections {
  /** Makes something that is to be kept. */
  @FunctionalInterface
  interface Opener<T> {
    T open() throws IOException;
  }

  private final Interp interp;
  private final Map<String, Console> consoles = new HashMap<>();
  private final Map<List<Object>, Object> kept = new HashMap<>();

  private Connections(Interp interp) {
    this.interp = interp;
    interp.onClose(() -> List.copyOf(consoles.values()).forEach(Console::close));
  }

  static Connections of(Interp interp) {
    return interp.attachment(Connections.class, Connections::new);
  }

  /** The one object of the type for these settings, which variants of a board thus share. */
  <T> T keep(Class<T> type, Object settings, Opener<T> opener) throws IOException {
    List<Object> key = List.of(type, settings);
    Object known = kept.get(key);
    if (known == null) {
      known = opener.open();
      kept.put(key, known);
    }
    return type.cast(known);
  }

  /** Makes a spawn id that owns the console. */
  String adopt(Console console) {
    String id = Spawns.of(interp).adopt(new Adopted(console));
    consoles.put(id, console);
    return id;
  }

  /** The console behind a spawn id; null if the id is closed or is not one of ours. */
  @Nullable Console console(String id) {
    return consoles.get(id);
  }

  private final class Adopted implements Connection {
    private final Console console;

    Adopted(Console console) {
      this.console = console;
    }

    @Override
    public InputStream input() {
      return console.input();
    }

    @Override
    public OutputStream output() {
      return console.output();
    }

    @Override
    public void close() {
      consoles.values().remove(console);
      console.close();
    }

    @Override
    public ExitStatus waitFor() {
      int status = console.exitStatus();
      if (console.wasLost()) {
        Doubt.of(interp).raise();
      }
      return ExitStatus.exited(status);
    }
  }
}
