package org.jruntest.run.plan;

import java.util.Set;
import org.jruntest.run.options.Script;

/**
 * One script in one pass of one variant.
 *
 * @param number its place in the variant, from 1
 * @param key its name in the journal
 * @param files the patterns of the files whose results count; none means all
 */
public record Task(int number, String key, Script script, Role role, Set<String> files) {
  /** What this run is to do with the script. */
  public enum Role {
    RECORDED,
    /** It runs only for the state that it leaves. */
    UNRECORDED,
    /** It is another shard's. */
    FOREIGN,
    SKIPPED
  }

  public String path() {
    return script.path();
  }

  public Task as(Role newRole) {
    return new Task(number, key, script, newRole, files);
  }
}
