package org.jruntest.report.repro;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows a script's commands and results, and knows which commands belong to the latest result:
 * those since the result before it, and the earlier ones that made the files they name.
 */
public final class Trail {
  /** So many commands of one test are kept, and so many makers of files. */
  private static final int MOST_STEPS = 500;

  private final Set<Step> recent = new LinkedHashSet<>();
  private final Deque<Step> earlier = new ArrayDeque<>();

  private int results;
  private boolean cut;

  /** The step has started, or has been sent something. That decides its place in the order. */
  public void add(Step step) {
    beginTest();
    recent.remove(step);
    recent.add(step);
    if (recent.size() > MOST_STEPS) {
      recent.remove(recent.iterator().next());
      cut = true;
    }
  }

  /** The test has read from a program that may have started before it. */
  public void touch(Step step) {
    beginTest();
    if (!recent.contains(step)) {
      add(step);
    }
  }

  private void beginTest() {
    if (results > 0) {
      for (Step step : recent) {
        if (step.sent.isEmpty()) {
          earlier.addFirst(step);
        }
      }
      while (earlier.size() > MOST_STEPS) {
        earlier.removeLast();
      }
      recent.clear();
      results = 0;
      cut = false;
    }
  }

  public void result() {
    results++;
  }

  public boolean isEmpty() {
    return recent.isEmpty();
  }

  /** What a reader must know about the {@link #steps}. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (results > 1 && !recent.isEmpty()) {
      remarks.add("The test shares its commands with the result before it.");
    }
    if (cut) {
      remarks.add("The test ran more commands than these, which are the last.");
    }
    return remarks;
  }

  /** The commands of the latest result, in the order in which to run them. */
  public List<Step> steps() {
    Set<String> needed = new HashSet<>();
    for (Step step : recent) {
      step.mentions().forEach(file -> needed.add(step.pathOf(file)));
    }
    Deque<Step> steps = new ArrayDeque<>(recent);
    Set<String> made = new HashSet<>();
    for (Step step : recent) {
      made.addAll(step.productPaths());
    }
    needed.removeAll(made);
    for (Step step : earlier) {
      if (needed.removeAll(step.productPaths()) && !recent.contains(step)) {
        steps.addFirst(step);
        step.mentions().forEach(file -> needed.add(step.pathOf(file)));
      }
    }
    return List.copyOf(steps);
  }
}
