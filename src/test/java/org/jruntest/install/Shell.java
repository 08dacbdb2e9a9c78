package org.jruntest.install;

import static org.assertj.core.api.Assertions.assertThat;

import org.jruntest.testing.Sandbox;

/** Runs shell scripts in a sandbox, in which {@code $PROJECT} is the project's root. */
final class Shell {
  private final Sandbox sandbox;

  Shell(Sandbox sandbox) {
    this.sandbox = sandbox;
    sandbox.environment().put("PROJECT", Sandbox.HOME.toString());
  }

  /** The script goes through a file, so that its bytes do not depend on this JVM's locale. */
  Sandbox.Result attempt(String script) {
    return sandbox.write("script.sh", script).run("/bin/sh", "-e", "script.sh");
  }

  /** The output of a script that must succeed, with nothing on standard error. */
  String output(String script) {
    Sandbox.Result result = attempt(script);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).as(result.out()).isZero();
    return result.out();
  }
}
