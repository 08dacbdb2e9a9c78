package org.jruntest.tcl.io.encoding;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** Finds encodings by Tcl's names. */
public final class Encodings {
  private Encodings() {}

  /** Kept apart so that the common encodings need no table. */
  private static final class JdkNames {
    static final Map<String, String> BY_TCL_NAME = table();

    private static Map<String, String> table() {
      Map<String, String> names = new TreeMap<>();
      for (int part : new int[] {2, 3, 4, 5, 6, 7, 8, 9, 11, 13, 15, 16}) {
        names.put("iso8859-" + part, "iso-8859-" + part);
      }
      for (int page = 1250; page <= 1258; page++) {
        names.put("cp" + page, "windows-" + page);
      }
      for (int page :
          new int[] {437, 737, 775, 850, 852, 855, 857, 860, 861, 862, 863, 864, 865, 866, 869}) {
        names.put("cp" + page, "cp" + page);
      }
      for (int page : new int[] {874, 932, 936, 949, 950}) {
        names.put("cp" + page, "ms" + page);
      }
      for (String same :
          "big5 euc-cn euc-jp euc-kr gb2312 koi8-r koi8-u tis-620 macCroatian macCyrillic macGreek macIceland macRoman macRomania macThai macTurkish macUkraine"
              .split(" ")) {
        names.put(same, same);
      }
      names.put("ascii", "us-ascii");
      names.put("iso2022-jp", "iso-2022-jp");
      names.put("iso2022-kr", "iso-2022-kr");
      names.put("jis0201", "jis_x0201");
      names.put("jis0208", "x-jis0208");
      names.put("jis0212", "jis_x0212-1990");
      names.put("macCentEuro", "x-MacCentralEurope");
      names.put("shiftjis", "shift_jis");
      names.values().removeIf(name -> !Charset.isSupported(name));
      return names;
    }
  }

  /** The encoding with the name; it is an error if there is none. */
  public static Encoding named(String name) {
    Encoding encoding = find(name);
    if (encoding == null) {
      throw TclException.error(
          "unknown encoding \"" + name + "\"", "TCL", "LOOKUP", "ENCODING", name);
    }
    return encoding;
  }

  private static @Nullable Encoding find(String name) {
    return switch (name) {
      case "utf-8" -> Encoding.UTF_8;
      case "iso8859-1" -> Encoding.LATIN_1;
      case "identity" -> new Utf8(name, true);
      case "unicode" -> new Utf16();
      default -> {
        String jdkName = JdkNames.BY_TCL_NAME.get(name);
        yield jdkName == null ? null : new JdkEncoding(name, Charset.forName(jdkName));
      }
    };
  }

  public static List<String> names() {
    List<String> names = new ArrayList<>(List.of("utf-8", "iso8859-1", "identity", "unicode"));
    names.addAll(JdkNames.BY_TCL_NAME.keySet());
    return names;
  }

  /**
   * The encoding of a locale such as {@code de_DE.ISO-8859-15@euro}. One that names no code set has
   * the C library's. Plain ASCII, and whatever is unknown, is Latin-1, which loses no byte.
   */
  public static Encoding ofLocale(String locale, String libraryCodeSet) {
    int dot = locale.indexOf('.');
    String codeSet =
        squeezed(dot < 0 ? libraryCodeSet : locale.substring(dot + 1).split("@", -1)[0]);
    if (codeSet.equals("utf8")) {
      return Encoding.UTF_8;
    } else if (codeSet.startsWith("ansi") || codeSet.endsWith("ascii")) {
      return Encoding.LATIN_1;
    }
    for (String name : names()) {
      if (squeezed(name).equals(codeSet)) {
        return named(name);
      }
    }
    return Encoding.LATIN_1;
  }

  private static String squeezed(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }
}
