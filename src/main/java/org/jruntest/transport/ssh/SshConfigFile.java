package org.jruntest.transport.ssh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of an {@code ssh_config} file that apply to one host. JSch's own reader knows no
 * {@code Include}, and does not tell which settings it passes over.
 */
final class SshConfigFile {
  private static final int DEEPEST_INCLUDE = 16;
  private static final Pattern KEYWORD =
      Pattern.compile("\\s*([^\\s=#]+)\\s*=?(.*)", Pattern.DOTALL);

  /** Who the lines are read for. */
  interface Reader {
    /** Takes a keyword in lower case, and its values. */
    void set(String keyword, List<String> values);

    /** Notes something that only the ssh program understands. */
    void giveUp(String reason);

    /** Whether the patterns of a {@code Host} line apply. */
    boolean isHost(List<String> patterns);

    /** Whether a criterion of a {@code Match} line holds. Some take no argument. */
    boolean meets(String criterion, String argument);
  }

  private final Reader reader;
  private final Path home;
  private final Path folder;

  /**
   * Prepares to read.
   *
   * @param folder where the relative names of included files start
   */
  SshConfigFile(Reader reader, Path home, Path folder) {
    this.reader = reader;
    this.home = home;
    this.folder = folder;
  }

  /** Splits a setting into its keyword, in lower case, and its values; null if a quote is open. */
  static @Nullable List<String> words(String line) {
    List<String> words = new ArrayList<>();
    Matcher setting = KEYWORD.matcher(line);
    if (!setting.matches()) {
      return words;
    }
    words.add(setting.group(1).toLowerCase(Locale.ROOT));
    String rest = setting.group(2).strip();
    while (rest != null && !rest.isEmpty() && !rest.startsWith("#")) {
      rest = takeWord(rest, words);
    }
    return rest == null ? null : words;
  }

  /** Returns what follows the word, or null if it has no end. */
  private static @Nullable String takeWord(String text, List<String> words) {
    StringBuilder word = new StringBuilder();
    char quote = 0;
    int at = 0;
    while (at < text.length() && (quote != 0 || !Character.isWhitespace(text.charAt(at)))) {
      char next = text.charAt(at++);
      String escapable = quote == 0 ? "'\"\\ " : "'\"\\";
      if (next == '\\' && at < text.length() && escapable.indexOf(text.charAt(at)) >= 0) {
        word.append(text.charAt(at++));
      } else if (quote == 0 && (next == '"' || next == '\'')) {
        quote = next;
      } else if (quote != 0 && next == quote) {
        quote = 0;
      } else {
        word.append(next);
      }
    }
    words.add(word.toString());
    return quote == 0 ? text.substring(at).stripLeading() : null;
  }

  void read(Path file) throws IOException {
    read(file, 0);
  }

  private void read(Path file, int depth) throws IOException {
    if (!Files.isReadable(file) || depth > DEEPEST_INCLUDE) {
      throw new IOException(
          "cannot read " + file + (depth > DEEPEST_INCLUDE ? ": it includes itself" : ""));
    }
    boolean applies = true;
    for (String line :
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList()) {
      List<String> words = words(line);
      if (words == null || words.size() == 1) {
        reader.giveUp("a line of " + file);
      } else if (!words.isEmpty()) {
        applies = follow(words.get(0), words.subList(1, words.size()), applies, depth);
      }
    }
  }

  /** Returns whether the next lines apply. */
  private boolean follow(String keyword, List<String> values, boolean applies, int depth)
      throws IOException {
    if (keyword.equals("host")) {
      return reader.isHost(values);
    } else if (keyword.equals("match")) {
      return matches(new ArrayDeque<>(values));
    } else if (applies && keyword.equals("include")) {
      for (String pattern : values) {
        include(pattern, depth + 1);
      }
    } else if (applies) {
      reader.set(keyword, values);
    }
    return applies;
  }

  private boolean matches(Deque<String> words) {
    boolean holds = true;
    while (!words.isEmpty()) {
      String word = words.pop().toLowerCase(Locale.ROOT);
      boolean negated = word.startsWith("!");
      String criterion = negated ? word.substring(1) : word;
      boolean bare = criterion.matches("all|final|canonical") || words.isEmpty();
      String argument = bare ? "" : words.pop();
      // As in OpenSSH, a command is of no account once the line has failed.
      if (holds || !criterion.equals("exec")) {
        holds &= reader.meets(criterion, argument) != negated;
      }
    }
    return holds;
  }

  private void include(String pattern, int depth) throws IOException {
    if (pattern.matches("~[^/].*|.*[%$\\[\\\\].*")) {
      reader.giveUp("include");
      return;
    }
    Path path;
    try {
      path =
          pattern.startsWith("~/") ? home.resolve(pattern.substring(2)) : folder.resolve(pattern);
    } catch (InvalidPathException notInThisLocale) {
      reader.giveUp("include");
      return;
    }
    for (Path file : expand(path.toAbsolutePath())) {
      if (Files.exists(file) && !Files.isDirectory(file)) {
        read(file, depth);
      }
    }
  }

  /** The paths that a pattern stands for, in order. Any of its parts may have wildcards. */
  private static Set<Path> expand(Path pattern) throws IOException {
    Path parent = pattern.getParent();
    if (parent == null || !pattern.toString().matches(".*[*?].*")) {
      return Set.of(pattern);
    }
    String wanted = pattern.getFileName().toString();
    Set<Path> found = new TreeSet<>();
    for (Path folder : expand(parent)) {
      if (Files.isDirectory(folder) && Files.isReadable(folder)) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
          for (Path entry : entries) {
            String name = entry.getFileName().toString();
            if (Wildcards.match(wanted, name)
                && (wanted.startsWith(".") || !name.startsWith("."))) {
              found.add(entry);
            }
          }
        }
      }
    }
    return found;
  }
}
