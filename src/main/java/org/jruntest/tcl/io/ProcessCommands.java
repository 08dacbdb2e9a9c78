package org.jruntest.tcl.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jruntest.posix.ChildProcess;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.Pipeline;
import org.jruntest.tcl.io.process.PipelineResult;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** {@code exec} and {@code pid}. */
final class ProcessCommands {
  private ProcessCommands() {}

  static Value exec(Interp interp, Args args) {
    List<String> options = new ArrayList<>();
    while (args.has(options.size())
        && args.string(options.size()).startsWith("-")
        && !options.contains("--")) {
      options.add(
          Options.matchExactly(
              args.get(options.size()), "option", "-ignorestderr", "-keepnewline", "--"));
    }
    List<String> words = args.from(options.size()).toStrings();
    if (words.isEmpty()) {
      throw args.wrongCount();
    } else if (args.last().is("&")) {
      return runInBackground(interp, words.subList(0, words.size() - 1));
    }
    Set<Pipeline.Feature> features =
        options.contains("-ignorestderr")
            ? Set.of(Pipeline.Feature.OUTPUT)
            : Set.of(Pipeline.Feature.OUTPUT, Pipeline.Feature.ERRORS);
    PipelineResult result = Pipeline.start(interp, words, features).complete();
    FileAccess.of(interp).noteOutput(result.output());
    FileAccess.of(interp).noteOutput(result.errors());
    return result.toValue(options.contains("-keepnewline"));
  }

  private static Value runInBackground(Interp interp, List<String> words) {
    Pipeline pipeline = Pipeline.start(interp, words, Set.of());
    Value pids = pids(pipeline.processes());
    pipeline.detach();
    return pids;
  }

  static Value pid(Interp interp, Args args) {
    return args.has(0)
        ? pids(ChannelTable.of(interp).get(args.string(0)).device().processes())
        : Value.of(ChildProcess.ownPid());
  }

  private static Value pids(List<ChildProcess> processes) {
    TclList.Builder pids = new TclList.Builder();
    for (ChildProcess process : processes) {
      pids.add(Value.of(process.pid()));
    }
    return pids.toValue();
  }
}
