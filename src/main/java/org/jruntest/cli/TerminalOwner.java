package org.jruntest.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells a terminal that a script made, to read us with patterns, from one that a person watches.
 */
final class TerminalOwner {
  private static final Pattern SCRIPT_HOST = Pattern.compile(".*/(expect|tclsh)[\\d.]*");
  private static final String OWN_MAIN_CLASSES = TerminalOwner.class.getPackageName() + ".";

  /** Counted from the field after the program's name in {@code /proc/self/stat}. */
  private static final int SESSION_FIELD = 3;

  private TerminalOwner() {}

  /** Whether Expect or jruntest started our session; {@code spawn} makes one for each terminal. */
  static boolean isScript() {
    return sessionLeader()
        .flatMap(ProcessHandle::parent)
        .map(ProcessHandle::info)
        .filter(TerminalOwner::runsScripts)
        .isPresent();
  }

  private static Optional<ProcessHandle> sessionLeader() {
    try {
      String status = Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1);
      String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ", -1);
      return ProcessHandle.of(Long.parseLong(fields[SESSION_FIELD]));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static boolean runsScripts(ProcessHandle.Info process) {
    return SCRIPT_HOST.matcher(process.command().orElse("")).matches()
        || process.commandLine().orElse("").contains(" " + OWN_MAIN_CLASSES);
  }
}
