package org.jruntest.expect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.expect.spawn.Spawned;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.Launch;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.process.PipelineResult;
import org.jruntest.tcl.io.process.PipelineResult.Ending;
import org.jruntest.tcl.io.process.Processes;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The commands about Expect's own process: {@code exit}, {@code system} and the like. */
final class ProgramCommands {
  static final String VERSION = "5.45.4";
  private static final int MAJOR = 5;
  private static final int MINOR = 45;

  private final Session session;
  private final Interp interp;

  ProgramCommands(Session session) {
    this.session = session;
    this.interp = session.interp;
  }

  Value exit(Args args) {
    WordReader words = new WordReader(args);
    if (words.accept("-onexit")) {
      if (!words.hasNext()) {
        session.traps.noteRead();
        return session.exitHandler;
      }
      session.exitHandler = words.next();
      session.traps.armDefaults();
      return Value.EMPTY;
    } else if (words.accept("-noexit")) {
      session.traps.noteRead();
      runExitHandler();
      return Value.EMPTY;
    }
    int status = words.hasNext() ? words.next().asInt() : 0;
    runExitHandler();
    throw new ExitRequest(status);
  }

  private void runExitHandler() {
    Value handler = session.exitHandler;
    session.exitHandler = Value.EMPTY;
    try {
      interp.evalIn(interp.globals(), handler);
    } catch (TclException e) {
      if (e.isError()) {
        session.transcript.toError(e.errorInfo() + "\n");
      }
    }
  }

  Value sleep(Args args) {
    if (args.size() != 1) {
      throw TclException.error("must have one arg: seconds");
    }
    if (!args.get(0).isEmpty()) {
      session.sleep(args.get(0).asDouble());
    }
    return Value.EMPTY;
  }

  Value system(Args args) {
    String script = String.join(" ", args.from(0).toStrings());
    Launch launch = Processes.describe(interp, List.of("/bin/sh", "-c", script));
    ChildProcess child = Processes.start(interp, launch, "/bin/sh");
    Ending ending = new Ending(child.pid(), session.loop().awaitEnd(child));
    return new PipelineResult("", "", List.of(ending)).toValue(true);
  }

  /** A JVM cannot safely replace itself, so it runs the program and exits with its status. */
  Value overlay(Args args) {
    WordReader words = new WordReader(args);
    String usage = "usage: overlay [-0|-1|-2 spawn_id ...] program [args]";
    Map<Integer, Descriptor> mapped = new HashMap<>();
    while (words.atFlag()) {
      int number = -Integer.parseInt(words.flag("-0", "-1", "-2"));
      Spawned spawned = session.spawns.getOpen(words.next(usage).toString(), "overlay");
      spawned.channel().setBlocking(true);
      mapped.put(number, spawned.descriptor());
    }
    List<String> command = words.rest().toStrings();
    String program = words.next("need program name").toString();
    Launch launch = Processes.describe(interp, command);
    mapped.forEach(launch::redirect);
    ExitStatus status = Processes.start(interp, launch, program).waitFor();
    throw new ExitRequest(status.shellCode());
  }

  Value version(Args args) {
    if (args.size() == 0) {
      return Value.of(VERSION);
    }
    String usage = "usage: expect_version [[-exit] version]";
    if (args.size() > 2) {
      throw TclException.error(usage);
    }
    // Expect takes any first word of two for -exit.
    boolean exits = args.size() == 2;
    String wanted = args.last().toString();
    if (satisfies(wanted)) {
      return Value.EMPTY;
    }
    String complaint = "expect requires Expect version " + wanted + " (but using " + VERSION + ")";
    if (exits) {
      session.transcript.toError(complaint + "\n");
      throw new ExitRequest(1);
    }
    throw TclException.error(complaint);
  }

  private static boolean satisfies(String wanted) {
    int dot = wanted.indexOf('.');
    if (LeadingNumber.integerOrZero(wanted) != MAJOR) {
      return false;
    } else if (dot < 0) {
      throw TclException.error("version number must include a minor version number");
    }
    return LeadingNumber.integerOrZero(wanted.substring(dot + 1)) <= MINOR;
  }
}
