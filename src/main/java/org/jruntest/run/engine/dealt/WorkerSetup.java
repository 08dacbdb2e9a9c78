package org.jruntest.run.engine.dealt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.run.state.files.Relocation;
import org.jruntest.run.suite.GdbSuite;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.Value;

/** Makes a fresh interpreter one of several workers, before and after its configuration is read. */
final class WorkerSetup {
  /** The variables through which suites find the directory that they write in. */
  private static final List<String> DIRECTORY_VARIABLES =
      List.of("objdir", "tmpdir", "rootme", "testbuilddir");

  private final Interp interp;
  private final Globals globals;
  private final String realDirectory;
  private final String directory;
  private final String suite;
  private final Map<String, Value> original = new HashMap<>();

  WorkerSetup(Interp interp, int number, byte[] scratch, String suite) {
    this.suite = suite;
    this.interp = interp;
    this.globals = new Globals(interp);
    FileAccess files = FileAccess.of(interp);
    realDirectory = files.directory();

    files.changeDirectory(SystemEncoding.of(interp).get().decode(scratch));
    BoardLease.of(interp).useRemoteSubdirectory("worker-" + number);
    useThreadAsPid();
    directory = files.directory();
  }

  /** Suites make file names unique with {@code pid}. Linux accepts a thread's id as a process's. */
  private void useThreadAsPid() {
    String thread =
        FileNames.tail(interp.call(TclCommand.FILE, "readlink", "/proc/thread-self").toString());
    Command pid = Objects.requireNonNull(interp.findCommand("pid")).command();
    interp.define("pid", (in, words) -> words.length == 1 ? Value.of(thread) : pid.call(in, words));
  }

  Relocation relocation() {
    return new Relocation(directory, realDirectory, SystemEncoding.of(interp).get()::encode);
  }

  /** Points what the configuration placed in the real directory at the scratch directory. */
  void afterConfiguration() {
    ExpectCommands.leaveSignalsAlone(interp);
    globals.set(Global.TESTSUITEDIR, suite);
    for (String variable : DIRECTORY_VARIABLES) {
      String given = globals.text(variable);
      String path = FileNames.isAbsolute(given) ? FileAccess.of(interp).normalize(given) : "";
      original.put(variable, Value.of(given.replace(directory, realDirectory)));
      if ((path + "/").startsWith(realDirectory + "/") && !path.startsWith(directory)) {
        globals.set(variable, directory + path.substring(realDirectory.length()));
      }
    }
  }

  void afterStartup() {
    if (GdbSuite.sharesDirectory(interp)) {
      original.forEach(globals::set);
      FileAccess.of(interp).changeDirectory(realDirectory);
    } else {
      relateFilesInRealDirectory();
    }
  }

  /** Otherwise {@code subdir}, and so the tests' names, would lead out of the scratch directory. */
  private void relateFilesInRealDirectory() {
    Command relate = Objects.requireNonNull(interp.findCommand("relative_filename")).command();
    interp.defineProcedure(
        Proc.RELATIVE_FILENAME,
        "base destination",
        (in, args) ->
            relate.call(
                in,
                new Value[] {
                  Value.of(args.commandName()), real(args.string(0)), real(args.string(1))
                }));
  }

  private Value real(String path) {
    return Value.of(
        FileNames.join(FileAccess.of(interp).directory(), path).replace(directory, realDirectory));
  }
}
