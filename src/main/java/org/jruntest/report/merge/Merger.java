package org.jruntest.report.merge;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.report.Outcome;
import org.jruntest.report.ShardMark;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;

/** Joins the summaries, or the logs, of all the shards of one run. */
public final class Merger {
  /** Checks that no shard depended on what another did. */
  public interface Audit {
    /**
     * Returns, for the position of each text that all shards have, the index of a shard whose
     * version is the serial run's.
     *
     * @throws DependenceException if the merged result might not be the serial one
     */
    Map<List<Integer>, Integer> check(List<byte[]> states);
  }

  private final Map<List<Integer>, Integer> choices;
  private final List<ShardFile> shards = new ArrayList<>();

  /** The results that several shards recorded as they set up or released a board, by variant. */
  private final Map<Integer, List<Outcome>> repeated = new HashMap<>();

  /**
   * Writes the joined file, once the inputs have proved to belong together.
   *
   * @param choices what the audit found; the summaries fill it, and the logs use it
   * @throws FileException if a shard is missing, unfinished, given twice or from another run
   */
  public static void merge(
      List<UserFile> inputs, UserFile output, Audit audit, Map<List<Integer>, Integer> choices) {
    if (inputs.stream().anyMatch(output::isSameFile)) {
      throw new FileException(output + " is both an input and the output");
    }
    List<Descriptor> open = new ArrayList<>();
    try {
      Merger merger = new Merger(choices);
      for (UserFile input : inputs) {
        open.add(input.open("read", OpenFlags.READ_ONLY));
        merger.shards.add(new ShardFile(input.toString(), open.get(open.size() - 1)));
      }
      merger.check();
      merger.audit(audit);
      try (Descriptor joined =
          output.open("write", OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.TRUNCATE)) {
        merger.writeTo(joined::write);
      } catch (PosixException e) {
        throw new FileException("write", output.toString(), e);
      }
    } finally {
      open.forEach(Descriptor::close);
    }
  }

  private Merger(Map<List<Integer>, Integer> choices) {
    this.choices = choices;
  }

  private void audit(Audit audit) {
    if (shards.stream().allMatch(shard -> shard.state.isEmpty())) {
      return;
    }
    List<byte[]> states = new ArrayList<>();
    for (ShardFile shard : shards) {
      try {
        states.add(Base64.getDecoder().decode(shard.state.toString()));
      } catch (IllegalArgumentException e) {
        throw new FileException(shard.name + " has a damaged record of what its scripts used");
      }
    }
    choices.putAll(audit.check(states));
  }

  private void check() {
    shards.sort(Comparator.comparingInt(shard -> shard.number));
    for (int i = 1; i < shards.size(); i++) {
      checkPair(shards.get(i - 1), shards.get(i));
    }
    int count = shards.get(0).count;
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(number -> shards.stream().noneMatch(shard -> shard.number == number))
            .mapToObj(number -> number + "/" + count)
            .toList();
    if (!missing.isEmpty()) {
      throw new FileException("missing shard " + String.join(", ", missing));
    }
  }

  private void checkPair(ShardFile a, ShardFile b) {
    String both = a.name + " and " + b.name;
    if (a.count != b.count) {
      throw new FileException(
          both + " are from runs with " + a.count + " and " + b.count + " shards");
    } else if (a.number == b.number) {
      throw new FileException(both + " are both shard " + a.number + "/" + a.count);
    } else if (a.format != b.format) {
      throw new FileException(both + " are from releases that divide a run differently");
    } else if (a.state.isEmpty() != b.state.isEmpty()) {
      throw new FileException(both + " disagree on whether the suite is independent");
    } else if (!outline(a).equals(outline(b))) {
      throw new FileException(both + " are from runs of different variants or scripts");
    }
    a.picks.forEach(
        (script, picked) -> {
          if (!picked.equals(b.picks.getOrDefault(script, picked)) && !endedByError(script)) {
            throw new FileException(
                both
                    + " disagree on the files of script "
                    + script.get(1)
                    + ", so tests may be missing; list it in ::jruntest::unsplit");
          }
        });
  }

  private static List<List<Integer>> outline(ShardFile shard) {
    return shard.sections.stream()
        .filter(section -> section.kind() != ShardMark.Kind.PART)
        .map(Section::position)
        .toList();
  }

  private boolean endedByError(List<Integer> script) {
    return shards.stream()
        .flatMap(shard -> shard.errors.stream())
        .anyMatch(position -> position.subList(0, 2).equals(script));
  }

  private void writeTo(Consumer<byte[]> output) {
    Map<Section, List<Section>> inOrder = new TreeMap<>();
    for (ShardFile shard : shards) {
      shard.sections.forEach(
          section -> inOrder.computeIfAbsent(section, key -> new ArrayList<>()).add(section));
    }
    inOrder.forEach(
        (position, versions) -> {
          Collections.swap(
              versions, 0, versions.size() == 1 ? 0 : choices.getOrDefault(position.position(), 0));
          Section first = versions.get(0);
          if (first.kind() == ShardMark.Kind.TOTALS) {
            output.accept(addUp(versions).getBytes(StandardCharsets.ISO_8859_1));
          } else {
            first.file().copy(first.start(), first.end(), output);
            versions.subList(1, versions.size()).forEach(this::noteRepeated);
          }
        });
  }

  private void noteRepeated(Section dropped) {
    dropped
        .text()
        .lines()
        .map(line -> Outcome.labelled(line.split(": ", 2)[0]))
        .filter(Objects::nonNull)
        .forEach(
            repeated.computeIfAbsent(dropped.position().get(0), variant -> new ArrayList<>())::add);
  }

  private String addUp(List<Section> versions) {
    Map<String, Long> totals = new LinkedHashMap<>();
    List<Map.Entry<List<Integer>, String>> recaps = new ArrayList<>();
    List<SummaryText> summaries =
        versions.stream().map(section -> new SummaryText(section.text())).toList();
    for (int i = 0; i < summaries.size(); i++) {
      summaries.get(i).totals.forEach((line, count) -> totals.merge(line, count, Long::sum));
      Iterator<List<Integer>> positions = versions.get(i).file().errors.iterator();
      summaries
          .get(i)
          .errorRecaps
          .forEach(
              recap ->
                  recaps.add(Map.entry(positions.hasNext() ? positions.next() : List.of(), recap)));
    }
    for (Outcome outcome : repeatedWithin(versions.get(0))) {
      totals.replaceAll((line, count) -> SummaryText.counts(line, outcome) ? count - 1 : count);
    }
    recaps.sort(Map.Entry.comparingByKey(ShardMark::compare));
    return summaries.get(0).with(totals, recaps.stream().map(Map.Entry::getValue).toList());
  }

  private List<Outcome> repeatedWithin(Section summary) {
    return summary.position().equals(ShardMark.totalsOfRun().numbers())
        ? repeated.values().stream().flatMap(List::stream).toList()
        : repeated.getOrDefault(summary.position().get(0), List.of());
  }
}
