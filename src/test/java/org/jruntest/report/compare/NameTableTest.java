package org.jruntest.report.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NameTableTest {
  private final NameTable table = new NameTable();

  @Test
  void numbersSurviveGrowth() {
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < 5000; i++) {
        assertThat(table.numberOf("tést " + i)).isEqualTo(i);
      }
    }
    assertThat(table.name(4321)).isEqualTo("tést 4321");
  }

  @Test
  void tellsApartNamesWithOneChecksum() {
    assertThat(List.of("plumless", "buckeroo", "", "plumless"))
        .map(table::numberOf)
        .containsExactly(0, 1, 2, 0);
  }
}
