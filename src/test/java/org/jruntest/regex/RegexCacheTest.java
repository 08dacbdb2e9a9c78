package org.jruntest.regex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RegexCacheTest {
  private final RegexCache cache = new RegexCache(4);

  @Test
  void flagsArePartOfTheKey() {
    assertThat(cache.get("a", 0)).isSameAs(cache.get("a", 0));
    assertThat(cache.get("a", Regex.NOCASE).occursIn("A")).isTrue();
    assertThat(cache.get("a", 0).occursIn("A")).isFalse();
  }

  @Test
  void patternsThatAreUsedOncePushOutOnlyIdleOnes() {
    Regex busy = cache.get("busy", 0);
    Regex idle = cache.get("idle", 0);
    for (int i = 0; i < 50; i++) {
      cache.get("once" + i, 0);
      assertThat(cache.get("busy", 0)).isSameAs(busy);
    }
    assertThat(cache.get("idle", 0)).isNotSameAs(idle);
  }
}
