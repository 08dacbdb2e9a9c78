package org.jruntest.expect.dialogue;

import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** How {@code send -s} and {@code send -h} spread a text over time. */
interface Pace {
  /** How many characters go together. */
  int burst();

  /** The seconds to wait before the character at the index, which is not the first. */
  double pauseBefore(String text, int index);

  /** Reads {@code send_slow}: characters at a time, and seconds between. */
  static Pace slow(@Nullable Value setting) {
    TclList fields = fields(setting, "send -s: send_slow", 2);
    if (fields.get(0).asInt() <= 0) {
      throw TclException.error("send -s: size in send_slow must be positive");
    }
    return new Slow(fields.get(0).asInt(), fields.get(1).asDouble());
  }

  /** Reads {@code send_human}. */
  static Pace human(@Nullable Value setting) {
    TclList fields = fields(setting, "send -h: send_human", 5);
    return new Human(
        fields.get(0).asDouble(),
        fields.get(1).asDouble(),
        fields.get(2).asDouble(),
        fields.get(3).asDouble(),
        fields.get(4).asDouble());
  }

  private static TclList fields(@Nullable Value setting, String name, int count) {
    if (setting == null) {
      throw TclException.error(name + " has no value");
    } else if (setting.asList().size() != count) {
      throw TclException.error(name + " must hold " + count + " numbers");
    }
    return setting.asList();
  }

  /** Even pauses. */
  record Slow(int burst, double seconds) implements Pace {
    @Override
    public double pauseBefore(String text, int index) {
      return seconds;
    }
  }

  /** Pauses with a Weibull distribution, which have another average at the ends of words. */
  record Human(double usual, double atWordEnd, double shape, double shortest, double longest)
      implements Pace {
    @Override
    public int burst() {
      return 1;
    }

    @Override
    public double pauseBefore(String text, int index) {
      boolean endsWord =
          Character.isLetterOrDigit(text.charAt(index - 1))
              && !Character.isLetterOrDigit(text.charAt(index));
      double spread = Math.pow(-Math.log(1 - Math.random()), 1 / shape);
      return Math.max(shortest, Math.min(longest, (endsWord ? atWordEnd : usual) * spread));
    }
  }
}
