package org.jruntest.tcl.io.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EncodingTest {
  @Property(seed = "1", tries = 300)
  void piecesDecodeAsTheWholeDoes(@ForAll byte[] bytes) {
    for (String name : List.of("utf-8", "unicode", "iso8859-1", "cp1252")) {
      Encoding encoding = Encodings.named(name);
      StreamDecoder decoder = new StreamDecoder();
      StringBuilder text = new StringBuilder();
      for (byte piece : bytes) {
        text.append(decoder.decode(encoding, new byte[] {piece}, 1));
      }
      assertThat(text + decoder.finish(encoding)).as(name).isEqualTo(encoding.decode(bytes));
    }
  }

  @Test
  void utf8KeepsLoneSurrogates() {
    String text = "\ud83d\ude00\0\ud83dx";
    assertThat(Encoding.UTF_8.encode(text)).hasSize(9);
    assertThat(Encoding.UTF_8.decode(Encoding.UTF_8.encode(text))).isEqualTo(text);
  }

  @Test
  void localesChooseTheSystemEncoding() {
    assertThat(Encodings.ofLocale("C", "ANSI_X3.4-1968").name()).isEqualTo("iso8859-1");
    assertThat(Encodings.ofLocale("en_US.utf8", "ANSI_X3.4-1968").name()).isEqualTo("utf-8");
    assertThat(Encodings.ofLocale("de_DE.ISO-8859-15@euro", "").name()).isEqualTo("iso8859-15");
    assertThat(Encodings.ofLocale("ja_JP", "EUC-JP").name()).isEqualTo("euc-jp");
    assertThat(Encodings.ofLocale("xx.unheard-of", "").name()).isEqualTo("iso8859-1");
  }
}
