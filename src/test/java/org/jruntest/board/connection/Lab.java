package org.jruntest.board.connection;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.StandInShell;

/** A board called {@code lab}, and the suite in {@code src/test/resources/connections} for it. */
final class Lab {
  private static final Path SUITE = Sandbox.HOME.resolve("src/test/resources/connections");

  private final Sandbox sandbox;
  private final Map<String, Object> fields = new LinkedHashMap<>(Map.of("hostname", "127.0.0.1"));

  Lab(Path folder) {
    sandbox = new Sandbox(folder);
    sandbox.write("home/.profile", "PS1='" + StandInShell.PROMPT + "'\n");
    sandbox.write("site.exp", "lappend boards_dir [pwd]\n");
  }

  Sandbox sandbox() {
    return sandbox;
  }

  /** Where commands start on the board. */
  Path home() {
    return sandbox.path("home");
  }

  Lab set(String field, Object value) {
    fields.put(field, value);
    StringBuilder file =
        new StringBuilder("load_generic_config unix\nunset_board_info remotedir\n");
    fields.forEach((name, text) -> file.append("set_board_info " + name + " {" + text + "}\n"));
    sandbox.write("lab.exp", file.toString());
    return this;
  }

  /** Describes the account and the prompt of a {@link StandInShell}. */
  Lab withLogin() {
    return set("username", StandInShell.USER)
        .set("password", StandInShell.PASSWORD)
        .set("shell_prompt", "lab> $");
  }

  void passInProcess(String script) {
    verify(script, new InProcessRuntest(sandbox.path("")).run(arguments(script)));
  }

  void passWithLauncher(String script) {
    Sandbox.Result run = sandbox.runtest(arguments(script));
    verify(script, run);
    assertThat(run.out() + run.err()).doesNotContain("SLF4J", "DEBUG", "Exception");
  }

  private static String[] arguments(String script) {
    return new String[] {
      "--tool", "connection", "--srcdir", SUITE.toString(), "--target_board", "lab", script
    };
  }

  private void verify(String script, Sandbox.Result run) {
    assertThat(sandbox.read("connection.sum")).as(run.err()).contains("/" + script + " ...");
    List<String> results = sandbox.results("connection.sum");
    assertThat(results).filteredOn(line -> !line.startsWith("PASS: ")).as(run.err()).isEmpty();
    assertThat(results).as(run.err()).endsWith("PASS: every procedure is exercised");
    assertThat(sandbox.read("connection.log")).doesNotContain(StandInShell.PASSWORD);
  }

  /** Runs a script in this JVM, and returns its results. */
  List<String> results(String script) {
    new InProcessRuntest(sandbox.path("")).run(arguments(script));
    return sandbox.results("connection.sum");
  }
}
