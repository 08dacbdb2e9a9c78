package org.jruntest.run.record;

import java.util.Set;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.LogFiles;
import org.jruntest.framework.TclCommand;
import org.jruntest.posix.PosixException;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Script;
import org.jruntest.run.options.Setting;
import org.jruntest.run.options.Shard;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.Value;

/** Ties a run to its {@link Journal}, {@code TOOL.journal}, from which {@code --resume} goes on. */
public final class Resumption {
  /** DejaGnu's settings that change no script's results. */
  private static final Set<String> HARMLESS =
      Set.of("verbose", "all_flag", "log_dialog", "outdir", "ignoretests", "cmdline_dir_to_run");

  private Resumption() {}

  /** The run's journal: the earlier run's if it is to be resumed, and otherwise an empty one. */
  public static Journal open(
      Interp interp, RunRequest request, RunOptions options, Listener listener) {
    String name = new LogFiles(interp).pathOf("journal");
    Encoding encoding = SystemEncoding.of(interp).get();
    Journal journal =
        new Journal(
            FileAccess.of(interp).resolve(name),
            identity(request, options.shard()),
            cause ->
                listener.on(
                    new Event.Text(
                        Destination.STANDARD_ERROR,
                        encoding.encode(
                            "WARNING: cannot write "
                                + name
                                + ": "
                                + cause.getMessage()
                                + "; this run cannot be resumed\n"))));
    if (options.resume()) {
      load(interp, journal, name);
    } else {
      journal.remove();
    }
    return journal;
  }

  private static void load(Interp interp, Journal journal, String name) {
    try {
      int scripts = journal.load();
      String notice =
          scripts == 0
              ? "Nothing to resume in " + name + ": starting from the first script.\n"
              : "Resuming from "
                  + name
                  + ": "
                  + scripts
                  + (scripts == 1 ? " script has" : " scripts have")
                  + " run.\n";
      interp.call(TclCommand.PUTS, "-nonewline", notice);
    } catch (PosixException e) {
      throw Fatal.exit(interp, "runtest: cannot resume from " + name + ": " + e.getMessage());
    } catch (IllegalArgumentException other) {
      throw Fatal.exit(
          interp,
          "runtest: cannot resume from "
              + name
              + ", which belongs to another run: "
              + other.getMessage());
    }
  }

  private static String identity(RunRequest request, Shard shard) {
    StringBuilder identity = new StringBuilder("jruntest ");
    identity.append(Resumption.class.getPackage().getImplementationVersion());
    for (Setting setting : request.settings()) {
      String variable = setting.variable();
      if (affectsResults(variable)) {
        identity.append(' ').append(variable).append('=').append(setting.value());
      }
    }
    for (String argument : request.toolArguments()) {
      identity.append(' ').append(argument);
    }
    if (shard.marked()) {
      identity.append(" shard=").append(shard.number()).append('/').append(shard.count());
    }
    return identity.toString();
  }

  private static boolean affectsResults(String variable) {
    return variable.startsWith(OwnOption.NAMESPACE)
        ? variable.equals(OwnOption.BASELINE.variable())
        : !HARMLESS.contains(variable);
  }

  /** The journal's key for the script's next turn in the interpreter's variant and pass. */
  public static String keyOf(Interp interp, Script script, Journal journal) {
    Globals globals = new Globals(interp);
    Value name =
        Value.list(
            globals.get(Global.CURRENT_TARGET_NAME),
            globals.get(Global.MULTIPASS_NAME),
            script.path(),
            script.arguments());
    return journal.nextKey(name.toString());
  }
}
