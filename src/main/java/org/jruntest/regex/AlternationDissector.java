package org.jruntest.regex;

import java.util.ArrayList;
import java.util.List;

/** Gives the text to the first branch that matches all of it. */
final class AlternationDissector implements Dissector {
  private final List<Part> branches;
  private final List<Automaton> automata = new ArrayList<>();

  AlternationDissector(Program program, List<Part> branches) {
    this.branches = branches;
    for (Part branch : branches) {
      automata.add(Automaton.forward(program, branch.from(), branch.to()));
    }
  }

  @Override
  public boolean dissect(Captures captures, int start, int end) {
    for (int i = 0; i < branches.size(); i++) {
      if (automata.get(i).lastHit(captures.subject(), start, end) == end) {
        Part branch = branches.get(i);
        if (branch.dissect(captures, start, end)) {
          return true;
        }
        branch.forgetGroups(captures);
      }
    }
    return false;
  }
}
