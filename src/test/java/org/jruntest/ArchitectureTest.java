package org.jruntest;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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
    for (int i = 1; i < TOP_TO_BOTTOM.size(); i++) {
      forbid(List.of(TOP_TO_BOTTOM.get(i)), packages(TOP_TO_BOTTOM.subList(0, i)));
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
