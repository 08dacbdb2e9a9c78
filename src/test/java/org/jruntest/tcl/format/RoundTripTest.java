package org.jruntest.tcl.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

class RoundTripTest {
  private final Interp interp = Tcl.newInterp();

  @AfterProperty
  void close() {
    interp.close();
  }

  @Provide
  Arbitrary<String> byteStrings() {
    return Arbitraries.strings().withCharRange('\0', '\377').ofMaxLength(100);
  }

  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.longs()
        .map(bits -> Double.longBitsToDouble(Long.reverse(bits)))
        .filter(Double::isFinite);
  }

  @Provide
  Arbitrary<String> garbage() {
    return Arbitraries.strings().withChars("%%%$*.-+# 012[]^@luhdxXcsfgnaHb").ofMaxLength(7);
  }

  @Property(tries = 300, seed = "1")
  void scanReadsTheIntegersThatFormatWrites(@ForAll long number) {
    for (String specifier : List.of("%d", "%+030d", "%#x", "%X", "%o", "%#b", "%llx")) {
      Value text = interp.call("format", specifier, number);
      Value read = interp.call("scan", text, specifier.replaceAll("[-+#0-9]", ""));
      assertThat(read.asLong()).as(specifier).isEqualTo(number);
    }
  }

  @Property(tries = 300, seed = "2")
  void scanReadsTheDoublesThatFormatWrites(@ForAll("doubles") double number) {
    for (String specifier : List.of("%#.17g", "%.16e", "%.1100f")) {
      Value text = interp.call("format", specifier, number);
      assertThat(interp.call("scan", text, "%f").asDouble()).as(specifier).isEqualTo(number);
    }
  }

  @Property(tries = 200, seed = "3")
  void binaryFormatPacksWhatScanUnpacks(@ForAll("byteStrings") String any) {
    String bytes = any.substring(any.length() % Long.BYTES);
    for (String field : "a* b* B* h* H* c* cu* s* S* t* i* Iu* n* w* Wu* m*".split(" ", -1)) {
      interp.call("binary", "scan", bytes, field, "unpacked");
      Value unpacked = interp.globals().get("unpacked");
      assertThat(interp.call("binary", "format", field, unpacked)).as(field).hasToString(bytes);
    }
  }

  @Property(tries = 300, seed = "4")
  void wrappedTextDecodesToItsBytes(
      @ForAll("byteStrings") String bytes, @ForAll @IntRange(min = 5, max = 85) int width) {
    assertThat(Hex.decode(Hex.encode(bytes), true)).isEqualTo(bytes);
    assertThat(Base64Text.decode(Base64Text.encode(bytes, width, "\n"), false)).isEqualTo(bytes);
    assertThat(UuText.decode(UuText.encode(bytes, width, "\n"), false)).isEqualTo(bytes);
  }

  @Property(tries = 200, seed = "5")
  void base64IsTheStandardOne(@ForAll("byteStrings") String bytes) {
    assertThat(Base64Text.encode(bytes, 0, ""))
        .isEqualTo(Base64.getEncoder().encodeToString(bytes.getBytes(StandardCharsets.ISO_8859_1)));
  }

  @Property(tries = 2000, seed = "6")
  void badFormatsGiveOnlyTclErrors(
      @ForAll("garbage") String format, @ForAll("garbage") String text) {
    assertNoCrash("format", format, 3, text);
    assertNoCrash("scan", text, format);
    assertNoCrash("binary", "format", format, 1, text);
    assertNoCrash("binary", "scan", text, format, "a", "b");
  }

  private void assertNoCrash(String command, Object... arguments) {
    Throwable failure = catchThrowable(() -> interp.call(command, arguments));
    assertThat(Optional.ofNullable(failure).filter(e -> !(e instanceof TclException))).isEmpty();
  }
}
