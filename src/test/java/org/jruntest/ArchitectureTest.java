package org.jruntest;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> TOP_TO_BOTTOM =
      List.of(
          "cli",
          "run",
          "dg",
          "toolchain",
          "board",
          "transport",
          "framework",
          "report",
          "expect",
          "tcl",
          "regex",
          "posix");

  private static final List<String> RUN_TOP_TO_BOTTOM =
      Stream.of(
              "engine", "watch", "cache", "suite", "state", "record", "plan", "startup", "script",
              "options")
          .map(layer -> "run." + layer)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.jruntest");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.jruntest." + layer + "..").toArray(String[]::new);
  }

  private static void forbid(List<String> users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  @Test
  void packagesUseOnlyThoseBelow() {
    requireOrder(TOP_TO_BOTTOM);
  }

  @Test
  void thePartsOfRunUseOnlyThoseBelow() {
    requireOrder(RUN_TOP_TO_BOTTOM);
    forbid(RUN_TOP_TO_BOTTOM, "org.jruntest.run");
    forbid(
        List.of("run.engine.ordered", "run.engine.work"),
        "org.jruntest.run.engine",
        "org.jruntest.run.engine.dealt");
    forbid(
        List.of("run.engine.dealt", "run.engine.work"),
        "org.jruntest.run.engine",
        "org.jruntest.run.engine.ordered");
  }

  @Test
  void theFrameworkSpellsEachCommandOnce() throws IOException {
    Pattern use =
        Pattern.compile("\\.(?:call|defineProcedure|findProcedure)\\(\\s*\"([\\w-]+)\"[,)]");
    List<String> names = new ArrayList<>();
    Stream.of(Proc.values()).forEach(name -> names.add(name.text()));
    Stream.of(TclCommand.values()).forEach(name -> names.add(name.text()));
    for (String layer : List.of("run", "dg", "toolchain", "board", "framework")) {
      try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/jruntest", layer))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          use.matcher(Files.readString(file)).results().forEach(match -> names.add(match.group(1)));
        }
      }
    }
    assertThat(names).as("commands that need a handle in Proc").doesNotHaveDuplicates();
  }

  private static void requireOrder(List<String> layers) {
    for (int i = 1; i < layers.size(); i++) {
      forbid(List.of(layers.get(i)), packages(layers.subList(0, i)));
    }
  }

  @Test
  void plainJavaPackagesKnowNothingOfTcl() {
    forbid(
        List.of("transport", "report", "regex", "posix"),
        packages(List.of("tcl", "expect", "framework")));
  }

  @Test
  void onlyPosixTouchesJna() {
    forbid(TOP_TO_BOTTOM.subList(0, TOP_TO_BOTTOM.size() - 1), "com.sun.jna..");
  }

  @Test
  void staticFieldsAreFinal() {
    fields().that().areStatic().should().beFinal().allowEmptyShould(true).check(CLASSES);
  }
}
