package org.jruntest.tcl.oo;

import java.util.List;
import java.util.Locale;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The implementations that one call of a method passes through, filters first.
 *
 * @param isUnknown whether {@code unknown} stands in for a method that is not there
 */
record CallChain(List<Link> links, ChainBuilder.Request request, boolean isUnknown) {
  /** How the call is made. */
  enum Kind {
    PUBLIC,
    PRIVATE,
    CONSTRUCTOR,
    DESTRUCTOR;

    boolean isSpecial() {
      return this == CONSTRUCTOR || this == DESTRUCTOR;
    }
  }

  /** An implementation; if it acts as a filter, with what declared it to be one. */
  record Link(Method method, @Nullable Members filterDeclarer) {
    boolean isFilter() {
      return filterDeclarer != null;
    }
  }

  boolean hasTarget() {
    return !links.isEmpty() && !links.get(links.size() - 1).isFilter();
  }

  /** "method", "constructor" or "destructor". */
  String noun() {
    return request.kind().isSpecial() ? request.kind().name().toLowerCase(Locale.ROOT) : "method";
  }

  /** The form that {@code info object call} gives. */
  Value describe() {
    TclList.Builder all = new TclList.Builder();
    for (Link link : links) {
      Method method = link.method();
      all.add(
          Value.list(
              link.isFilter() ? "filter" : isUnknown ? "unknown" : "method",
              method.name(),
              method.declarer().ofClass ? method.declarer().owner.name() : "object",
              method.requireBody().type()));
    }
    return all.toValue();
  }
}
