package org.jruntest.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.file.FileException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.system.SystemEncoding;

/** Carries out {@code --list}. It sets up no board, and writes no result file. */
final class Listing {
  private Listing() {}

  /** Prints each script once, and nothing else on standard output. Returns the exit status. */
  static int print(Interp interp, RunRequest request, Listener listener) {
    new Startup(interp, request)
        .configure(
            event -> {
              if (event instanceof Event.Text text
                  && text.destination() == Destination.STANDARD_ERROR) {
                listener.on(event);
              }
            },
            () -> {});
    if (OwnOptions.isGiven(interp, "shard")) {
      // Shards divide a script by the files that it picks, which only running it shows.
      OwnOptions.refuse(interp, "list", "shard");
    }
    List<Script> scripts = new ArrayList<>();
    for (Pass pass : new Schedule(interp).passes()) {
      pass.around(interp, () -> scripts.addAll(new Discovery(interp).scripts()));
    }
    Encoding encoding = SystemEncoding.of(interp).get();
    for (Script script : new LinkedHashSet<>(narrowed(interp, request, scripts))) {
      String line = script.path() + (script.arguments().isEmpty() ? "" : "=" + script.arguments());
      listener.on(new Event.Text(Destination.STANDARD_OUTPUT, encoding.encode(line + "\n")));
    }
    return 0;
  }

  private static List<Script> narrowed(Interp interp, RunRequest request, List<Script> scripts) {
    if (!Rerun.isAskedFor(interp)) {
      return scripts;
    }
    try {
      Rerun rerun = new Rerun(interp, request, new Outside(interp).baseline());
      return rerun.variants().stream()
          .flatMap(variant -> rerun.narrow(variant, scripts).stream())
          .toList();
    } catch (FileException e) {
      Fatal.exit(interp, "runtest: " + e.getMessage());
      return List.of();
    }
  }
}
