package org.jruntest.regex;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Divides a text among consecutive pieces: the items of a sequence, or the rounds of a repetition.
 *
 * <p>From left to right, each piece takes the length that it prefers among those that let the rest
 * match. One backward scan finds where the rest can start, and one forward scan where the piece can
 * end, so the first choice is right. Only back references can make it necessary to take one back.
 */
final class ChainDissector implements Dissector {
  /**
   * A piece and what follows it.
   *
   * @param rest scans backwards over everything after the piece
   * @param restWidth the length of that, or {@link Traits#VARIABLE}
   */
  record Link(Part piece, Automaton forward, Automaton rest, int restWidth) {
    static Link of(Program program, Part piece, int restFrom, int restTo, int restWidth) {
      return new Link(
          piece,
          Automaton.forward(program, piece.from(), piece.to()),
          Automaton.backward(program, restFrom, restTo),
          restWidth);
    }
  }

  private final List<Link> links;
  private final int required;
  private final boolean backtracks;

  /**
   * Makes a chain.
   *
   * @param links the last one repeats for as long as text is left
   * @param required how many pieces must match; any further ones may not be empty
   * @param backtracks the pieces contain back references
   */
  ChainDissector(List<Link> links, int required, boolean backtracks) {
    this.links = links;
    this.required = required;
    this.backtracks = backtracks;
  }

  @Override
  public boolean dissect(Captures captures, int start, int end) {
    if (start == end && required == 0) {
      return true;
    }
    // A round of a loop cannot see earlier rounds, so where the loop failed once it fails again.
    BitSet deadEnds = new BitSet(0);
    Step step = new Step(captures.subject(), null, start, end);
    while (step != null) {
      boolean looping = step.index >= links.size();
      int cut = looping && deadEnds.get(step.start - start) ? -1 : step.cuts.next();
      if (cut < 0) {
        if (looping) {
          deadEnds.set(step.start - start);
        }
        step = step.fallback;
      } else if (step.link.piece().dissect(captures, step.start, cut)) {
        if (cut == end && step.index + 1 >= required) {
          return true;
        }
        step = new Step(captures.subject(), step, cut, end);
      }
    }
    return false;
  }

  /** The choice of one piece's end. */
  private final class Step {
    final int index;
    final int start;
    final Link link;
    final Cuts cuts;
    final @Nullable Step fallback;

    /** The lengths that the rest can have. The rounds of an endless repetition share them. */
    private @Nullable BitSet restLengths;

    Step(Subject subject, @Nullable Step previous, int start, int end) {
      this.start = start;
      index = previous == null ? 0 : previous.index + 1;
      link = links.get(Math.min(index, links.size() - 1));
      fallback = backtracks ? previous : null;
      restLengths = previous != null && index >= links.size() ? previous.restLengths : null;
      Traits traits = link.piece().traits();
      cuts = new Cuts(start, traits.prefersShortest());
      if (traits.hasFixedWidth()) {
        cuts.add(start + traits.width());
      } else if (link.restWidth() != Traits.VARIABLE) {
        cuts.add(end - link.restWidth());
      } else {
        scanForCuts(subject, end, traits.prefersShortest() && !backtracks);
      }
    }

    private void scanForCuts(Subject subject, int end, boolean firstIsEnough) {
      BitSet lengths = restLengths == null ? scanRest(subject, end) : restLengths;
      restLengths = lengths;
      link.forward()
          .scan(
              subject,
              start,
              end,
              position -> {
                boolean fits =
                    lengths.get(end - position) && (position > start || index < required);
                if (fits) {
                  cuts.add(position);
                }
                return fits && firstIsEnough;
              });
    }

    private BitSet scanRest(Subject subject, int end) {
      BitSet lengths = new BitSet();
      link.rest()
          .scan(
              subject,
              end,
              start,
              position -> {
                lengths.set(end - position);
                return false;
              });
      return lengths;
    }
  }
}
