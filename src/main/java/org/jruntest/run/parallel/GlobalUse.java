package org.jruntest.run.parallel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells from their text which globals scripts leave behind, and which they expect to find. Workers
 * share one, so that each text is read once.
 */
public final class GlobalUse {
  private static final Pattern COMMENT = Pattern.compile("(?m)^[ \t]*#.*");
  private static final Pattern ASSIGNMENT = Pattern.compile("\nset (\\w+) ");
  private static final Pattern DECLARATION = Pattern.compile("global (.*)");
  private static final Pattern READ = Pattern.compile("\\$\\{?(\\w+)");

  /**
   * Any other bare word may be a variable that {@code foreach}, {@code regexp} or the like sets.
   */
  private static final Pattern WORD =
      Pattern.compile("global .*|(?:\\$\\{?|append |incr )\\w+|(\\w+)");

  private record ScriptText(String text, Set<String> assigned) {}

  private final ProcedureTexts library;
  private final Set<String> setByLibrary = new HashSet<>();
  private final Map<String, List<String>> declaredBy = new HashMap<>();
  private final Map<String, Set<String>> dependents = new ConcurrentHashMap<>();
  private final Map<String, ScriptText> scripts = new ConcurrentHashMap<>();

  public GlobalUse(ProcedureTexts library) {
    this.library = library;
    library.names().forEach(this::noteDeclarations);
  }

  private void noteDeclarations(String procedure) {
    String body = library.bodyOf(procedure);
    for (String variable : namesIn(String.join(" ", namesIn(body, DECLARATION)), WORD)) {
      declaredBy.computeIfAbsent(variable, unused -> new ArrayList<>()).add(procedure);
      if (body.contains("set " + variable + " ")) {
        setByLibrary.add(variable);
      }
    }
  }

  /** The variables that the script sets whatever happens: those whose line is not indented. */
  public Set<String> leftBy(String script, UnaryOperator<String> reader) {
    return textOf(script, reader).assigned();
  }

  /**
   * Tests whether the script reads a variable, itself or through the suite's procedures, that
   * neither it nor they set.
   */
  public Predicate<String> expectedBy(String script, UnaryOperator<String> reader) {
    String code = COMMENT.matcher(textOf(script, reader).text()).replaceAll("");
    Set<String> read = namesIn(code, READ);
    Set<String> words = namesIn(code, WORD);
    return variable ->
        !words.contains(variable)
            && !setByLibrary.contains(variable)
            && (read.contains(variable)
                || ProcedureTexts.mentionsAny(code, dependentsOf(variable)));
  }

  /** Whether the suite's procedures use the variable, and each first asks if it exists. */
  public boolean isOptional(String variable) {
    List<String> users = declaredBy.get(variable);
    return users != null
        && users.stream()
            .allMatch(user -> library.bodyOf(user).contains("info exists " + variable));
  }

  private Set<String> dependentsOf(String variable) {
    return dependents.computeIfAbsent(
        variable, unused -> library.withCallers(declaredBy.getOrDefault(variable, List.of())));
  }

  private ScriptText textOf(String script, UnaryOperator<String> reader) {
    return scripts.computeIfAbsent(
        script,
        path -> {
          String text = "\n" + reader.apply(path);
          return new ScriptText(text, namesIn(text, ASSIGNMENT));
        });
  }

  private static Set<String> namesIn(String code, Pattern pattern) {
    Set<String> names = new HashSet<>();
    for (Matcher matcher = pattern.matcher(code); matcher.find(); ) {
      if (matcher.group(1) != null) {
        names.add(matcher.group(1));
      }
    }
    return names;
  }
}
