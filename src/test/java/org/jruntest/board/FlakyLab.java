package org.jruntest.board;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;

/**
 * Boards that are folders of this machine, behind a program that stands for {@code rsh} and fails
 * when a test says so.
 */
final class FlakyLab {
  /**
   * A board is dead while NAME.dead exists. The first command that matches the file "step" runs the
   * file "fault".
   */
  private static final String LINK =
      """
      #!/bin/sh
      cd "${0%/*}"; board=$1; shift
      [ ! -e "$board.dead" ] || { echo "connection refused" | tee refused; exit 255; }
      if [ -e step ] && printf %s "$*" | grep -q -f step && mv step step.done; then . ./fault; fi
      mkdir -p "$board" && cd "$board" && HOME=$PWD exec sh -c "$*"
      """;

  final InProcessRuntest suite;

  private final Path outside;

  /** Locks are named after boards, and all runs on the machine share them. */
  private final String suffix = "-" + ProcessHandle.current().pid();

  FlakyLab(Path folder) {
    outside = folder.resolve("lab");
    suite =
        new InProcessRuntest(folder.resolve("run"))
            .write("../lab/link", LINK)
            .write("../lab/program", "#!/bin/sh\necho >>" + outside + "/runs\n");
    configure("");
  }

  void configure(String settings) {
    suite.write(
        "site.exp",
        """
        lappend boards_dir {%s}
        set lab {%s}
        proc load_test {name} {[lindex [remote_load target $::lab/program] 0] $name}
        proc exec_test {name command} {
            if {[lindex [remote_exec target $command] 0] == 0} {pass $name} else {fail $name}
        }
        %s
        """
            .formatted(outside, outside, settings));
  }

  /** Writes the board "b", with more lines. */
  void board(String lines) {
    suite.write(
        "../lab/b.exp",
        """
        set_board_info remotedir ~/work
        load_generic_config unix
        set_board_info rsh_prog $::lab/link
        %s
        """
            .formatted(lines));
  }

  /** Makes "b" a pool, whose members' files have the lines. */
  void pool(String lines, String... members) {
    board(
        "set_board_info pool {"
            + Stream.of(members).map(this::member).collect(Collectors.joining(" "))
            + "}");
    for (String name : members) {
      suite.write("../lab/" + member(name) + ".exp", lines.replace("@", member(name)));
    }
  }

  String member(String name) {
    return name + suffix;
  }

  /** Has the shell command run in place of the first remote command that matches. */
  void fault(String step, String command) {
    suite.write("../lab/step", step + "\n").write("../lab/fault", command + "\n");
  }

  boolean faultHappened() {
    return Files.exists(outside.resolve("step.done"));
  }

  void kill(String board) {
    suite.write("../lab/" + board + ".dead", "");
  }

  void script(String name, String text) {
    suite.write("testsuite/t.a/" + name + ".exp", text);
  }

  /** The number of lines in a file of the lab. */
  long count(String file) {
    return Files.exists(outside.resolve(file)) ? suite.read("../lab/" + file).lines().count() : 0;
  }

  List<String> run(String... arguments) {
    suite.run(
        Stream.concat(Stream.of("--target_board", "b"), Stream.of(arguments))
            .toArray(String[]::new));
    return suite.results();
  }
}
