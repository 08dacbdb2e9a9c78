package org.jruntest.tcl.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jruntest.regex.RegexCache;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.junit.jupiter.api.Test;

class PatternsTest {
  @Test
  void interpretersCanShareCompiledPatterns() {
    RegexCache cache = new RegexCache();
    try (Interp first = new Interp(null);
        Interp second = new Interp(null)) {
      Patterns.shareCache(first, cache);
      Patterns.shareCache(second, cache);
      assertThat(Patterns.compile(first, Value.of("a+"), 0))
          .isSameAs(Patterns.compile(second, Value.of("a+"), 0));
    }
  }

  @Test
  void aCacheCannotBeReplaced() {
    try (Interp interp = new Interp(null)) {
      Patterns.compile(interp, "a", 0);
      assertThatThrownBy(() -> Patterns.shareCache(interp, new RegexCache()))
          .isInstanceOf(IllegalStateException.class);
    }
  }
}
