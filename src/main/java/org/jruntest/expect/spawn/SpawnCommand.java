package org.jruntest.expect.spawn;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.expect.Session;
import org.jruntest.expect.Traps;
import org.jruntest.expect.WordReader;
import org.jruntest.expect.terminal.SttyCommand;
import org.jruntest.expect.terminal.TerminalModes;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Launch;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.posix.Pty;
import org.jruntest.posix.Signal;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.PipelineDevice;
import org.jruntest.tcl.io.process.Processes;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One call of {@code spawn}. */
public final class SpawnCommand {
  private static final String[] FLAGS = {
    "-console", "-ignore", "-leaveopen", "-noecho", "-nottycopy", "-nottyinit", "-open", "-pty"
  };
  private static final List<String> SANE = List.of("sane");

  private final Session session;
  private final Interp interp;
  private final Args args;
  private final List<Signal> ignored = new ArrayList<>();
  private boolean echo = true;
  private boolean copyTerminal = true;
  private boolean makeSane = true;
  private boolean ptyOnly;
  private @Nullable String channelName;
  private boolean leaveOpen;

  public SpawnCommand(Session session, Args args) {
    this.session = session;
    this.interp = session.interp;
    this.args = args;
  }

  public Value run() {
    WordReader words = new WordReader(args);
    while (words.atFlag()) {
      readFlag(words);
    }
    Spawned spawned;
    if (channelName != null) {
      words.requireEnd("usage: -[leave]open [fileXX]");
      announce(List.of("[open ...]"));
      spawned = wrapChannel(channelName);
    } else if (ptyOnly || words.hasNext()) {
      announce(args.from(0).toStrings());
      spawned = onPty(ptyOnly ? List.of() : withHomeExpanded(words.rest().toStrings()));
    } else {
      throw TclException.error("usage: spawn [spawn-args] program [program-args]");
    }
    interp.frame().set("spawn_id", spawned.id());
    session.diagnostics.note("spawn: returns {" + spawned.pid() + "}");
    return Value.of(spawned.pid());
  }

  private void readFlag(WordReader words) {
    String flag = words.flag(FLAGS);
    switch (flag) {
      case "-ignore" -> ignore(words.next("usage: -ignore signal").toString());
      case "-noecho" -> echo = false;
      case "-nottycopy" -> copyTerminal = false;
      case "-nottyinit" -> makeSane = false;
      case "-pty" -> ptyOnly = true;
      case "-console" -> throw TclException.error("spawn -console is not supported");
      default -> {
        channelName = words.next("usage: -open file-identifier").toString();
        leaveOpen = flag.equals("-leaveopen");
      }
    }
  }

  private void ignore(String name) {
    Signal signal = Traps.findSignal(name);
    if (signal == null) {
      throw TclException.error("usage: -ignore " + name + ": unknown signal name");
    }
    ignored.add(signal);
  }

  private void announce(List<String> words) {
    if (echo) {
      session.transcript.announce(args.commandName() + " " + String.join(" ", words));
    }
  }

  private List<String> withHomeExpanded(List<String> command) {
    List<String> expanded = new ArrayList<>(command);
    expanded.set(0, FileAccess.of(interp).expandHome(command.get(0)));
    return expanded;
  }

  private Spawned wrapChannel(String name) {
    ChannelTable channels = ChannelTable.of(interp);
    Channel channel = channels.get(name);
    Runnable closeAction = leaveOpen ? () -> {} : () -> channels.close(channel);
    Spawned spawned = session.spawns.add(new BorrowedDevice(channel, channel, closeAction));
    if (channel.device() instanceof PipelineDevice) {
      session.programs().adopted(spawned);
    }
    return spawned;
  }

  private Spawned onPty(List<String> command) {
    Pty pty;
    try {
      pty = openPty();
    } catch (TclException e) {
      if (session.inBatch && !ptyOnly) {
        return onPipe(command);
      }
      throw e;
    }
    try {
      setUp(pty);
      interp.frame().set("spawn_out", "slave,name", pty.slaveName());
      return ptyOnly ? withoutProgram(pty) : withProgram(pty, command);
    } catch (PosixException e) {
      pty.master().close();
      throw PosixErrors.of("couldn't set up", pty.slaveName(), e);
    } catch (RuntimeException e) {
      pty.master().close();
      throw e;
    }
  }

  static Pty openPty() {
    try {
      return Pty.open();
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't get a pty from /dev/ptmx (is /dev/pts mounted?)", e);
    }
  }

  private void setUp(Pty pty) {
    if (copyTerminal) {
      session.terminal.copyTo(pty.master());
    }
    if (makeSane) {
      TerminalModes.apply(pty.master(), SANE);
    }
    Value wanted = session.variable("stty_init");
    if (wanted != null) {
      String printed = SttyCommand.change(session, pty.master(), wanted.asList().toStrings());
      if (!printed.isEmpty()) {
        // As in Expect, what stty has to say comes before the program's output.
        try (Descriptor slave = pty.openSlave()) {
          byte[] bytes = SystemEncoding.of(interp).encode(printed + "\n");
          slave.write(bytes, 0, bytes.length);
        }
      }
    }
  }

  private Spawned withoutProgram(Pty pty) {
    Descriptor slave = pty.openSlave();
    Spawned spawned = session.spawns.add(pty.master());
    spawned.setSlave(slave);
    interp.frame().set("spawn_out", "slave,fd", slave.number());
    return spawned;
  }

  private Spawned withProgram(Pty pty, List<String> command) {
    ChildProcess child = start(Processes.describe(interp, command).onTerminal(pty), command);
    Spawned spawned = session.spawns.add(pty.master());
    spawned.setChild(child);
    session.programs().adopted(spawned);
    return spawned;
  }

  private Spawned onPipe(List<String> command) {
    try {
      Descriptor.Pair pipe = Descriptor.pipe();
      try (Descriptor output = pipe.writer();
          Descriptor input = FileAccess.of(interp).open("/dev/null", OpenFlags.READ_ONLY, 0)) {
        Launch launch = Processes.describe(interp, command).inNewSession();
        ChildProcess child =
            start(launch.redirect(0, input).redirect(1, output).redirect(2, output), command);
        Spawned spawned = session.spawns.add(new PipedOutput(pipe.reader()));
        spawned.channel().setBlocking(false);
        spawned.setChild(child);
        session.programs().adopted(spawned);
        return spawned;
      } catch (PosixException | TclException e) {
        pipe.reader().close();
        throw e;
      }
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't set up a pipe for", command.get(0), e);
    }
  }

  private ChildProcess start(Launch launch, List<String> command) {
    session.programs().spawning(command);
    ignored.forEach(launch::ignoring);
    ChildProcess child = Processes.start(interp, launch, command.get(0));
    session.spawns.children().add(child);
    return child;
  }
}
