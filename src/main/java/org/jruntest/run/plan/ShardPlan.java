package org.jruntest.run.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jruntest.run.options.Division;
import org.jruntest.run.options.Independence;
import org.jruntest.run.options.Script;
import org.jruntest.run.options.ScriptPatterns;
import org.jruntest.run.options.Shard;

/** Deals whole scripts to the shards in turn. Every shard works out the same plan. */
public final class ShardPlan {
  private ShardPlan() {}

  /** For each of the scripts, whether it is this shard's. A script's files may be dealt too. */
  public static List<Boolean> shareOf(
      Shard shard, List<Script> scripts, List<ScriptPatterns> together) {
    // Each script leads to an earlier one of its group, or to itself if it is the first.
    int[] leads = IntStream.range(0, scripts.size()).toArray();
    for (ScriptPatterns group : together) {
      int first = -1;
      for (int i = 0; i < leads.length; i++) {
        if (group.match(scripts.get(i).path())) {
          int own = firstOf(leads, i);
          first = first < 0 ? own : first;
          leads[Math.max(own, first)] = Math.min(own, first);
          first = Math.min(own, first);
        }
      }
    }
    List<Boolean> share = new ArrayList<>();
    int dealt = 0;
    for (int i = 0; i < leads.length; i++) {
      int first = firstOf(leads, i);
      share.add(first == i ? shard.owns(++dealt) : share.get(first));
    }
    return share;
  }

  private static int firstOf(int[] leads, int script) {
    int at = script;
    while (leads[at] != at) {
      at = leads[at];
    }
    return at;
  }

  /** Whether the script's files are dealt to shards and workers one by one. */
  public static boolean splits(Script script, Independence independence, Division division) {
    return independence == Independence.FILES
        && !division.unsplit().match(script.path())
        && division.together().stream().noneMatch(group -> group.match(script.path()));
  }
}
