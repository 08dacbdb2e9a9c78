package org.jruntest.tcl.state;

import org.jspecify.annotations.Nullable;

/**
 * A part of the state that one script can leave for another. Its value is a string, or null while
 * it is absent. The first character of a value tells its type.
 */
public final class Thing {
  /** The type of a value that exists only in its own interpreter, such as an open channel. */
  public static final char OPAQUE = '!';

  /** The sorts of thing, in the order in which they must be made. Journals store the names. */
  public enum Kind {
    /** The owner is its directory. */
    FILE,
    /** A setting of the interpreter that is in no variable. */
    FACILITY,
    NAMESPACE,
    COMMAND,
    /** The owner is a namespace, or {@code #LEVEL} for a procedure's frame. */
    VARIABLE,
    ELEMENT,
    /** The keys of an array, in the order in which it lists them. */
    KEYS,
    ENVIRONMENT,
    /** A channel or a spawn id. */
    CHANNEL
  }

  private static final char SEPARATOR = '\0';

  private final Kind kind;
  private final String owner;
  private final String name;
  private final int hash;

  public Thing(Kind kind, String owner, String name) {
    this.kind = kind;
    this.owner = owner;
    this.name = name;
    this.hash = (owner.hashCode() * 31 + name.hashCode()) * 31 + kind.ordinal();
  }

  /** A thing of a kind that has no owners. */
  public Thing(Kind kind, String name) {
    this(kind, "", name);
  }

  public static Thing global(String variable) {
    return new Thing(Kind.VARIABLE, "::", variable);
  }

  public static boolean isOpaque(@Nullable String value) {
    return value != null && value.charAt(0) == OPAQUE;
  }

  public Kind kind() {
    return kind;
  }

  public String owner() {
    return owner;
  }

  public String name() {
    return name;
  }

  /** An element of this array. */
  public Thing element(String key) {
    return new Thing(Kind.ELEMENT, owner + SEPARATOR + name, key);
  }

  /** The keys of this array. */
  public Thing keys() {
    return new Thing(Kind.KEYS, owner, name);
  }

  /** The variable that this is, or of which it is an element or the keys. */
  public Thing variable() {
    if (kind != Kind.ELEMENT) {
      return new Thing(Kind.VARIABLE, owner, name);
    }
    int split = owner.indexOf(SEPARATOR);
    return new Thing(Kind.VARIABLE, owner.substring(0, split), owner.substring(split + 1));
  }

  /** Whether it belongs to a procedure's frame. */
  public boolean isLocal() {
    return kind != Kind.FILE && owner.startsWith("#");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Thing thing
        && hash == thing.hash
        && kind == thing.kind
        && name.equals(thing.name)
        && owner.equals(thing.owner);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The thing in a user's words. */
  @Override
  public String toString() {
    return switch (kind) {
      case FILE -> "the file " + (owner.equals(".") ? name : owner + "/" + name);
      case FACILITY -> name;
      case NAMESPACE -> "the namespace " + qualified();
      case COMMAND -> "the procedure " + qualified();
      case VARIABLE -> "the variable " + qualified();
      case ELEMENT -> variable() + "(" + name + ")";
      case KEYS -> "the keys of the array " + qualified();
      case ENVIRONMENT -> "the environment variable " + name;
      case CHANNEL -> (name.startsWith("exp") ? "the spawn id " : "the channel ") + name;
    };
  }

  private String qualified() {
    return owner.length() > 2 && !isLocal() ? owner + "::" + name : name;
  }
}
