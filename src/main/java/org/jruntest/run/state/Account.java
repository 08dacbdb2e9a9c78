package org.jruntest.run.state;

import java.util.List;

/**
 * What a script, or the work between two scripts, read and wrote.
 *
 * @param position its place in the serial run, as the numbers of a shard's mark
 * @param title the script's path, or what the work is
 */
public record Account(
    List<Integer> position, String title, boolean isScript, Footprint footprint, Delta delta) {
  /** An empty one. */
  public Account(List<Integer> position, String title, boolean isScript) {
    this(position, title, isScript, new Footprint(), new Delta());
  }
}
