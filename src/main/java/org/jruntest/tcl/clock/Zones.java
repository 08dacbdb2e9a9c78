package org.jruntest.tcl.clock;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/**
 * Finds and keeps an interpreter's time zones. The system's files come before Java's database: they
 * load much sooner, and have the abbreviations that other programs print.
 */
final class Zones {
  private static final String DATABASE = "/usr/share/zoneinfo/";
  private static final Offset UTC = new Offset(0, "UTC");

  private final Map<String, Zone> known = new HashMap<>();

  Zone require(String name) {
    Zone zone = find(name);
    if (zone == null) {
      throw TclException.error("time zone " + name + " not found", "CLOCK", "badTimeZone", name);
    }
    return zone;
  }

  /** The zone for a value of {@code TZ}. As in C, one that means nothing gives UTC. */
  Zone local(String setting) {
    Zone zone = find(setting.isEmpty() ? ":localtime" : setting);
    return zone == null ? UTC : zone;
  }

  private @Nullable Zone find(String name) {
    Zone zone = known.get(name);
    if (zone == null) {
      zone = load(name.startsWith(":") ? name.substring(1) : name);
      if (zone != null) {
        known.put(name, zone);
      }
    }
    return zone;
  }

  private static @Nullable Zone load(String name) {
    if (name.equals("localtime")) {
      Zone system = ZoneFile.read("/etc/localtime");
      return system == null ? UTC : system;
    }
    Zone zone = Offset.parseNumeric(name);
    zone = zone == null ? ZoneFile.read(name.startsWith("/") ? name : DATABASE + name) : zone;
    zone = zone == null ? PosixZone.parse(name) : zone;
    return zone == null ? fromJava(name) : zone;
  }

  private static @Nullable Zone fromJava(String name) {
    if (!ZoneId.getAvailableZoneIds().contains(name)) {
      return null;
    }
    ZoneRules rules = ZoneId.of(name).getRules();
    TimeZone names = TimeZone.getTimeZone(name);
    return epochSecond -> {
      Instant instant = Instant.ofEpochSecond(epochSecond);
      return new Offset(
          rules.getOffset(instant).getTotalSeconds(),
          names.getDisplayName(rules.isDaylightSavings(instant), TimeZone.SHORT, Locale.US));
    };
  }
}
