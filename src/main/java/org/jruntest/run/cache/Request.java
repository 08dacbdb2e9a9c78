package org.jruntest.run.cache;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jruntest.board.Board;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.SystemEncoding;

/** One call of {@code remote_load}, and its key: all that can be known without running it. */
final class Request {
  /** The C library, the loader, run-time libraries and simulators read these unasked. */
  private static final Pattern INFLUENTIAL =
      Pattern.compile(
          "PATH|TZ|LANG.*|(LC|LD|QEMU|GLIBC|GLIBCXX|MALLOC|GCOV|G?OMP|ACC|GOACC|GFORTRAN|VALGRIND)_.*|.*SAN_OPTIONS|GO(DEBUG|GC|MAXPROCS)|DEJAGNU_TIMEOUT");

  final Board board;
  final Disk disk;
  final String program;
  final BoardImage image;
  final String key;

  /** What may be a file's name in the program, its arguments or the suite's variables. */
  final Set<String> names;

  /** Those of the names that are in the program or its arguments. */
  final Set<String> strings;

  Request(Board board, List<String> words, Disk disk, Map<String, String> inherited) {
    this.board = board;
    this.disk = disk;
    this.program = disk.nameOf(asBytes(words.get(1)));
    this.image = new BoardImage(board);
    byte[] bytes = disk.read(program);
    this.names = Contents.stringsOf(bytes);
    names.addAll(pathsWithin(names));
    words.subList(2, words.size()).forEach(this::addNames);
    this.strings = new LinkedHashSet<>(names);

    Digest digest =
        new Digest().add(String.valueOf(Request.class.getPackage().getImplementationVersion()));
    digest
        .add(bytes)
        .add(String.valueOf(disk.isProgram(program)))
        .add(board.name())
        .add(SystemEncoding.of(board.interp()).get().name());
    image.parts.forEach((title, text) -> digest.add(title).add(disk.portable(text)));
    addEnvironment(digest, inherited);
    for (String word : words.subList(1, words.size())) {
      digest.add(disk.portable(word));
      addNames(word);
    }
    String input = words.size() > 3 ? words.get(3) : "";
    if (!input.isEmpty() && !input.equals("/dev/null")) {
      digest.add(disk.contents(asBytes(input)).digest());
    }
    for (String name : names) {
      if (disk.status(name) != null && !disk.nameOf(name).equals(program)) {
        digest.add(disk.portable(disk.nameOf(name))).add(disk.fingerprint(name).content());
      }
    }
    this.key = digest.finish();
  }

  private void addEnvironment(Digest digest, Map<String, String> inherited) {
    Map<String, String> variables = Environment.of(board.interp()).variables();
    Set<String> all = new TreeSet<>(variables.keySet());
    all.addAll(inherited.keySet());
    List<String> values = new ArrayList<>();
    for (String name : all) {
      String value = variables.get(name);
      boolean setBySuite =
          !Objects.equals(value, inherited.get(name)) && !Dependencies.SHELLS_OWN.contains(name);
      if (setBySuite
          || names.contains(name)
          || image.words.contains(name)
          || INFLUENTIAL.matcher(name).matches()) {
        digest.add(name).add(value == null ? "" : "=" + disk.portable(value));
        values.add(Objects.requireNonNullElse(value, ""));
      }
    }
    values.forEach(this::addNames);
  }

  /** Paths in longer text, such as a command for {@code system}. */
  private static List<String> pathsWithin(Set<String> strings) {
    return strings.stream()
        .filter(text -> text.contains("/"))
        .flatMap(text -> Contents.wordsOf(text).stream())
        .filter(word -> word.contains("/"))
        .toList();
  }

  private void addNames(String text) {
    if (!text.isEmpty()) {
      names.add(asBytes(text));
      names.addAll(Contents.wordsOf(asBytes(text)));
    }
  }

  String asBytes(String text) {
    return Paths.text(SystemEncoding.of(board.interp()).encode(text));
  }

  /** An entry has digests of variables, because a value may be a secret. */
  String digestOfVariable(String name) {
    String value = Environment.of(board.interp()).get(name);
    return value == null ? "" : new Digest().add(disk.portable(value)).finish();
  }

  /** Whether all that the entry's load was seen to use is as it was. */
  boolean isAnsweredBy(Entry entry) {
    boolean showsOtherDirectory =
        !entry.directory().equals(disk.directory)
            && asBytes(entry.result()).contains(entry.directory());
    return !showsOtherDirectory
        && entry.variables().entrySet().stream()
            .allMatch(variable -> digestOfVariable(variable.getKey()).equals(variable.getValue()))
        && entry.files().entrySet().stream()
            .allMatch(file -> disk.matches(file.getKey(), file.getValue()));
  }
}
