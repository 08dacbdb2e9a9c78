package org.jruntest.run.startup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TripletTest {
  @ParameterizedTest
  @CsvSource({
    "amd64,   Linux,    false, x86_64-pc-linux-gnu",
    "amd64,   Linux,    true,  x86_64-pc-linux-musl",
    "i386,    Linux,    false, i686-pc-linux-gnu",
    "aarch64, Linux,    false, aarch64-unknown-linux-gnu",
    "arm,     Linux,    false, armv7l-unknown-linux-gnueabihf",
    "ppc64le, Linux,    false, powerpc64le-unknown-linux-gnu",
    "s390x,   Linux,    false, s390x-ibm-linux-gnu",
    "aarch64, Mac OS X, false, aarch64-apple-darwin",
    "amd64,   FreeBSD,  false, x86_64-unknown-freebsd"
  })
  void buildTriplet(String architecture, String system, boolean musl, String triplet) {
    assertThat(BuildTriplet.of(architecture, system, musl)).isEqualTo(triplet);
  }

  @ParameterizedTest
  @CsvSource({
    "m68k-unknown-elf,    m68k,     unknown, elf",
    "x86_64-pc-linux-gnu, x86_64,   x86_64,  gnu",
    "arm-eabi,            arm-eabi, eabi,    arm-eabi",
    "native,              native,   native,  native"
  })
  void parts(String triplet, String cpu, String vendor, String os) {
    assertThat(TripletParts.of(triplet)).isEqualTo(new TripletParts(cpu, vendor, os));
  }
}
