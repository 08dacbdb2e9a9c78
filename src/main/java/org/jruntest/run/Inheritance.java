package org.jruntest.run;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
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
  private static final Pattern READ = Pattern.compile("\\$\\{?(\\w+)");

  /**
   * Any other bare word may be a variable that {@code foreach}, {@code regexp} or the like sets.
   */
  private static final Pattern WORD =
      Pattern.compile("global .*|(?:\\$\\{?|append |incr )\\w+|(\\w+)");

  private final Interp interp;
  private final Collection<String> libraryProcedures;
  private final Set<String> played = new HashSet<>();

  /** The globals that the bodies of the suite's own procedures set are not inherited. */
  Inheritance(Interp interp, Collection<String> libraryProcedures) {
    this.interp = interp;
    this.libraryProcedures = libraryProcedures;
  }

  /** Those of the earlier scripts that must run here before this one, which then counts as run. */
  List<String> providersOf(String script, List<String> earlier) {
    played.add(script);
    Set<String> providers = new HashSet<>();
    if (!played.containsAll(earlier)) {
      for (String variable : missingVariables(ScriptTexts.read(interp, script))) {
        String provider = lastToSet(variable, earlier);
        if (provider != null && played.add(provider)) {
          providers.add(provider);
        }
      }
    }
    return earlier.stream().filter(providers::contains).toList();
  }

  private Set<String> missingVariables(String text) {
    String code = COMMENT.matcher(text).replaceAll("");
    Set<String> variables = namesIn(code, READ);
    variables.removeAll(namesIn(code, WORD));
    variables.removeIf(name -> interp.globals().exists(name) || isSetByLibrary(name));
    return variables;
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
    return libraryProcedures.stream()
        .anyMatch(body -> body.contains(assignment) && declaration.matcher(body).find());
  }

  private @Nullable String lastToSet(String variable, List<String> scripts) {
    String unindentedAssignment = "\nset " + variable + " ";
    for (int i = scripts.size() - 1; i >= 0; i--) {
      if (("\n" + ScriptTexts.read(interp, scripts.get(i))).contains(unindentedAssignment)) {
        return scripts.get(i);
      }
    }
    return null;
  }
}
