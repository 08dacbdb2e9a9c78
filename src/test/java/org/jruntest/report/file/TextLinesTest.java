package org.jruntest.report.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class TextLinesTest {
  private static final String TEXT = "PASS: café\r\n\nFAIL: a\rb\r\r\nlast";
  private static final List<String> LINES = List.of("PASS: café", "", "FAIL: a\rb", "last");

  @TempDir Path folder;

  private List<String> linesOf(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("input"), content);
    List<String> lines = new ArrayList<>();
    TextLines.read(new UserFile(file.toString()), lines::add);
    return lines;
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream output = new GZIPOutputStream(bytes)) {
        output.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String encoding) throws IOException {
    assertThat(linesOf(("\uFEFF" + TEXT).getBytes(encoding))).isEqualTo(LINES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
  void needsNoMark(String encoding) throws IOException {
    assertThat(linesOf(TEXT.getBytes(encoding))).isEqualTo(LINES);
  }

  @Test
  void keepsGoodCharactersBesideStrayBytes() throws IOException {
    assertThat(linesOf("\303\251 \377 \303".getBytes(ISO_8859_1))).containsExactly("é ÿ Ã");
  }

  @Test
  void readsEveryMemberOfAGzipFile() throws IOException {
    assertThat(linesOf(gzip("one\n", "two\n"))).containsExactly("one", "two");
  }

  @Test
  void readsXz() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream output = new XZOutputStream(bytes, new LZMA2Options(0))) {
      output.write(TEXT.getBytes(UTF_8));
    }
    assertThat(linesOf(bytes.toByteArray())).isEqualTo(LINES);
  }

  @Test
  void refusesCompressedDataThatIsCutOff() {
    assertThatThrownBy(() -> linesOf(Arrays.copyOf(gzip(TEXT), 20)))
        .isInstanceOf(FileException.class)
        .hasMessageEndingWith("input: the compressed data is cut off");
  }

  @Test
  void shortensAHugeLine() throws IOException {
    List<String> lines = linesOf(("x".repeat(3 << 20) + "\nnext\n").getBytes(UTF_8));
    assertThat(lines).map(String::length).containsExactly(1 << 20, 4);
  }

  @Test
  void namesKeepTheirBytes() {
    byte[] name = "d\303\251j\340".getBytes(ISO_8859_1);
    UserFile file = new UserFile(LooseUtf8.name(name));
    assertThat(file.bytes()).isEqualTo(name);
    assertThat(file).hasToString("déjà");
  }
}
