package org.jruntest.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/**
 * Finds, from the scripts' text, the earlier script that leaves behind a variable which a later one
 * reads and never sets. A serial run has that variable, and so a worker must run both.
 */
final class Inheritance {
  private static final Pattern COMMENT = Pattern.compile("(?m)^[ \t]*#.*");
  private static final Pattern ASSIGNMENT = Pattern.compile("(?m)^set (\\w+) ");
  private static final Pattern DECLARATION = Pattern.compile("(?m)^[ \t]*global (.*)");
  private static final Pattern READ = Pattern.compile("\\$\\{?(\\w+)");

  /**
   * Any other bare word may be a variable that {@code foreach}, {@code regexp} or the like sets.
   */
  private static final Pattern WORD =
      Pattern.compile("global .*|(?:\\$\\{?|append |incr )\\w+|(\\w+)");

  private final Interp interp;
  private final Map<String, String> libraryProcedures;
  private final Map<String, Set<String>> globalsReadBy = new HashMap<>();
  private final Map<String, Set<String>> assignedIn = new HashMap<>();
  private final Map<String, Boolean> setByLibrary = new HashMap<>();

  /** The last script on this worker to set each variable that only scripts set. */
  private final Map<String, String> setHereBy = new HashMap<>();

  /** The globals that the bodies of the suite's own procedures set are not inherited. */
  Inheritance(Interp interp, Map<String, String> libraryProcedures) {
    this.interp = interp;
    this.libraryProcedures = libraryProcedures;
  }

  /** Those of the earlier scripts that must run here before this one, which then counts as run. */
  List<String> providersOf(String script, List<String> earlier) {
    String text = ScriptTexts.read(interp, script);
    Set<String> needed = new HashSet<>();
    for (String variable : inheritedVariables(text)) {
      String provider = lastToSet(variable, earlier);
      if (provider != null && !provider.equals(setHereBy.get(variable))) {
        needed.add(provider);
      }
    }
    List<String> providers = earlier.stream().filter(needed::contains).toList();
    providers.forEach(this::noteAssignments);
    noteAssignments(script);
    return providers;
  }

  private Set<String> assignments(String script) {
    return assignedIn.computeIfAbsent(
        script, path -> namesIn(ScriptTexts.read(interp, path), ASSIGNMENT));
  }

  private void noteAssignments(String script) {
    for (String variable : assignments(script)) {
      if (!isFromSetUp(variable)) {
        setHereBy.put(variable, script);
      }
    }
  }

  private boolean isFromSetUp(String variable) {
    return !setHereBy.containsKey(variable) && interp.globals().exists(variable);
  }

  private Set<String> inheritedVariables(String text) {
    String code = COMMENT.matcher(text).replaceAll("");
    Set<String> variables = namesIn(code, READ);
    Set<String> words = namesIn(code, WORD);
    for (String word : words) {
      String body = libraryProcedures.get(word);
      if (body != null) {
        variables.addAll(globalsReadBy.computeIfAbsent(word, unused -> globalsReadIn(body)));
      }
    }
    variables.removeAll(words);
    variables.removeIf(
        name -> isFromSetUp(name) || setByLibrary.computeIfAbsent(name, this::isSetByLibrary));
    return variables;
  }

  private static Set<String> globalsReadIn(String body) {
    Set<String> globals = namesIn(String.join(" ", namesIn(body, DECLARATION)), WORD);
    globals.retainAll(namesIn(body, READ));
    return globals;
  }

  private static Set<String> namesIn(String code, Pattern pattern) {
    Set<String> names = new LinkedHashSet<>();
    for (Matcher matcher = pattern.matcher(code); matcher.find(); ) {
      if (matcher.group(1) != null) {
        names.add(matcher.group(1));
      }
    }
    return names;
  }

  private boolean isSetByLibrary(String variable) {
    String assignment = "set " + variable + " ";
    Pattern declaration = Pattern.compile("global .*\\b" + variable + "\\b");
    return libraryProcedures.values().stream()
        .anyMatch(body -> body.contains(assignment) && declaration.matcher(body).find());
  }

  private @Nullable String lastToSet(String variable, List<String> scripts) {
    for (int i = scripts.size() - 1; i >= 0; i--) {
      if (assignments(scripts.get(i)).contains(variable)) {
        return scripts.get(i);
      }
    }
    return null;
  }
}
