package org.jruntest.run.plan;

import java.util.List;
import org.jruntest.framework.Events;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.report.Event;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.startup.Hints;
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
    if (globals.has(Global.TARGET_LIST)) {
      Verbose.say(interp, 1, "target list is " + globals.get(Global.TARGET_LIST));
    } else {
      globals.set(Global.TARGET_LIST, "unix");
    }
    Value variants = interp.call(Proc.PROCESS_TARGET_VARIANTS, globals.get(Global.TARGET_LIST));
    globals.set(Global.TARGET_LIST, variants);
    globals.set(Global.TARGET_COUNT, variants.asList().size());
    interp.call(Proc.CLONE_OUTPUT, "Schedule of variations:");
    for (Value variant : variants.asList()) {
      interp.call(Proc.CLONE_OUTPUT, "    " + variant);
    }
    interp.call(Proc.CLONE_OUTPUT, "");
    return variants.asList().toStrings();
  }

  /** The current variant's passes; its board's files may have changed them. */
  public List<Pass> passes() {
    Value described =
        globals.has("MULTIPASS") ? globals.get("MULTIPASS") : globals.get(Global.MULTIPASS);
    List<Pass> passes = Pass.select(described.asList(), globals.list("PASS"));
    if (passes.isEmpty()) {
      Hints.of(interp).nothingSelected();
    }
    return passes;
  }

  public void enter(String variant) {
    Events.of(interp).on(new Event.VariantStarted(variant));
    Verbose.say(interp, 1, "target is " + variant);
    List<String> parts = List.of(variant.split("/", -1));
    globals.set(Global.CURRENT_TARGET_NAME, variant);
    globals.set("current_target", parts.get(0));
    globals.set("board_variant_list", parts.subList(1, parts.size()));
    interp.call(Proc.RESET_VARS);
    interp.call(Proc.CLONE_OUTPUT, "Running target " + variant);
    interp.call(Proc.SETUP_TARGET_HOOK, variant, parts.get(0));
  }

  /** An error while the board or the tool shuts down fails the run, but keeps its totals. */
  public void release(String variant) {
    try {
      interp.call(Proc.CLEANUP_TARGET_HOOK, variant.split("/", -1)[0]);
    } catch (TclException e) {
      interp.call(Proc.PERROR, "tcl error cleaning up " + variant + ".\n" + e.errorInfo(), 0);
      globals.set(Global.EXIT_STATUS, Fatal.STATUS);
    }
  }

  public void summarise(String variant) {
    globals.set(Global.CURRENT_TARGET_NAME, variant);
    if (globals.number(Global.TARGET_COUNT) > 1) {
      interp.call(Proc.LOG_SUMMARY);
    }
    Events.of(interp).on(new Event.VariantFinished(variant));
  }
}
