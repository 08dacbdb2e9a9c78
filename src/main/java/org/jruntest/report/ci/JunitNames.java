package org.jruntest.report.ci;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jruntest.report.XmlVersion;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.TestId;

/** Gives each test a class and a name. GitLab shows only the first of the cases that share both. */
final class JunitNames {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  /** By hashes, since a million names would fill the heap. A collision only costs a number. */
  private final Map<Long, Integer> occurrences = new HashMap<>();

  /**
   * For example {@code gcc.unix/-m32.gcc_dg.vect.vect}. Jenkins takes what follows the last dot for
   * the class and the rest for its package, so only the dots between the parts are kept.
   */
  static String classOf(Place place) {
    String script = place.scriptInSuite().replaceFirst("\\.exp$", "");
    return Stream.concat(
            Stream.of(place.tool(), place.variant()),
            Stream.of((script.isEmpty() ? "(no script)" : script).split("/")))
        .filter(part -> !part.isEmpty() && !part.equals("."))
        .map(part -> part.replace('.', '_'))
        .collect(Collectors.joining("."));
  }

  /** The test's name, with the number of its occurrence in the class if that is not the first. */
  String next(String className, TestId test) {
    String name = test.name().isEmpty() ? "(no name)" : test.name();
    int occurrence = count(className, name);
    if (occurrence == 1) {
      return name;
    }
    // Another test may be called just that.
    while (count(className, name + " #" + occurrence) > 1) {
      occurrence = count(className, name);
    }
    return name + " #" + occurrence;
  }

  private int count(String className, String name) {
    String key = XmlVersion.ONE_ZERO.escape(className + "_" + name);
    long hash = FNV_OFFSET;
    for (int i = 0; i < key.length(); i++) {
      hash = (hash ^ key.charAt(i)) * FNV_PRIME;
    }
    return occurrences.merge(hash, 1, Integer::sum);
  }
}
