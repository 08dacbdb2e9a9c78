package org.jruntest.tcl.io.scripted;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/**
 * The command prefix that implements a channel or a transformation, and the methods that it has.
 */
final class ChannelHandler {
  private final Interp interp;
  private final Value prefix;
  private final String handle;
  private final Set<String> methods = new HashSet<>();

  ChannelHandler(Interp interp, Value prefix, String handle) {
    this.interp = interp;
    this.prefix = prefix;
    this.handle = handle;
  }

  /** Calls {@code initialize}, which must list only known methods, and all the required ones. */
  void initialize(Set<Direction> sides, List<String> known, List<String> required) {
    Value listed = call("initialize", words(sides));
    TclList names;
    try {
      names = listed.asList();
    } catch (TclException e) {
      throw unfit(" initialize\" returned non-list: " + listed);
    }
    for (Value name : names) {
      try {
        methods.add(Options.matchExactly(name, "method", known.toArray(new String[0])));
      } catch (TclException e) {
        throw TclException.error(
            unfit(" initialize\" returned " + e.getMessage()).result(), e.errorCode());
      }
    }
    require(methods.containsAll(required), "does not support all required methods");
  }

  /** Refuses the handler, for the reason, unless the condition holds. */
  void require(boolean condition, String reason) {
    if (!condition) {
      throw unfit("\" " + reason);
    }
  }

  /** Refuses a handler that has the one method without the other. */
  void requireWith(String method, String needed) {
    require(!has(method) || has(needed), "supports \"" + method + "\" but not \"" + needed + "\"");
  }

  private TclException unfit(String rest) {
    return TclException.error("chan handler \"" + prefix + rest);
  }

  boolean has(String method) {
    return methods.contains(method);
  }

  /** Calls a method at the global level. Any completion but a plain result is an error. */
  Value call(String method, Object... arguments) {
    if (interp.isClosed()) {
      throw TclException.error("Owner lost");
    }
    TclList.Builder words = new TclList.Builder().addAll(prefix.asList()).add(method).add(handle);
    try {
      return interp.evalIn(
          interp.globals(), words.addAll(Value.list(arguments).asList()).toValue());
    } catch (TclException e) {
      TclException error =
          e.isError() ? e : TclException.error("chan handler returned bad code: " + e.code());
      throw error.addContext("chan handler subcommand \"" + method + "\"");
    }
  }

  /** Calls a method whose outcome the interface ignores. */
  void tell(String method, Object... arguments) {
    try {
      call(method, arguments);
    } catch (TclException ignored) {
      // Even an error means nothing.
    }
  }

  static Value words(Set<Direction> sides) {
    TclList.Builder words = new TclList.Builder();
    for (Direction side : Direction.values()) {
      if (sides.contains(side)) {
        words.add(word(side));
      }
    }
    return words.toValue();
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
