package org.jruntest.expect.terminal;

import java.util.Iterator;
import java.util.List;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Termios;
import org.jruntest.posix.WindowSize;
import org.jruntest.tcl.value.Value;

/** Applies the settings of {@code stty} to a terminal without starting that program. */
public final class TerminalModes {

  private static final List<String> RAW =
      words(
          "-ignbrk -brkint -ignpar -parmrk -inpck -istrip -inlcr -igncr -icrnl -ixon -ixoff -iuclc"
              + " -ixany -imaxbel -iutf8 -opost -isig -icanon -xcase min 1 time 0");
  private static final List<String> COOKED =
      words("brkint ignpar istrip icrnl ixon opost isig icanon");
  private static final List<String> SANE =
      words(
          "cread -ignbrk brkint -inlcr -igncr icrnl -ixoff -iutf8 -iuclc -ixany imaxbel opost"
              + " -olcuc -ocrnl onlcr -onocr -onlret -ofill -ofdel isig icanon iexten echo echoe"
              + " echok -echonl -noflsh -xcase -tostop -echoprt echoctl echoke -flusho intr ^C"
              + " quit ^\\ erase ^? kill ^U eof ^D eol ^- eol2 ^- swtch ^- start ^Q stop ^S susp ^Z"
              + " rprnt ^R werase ^W lnext ^V discard ^O min 1 time 0");

  private final Termios termios;
  private WindowSize size;

  private TerminalModes(Descriptor terminal) {
    termios = Termios.of(terminal);
    size = WindowSize.of(terminal);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Applies all the settings; if one is not known here, applies none and returns false. */
  public static boolean apply(Descriptor terminal, List<String> settings) {
    TerminalModes modes = new TerminalModes(terminal);
    if (!modes.change(settings)) {
      return false;
    }
    modes.termios.applyTo(terminal);
    modes.size.applyTo(terminal);
    return true;
  }

  static boolean isRaw(Termios termios) {
    return !termios.hasFlag("icanon");
  }

  static boolean echoes(Termios termios) {
    return termios.hasFlag("echo");
  }

  private boolean change(List<String> settings) {
    boolean known = true;
    for (Iterator<String> rest = settings.iterator(); known && rest.hasNext(); ) {
      String setting = rest.next();
      known = changeMode(setting) || (rest.hasNext() && assign(setting, rest.next()));
    }
    return known;
  }

  private boolean changeMode(String setting) {
    return switch (setting) {
      case "sane" -> change(SANE);
      case "raw", "-cooked" -> change(RAW);
      case "cooked", "-raw" -> change(COOKED);
      case "cbreak" -> changeFlag("-icanon");
      case "-cbreak" -> changeFlag("icanon");
      case "cs5", "cs6", "cs7", "cs8" -> {
        termios.setCharacterSize(setting.charAt(2) - '0');
        yield true;
      }
      default -> changeFlag(setting);
    };
  }

  private boolean changeFlag(String setting) {
    boolean off = setting.startsWith("-");
    return termios.setFlag(off ? setting.substring(1) : setting, !off);
  }

  private boolean assign(String name, String text) {
    boolean isCount =
        switch (name) {
          case "rows", "cols", "columns", "min", "time" -> true;
          default -> false;
        };
    int value = isCount ? count(text) : character(text);
    if (value < 0) {
      return false;
    } else if (termios.setControlCharacter(name, value)) {
      return true;
    } else if (name.equals("rows")) {
      size = new WindowSize(value, size.columns());
    } else if (isCount) {
      size = new WindowSize(size.rows(), value);
    } else {
      return false;
    }
    return true;
  }

  private static int count(String text) {
    Value number = Value.of(text);
    return number.isLong() && number.asLong() <= Character.MAX_VALUE ? (int) number.asLong() : -1;
  }

  private static int character(String text) {
    if (text.equals("^-") || text.equals("undef")) {
      return 0;
    } else if (text.length() == 2 && text.charAt(0) == '^') {
      return text.charAt(1) == '?' ? 0x7f : text.charAt(1) & 0x1f;
    }
    return text.length() == 1 ? text.charAt(0) : -1;
  }
}
