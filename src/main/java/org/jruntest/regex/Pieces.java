package org.jruntest.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Groups the items of a sequence into the pieces among which a match is divided. Adjacent plain
 * items that agree in their preference choose their extent together.
 */
final class Pieces {
  private final List<Part> pieces = new ArrayList<>();
  private @Nullable Part run;

  /** Adds an item, which has the given traits as far as its neighbours are concerned. */
  void add(Part item, Traits traits) {
    Traits joined = run == null ? traits : run.traits().followedBy(traits);
    if (joined.isPlain()) {
      run = new Part(run == null ? item.from() : run.from(), item.to(), joined, null);
    } else {
      endRun();
      pieces.add(item);
    }
  }

  private void endRun() {
    if (run != null) {
      pieces.add(run);
      run = null;
    }
  }

  /** Returns the dissector of the whole sequence, which has the given traits. */
  @Nullable Dissector dissector(Program program, Traits traits) {
    endRun();
    if (pieces.size() == 1) {
      return pieces.get(0).dissector();
    }
    ChainDissector.Link[] links = new ChainDissector.Link[pieces.size()];
    int end = pieces.get(links.length - 1).to();
    Traits rest = Traits.EMPTY;
    for (int i = links.length - 1; i >= 0; i--) {
      Part piece = pieces.get(i);
      links[i] = ChainDissector.Link.of(program, piece, piece.to(), end, rest.width());
      rest = piece.traits().followedBy(rest);
    }
    return new ChainDissector(Arrays.asList(links), links.length, traits.hasBackReferences());
  }
}
