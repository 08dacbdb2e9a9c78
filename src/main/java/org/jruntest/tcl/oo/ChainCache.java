package org.jruntest.tcl.oo;

import java.util.HashMap;
import java.util.Map;

/** The call chains that have been built since the last change to any definition. */
final class ChainCache {
  private final Map<ChainBuilder.Request, CallChain> chains = new HashMap<>();
  private int epoch;

  CallChain get(TclObject object, ChainBuilder.Request request) {
    if (epoch != object.system.epoch) {
      chains.clear();
      epoch = object.system.epoch;
    }
    CallChain chain = chains.get(request);
    if (chain == null) {
      chain = ChainBuilder.build(object.members, object.type(), request);
      // There is no end to the names that a script may send to "unknown".
      if (!chain.isUnknown()) {
        chains.put(request, chain);
      }
    }
    return chain;
  }
}
