package org.jruntest.expect;

import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Reads a command's flags and operands from left to right. */
public final class WordReader {
  private final TclList words;
  private int position;

  public WordReader(TclList words) {
    this.words = words;
  }

  public WordReader(Args args) {
    this(args.from(0));
  }

  public boolean hasNext() {
    return position < words.size();
  }

  public boolean atFlag() {
    return hasNext() && words.get(position).toString().startsWith("-");
  }

  public Value next() {
    return words.get(position++);
  }

  /** The next word; if there is none, an error with the message. */
  public Value next(String complaint) {
    if (!hasNext()) {
      throw TclException.error(complaint);
    }
    return next();
  }

  /** Reads a flag, which may be abbreviated, and returns it in full. */
  public String flag(String... choices) {
    return Options.match(next(), "flag", choices);
  }

  /** Reads the next word if it is exactly this one. */
  public boolean accept(String word) {
    boolean found = hasNext() && words.get(position).is(word);
    position += found ? 1 : 0;
    return found;
  }

  public TclList rest() {
    return words.subList(position, words.size());
  }

  /** Raises an error with the message if any word is left. */
  public void requireEnd(String complaint) {
    if (hasNext()) {
      throw TclException.error(complaint);
    }
  }

  /** As {@link #flag}, but a word that is no flag is an error with the message. */
  public String flagOr(String complaint, String... choices) {
    String found = Options.find(next().toString(), List.of(choices));
    if (found == null) {
      throw TclException.error(complaint);
    }
    return found;
  }

  /** Reads a boolean; anything else, or nothing, is an error with the message. */
  public boolean nextBoolean(String complaint) {
    Value word = next(complaint);
    try {
      return word.asBoolean();
    } catch (TclException e) {
      throw TclException.error(complaint);
    }
  }

  /** Reads and returns the next word if it is exactly one of these; else null. */
  public @Nullable String acceptAny(String... choices) {
    for (String choice : choices) {
      if (accept(choice)) {
        return choice;
      }
    }
    return null;
  }
}
