package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.Value;

/**
 * The commands with which library files define procedures that are written in Java. Their calls are
 * kept, so that another interpreter can get the same procedures.
 */
public final class Libraries {
  private final Interp interp;
  private final List<String> calls = new ArrayList<>();

  private Libraries(Interp interp) {
    this.interp = interp;
  }

  public static Libraries of(Interp interp) {
    return interp.attachment(Libraries.class, Libraries::new);
  }

  /** Defines {@code ::jruntest::define::NAME}. */
  public void define(String name, String usage, Handler definer) {
    interp.define(
        "::jruntest::define::" + name,
        usage,
        (in, args) -> {
          calls.add(ListFormat.format(args.words()));
          return definer.run(in, args);
        });
  }

  public List<String> calls() {
    return Collections.unmodifiableList(calls);
  }

  /** Makes those of another interpreter's calls that this one has not made yet. */
  public void catchUp(List<String> all) {
    for (String call : all.subList(Math.min(calls.size(), all.size()), all.size())) {
      interp.evalIn(interp.globals(), Value.of(call));
    }
  }
}
