package org.jruntest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Source;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each file under {@code src/test/resources/scripts} in a fresh interpreter. A file calls
 * {@code check NAME SCRIPT EXPECTED} and {@code check_error NAME SCRIPT MESSAGE}, and finds an
 * empty folder in {@code $scratch}. The environment variable {@code SCRIPTS} selects files by their
 * path. Each file runs twice: interpreted, and with all that it repeats compiled.
 */
class ScriptTest {
  private static final Path ROOT = Path.of("src/test/resources/scripts").toAbsolutePath();

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> scripts() throws IOException {
    String wanted = System.getenv().getOrDefault("SCRIPTS", "");
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files
          .map(file -> ROOT.relativize(file).toString())
          .filter(name -> name.endsWith(".test") && name.contains(wanted))
          .sorted()
          .flatMap(
              name ->
                  Stream.of(
                      DynamicTest.dynamicTest(
                          name, () -> run(ROOT.resolve(name), Integer.MAX_VALUE)),
                      DynamicTest.dynamicTest(
                          name + ", compiled", () -> run(ROOT.resolve(name), 3))))
          .toList();
    }
  }

  private void run(Path file, int compileAfter) throws Exception {
    Path folder = Files.createTempDirectory(scratch, "script");
    FutureTask<List<Executable>> task =
        new FutureTask<>(() -> collectChecks(file, folder, compileAfter));
    Thread thread = Tcl.newThread("script", task);
    thread.setDaemon(true);
    thread.start();
    List<Executable> checks = task.get(2, TimeUnit.MINUTES);
    assertThat(checks).isNotEmpty();
    assertAll(file.getFileName().toString(), checks);
  }

  private static List<Executable> collectChecks(Path file, Path folder, int compileAfter)
      throws IOException {
    List<Executable> checks = new ArrayList<>();
    try (Interp interp = Tcl.newInterp()) {
      if (ROOT.relativize(file).startsWith("expect")) {
        ExpectCommands.install(interp);
      }
      interp.setCompileAfter(compileAfter);
      interp.globals().set("scratch", folder);
      interp.setScriptFile(file.toString());
      interp.define("check", "name script expected", (in, args) -> check(in, args, "ok", checks));
      interp.define(
          "check_error", "name script message", (in, args) -> check(in, args, "error", checks));
      interp.eval(new Source(Files.readString(file), file.toString(), 1, false));
    } catch (TclException e) {
      throw new AssertionError(e.errorInfo(), e);
    }
    return checks;
  }

  private static Value check(Interp interp, Args args, String kind, List<Executable> checks) {
    String name = args.string(0);
    String expected = kind + ": " + args.string(2);
    String actual = outcome(interp, args.get(1));
    checks.add(() -> assertThat(actual).as(name).isEqualTo(expected));
    return Value.EMPTY;
  }

  private static String outcome(Interp interp, Value script) {
    try {
      return "ok: " + interp.eval(script);
    } catch (TclException e) {
      interp.recordError(e);
      return (e.isError() ? "error" : "code " + e.code()) + ": " + e.getMessage();
    }
  }
}
