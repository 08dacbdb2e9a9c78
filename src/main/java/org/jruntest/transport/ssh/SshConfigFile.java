package org.jruntest.transport.ssh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the lines of an {@code ssh_config} file that apply to one host. JSch's own reader knows no
 * {@code Include}, and does not tell which settings it passes over.
 */
final class SshConfigFile {
  private static final int DEEPEST_INCLUDE = 16;
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(#.*)|(\\S+)");

  private final String host;
  private final Path home;
  private final BiConsumer<String, List<String>> receiver;

  /**
   * Prepares to read.
   *
   * @param receiver gets each keyword in lower case, with its values; {@code match} is one
   */
  SshConfigFile(String host, Path home, BiConsumer<String, List<String>> receiver) {
    this.host = host;
    this.home = home;
    this.receiver = receiver;
  }

  /** Splits a setting into its keyword, in lower case, and its values. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(line.replaceFirst("^\\s*(\\w+)\\s*=", "$1 "));
    while (word.find() && word.group(2) == null) {
      String text = Objects.requireNonNullElse(word.group(1), word.group());
      words.add(words.isEmpty() ? text.toLowerCase(Locale.ROOT) : text);
    }
    return words;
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
      List<String> values = words(line);
      String keyword = values.isEmpty() ? "" : values.remove(0);
      if (keyword.equals("host")) {
        applies = matchesHost(values);
      } else if (applies && keyword.equals("include")) {
        for (String pattern : values) {
          include(pattern, depth + 1);
        }
      } else if ((applies && !values.isEmpty()) || keyword.equals("match")) {
        receiver.accept(keyword, values);
      }
    }
  }

  private void include(String pattern, int depth) throws IOException {
    Path path = home.resolve(".ssh").resolve(pattern.replaceFirst("^~/", "../"));
    Path folder = path.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      return;
    }
    Set<Path> files = new TreeSet<>();
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(folder, path.getFileName().toString())) {
      found.forEach(files::add);
    }
    for (Path file : files) {
      read(file, depth);
    }
  }

  private boolean matchesHost(List<String> patterns) {
    boolean matched = false;
    for (String pattern : patterns) {
      if (pattern.startsWith("!") && matches(pattern.substring(1))) {
        return false;
      }
      matched |= matches(pattern);
    }
    return matched;
  }

  private boolean matches(String pattern) {
    return host.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
  }
}
