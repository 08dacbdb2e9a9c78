package org.jruntest.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the caller gives a launcher reaches scripts and tools unchanged. */
class InvocationIT {
  @TempDir Path folder;

  @Test
  void argumentsKeepTheirBytesInTheCLocale() {
    Sandbox sandbox =
        new Sandbox(folder)
            .write("testsuite/config/default.exp", "")
            .write(
                "testsuite/t.all/word.exp", "pass \"[exec printf %s $WORD] [string length $WORD]\"")
            .write("word.tcl", "puts \"$argv [string length $argv]\"");
    Shell shell = new Shell(sandbox);

    shell.attempt("\"$PROJECT/runtest\" --tool t WORD=né");

    assertThat(sandbox.results("t.sum")).containsExactly("PASS: né 3");
    assertThat(shell.output("\"$PROJECT/dejagnu\" expect word.tcl né")).isEqualTo("né 3\n");
  }
}
