package org.jruntest.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuntimeFlagsTest {
  @ParameterizedTest
  @CsvSource({
    "mips64el, mips",
    "powerpcle, rs6000",
    "sparclet, sparc",
    "sparcv9, sparcv9",
    "d10v, libnosys"
  })
  void relatedProcessorsShareALibglossPort(String cpu, String port) {
    assertThat(RuntimeFlags.libglossPort(cpu)).isEqualTo(port);
  }
}
