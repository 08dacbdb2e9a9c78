package org.jruntest.expect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jruntest.expect.spawn.Connection;
import org.jruntest.expect.spawn.Spawns;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.ExitStatus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SpawnsTest {
  private final Dialogue dialogue = new Dialogue("");
  private final Spawns spawns = Spawns.of(dialogue.interp);

  @AfterEach
  void close() {
    dialogue.close();
  }

  private String spawn(String command) {
    return dialogue.eval("spawn -noecho " + command + "; set spawn_id");
  }

  @Test
  void aFailedSystemCallIsATclError() {
    try (Dialogue own = new Dialogue("")) {
      Descriptor.Pair pipe = Descriptor.pipe();
      String id = Spawns.of(own.interp).adopt(pipe.reader());
      pipe.reader().close();
      pipe.writer().close();
      assertThat(own.eval("catch {exp_open -i " + id + "} message; set message"))
          .isEqualTo("exp_open: bad file number");
    }
  }

  @Test
  void drainsWhatExpectLeftAndTheRest() {
    String id = spawn("sh -c {stty -echo; echo one two; read x; echo three}");
    dialogue.eval("expect -notransfer \\n; expect {one }; send \\r");
    ByteArrayOutputStream raw = new ByteArrayOutputStream();
    assertThat(spawns.drain(id, Deadline.NEVER, 100, raw::writeBytes))
        .isEqualTo(new Spawns.Drained("two\r\nthree\r\n", Spawns.Stop.EOF));
    assertThat(raw.toString(StandardCharsets.UTF_8)).isEqualTo("three\r\n");
    assertThat(dialogue.screen()).isEqualTo("one two\r\nthree\r\n");
  }

  @Test
  void stopsDrainingAtTheLimitOrTheDeadline() {
    assertThat(spawns.drain(spawn("yes"), Deadline.NEVER, 100, null).stop())
        .isEqualTo(Spawns.Stop.LIMIT);
    assertThat(spawns.drain(spawn("cat"), Deadline.afterMillis(0), 100, null).stop())
        .isEqualTo(Spawns.Stop.TIMEOUT);
  }

  @Test
  void endsChildrenAndKeepsTheirStatus() {
    spawn("sleep 1000");
    spawns.endChildren();
    assertThat(dialogue.eval("wait")).contains("CHILDKILLED");
  }

  @Test
  void concealsASecretFromTheScreenButNotFromPatterns() {
    ExpectCommands.conceal(dialogue.interp, "hunter2");
    spawn("printf hunter2");
    assertThat(dialogue.eval("expect eof {set expect_out(buffer)}")).isEqualTo("hunter2");
    assertThat(dialogue.screen()).isEqualTo("********");
  }

  @Test
  void talksThroughJavaStreams() {
    ScriptedConnection connection = new ScriptedConnection();
    dialogue.interp.globals().set("spawn_id", spawns.adopt(connection));
    assertThat(dialogue.eval("send root; expect eof; list $expect_out(buffer) [lindex [wait] 3]"))
        .isEqualTo("login: 7");
    assertThat(connection.receivedAtClose).isEqualTo("root");
  }

  private static final class ScriptedConnection implements Connection {
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    String receivedAtClose = "not closed";

    @Override
    public InputStream input() {
      return new ByteArrayInputStream("login:".getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public OutputStream output() {
      return received;
    }

    @Override
    public void close() {
      receivedAtClose = received.toString(StandardCharsets.UTF_8);
    }

    @Override
    public ExitStatus waitFor() {
      return ExitStatus.exited(7);
    }
  }
}
