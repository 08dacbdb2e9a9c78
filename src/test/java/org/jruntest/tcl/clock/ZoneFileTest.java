package org.jruntest.tcl.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class ZoneFileTest {
  private static final int HEADER_BYTES = 44;

  /** OLD until second 1000, NEW until 2000, and then what the closing rule says. */
  private static byte[] sample() {
    ByteBuffer file = ByteBuffer.allocate(200);
    file.put(ascii("TZif2")).position(HEADER_BYTES);
    file.put(ascii("TZif2")).position(2 * HEADER_BYTES - 3 * Integer.BYTES);
    file.putInt(2).putInt(2).putInt(8);
    file.putLong(1000).putLong(2000).put(new byte[] {1, 0});
    file.putInt(-60).putShort((short) 0).putInt(3600).putShort((short) 4);
    file.put(ascii("OLD\0NEW\0\n<+02>-2\n"));
    return Arrays.copyOf(file.array(), file.position());
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  @Test
  void followsTheTransitionsAndThenTheRule() {
    Zone zone = Objects.requireNonNull(ZoneFile.parse(sample()));
    assertThat(zone.offsetAt(999)).isEqualTo(new Offset(-60, "OLD"));
    assertThat(zone.offsetAt(1000)).isEqualTo(new Offset(3600, "NEW"));
    assertThat(zone.offsetAt(5000)).isEqualTo(new Offset(7200, "+02"));
  }

  @Test
  void aTruncatedFileIsNoZone() {
    byte[] file = sample();
    for (int length = 0; length < file.length - "\n<+02>-2\n".length(); length++) {
      assertThat(ZoneFile.parse(Arrays.copyOf(file, length))).isNull();
    }
  }
}
