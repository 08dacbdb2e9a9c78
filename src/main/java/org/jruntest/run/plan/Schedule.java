package org.jruntest.run.plan;

import java.util.List;
import org.jruntest.framework.Events;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Verbose;
import org.jruntest.report.Event;
import org.jruntest.run.options.Fatal;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The variants and passes of a run, and what happens around each variant. */
public final class Schedule {
  private final Interp interp;
  private final Globals globals;

  public Schedule(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  /** Works out the variants, and lists them in the summary. */
  public List<String> announceVariants() {
    if (globals.has("target_list")) {
      Verbose.say(interp, 1, "target list is " + globals.get("target_list"));
    } else {
      globals.set("target_list", "unix");
    }
    Value variants = interp.call("process_target_variants", globals.get("target_list"));
    globals.set("target_list", variants);
    globals.set("target_count", variants.asList().size());
    interp.call("clone_output", "Schedule of variations:");
    for (Value variant : variants.asList()) {
      interp.call("clone_output", "    " + variant);
    }
    interp.call("clone_output", "");
    return variants.asList().toStrings();
  }

  /** The current variant's passes; its board's files may have changed them. */
  public List<Pass> passes() {
    return Pass.select(globals.get("MULTIPASS").asList(), globals.list("PASS"));
  }

  public void enter(String variant) {
    Events.of(interp).on(new Event.VariantStarted(variant));
    Verbose.say(interp, 1, "target is " + variant);
    List<String> parts = List.of(variant.split("/", -1));
    globals.set("current_target_name", variant);
    globals.set("current_target", parts.get(0));
    globals.set("board_variant_list", parts.subList(1, parts.size()));
    interp.call("reset_vars");
    interp.call("clone_output", "Running target " + variant);
    interp.call("setup_target_hook", variant, parts.get(0));
  }

  /** An error while the board or the tool shuts down fails the run, but keeps its totals. */
  public void release(String variant) {
    try {
      interp.call("cleanup_target_hook", variant.split("/", -1)[0]);
    } catch (TclException e) {
      interp.call("perror", "tcl error cleaning up " + variant + ".\n" + e.errorInfo(), 0);
      globals.set("exit_status", Fatal.STATUS);
    }
  }

  public void summarise(String variant) {
    globals.set("current_target_name", variant);
    if (globals.number("target_count") > 1) {
      interp.call("log_summary");
    }
    Events.of(interp).on(new Event.VariantFinished(variant));
  }
}
