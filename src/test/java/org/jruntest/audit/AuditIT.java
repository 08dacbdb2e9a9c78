package org.jruntest.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Short scripts, each with what DejaGnu makes of it. The properties {@code audit.only}, {@code
 * audit.runtest} and {@code audit.record} are described in docs/contributing.md.
 */
class AuditIT {
  private static final Path CASES = Path.of("src/test/resources/audit");
  private static final Pattern WANTED = Pattern.compile(System.getProperty("audit.only", ""));
  private static final String REFERENCE = System.getProperty("audit.runtest");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(CASES)) {
      for (Path file : files.sorted().toList()) {
        for (AuditCase test : AuditCase.parse(Files.readString(file))) {
          String title = file.getFileName() + "/" + test.name();
          if (WANTED.matcher(title).find() && (REFERENCE == null || !test.has("differs"))) {
            tests.add(DynamicTest.dynamicTest(title, () -> check(file, test)));
          }
        }
      }
    }
    return tests;
  }

  private void check(Path file, AuditCase test) throws IOException {
    AuditRun run =
        new AuditRun(test, Files.createTempDirectory(scratch, "case").resolve("build/t"));
    String output =
        REFERENCE != null
            ? run.under(REFERENCE)
            : test.has("launcher") ? run.under(Sandbox.RUNTEST) : run.inThisProcess();
    if (REFERENCE != null && Boolean.getBoolean("audit.record")) {
      record(file, test, output);
    } else {
      assertThat(output.lines().toList())
          .containsExactlyElementsOf(test.expected().lines().toList());
    }
  }

  private static synchronized void record(Path file, AuditCase test, String output)
      throws IOException {
    Files.writeString(file, test.recordIn(Files.readString(file), output));
  }
}
