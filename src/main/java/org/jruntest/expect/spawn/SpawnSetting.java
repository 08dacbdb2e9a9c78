package org.jruntest.expect.spawn;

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
}
