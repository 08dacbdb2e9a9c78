package org.jruntest.tcl.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Values share buffers. Each property derives versions from one another at random, mostly from the
 * newest, and checks that every version keeps matching a model that was copied instead.
 */
class SharingTest {
  private static final int STEPS = 400;

  private record Version<A, M>(A actual, M model) {}

  private static <T> T pick(List<T> versions, Random random, int newestOdds) {
    return versions.get(
        random.nextInt(newestOdds) > 0 ? versions.size() - 1 : random.nextInt(versions.size()));
  }

  @Property(tries = 60, seed = "1")
  void listsNeverChange(@ForAll long seed) {
    Random random = new Random(seed);
    int newestOdds = 1 + random.nextInt(200);
    List<String> start = IntStream.range(0, 40).mapToObj(i -> "e" + i).toList();
    List<Version<TclList, List<String>>> versions = new ArrayList<>();
    versions.add(new Version<>(TclList.from(start), start));
    for (int step = 0; step < STEPS; step++) {
      versions.add(changeList(pick(versions, random, newestOdds), "s" + step, random));
    }
    Collections.shuffle(versions, random);
    for (Version<TclList, List<String>> version : versions) {
      assertThat(readSomehow(version.actual(), random).toStrings()).isEqualTo(version.model());
    }
  }

  private static TclList readSomehow(TclList list, Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> TclList.of(list.toValues());
      case 1 -> new TclList.Builder().addAll(list).build();
      default -> list;
    };
  }

  private static Version<TclList, List<String>> changeList(
      Version<TclList, List<String>> old, String element, Random random) {
    List<String> model = new ArrayList<>(old.model());
    int choice = random.nextInt(10);
    if (choice < 2 || model.size() < 2) {
      model.add(element);
      return new Version<>(old.actual().appended(Value.of(element)), model);
    } else if (choice < 4) {
      int from = random.nextInt(2);
      int to = model.size() - random.nextInt(2);
      return new Version<>(old.actual().subList(from, to), model.subList(from, to));
    }
    int index = random.nextInt(model.size());
    model.set(index, element);
    return new Version<>(old.actual().with(index, Value.of(element)), model);
  }

  @Property(tries = 60, seed = "2")
  void dictionariesNeverChange(@ForAll long seed) {
    Random random = new Random(seed);
    int newestOdds = 1 + random.nextInt(200);
    int keys = 1 + random.nextInt(20);
    List<Version<TclDict, Map<String, String>>> versions = new ArrayList<>();
    versions.add(new Version<>(TclDict.EMPTY, Map.of()));
    for (int step = 0; step < STEPS; step++) {
      String key = "k" + random.nextInt(keys);
      versions.add(changeDict(pick(versions, random, newestOdds), key, "s" + step, random));
    }
    Collections.shuffle(versions, random);
    for (Version<TclDict, Map<String, String>> version : versions) {
      List<String> pairs = new ArrayList<>();
      version.model().forEach((key, value) -> Collections.addAll(pairs, key, value));
      assertThat(Objects.toString(version.actual().get("k0"), null))
          .isEqualTo(version.model().get("k0"));
      assertThat(version.actual().toList().toStrings()).isEqualTo(pairs);
    }
  }

  private static Version<TclDict, Map<String, String>> changeDict(
      Version<TclDict, Map<String, String>> old, String key, String value, Random random) {
    Map<String, String> model = new LinkedHashMap<>(old.model());
    if (random.nextInt(3) == 0) {
      model.remove(key);
      return new Version<>(old.actual().without(key), model);
    }
    model.put(key, value);
    return new Version<>(old.actual().with(key, value), model);
  }

  @Property(tries = 60, seed = "3")
  void appendingNeverChangesAString(@ForAll long seed) {
    Random random = new Random(seed);
    List<Version<Value, String>> versions = new ArrayList<>();
    versions.add(new Version<>(Value.EMPTY, ""));
    for (int step = 0; step < STEPS; step++) {
      Version<Value, String> old = pick(versions, random, 8);
      if (random.nextInt(10) == 0) {
        assertThat(old.actual().asList().size()).isEqualTo(old.model().length() / 4);
      }
      String suffix = (100 + step + " ").repeat(random.nextInt(4));
      versions.add(new Version<>(old.actual().append(suffix), old.model() + suffix));
    }
    for (Version<Value, String> version : versions) {
      assertThat(version.actual().length()).isEqualTo(version.model().length());
      assertThat(version.actual()).hasToString(version.model());
    }
  }
}
