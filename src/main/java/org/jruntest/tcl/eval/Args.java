package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The arguments of one call, counted from 0 after the command's name and any subcommand. */
public final class Args {
  private final Value[] words;
  private final int first;
  private final String usage;

  Args(Value[] words, int first, String usage) {
    this.words = words;
    this.first = first;
    this.usage = usage;
  }

  public int size() {
    return words.length - first;
  }

  public boolean has(int index) {
    return first + index < words.length;
  }

  public Value get(int index) {
    return words[first + index];
  }

  public Value last() {
    return words[words.length - 1];
  }

  public String string(int index) {
    return words[first + index].toString();
  }

  /** The argument's string, or the fallback if the call has too few. */
  public String string(int index, String fallback) {
    return has(index) ? string(index) : fallback;
  }

  public int integer(int index) {
    return get(index).asInt();
  }

  public TclList list(int index) {
    return get(index).asList();
  }

  /** The arguments from the index on. */
  public TclList from(int index) {
    return range(Math.min(index, size()), size());
  }

  public TclList range(int from, int to) {
    return TclList.of(words).subList(first + from, first + to);
  }

  /** The name by which the command was called. */
  public String commandName() {
    return words[0].toString();
  }

  /** The whole call, from the command's name on. */
  public TclList words() {
    return TclList.of(words);
  }

  /** The very array of the call, by which a {@link WrongArguments} is known to be its own. */
  public Value[] wordArray() {
    return words;
  }

  /** The "wrong # args" error with the declared usage. */
  public TclException wrongCount() {
    return wrongCount(usage);
  }

  /** The "wrong # args" error with another text after the command's name. */
  public TclException wrongCount(String expected) {
    return new WrongArguments(words, TclList.of(words).subList(0, first).toStrings(), expected);
  }
}
