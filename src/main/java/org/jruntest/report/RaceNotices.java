package org.jruntest.report;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Passes events on, but of the races that {@code --find-races} writes to the log only the first for
 * each place, which it also shows on the console. Workers cannot decide that, since any of them may
 * meet a place, and their work may be thrown away.
 */
public final class RaceNotices implements Listener {
  private static final byte[] LABEL = "RACE: ".getBytes(StandardCharsets.US_ASCII);
  private static final Pattern PLACE = Pattern.compile("RACE: (.*?:\\d+): ");

  private final Listener next;
  private final Set<String> places;
  private final Set<Destination> withinLine = EnumSet.noneOf(Destination.class);

  /** The set has the places that have been named already, and gets the others. */
  public RaceNotices(Listener next, Set<String> places) {
    this.places = places;
    this.next = next;
  }

  @Override
  public void on(Event event) {
    if (!(event instanceof Event.Text text)) {
      next.on(event);
      return;
    }
    String place = placeIn(text);
    if (place == null) {
      pass(text);
    } else if (places.add(place)) {
      writeLines(Destination.LOG, text.bytes());
      writeLines(Destination.STANDARD_OUTPUT, text.bytes());
    }
  }

  /** Whether the text reports a race, and so must stay an event of its own. */
  public static boolean isNotice(Event.Text text) {
    return placeIn(text) != null;
  }

  private static @Nullable String placeIn(Event.Text text) {
    byte[] bytes = text.bytes();
    if (text.destination() != Destination.LOG
        || !Arrays.equals(bytes, 0, Math.min(bytes.length, LABEL.length), LABEL, 0, LABEL.length)) {
      return null;
    }
    Matcher notice = PLACE.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
    return notice.lookingAt() ? notice.group(1) : null;
  }

  private void writeLines(Destination destination, byte[] lines) {
    if (withinLine.contains(destination)) {
      pass(new Event.Text(destination, new byte[] {'\n'}));
    }
    pass(new Event.Text(destination, lines));
  }

  private void pass(Event.Text text) {
    byte[] bytes = text.bytes();
    if (bytes.length > 0 && bytes[bytes.length - 1] == '\n') {
      withinLine.remove(text.destination());
    } else if (bytes.length > 0) {
      withinLine.add(text.destination());
    }
    next.on(text);
  }
}
