package org.jruntest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class ManualPageTest {
  private final CommandSpec tool = CommandSpec.create().name("tool");

  @Test
  void listsVisibleOptionsWithTheirValues() {
    tool.addOption(
        OptionSpec.builder("-o", "--out")
            .type(String.class)
            .paramLabel("DIR")
            .description("Where.")
            .build());
    tool.addOption(OptionSpec.builder("--secret").hidden(true).build());

    assertThat(new ManualPage(tool, "1.2").text())
        .startsWith(".TH TOOL 1 \"\" \"jruntest 1.2\"\n")
        .contains(".SH OPTIONS\n.TP\n\\fB\\-o, \\-\\-out=DIR\\fR\nWhere.\n")
        .doesNotContain("secret", "COMMANDS");
  }

  @Test
  void textIsNeverTakenForRoff() {
    tool.usageMessage().description("Reads files.", ".sum files%nmatch \\d");

    assertThat(new ManualPage(tool, "1").text()).contains("\n\\&.sum files\nmatch \\ed\n");
  }

  @Test
  void subcommandsHavePagesOfTheirOwn() {
    CommandSpec merge = CommandSpec.create();
    tool.addSubcommand("merge", merge);
    ManualPage page = new ManualPage(tool, "1");

    assertThat(page.subcommands()).containsExactly(merge);
    assertThat(page.text()).contains("See tool\\-merge(1).");
    assertThat(new ManualPage(merge, "1").name()).isEqualTo("tool-merge");
  }
}
