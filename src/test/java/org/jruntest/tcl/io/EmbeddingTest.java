package org.jruntest.tcl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Poll;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.io.channel.StreamDevice;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.value.TclException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program that runs several interpreters relies on. */
class EmbeddingTest {
  @TempDir Path folder;

  @Test
  void interpretersOwnTheirDirectoryAndEnvironment() {
    try (Interp one = Tcl.newInterp();
        Interp other = Tcl.newInterp()) {
      one.call("cd", folder);
      Environment.of(one).set("ONLY_HERE", "yes");
      assertThat(one.eval("set env(ONLY_HERE)")).hasToString("yes");
      assertThat(other.eval("info exists env(ONLY_HERE)")).hasToString("0");
      assertThat(other.eval("exec pwd -P")).hasToString(System.getProperty("user.dir"));
    }
  }

  @Test
  void standardChannelsCanBeStreams() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Interp interp = Tcl.newInterp()) {
      ChannelTable table = ChannelTable.of(interp);
      table.redirect(
          StandardStream.STDIN, new StreamDevice(new ByteArrayInputStream(new byte[] {'a', '\n'})));
      table.redirect(StandardStream.STDOUT, new StreamDevice(out));
      interp.eval("puts [gets stdin]; exec echo b >@stdout; puts -nonewline c");
    }
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("a\nb\nc");
  }

  @Test
  void theNextChannelReplacesAClosedStandardOne() throws IOException {
    try (Interp interp = Tcl.newInterp()) {
      ChannelTable.of(interp)
          .redirect(StandardStream.STDOUT, new StreamDevice(new ByteArrayOutputStream()));
      interp.eval("close stdout");
      assertThatThrownBy(() -> interp.eval("puts lost"))
          .hasMessage("can not find channel named \"stdout\"");
      interp.call("open", folder.resolve("log"), "w");
      interp.eval("puts kept");
    }
    assertThat(Files.readString(folder.resolve("log"))).isEqualTo("kept\n");
  }

  @Test
  void anotherThreadCanEndAWait() throws InterruptedException {
    for (String wait : List.of("exec sleep 1000", "after 1000000", "after 1000000 {}; vwait x")) {
      try (Interp interp = Tcl.newInterp()) {
        Thread stopper = stopper(interp, EventLoop.of(interp));
        stopper.start();
        assertThatThrownBy(() -> interp.eval(wait)).as(wait).hasMessage("stopped");
        stopper.join();
      }
    }
  }

  @Test
  void aWakeUpCountsAsAnEvent() {
    try (Interp interp = Tcl.newInterp()) {
      EventLoop loop = EventLoop.of(interp);
      interp.interrupt(unused -> interp.globals().set("signalled", 1));
      loop.wake();
      assertThat(loop.doOneEvent(Deadline.afterMillis(0))).isTrue();
      assertThat(interp.globals().exists("signalled")).isTrue();
    }
  }

  /** The pause only makes it likely that the wait has begun; the outcome is the same either way. */
  private static Thread stopper(Interp interp, EventLoop loop) {
    return new Thread(
        () -> {
          new Poll().await(Deadline.afterMillis(100));
          interp.interrupt(
              unused -> {
                throw TclException.error("stopped");
              });
          loop.wake();
        });
  }
}
