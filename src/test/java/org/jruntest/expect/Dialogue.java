package org.jruntest.expect;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jruntest.expect.log.Outputs;
import org.jruntest.expect.spawn.Spawns;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Source;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.io.channel.StreamDevice;

/** An Expect interpreter whose user types a fixed text, and whose screen is kept. */
final class Dialogue implements Outputs, AutoCloseable {
  final Interp interp = Tcl.newInterp();
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  Dialogue(String typed) {
    InputStream keyboard = new ByteArrayInputStream(typed.getBytes(StandardCharsets.UTF_8));
    ChannelTable.of(interp).redirect(StandardStream.STDIN, new StreamDevice(keyboard));
    ExpectCommands.install(interp);
    ExpectCommands.redirect(interp, this);
    interp.eval("set timeout 60");
  }

  /** Runs a script in a new dialogue, and returns the screen. */
  static String screenOf(String script, String typed) {
    try (Dialogue dialogue = new Dialogue(typed)) {
      dialogue.eval(script);
      return dialogue.screen();
    }
  }

  String eval(String script) {
    return interp.eval(new Source(script, "/suite/script.exp", 1, false)).toString();
  }

  String screen() {
    return screen.toString(StandardCharsets.UTF_8);
  }

  @Override
  public OutputStream user() {
    return screen;
  }

  @Override
  public OutputStream error() {
    return screen;
  }

  @Override
  public void close() {
    Spawns.of(interp).endChildren();
    interp.close();
  }
}
