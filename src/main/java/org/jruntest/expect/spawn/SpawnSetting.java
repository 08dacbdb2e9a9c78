package org.jruntest.expect.spawn;

import java.util.Locale;
import org.jruntest.tcl.value.Value;

/** What can be set for one spawn id, or with {@code -d} for those to come. */
public enum SpawnSetting {
  MATCH_MAX(2000),
  PARITY(1),
  REMOVE_NULLS(1),
  CLOSE_ON_EOF(1);

  final int initial;

  SpawnSetting(int initial) {
    this.initial = initial;
  }

  public String command() {
    return name().toLowerCase(Locale.ROOT);
  }

  int parse(Value word) {
    if (this == REMOVE_NULLS) {
      return word.asBoolean() ? 1 : 0;
    }
    return word.asInt();
  }
}
