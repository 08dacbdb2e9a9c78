package org.jruntest.run.state;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jruntest.report.ShardMark;
import org.jruntest.report.file.FileException;
import org.jruntest.report.merge.DependenceException;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the accounts of all shards in serial order, and finds any script that would have
 * seen something else had the other shards' scripts run before it.
 */
public final class ShardAudit {
  /** What follows the type in a value that no shard has, such as a sum to which several added. */
  private static final String UNKNOWN = "\0unknown";

  private static final String ADVICE =
      "\nTo keep scripts in one shard, list them in site.exp: set ::jruntest::together {{%s}}"
          + "\nIf no script depends on another, say so there: set ::jruntest::independent scripts";

  private static final class Shard {
    final int index;
    final AccountReader accounts;

    /** Where its state is not the serial run's: what it has, and what it should have. */
    final Delta stale = new Delta();

    @Nullable Account next;

    Shard(int index, byte[] packed) {
      this.index = index;
      this.accounts = new AccountReader(packed);
      this.next = accounts.next();
    }

    Account take() {
      Account account = Objects.requireNonNull(next);
      next = accounts.next();
      return account;
    }
  }

  private final List<Shard> shards = new ArrayList<>();
  private final Map<Thing, @Nullable String> serial = new HashMap<>();
  private final Map<Thing, Set<String>> writers = new HashMap<>();
  private final Map<List<Integer>, Integer> choices = new HashMap<>();

  private ShardAudit() {}

  /** Carries out {@link Merger.Audit#check}. */
  public static Map<List<Integer>, Integer> check(List<byte[]> states) {
    ShardAudit audit = new ShardAudit();
    try {
      states.forEach(packed -> audit.shards.add(new Shard(audit.shards.size(), packed)));
      for (List<Shard> due = audit.due(); !due.isEmpty(); due = audit.due()) {
        audit.advance(due);
      }
    } catch (UncheckedIOException | IllegalArgumentException e) {
      throw new FileException("the record of what a shard's scripts used is damaged");
    }
    return audit.choices;
  }

  /** The shards whose next accounts come first. */
  private List<Shard> due() {
    NavigableMap<List<Integer>, List<Shard>> byPosition = new TreeMap<>(ShardMark::compare);
    for (Shard shard : shards) {
      if (shard.next != null) {
        byPosition.computeIfAbsent(shard.next.position(), unused -> new ArrayList<>()).add(shard);
      }
    }
    return byPosition.isEmpty() ? List.of() : byPosition.firstEntry().getValue();
  }

  /** A script has run in one shard. Work between scripts has run in all, and one must be right. */
  private void advance(List<Shard> due) {
    Map<Shard, Account> accounts = new LinkedHashMap<>();
    due.forEach(shard -> accounts.put(shard, shard.take()));
    Map<Shard, Thing> conflicts = new LinkedHashMap<>();
    accounts.forEach(
        (shard, account) -> {
          requireWhole(account);
          Thing conflict = account.footprint().findConflict(shard.stale, serial::get);
          if (conflict == null) {
            conflict = findFailingAddition(account, shard);
          }
          if (conflict != null) {
            conflicts.put(shard, conflict);
          }
        });
    for (Map.Entry<Shard, Account> right : accounts.entrySet()) {
      if (!conflicts.containsKey(right.getKey())) {
        choices.put(right.getValue().position(), right.getKey().index);
        commit(right.getKey(), right.getValue());
        accounts.forEach(
            (shard, account) -> noteOwnWrites(shard, account, !conflicts.containsKey(shard)));
        return;
      }
    }
    Shard first = due.get(0);
    throw dependence(
        Objects.requireNonNull(accounts.get(first)), Objects.requireNonNull(conflicts.get(first)));
  }

  private static @Nullable Thing findFailingAddition(Account account, Shard shard) {
    for (Map.Entry<Thing, Use> used : account.footprint().uses.entrySet()) {
      Delta.Values stale = shard.stale.entries().get(used.getKey());
      Access how = used.getValue().addition;
      if (stale != null && how != null && stale.differ() && Addend.refuses(stale.after(), how)) {
        return used.getKey();
      }
    }
    return null;
  }

  private static void requireWhole(Account account) {
    String gap = account.footprint().gap();
    if (gap != null) {
      throw new DependenceException(
          "cannot tell what "
              + account.title()
              + " shares with other shards, since "
              + gap
              + "."
              + ADVICE.substring(ADVICE.lastIndexOf('\n')));
    }
  }

  private void commit(Shard own, Account account) {
    account
        .delta()
        .entries()
        .forEach(
            (thing, values) -> {
              Use use = account.footprint().uses.get(thing);
              Delta.Values stale = own.stale.entries().get(thing);
              boolean adds = use != null && use.written && !use.replaced;
              String after =
                  adds && stale != null && stale.differ()
                      ? Use.typeOf(values.after()) + UNKNOWN
                      : values.after();
              String before = serial.containsKey(thing) ? serial.get(thing) : values.before();
              serial.put(thing, after);
              shards.forEach(shard -> shard.stale.add(thing, new Delta.Values(before, after)));
              if (!adds) {
                writers.remove(thing);
              }
              writers.computeIfAbsent(thing, unused -> new LinkedHashSet<>()).add(account.title());
            });
  }

  /** Work that every shard does may write what is its own, such as a process id, and be right. */
  private void noteOwnWrites(Shard shard, Account account, boolean isRight) {
    account
        .delta()
        .entries()
        .forEach(
            (thing, values) -> {
              String right = serial.get(thing);
              boolean isKnown = right == null || !right.endsWith(UNKNOWN);
              if (isRight && isKnown && !addsToStale(account, shard, thing)) {
                shard.stale.entries().remove(thing);
              } else {
                shard
                    .stale
                    .entries()
                    .put(
                        thing,
                        new Delta.Values(
                            values.after(), serial.containsKey(thing) ? right : values.before()));
              }
            });
  }

  private static boolean addsToStale(Account account, Shard shard, Thing thing) {
    Use use = account.footprint().uses.get(thing);
    return use != null && !use.replaced && shard.stale.entries().containsKey(thing);
  }

  private DependenceException dependence(Account reader, Thing thing) {
    List<String> earlier = new ArrayList<>(writers.getOrDefault(thing, Set.of()));
    Set<String> together = new LinkedHashSet<>(earlier);
    together.add(reader.title());
    together.removeIf(title -> !title.endsWith(".exp"));
    return new DependenceException(
        reader.title()
            + " depends on "
            + thing
            + " as "
            + String.join(", ", earlier)
            + " left it, and they did not run in one shard."
            + ADVICE.formatted(Value.from(together.stream().map(ShardAudit::shortName).toList())));
  }

  /** The script's name with its folder, which is the same wherever the suite is. */
  private static String shortName(String path) {
    return path.substring(path.lastIndexOf('/', path.lastIndexOf('/') - 1) + 1);
  }
}
