package org.jruntest.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BoardVariantTest {
  @Test
  void bareWordsAreMachineOptions() {
    BoardVariant variant = new BoardVariant(List.of("", "thumb", " -O2 ", "little-endian", "eb"));

    assertThat(variant.fields()).isEqualTo(Map.of("multilib_flags", " -mthumb -O2 -EL -EB"));
    assertThat(variant.usesRemoteGdb()).isFalse();
  }

  @Test
  void someWordsSetFieldsInstead() {
    BoardVariant variant =
        new BoardVariant(List.of("aout", "elf", "stabs", "gdb:prompt=a=b", "gdb-remote"));

    assertThat(variant.fields())
        .isEqualTo(
            Map.of(
                "obj_format",
                "a.out",
                "debug_flags",
                "-gstabs",
                "prompt",
                "a=b",
                "multilib_flags",
                ""));
    assertThat(variant.usesRemoteGdb()).isTrue();
  }
}
