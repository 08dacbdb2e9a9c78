package org.jruntest.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A folder in which a test writes a suite and runs the real launchers. */
public final class Sandbox {
  /** The project's root. */
  public static final Path HOME = Path.of("").toAbsolutePath();

  public static final String RUNTEST = HOME.resolve("runtest").toString();
  public static final String DEJAGNU = HOME.resolve("dejagnu").toString();

  private static final int LIMIT_SECONDS = 120;

  /** What a finished program left behind. */
  public record Result(int status, String out, String err) {}

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  public Sandbox(Path folder) {
    this.folder = folder;
    environment.put("PATH", System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("HOME", folder.toString());
    environment.put("USER", "tester");
    environment.put("LC_ALL", "C");
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  /** The programs' whole environment, which the test may change. */
  public Map<String, String> environment() {
    return environment;
  }

  /** Writes a file, and the folders above it; text that starts with {@code #!} is executable. */
  public Sandbox write(String name, String text) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.writeString(path(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (text.startsWith("#!")) {
      assertThat(path(name).toFile().setExecutable(true)).isTrue();
    }
    return this;
  }

  /** Writes a suite for the tool that has no scripts yet. */
  public Sandbox withEmptySuite(String tool) {
    return write("testsuite/lib/" + tool + ".exp", "").write("testsuite/config/default.exp", "");
  }

  public String read(String name) {
    return read(path(name));
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a summary file that are results. */
  public List<String> results(String sumFile) {
    return read(sumFile)
        .lines()
        .filter(line -> line.matches("([XK]?(PASS|FAIL)|UN(RESOLVED|SUPPORTED|TESTED)): .*"))
        .toList();
  }

  public Result runtest(String... arguments) {
    return run(RUNTEST, arguments);
  }

  public Result dejagnu(String... arguments) {
    return run(DEJAGNU, arguments);
  }

  /** Runs a program in the folder, with nothing on its standard input. */
  public Result run(String program, String... arguments) {
    try {
      Path out = Files.createTempFile("jruntest", ".out");
      Path err = Files.createTempFile("jruntest", ".err");
      try {
        Process process =
            builder(program, arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.getOutputStream().close();
        return new Result(await(process), read(out), read(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A builder for a program in the folder, for a test that talks to it while it runs. */
  public ProcessBuilder builder(String program, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(arguments)).toList());
    builder.directory(folder.toFile()).environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  /** The exit status; a program that hangs is ended, and fails the test. */
  public static int await(Process process) {
    try {
      if (process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS)) {
        return process.exitValue();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    throw new AssertionError("the program did not finish");
  }
}
