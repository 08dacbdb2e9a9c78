package org.jruntest.tcl.clock;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The short names of time zones that a scanned date may hold. */
final class Abbreviations {
  private Abbreviations() {}

  static @Nullable Offset find(String name) {
    String numeric =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "hst" -> "-10";
          case "akst" -> "-09";
          case "pst", "akdt" -> "-08";
          case "mst", "pdt" -> "-07";
          case "cst", "mdt" -> "-06";
          case "est", "cdt" -> "-05";
          case "ast", "edt" -> "-04";
          case "nst" -> "-0330";
          case "adt" -> "-03";
          case "ndt" -> "-0230";
          case "gmt", "ut", "utc", "wet", "z" -> "+00";
          case "bst", "cet", "met", "west" -> "+01";
          case "cest", "eet", "mest" -> "+02";
          case "eest", "msk" -> "+03";
          case "ist" -> "+0530";
          case "sgt" -> "+08";
          case "jst", "kst" -> "+09";
          case "aest" -> "+10";
          case "aedt" -> "+11";
          case "nzst" -> "+12";
          case "nzdt" -> "+13";
          default -> "";
        };
    return Offset.parseNumeric(numeric);
  }
}
