package org.jruntest.run.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OpenFlags;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.io.file.FileAccess;

/**
 * What the cache needs to know of a regular file.
 *
 * @param words those of a script, or the paths in the dynamic loader's cache
 * @param profiles whether it has been built to write coverage data
 * @param mayList false only if its symbols show that it has no way to list a folder
 */
record Contents(String digest, Elf elf, Set<String> words, boolean profiles, boolean mayList) {
  static final long LARGEST = Math.min(512 << 20, Runtime.getRuntime().maxMemory() / 8);

  private static final int LONGEST_NAME = 4096;

  private static final Pattern SEPARATORS = Pattern.compile("[\\s\"'`=,:;<>|&(){}\\[\\]$]+");

  static Contents of(byte[] bytes, boolean executable) {
    String text = Paths.text(bytes);
    Elf elf = Elf.of(bytes);
    boolean isScript = text.startsWith("#!") || (executable && text.indexOf('\0') < 0);
    return new Contents(
        new Digest().add(bytes).add(String.valueOf(executable)).finish(),
        elf,
        isScript
            ? wordsOf(text)
            : text.startsWith("glibc-ld.so.cache") || text.startsWith("ld.so-1")
                ? stringsOf(bytes)
                : Set.of(),
        text.contains(".gcda\0") || text.contains(".profraw\0"),
        !text.contains("\0.symtab\0")
            || !elf.needed().isEmpty()
            || text.contains("opendir")
            || text.contains("getdents"));
  }

  static byte[] read(byte[] path) {
    try (Descriptor file = Descriptor.open(path, OpenFlags.READ_ONLY, 0)) {
      return FileAccess.readRest(file, () -> {});
    }
  }

  /** The parts of a command line or a script that may be names. */
  static Set<String> wordsOf(String text) {
    Set<String> words =
        new LinkedHashSet<>(
            List.of(SEPARATORS.split(text.startsWith("#!") ? text.substring(2) : text, -1)));
    words.remove("");
    return words;
  }

  /** The lines of text in a program's data, any of which may name a file or a variable. */
  static Set<String> stringsOf(byte[] program) {
    Set<String> strings = new LinkedHashSet<>();
    for (Elf.Range range : Elf.dataOf(program)) {
      int start = range.start();
      for (int at = start; at <= range.end(); at++) {
        if (at == range.end() || (program[at] >= 0 && program[at] < ' ')) {
          if (at - start > 1 && at - start < LONGEST_NAME) {
            strings.add(new String(program, start, at - start, ISO_8859_1));
          }
          start = at + 1;
        }
      }
    }
    return strings;
  }
}
