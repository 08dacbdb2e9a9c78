package org.jruntest.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseFilterTest {
  private static final String LINUX = "x86_64-pc-linux-gnu";

  private final NoiseFilter filter = new NoiseFilter();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gcc: x.o: linker input file unused since linking not done",
        "NFS server files not responding still trying\nNFS server files ok",
        "ld32: WARNING 84: libm.so is not used",
        "cc1plus: warning: -mabi=32 does not support -g",
        "a.o: In function `main':\na.c:3: warning: the `gets' function is dangerous",
        "a.c:7: warning: mktemp() possibly used unsafely, use mkstemp()",
        "a.o: warning: strcpy() is almost always misused, please use strlcpy()",
        "a.c:1: warning: -fPIC ignored for target (all code is position independent)",
        "ld: skipping incompatible /lib/libc.so when searching for -lc"
      })
  void noiseGoesAndItsNeighboursStay(String noise) {
    assertThat(filter.prune("before\n" + noise + "\nafter\n", LINUX)).isEqualTo("before\nafter\n");
  }

  @Test
  void realMessagesLoseOnlyCarriageReturns() {
    assertThat(filter.prune("a.c: In function 'f':\r\na.c:1: warning: unused\r\n", LINUX))
        .isEqualTo("a.c: In function 'f':\na.c:1: warning: unused\n");
  }

  @Test
  void someNoiseIsOnlyNoiseOnItsOwnSystem() {
    String text = "Warning: Unable to open pxdb message catalog";

    assertThat(filter.prune(text, "hppa1.1-hp-hpux10")).isEmpty();
    assertThat(filter.prune(text, LINUX)).isEqualTo(text);
  }
}
