package org.jruntest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuntestCommandLineTest {
  private static RunRequest parse(String... arguments) {
    return RuntestCommandLine.parse(List.of(arguments));
  }

  private static List<String> settings(String... arguments) {
    return parse(arguments).settings().stream().map(s -> s.variable() + "=" + s.value()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -a                     | all_flag=1
          -all                   | all_flag=1
          --all=yes              | all_flag=1
          --bu a-b-c             | build_triplet=a-b-c
          --dir=d                | cmdline_dir_to_run=d
          --directoryx d         | cmdline_dir_to_run=d
          --g f                  | global_init_file=f
          --ho a-b-c             | host_triplet=a-b-c
          --host=a-b-c           | host_triplet=a-b-c
          --host_bo b            | host_board=b
          --ignore=a.exp         | ignoretests=a.exp
          --loc f                | local_init_file=f
          --log_dialog           | log_dialog=1
          --ob d                 | objdir=d
          --outdir=              | outdir=
          --r                    | reboot=1
          --sr d                 | srcdir=d
          --sta                  | exit_error=1
          --str 2                | tracelevel=2
          --ta a-b-c             | target_triplet=a-b-c
          --target_b unix{-a,-b} | target_list=unix{-a,-b}
          --to t                 | tool=t
          -tool a -tool t        | tool=t
          --tool_e x             | TOOL_EXECUTABLE=x
          --tool_opts --all      | TOOL_OPTIONS=--all
          --tool_opts --         | TOOL_OPTIONS=--
          --tool_opts=-a="${b}"  | TOOL_OPTIONS=-a="${b}"
          --tool_root_dir d      | tool_root_dir=d
          -v --v --verb -verbose | verbose=4
          -x                     | xml=1
          CC=a=b.exp             | CC=a=b.exp
          EMPTY=                 | EMPTY=
          """)
  void eachSpellingSetsItsVariable(String arguments, String setting) {
    assertThat(settings(arguments.split(" "))).containsExactly(setting);
  }

  @Test
  void mailAlsoTurnsMailingOn() {
    assertThat(settings("--m", "a b")).containsExactly("mailing_list=a b", "mail_logs=1");
  }

  @ParameterizedTest
  @CsvSource({
    "-V, SHOW_VERSION",
    "--vers, SHOW_VERSION",
    "--he, SHOW_HELP",
    "--de, WRITE_DEBUG_LOG",
    "-D0, DEBUG_ON_INTERRUPT",
    "--D1, DEBUG_AT_ONCE"
  })
  void actions(String argument, RunRequest.Action action) {
    assertThat(parse(argument).actions()).containsExactly(action);
  }

  @Test
  void scriptsKeepTheirArguments() {
    assertThat(parse("a.exp", "d/b*.exp", "C.exp=x=1 y.exp").scripts())
        .containsExactly(
            new Script("a.exp", ""), new Script("d/b*.exp", ""), new Script("C.exp", "x=1 y.exp"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--stds=11,14", "--s", "--h", "--", "lower=1", "word", "@file", ""})
  void anythingElseIsLeftToTheTool(String argument) {
    assertThat(parse(argument, "-a").toolArguments()).containsExactly(argument);
  }

  @Test
  void theToolSeesTwoDashes() {
    assertThat(parse("-extra").toolArguments()).containsExactly("--extra");
  }

  @Test
  void aMissingValueIsNamed() {
    assertThatThrownBy(() -> parse("a.exp", "--srcdir")).hasMessageContaining("--srcdir");
  }

  @Test
  void theUsageListsEveryOption() {
    assertThat(parse().usage().get())
        .startsWith("USAGE: runtest [options...]")
        .contains(RuntestOption.ALL.stream().map(RuntestOption::longName).toList());
  }
}
