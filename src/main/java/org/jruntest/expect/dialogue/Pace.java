package org.jruntest.expect.dialogue;

import java.util.Locale;
import org.jruntest.expect.LeadingNumber;
import org.jruntest.tcl.value.TclException;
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
    require(setting != null, "-s: send_slow has no value");
    String text = String.valueOf(setting);
    LeadingNumber size = LeadingNumber.integer(text);
    LeadingNumber time = size == null ? null : LeadingNumber.real(size.rest());
    if (size == null || time == null) {
      int found = size != null ? 1 : text.isBlank() ? -1 : 0;
      throw TclException.error("send -s: found " + found + " value(s) in send_slow but need 2");
    }
    Slow slow = new Slow((int) size.value(), time.value());
    require(slow.burst > 0, "-s: size (" + slow.burst + ") in send_slow must be positive");
    require(slow.seconds > 0, "-s: time (" + show(slow.seconds) + ") in send_slow must be larger");
    return slow;
  }

  /** Reads {@code send_human}. */
  static Pace human(@Nullable Value setting) {
    require(setting != null, "-h: send_human has no value");
    double[] fields = new double[5];
    String rest = String.valueOf(setting);
    for (int i = 0; i < fields.length; i++) {
      LeadingNumber field = LeadingNumber.real(rest);
      if (field == null) {
        throw TclException.error("send -h: found " + i + " value(s) in send_human but need 5");
      }
      fields[i] = field.value();
      rest = field.rest();
    }
    return new Human(fields[0], fields[1], fields[2], fields[3], fields[4]);
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw TclException.error("send " + complaint);
    }
  }

  private static String show(double number) {
    return String.format(Locale.ROOT, "%f", number);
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
    public Human {
      require(
          usual >= 0 && atWordEnd >= 0,
          "-h: average interarrival times ("
              + show(usual)
              + " "
              + show(atWordEnd)
              + ") must be non-negative in send_human");
      require(shape > 0, "-h: variability (" + show(shape) + ") in send_human must be positive");
      String minimum = "minimum (" + show(shortest) + ")";
      String maximum = "maximum (" + show(longest) + ")";
      require(shortest >= 0, "-h: " + minimum + " in send_human must be non-negative");
      require(longest >= 0, "-h: " + maximum + " in send_human must be non-negative");
      require(longest >= shortest, "-h: " + maximum + " must be >= " + minimum + " in send_human");
    }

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
