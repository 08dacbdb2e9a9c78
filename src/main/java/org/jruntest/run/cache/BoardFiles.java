package org.jruntest.run.cache;

import java.util.List;
import java.util.regex.Pattern;
import org.jruntest.board.Board;
import org.jruntest.board.CommandResult;
import org.jruntest.framework.Globals;
import org.jruntest.run.options.OwnOption;

/** Asks a board that has a shell whether a program may have read or left files there. */
final class BoardFiles {
  private static final String NOTHING = "no-files";
  private static final Pattern SYSTEM =
      Pattern.compile(
          "/(bin|sbin|etc|lib\\w*|usr|proc|sys|dev(?!/shm))(/.*)?|/var/(tmp|profile)|[/.]+");
  private static final Pattern PLAIN = Pattern.compile("[\\w./+-]+");

  private BoardFiles() {}

  static void requireNone(Request request) {
    Board board = request.board;
    Contents program = request.disk.contents(request.program);
    if (program.profiles()) {
      throw new Doubt("it writes coverage data");
    } else if (!program.elf().needed().isEmpty()
        && new Globals(board.interp()).text(OwnOption.CACHE_KEY.variable()).isEmpty()) {
      throw new Doubt(
          "it uses the board's libraries, and "
              + OwnOption.CACHE_KEY.variable()
              + " does not name their version");
    } else if (!board.has("remotedir")) {
      throw new Doubt("the board has no remotedir");
    }
    StringBuilder command = new StringBuilder("ls -A; ");
    for (String name : request.strings) {
      String path = Observation.fixedPart(name);
      if ((path.startsWith("/") || path.startsWith("../"))
          && PLAIN.matcher(path).matches()
          && !SYSTEM.matcher(path).matches()) {
        command.append("test -e ").append(path).append(" && echo ").append(path).append("; ");
      }
    }
    CommandResult listing =
        CommandResult.ofRemoteExec(board.interp(), board.name(), command + "echo " + NOTHING);
    List<String> found =
        listing
            .output()
            .lines()
            .map(String::strip)
            .filter(line -> !line.matches("(worker-\\d+)?"))
            .toList();
    if (!listing.succeeded() || !found.equals(List.of(NOTHING))) {
      throw new Doubt(
          "the board may have files of the program: "
              + String.join(" ", found.subList(0, Math.min(1, found.size()))));
    }
  }
}
