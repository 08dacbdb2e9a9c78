package org.jruntest.run.parallel;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The bodies of a suite's procedures by their names, and who calls whom as far as text tells. */
public final class ProcedureTexts {
  private final Map<String, String> bodies;

  public ProcedureTexts(Map<String, String> bodies) {
    this.bodies = Map.copyOf(bodies);
  }

  Set<String> names() {
    return bodies.keySet();
  }

  String bodyOf(String name) {
    return bodies.getOrDefault(name, "");
  }

  List<String> whoseBody(Predicate<String> test) {
    return names().stream().filter(name -> test.test(bodyOf(name))).toList();
  }

  /** These commands, and the procedures that lead to one of them at any depth. */
  Set<String> withCallers(Collection<String> commands) {
    Set<String> found = new HashSet<>(commands);
    Deque<String> unvisited = new ArrayDeque<>(found);
    while (!unvisited.isEmpty()) {
      String callee = unvisited.pop();
      bodies.forEach(
          (name, body) -> {
            if (!found.contains(name) && mentions(body, callee)) {
              found.add(name);
              unvisited.push(name);
            }
          });
    }
    return found;
  }

  static boolean mentionsAny(String code, Set<String> commands) {
    return commands.stream().anyMatch(command -> mentions(code, command));
  }

  private static boolean mentions(String code, String command) {
    int at = command.isEmpty() ? -1 : code.indexOf(command);
    while (at >= 0 && (isInName(code, at - 1) || isInName(code, at + command.length()))) {
      at = code.indexOf(command, at + 1);
    }
    return at >= 0;
  }

  private static boolean isInName(String code, int index) {
    if (index < 0 || index >= code.length()) {
      return false;
    }
    char c = code.charAt(index);
    return Character.isLetterOrDigit(c) || c == '_' || c == '-';
  }
}
