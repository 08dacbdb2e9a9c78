package org.jruntest.run.startup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the workers of a run know together about pools: who waits for a member, and which are dead.
 */
public final class PoolRoster {
  /** For each member that is set aside, the sentence that says so. */
  private final Map<String, String> dead = new LinkedHashMap<>();

  private final List<Object> waiting = new ArrayList<>();
  private int promised;
  private int announced;

  synchronized List<String> inService(List<String> pool) {
    return pool.stream().filter(member -> !dead.containsKey(member)).toList();
  }

  /** Tells whether it is done. The last member stays, since it may yet come back. */
  synchronized boolean setAside(String member, List<String> pool, String notice) {
    if (inService(pool).stream().allMatch(member::equals)) {
      return false;
    }
    dead.put(member, notice);
    return true;
  }

  /** The sentences about the members that were set aside since the last call. */
  public synchronized List<String> takeNotices() {
    List<String> notices = dead.values().stream().skip(announced).toList();
    announced = dead.size();
    return notices;
  }

  synchronized void enqueue(Object worker) {
    waiting.add(worker);
  }

  synchronized void dequeue(Object worker) {
    waiting.remove(worker);
    promised = Math.max(0, promised - 1);
  }

  /** Whether no other worker has waited longer. */
  synchronized boolean isTurnOf(Object worker) {
    return waiting.isEmpty() || waiting.get(0).equals(worker);
  }

  /**
   * Whether the caller must give up its member, since a worker waits that has been promised none.
   */
  synchronized boolean claimsMember() {
    if (waiting.size() <= promised) {
      return false;
    }
    promised++;
    return true;
  }
}
