package org.jruntest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpectCommandIT {
  @TempDir Path folder;

  @Test
  void runsAScriptWithTrapsAndAnExitHandler() {
    Sandbox sandbox = new Sandbox(folder);
    sandbox.write(
        "main.exp",
        """
        exit -onexit {send_user "leaving\\n"}
        trap {set caught [trap -name]} SIGUSR1
        after 0 {exec sh -c "kill -USR1 [pid]"}
        vwait caught
        puts "$greeting $argv $caught"
        error broken
        """);
    Sandbox.Result result = sandbox.dejagnu("expect", "-c", "set greeting hi", "main.exp", "-x");
    assertThat(result.out()).isEqualTo("hi -x USR1\nleaving\n");
    assertThat(result.err()).startsWith("broken\n").contains("(file \"main.exp\" line 6)");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void readsAScriptFromStandardInputAndPassesOnInheritedDescriptors() {
    Sandbox sandbox = new Sandbox(folder);
    sandbox.write("main.exp", "system {echo passed >&7}\nif 1 {\n  exit 5\n}\n");
    Sandbox.Result result =
        sandbox.run("sh", "-c", "\"$0\" expect <main.exp 7>&1", Sandbox.DEJAGNU);
    assertThat(result).isEqualTo(new Sandbox.Result(5, "passed\n", ""));
  }

  @Test
  void interactsWithAUserOnATerminal() {
    Sandbox sandbox = new Sandbox(folder);
    sandbox.write(
        "inner.exp",
        """
        send_user "was [stty -echo]\\nPassword: "
        expect_user -re "(.*)\\n"
        stty echo
        spawn -noecho sh -c "echo [string length $expect_out(1,string)] letters; tr a-z A-Z"
        interact ~. return
        send_tty "now [stty echo]\\n"
        """);
    sandbox.write(
        "outer.exp",
        """
        set timeout 60
        spawn -noecho [lindex $argv 0] expect inner.exp
        expect Password: {send secret\\r}
        expect letters\\r\\n {send shout\\r}
        expect SHOUT\\r\\n {send ~.}
        expect eof
        """);
    assertThat(sandbox.dejagnu("expect", "outer.exp", Sandbox.DEJAGNU).out())
        .isEqualTo("was -raw echo\r\nPassword: 6 letters\r\nshout\r\nSHOUT\r\nnow -raw echo\r\n");
  }

  @Test
  void namesAnExecutableThatGoesOnAfterAnErrorOnItsInput() {
    Sandbox sandbox = new Sandbox(folder);
    sandbox.write(
        "main.exp", "puts [exec [info nameofexecutable] << {error first\nputs second} 2>@1]\n");

    assertThat(sandbox.dejagnu("expect", "main.exp"))
        .isEqualTo(new Sandbox.Result(0, "first\nsecond\n", ""));
  }
}
