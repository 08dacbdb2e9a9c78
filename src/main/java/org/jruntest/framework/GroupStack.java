package org.jruntest.framework;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** The open groups of tests. They nest, and each is closed by the file that opened it. */
public final class GroupStack {
  record Group(String name, String file) {
    String describe() {
      return "group {" + name + "} from {" + file + "}";
    }
  }

  private static final Group NONE = new Group("", "");

  private final Deque<Group> open = new ArrayDeque<>();

  public static GroupStack of(Interp interp) {
    return interp.attachment(GroupStack.class, unused -> new GroupStack());
  }

  static boolean isValidName(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (Character.isWhitespace(name.charAt(i))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** The names from the outermost group inwards, joined by slashes. */
  public String path() {
    List<String> names = new ArrayList<>();
    for (Group group : open) {
      names.add(group.name());
    }
    return String.join("/", names);
  }

  @Nullable Group innermost() {
    return open.peekLast();
  }

  void push(Group group) {
    open.addLast(group);
  }

  /** Closes the innermost group; it is an error if that is another one. */
  void pop(Group expected) {
    Group found = open.isEmpty() ? NONE : open.getLast();
    if (!found.equals(expected)) {
      throw TclException.error(
          "expected to close " + expected.describe() + "\n actually found " + found.describe());
    }
    open.pollLast();
  }
}
