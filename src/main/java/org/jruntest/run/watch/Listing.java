package org.jruntest.run.watch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.file.FileException;
import org.jruntest.run.options.Division;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.Independence;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Script;
import org.jruntest.run.options.Shard;
import org.jruntest.run.plan.Choice;
import org.jruntest.run.plan.Discovery;
import org.jruntest.run.plan.Pass;
import org.jruntest.run.plan.Schedule;
import org.jruntest.run.plan.ShardPlan;
import org.jruntest.run.plan.Task;
import org.jruntest.run.startup.Startup;
import org.jruntest.run.suite.Suites;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.system.SystemEncoding;

/** Carries out {@code --list}. It sets up no board, and writes no result file. */
public final class Listing {
  private Listing() {}

  /** Prints each script once, and nothing else on standard output. Returns the exit status. */
  public static int print(Interp interp, RunRequest request, Listener listener) {
    new Startup(interp, request)
        .configure(
            event -> {
              if (event instanceof Event.Text text
                  && text.destination() == Destination.STANDARD_ERROR) {
                listener.on(event);
              }
            },
            () -> {});
    RunOptions options = RunOptions.read(interp);
    List<Script> scripts = new ArrayList<>();
    for (Pass pass : new Schedule(interp).passes()) {
      pass.around(interp, () -> scripts.addAll(ofShard(interp, options.shard())));
    }
    Encoding encoding = SystemEncoding.of(interp).get();
    for (Script script : new LinkedHashSet<>(narrowed(interp, request, options, scripts))) {
      String line = script.path() + (script.arguments().isEmpty() ? "" : "=" + script.arguments());
      listener.on(new Event.Text(Destination.STANDARD_OUTPUT, encoding.encode(line + "\n")));
    }
    return 0;
  }

  /** Every shard has a share of a script whose files are dealt out. */
  private static List<Script> ofShard(Interp interp, Shard shard) {
    Division division = Division.read(interp);
    Independence independence = Suites.independenceOf(interp, division);
    List<Script> all = new Discovery(interp).scripts();
    List<Boolean> share = ShardPlan.shareOf(shard, all, division.together());
    return IntStream.range(0, all.size())
        .filter(i -> share.get(i) || ShardPlan.splits(all.get(i), independence, division))
        .mapToObj(all::get)
        .toList();
  }

  private static List<Script> narrowed(
      Interp interp, RunRequest request, RunOptions options, List<Script> scripts) {
    if (!options.rerunFailed()) {
      return scripts;
    }
    try {
      Rerun rerun =
          new Rerun(interp, request, options, new UserFiles(interp).baseline(options), null);
      return rerun.variants(Independence.SCRIPTS).stream()
          .flatMap(variant -> rerun.choose(variant, true, scripts, Independence.SCRIPTS).stream())
          .filter(choice -> choice.role() == Task.Role.RECORDED)
          .map(Choice::script)
          .toList();
    } catch (FileException e) {
      throw Fatal.exit(interp, "runtest: " + e.getMessage());
    }
  }
}
