package org.jruntest.tcl.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jruntest.tcl.eval.Interp;

class ListFormatTest {
  @Provide
  Arbitrary<List<String>> awkwardWords() {
    return Arbitraries.strings()
        .withChars("{}[]\\\"$;#* \t\n\r\f\013\0anx0é")
        .ofMaxLength(6)
        .list()
        .ofMinSize(1)
        .ofMaxSize(5);
  }

  private static String format(List<String> words) {
    return ListFormat.format(TclList.from(words));
  }

  @Property(tries = 2000, seed = "1")
  void parsingUndoesFormatting(@ForAll("awkwardWords") List<String> words) {
    assertThat(Value.of(format(words)).asList().toStrings()).isEqualTo(words);
  }

  @Property(tries = 2000, seed = "2")
  void aFormattedListIsACommandOfExactlyThoseWords(@ForAll("awkwardWords") List<String> words) {
    try (Interp interp = new Interp(null)) {
      interp.define("unknown", "?word ...?", (in, args) -> args.from(0).toValue());
      assertThat(interp.eval(format(words)).asList().toStrings()).isEqualTo(words);
    }
  }

  @Property(tries = 1000, seed = "3")
  void concatenatedListsKeepTheirElements(
      @ForAll("awkwardWords") List<String> front, @ForAll("awkwardWords") List<String> back) {
    Value joined = ListFormat.concat(List.of(Value.of(format(front)), Value.of(format(back))));
    List<String> all = new ArrayList<>(front);
    all.addAll(back);
    assertThat(joined.asList().toStrings()).isEqualTo(all);
  }
}
