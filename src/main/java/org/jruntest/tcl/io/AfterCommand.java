package org.jruntest.tcl.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jruntest.posix.Deadline;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.event.Registration;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** {@code after}: an interpreter's delayed scripts. */
final class AfterCommand {
  private static final List<String> SUBCOMMANDS = List.of("cancel", "idle", "info");

  private record Delayed(Value script, String kind, Registration registration) {}

  private final Interp interp;
  private final EventLoop loop;
  private final Map<String, Delayed> byId = new LinkedHashMap<>();

  private AfterCommand(Interp interp) {
    this.interp = interp;
    loop = EventLoop.of(interp);
    interp.onClose(() -> newestFirst().forEach(this::remove));
  }

  static Value after(Interp interp, Args args) {
    return interp.attachment(AfterCommand.class, AfterCommand::new).run(args);
  }

  private Value run(Args args) {
    if (args.get(0).isInteger()) {
      return delay(Math.max(0, args.get(0).asLong()), args);
    }
    String subcommand = Options.find(args.string(0), SUBCOMMANDS);
    if (subcommand == null) {
      throw TclException.error(
          "bad argument \"" + args.get(0) + "\": must be cancel, idle, info, or an integer",
          "TCL",
          "LOOKUP",
          "INDEX",
          "argument",
          args.get(0));
    }
    return switch (subcommand) {
      case "cancel" -> cancel(args);
      case "idle" -> idle(args);
      default -> info(args);
    };
  }

  private Value delay(long millis, Args args) {
    if (args.has(1)) {
      return schedule(args, "timer", action -> loop.after(millis, action));
    }
    loop.sleep(Deadline.afterMillis(millis));
    return Value.EMPTY;
  }

  private Value idle(Args args) {
    if (!args.has(1)) {
      throw args.wrongCount("idle script ?script ...?");
    }
    return schedule(args, "idle", loop::whenIdle);
  }

  private Value schedule(Args args, String kind, Function<Runnable, Registration> scheduler) {
    String id = "after#" + interp.sharedAttachment(Serials.class, unused -> new Serials()).next++;
    Value script = script(args);
    Registration registration =
        scheduler.apply(
            () -> {
              byId.remove(id);
              BackgroundErrors.of(interp).run(script, "\"after\" script");
            });
    byId.put(id, new Delayed(script, kind, registration));
    return Value.of(id);
  }

  private static final class Serials {
    long next;
  }

  private static Value script(Args args) {
    return args.size() == 2 ? args.get(1) : ListFormat.concat(args.from(1));
  }

  private Value cancel(Args args) {
    if (!args.has(1)) {
      throw args.wrongCount("cancel id|command");
    }
    String wanted = script(args).toString();
    String chosen = wanted;
    for (Map.Entry<String, Delayed> entry : byId.entrySet()) {
      chosen = entry.getValue().script().is(wanted) ? entry.getKey() : chosen;
    }
    remove(chosen);
    return Value.EMPTY;
  }

  private void remove(String id) {
    Delayed delayed = byId.remove(id);
    if (delayed != null) {
      delayed.registration().cancel();
    }
  }

  private Value info(Args args) {
    if (args.has(2)) {
      throw args.wrongCount("info ?id?");
    } else if (!args.has(1)) {
      return Value.from(newestFirst());
    }
    Delayed delayed = byId.get(args.string(1));
    if (delayed == null) {
      throw TclException.error(
          "event \"" + args.get(1) + "\" doesn't exist", "TCL", "LOOKUP", "EVENT", args.get(1));
    }
    return Value.list(delayed.script(), delayed.kind());
  }

  private List<String> newestFirst() {
    List<String> ids = new ArrayList<>(byId.keySet());
    Collections.reverse(ids);
    return ids;
  }
}
