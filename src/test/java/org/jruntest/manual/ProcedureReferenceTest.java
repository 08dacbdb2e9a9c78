package org.jruntest.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.manual.ProcedureReference.Entry;
import org.jruntest.manual.ProcedureReference.Section;
import org.jruntest.tcl.eval.CommandTrace;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Parameter;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.Value;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds {@code docs/procedures.md} to the product: each procedure is defined, and exercised. */
class ProcedureReferenceTest {
  private static final Path RESOURCES = Sandbox.HOME.resolve("src/test/resources");
  private static final String CONNECTIONS = "Connections";
  private static final String BOARD = "bare";

  /** Procedures that are Tcl's own, and not the framework's. */
  private static final Set<String> OF_TCL = Set.of("auto_load", "tcl_unknown");

  @TempDir Path folder;

  static List<Section> sections() {
    return ProcedureReference.sections();
  }

  @ParameterizedTest
  @MethodSource("sections")
  void definesWhatItLists(Section section) throws IOException {
    Map<String, Procedure> defined = definedAfter(section.loader());

    assertThat(defined).containsKeys(names(section).toArray(String[]::new));
    for (Entry entry : section.entries()) {
      assertThat(defined.get(nameOf(entry)).parameters())
          .as(entry.name())
          .map(ProcedureReferenceTest::spelling)
          .isEqualTo(entry.parameters());
    }
    assertThat(defined.keySet())
        .as("procedures that the page lacks")
        .isSubsetOf(sections().stream().flatMap(ProcedureReferenceTest::names).toList());
  }

  /**
   * Runs the suites that check the procedures, and measures which bodies they enter: directly, or
   * through the procedure that a check calls. A suite's stand-in of the same name does not count.
   */
  @Test
  void passingChecksCallEveryProcedure() throws IOException {
    Set<String> entered = new HashSet<>();
    runWatched("procedures", "suites/framework/testsuite", entered);
    runWatched("compiler", "suites/compiler/testsuite", entered);
    runWatched("board", "boards", entered);

    List<String> neverCalled = new ArrayList<>();
    for (Section section : sections()) {
      if (!section.title().equals(CONNECTIONS)) {
        Map<String, Procedure> defined = definedAfter(section.loader());
        names(section)
            .filter(name -> !entered.contains(identity(defined.get(name))))
            .forEach(neverCalled::add);
      }
    }
    assertThat(neverCalled).isEmpty();
  }

  /**
   * This check is static, because connections need servers. It shows that a script traces each
   * procedure, and so fails unless it is called. {@code ConnectionsTest} runs those scripts, but
   * for ftp's and kermit's, which only {@code RealServersIT} does.
   */
  @Test
  void aScriptTracesEveryConnectionProcedure() throws IOException {
    List<String> traced = new ArrayList<>();
    for (Path script : scripts(RESOURCES.resolve("connections"))) {
      Matcher demand =
          Pattern.compile("(?ms)^must_exercise ([^\n]*).*^all_exercised$")
              .matcher(Files.readString(script));
      if (demand.find()) {
        traced.addAll(List.of(demand.group(1).split(" ")));
      }
    }

    assertThat(
            sections().stream()
                .filter(section -> section.title().equals(CONNECTIONS))
                .flatMap(ProcedureReferenceTest::names))
        .isNotEmpty()
        .allMatch(name -> traced.stream().anyMatch(pattern -> Glob.matches(pattern, name)));
  }

  private static Stream<String> names(Section section) {
    return section.entries().stream().map(ProcedureReferenceTest::nameOf);
  }

  private static String nameOf(Entry entry) {
    return entry.name().replace("${tool}", "t").replace("${board}", BOARD);
  }

  private static String spelling(Parameter parameter) {
    boolean optional = parameter.fallback() != null && !parameter.name().equals("args");
    return optional ? "?" + parameter.name() + "?" : parameter.name();
  }

  /** The body, without the number that sets a Java procedure's second definition apart. */
  private static String identity(Procedure procedure) {
    return procedure.body().replaceFirst("#\\d+$", "");
  }

  /** The framework's procedures, once a script on a board without a configuration has loaded. */
  private Map<String, Procedure> definedAfter(String loader) throws IOException {
    Map<String, Procedure> defined = new HashMap<>();
    Sandbox.Result run =
        new InProcessRuntest(Files.createTempDirectory(folder, "load"))
            .write("site.exp", "lappend boards_dir .")
            .write(BOARD + ".exp", "")
            .write("testsuite/t.a/a.exp", "set board " + BOARD + "\n" + loader + "\ncollect")
            .preparing(interp -> interp.define("collect", "", (in, args) -> collect(in, defined)))
            .run("--target_board", BOARD);
    assertThat(run.err()).isEmpty();
    return defined;
  }

  private static Value collect(Interp interp, Map<String, Procedure> defined) {
    for (String pattern : List.of("*", "::dejagnu::group::*", "::dejagnu::command_line::*")) {
      for (String name : interp.call("info", "procs", pattern).asList().toStrings()) {
        defined.put(name, interp.findProcedure(name));
      }
    }
    defined.keySet().removeAll(OF_TCL);
    return Value.EMPTY;
  }

  private static List<Path> scripts(Path suite) throws IOException {
    try (Stream<Path> files = Files.walk(suite)) {
      return files.filter(file -> file.toString().matches(".*\\.(all|test)/.*\\.exp")).toList();
    }
  }

  private void runWatched(String tool, String suite, Set<String> entered) throws IOException {
    Path sources = RESOURCES.resolve(suite);
    for (Path script : scripts(sources)) {
      Path work = Files.createTempDirectory(folder, tool);
      Sandbox.Result run =
          new InProcessRuntest(work)
              .preparing(interp -> interp.watch(recorder(entered)))
              .run("--tool", tool, "--srcdir", sources.toString(), script.getFileName().toString());

      assertThat(new Sandbox(work).results(tool + ".sum"))
          .as("%s%n%s", script, run.err())
          .isNotEmpty()
          .filteredOn(line -> !line.startsWith("PASS: "))
          .isEmpty();
    }
  }

  private static CommandTrace recorder(Set<String> entered) {
    return new CommandTrace() {
      @Override
      public void entering(Interp interp, Value call) {
        Procedure procedure = interp.findProcedure(call.asList().get(0).toString());
        if (procedure != null) {
          entered.add(identity(procedure));
        }
      }
    };
  }
}
