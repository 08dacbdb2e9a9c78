package org.jruntest.run.state;

import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** What one stretch of a run did with one thing. */
final class Use {
  /** How much of the value that it started with mattered. Shards store the ordinals. */
  enum Need {
    NOTHING,
    EXISTENCE,
    VALUE
  }

  /** How many other things were used first. */
  final int order;

  Need need = Need.NOTHING;
  boolean written;

  /** Whether the thing has had a value of the stretch's own making, which later reads then see. */
  boolean replaced;

  /** How the thing was added to, if nothing else was written to it. */
  @Nullable Access addition;

  /** The value before the first addition. */
  @Nullable String before;

  /** Whether the last step of the footprint for this thing removed it. */
  boolean removed;

  Use(int order) {
    this.order = order;
  }

  void note(Access access) {
    switch (access) {
      case TEST -> require(written ? Need.NOTHING : Need.EXISTENCE);
      case READ -> require(Need.VALUE);
      case CHANGE -> {
        require(Need.VALUE);
        replace();
      }
      case WRITE, INSERT, REMOVE -> replace();
      case ADD_NUMBER, ADD_TEXT, ADD_ELEMENTS, RESHAPE -> add(access);
    }
  }

  private void require(Need more) {
    if (!replaced && more.compareTo(need) > 0) {
      need = more;
    }
  }

  private void replace() {
    written = true;
    replaced = true;
    addition = null;
  }

  private void add(Access access) {
    if (!replaced) {
      require(addition == null || addition == access ? Need.NOTHING : Need.VALUE);
      addition = access;
      written = true;
    }
  }

  /** Makes this the use of its own stretch and the one after it. */
  void absorb(Use later) {
    if (later.need != Need.NOTHING) {
      note(later.need == Need.VALUE ? Access.READ : Access.TEST);
    }
    if (later.written) {
      note(later.addition == null ? Access.WRITE : later.addition);
    }
  }

  /** Whether the stretch added to a value that it never looked at. */
  boolean onlyAdds() {
    return addition != null && need != Need.VALUE;
  }

  /** Whether the stretch, which found one value, could have gone otherwise with the other. */
  boolean tellsApart(Thing thing, @Nullable String seen, @Nullable String actual) {
    if (need == Need.VALUE) {
      return true;
    } else if (need == Need.EXISTENCE) {
      return typeOf(seen) != typeOf(actual);
    }
    // A scalar cannot be written over an array, nor a file over a directory; and a trace would run.
    return written
        && actual != null
        && thing.kind() != Thing.Kind.CHANNEL
        && (Thing.isOpaque(actual)
            || typeOf(actual) != (seen == null ? plainType(thing) : typeOf(seen)));
  }

  private static char plainType(Thing thing) {
    return switch (thing.kind()) {
      case FILE -> 'f';
      case COMMAND -> 'p';
      case KEYS -> 'k';
      case ENVIRONMENT -> 'v';
      default -> 's';
    };
  }

  static char typeOf(@Nullable String value) {
    return value == null ? 0 : value.charAt(0);
  }
}
