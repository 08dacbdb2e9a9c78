package org.jruntest.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.tcl.value.Value;
import org.jruntest.testing.Sandbox;

/** Runs a case in a folder of its own, and tells what came out in a form that does not vary. */
final class AuditRun {
  private static final String SCRIPT = "testsuite/t.all/a.exp";
  private static final String HELPERS =
      """
      proc say {script} {
          set code [catch {uplevel 1 $script} result]
          regsub -all {\\m(exp|file)\\d+} $result ID result
          pass "$code <[string map {\\r \\\\r \\n \\\\n \\0 \\\\0} $result]>"
      }
      proc feed {text} {
          put fed[incr ::fed] $text
          uplevel 1 [list spawn -open [open fed$::fed]]
      }
      proc put {name text} {
          file mkdir [file dirname $name]
          set channel [open $name w]
          puts -nonewline $channel $text
          close $channel
          if {[string match #!* $text]} {file attributes $name -permissions u+x}
      }
      """;
  private static final Pattern ROUTINE =
      Pattern.compile(
          "|Test run by .*|Native configuration is .*|Schedule of variations:|    unix|Running target unix"
              + "|\t\t=== t (tests|Summary) ===|# of .*|Running \\./"
              + SCRIPT
              + " \\.\\.\\.");

  private final AuditCase test;
  private final Path folder;
  private final Sandbox sandbox;
  private final List<String> arguments = new ArrayList<>();

  AuditRun(AuditCase test, Path folder) {
    this.test = test;
    this.folder = folder;
    this.sandbox = new Sandbox(folder).withEmptySuite("t");
    sandbox.environment().put("LC_ALL", "C.UTF-8");
    test.values("env")
        .forEach(
            setting -> {
              String[] parts = located(setting).split("=", 2);
              sandbox.environment().put(parts[0], parts[1]);
            });
    test.values("args")
        .forEach(words -> arguments.addAll(Value.of(located(words)).asList().toStrings()));
  }

  private String located(String text) {
    return text.replace("@PWD@", folder.toString());
  }

  private void writeFiles() {
    sandbox.write("testsuite/lib/t.exp", HELPERS).write(SCRIPT, test.script());
    for (String name : test.values("file")) {
      sandbox.write(name, located(test.sections().get("file " + name)));
    }
  }

  String inThisProcess() {
    InProcessRuntest runtest =
        new InProcessRuntest(folder)
            .preparing(
                interp -> {
                  interp.call("encoding", "system", "utf-8");
                  sandbox
                      .environment()
                      .forEach((name, value) -> interp.globals().set("env", name, value));
                });
    writeFiles();
    return describe(runtest.run(arguments.toArray(new String[0])));
  }

  String under(String runtest) {
    writeFiles();
    return describe(
        sandbox.run(
            runtest,
            Stream.concat(Stream.of("--tool", "t"), arguments.stream()).toArray(String[]::new)));
  }

  private String describe(Sandbox.Result result) {
    List<String> lines = new ArrayList<>();
    if (Files.exists(sandbox.path("t.sum"))) {
      sandbox.read("t.sum").lines().filter(ROUTINE.asMatchPredicate().negate()).forEach(lines::add);
    }
    for (String pattern : test.values("console")) {
      (result.out() + result.err())
          .lines()
          .filter(Pattern.compile(pattern).asPredicate())
          .forEach(line -> lines.add("console: " + line));
    }
    if (result.status() != 0) {
      lines.add("status " + result.status());
    }
    return String.join("\n", lines).replace(folder.toString(), "@PWD@").strip();
  }
}
