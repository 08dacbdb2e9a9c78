package org.jruntest.transport.ssh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.transport.Endpoint;
import org.jspecify.annotations.Nullable;

/**
 * What OpenSSH's options and configuration files say about one host, as far as the built-in client
 * can follow it. As in OpenSSH, the first value of a setting counts.
 */
public final class SshSettings {
  public static final Path SYSTEM_FILE = Path.of("/etc/ssh/ssh_config");

  static final int PORT = 22;

  private static final String IDENTITY = "identityfile";
  private static final String AUTHORITY_ALGORITHMS = "casignaturealgorithms";
  private static final String IRRELEVANT_LETTERS = "aBOpqTvx";
  private static final Pattern TOKEN = Pattern.compile("%(.)");
  private static final long LONGEST_SECONDS = TimeUnit.DAYS.toSeconds(7);
  private static final Map<Character, String> KEYWORDS =
      Map.of('P', "port", 'l', "user", 'i', IDENTITY, 'c', "ciphers", 'm', "macs");

  private final String alias;
  private final Path home;
  private final Path directory;
  private final Map<String, List<String>> values = new HashMap<>();
  private final Set<String> beyondReach = new CopyOnWriteArraySet<>();
  private @Nullable String namedFile;
  private boolean wantsFinalPass;

  /**
   * Reads the options, and then the file that they name, or else {@code ~/.ssh/config} and the
   * system's file.
   *
   * @param directory where relative names of files start
   */
  public SshSettings(
      String host, SshArguments arguments, Path home, Path directory, Path systemFile)
      throws IOException {
    this.alias = host;
    this.home = home;
    this.directory = directory;
    for (SshArguments.Option option : arguments.options()) {
      apply(option);
    }
    readFiles(systemFile, false);
    if (wantsFinalPass) {
      values.putIfAbsent("hostname", List.of(alias.replace("%", "%%")));
      readFiles(systemFile, true);
    }
    if (beyondReach.isEmpty()) {
      inspectKeys();
    }
  }

  private void apply(SshArguments.Option option) throws IOException {
    String keyword = KEYWORDS.get(option.letter());
    if (keyword != null) {
      set(keyword, List.of(option.value()));
    } else if (option.letter() == 'F') {
      namedFile = option.value();
    } else if (option.letter() == 'C') {
      set("compression", List.of("yes"));
    } else if (option.letter() == 'o') {
      List<String> words = SshConfigFile.words(option.value());
      if (words == null || words.size() < 2) {
        throw new IOException(
            "the option -o "
                + option.value()
                + " of ssh needs "
                + (words == null ? "a closing quote" : "a value"));
      }
      set(words.get(0), words.subList(1, words.size()));
    } else if (IRRELEVANT_LETTERS.indexOf(option.letter()) < 0) {
      giveUp("-" + option.letter());
    }
  }

  private void readFiles(Path systemFile, boolean isFinal) throws IOException {
    SshConfigFile users = new SshConfigFile(new Pass(false, isFinal), home, home.resolve(".ssh"));
    if (namedFile == null) {
      if (Files.exists(usersFile())) {
        users.read(usersFile());
      }
      if (Files.isReadable(systemFile)) {
        new SshConfigFile(new Pass(true, isFinal), home, systemFile.resolveSibling(""))
            .read(systemFile);
      }
    } else if (!namedFile.equalsIgnoreCase("none")) {
      users.read(resolve(namedFile));
    }
  }

  private Path usersFile() {
    return home.resolve(".ssh/config");
  }

  private void set(String spelling, List<String> words) {
    String keyword = SshKeywords.canonical(spelling);
    if (keyword.equals(IDENTITY) || !has(keyword)) {
      values.computeIfAbsent(keyword, unused -> new ArrayList<>()).addAll(words);
      if (!keyword.equals(AUTHORITY_ALGORITHMS) && !SshKeywords.canFollow(keyword, words)) {
        giveUp(keyword);
      }
    }
  }

  /** The files of keys may hold kinds that only the program knows. */
  private void inspectKeys() throws IOException {
    HostKeys hostKeys = new HostKeys(this);
    if (hostKeys.hasUnreadableMarks()) {
      giveUp("a line of known_hosts");
    } else if (hostKeys.trustsAnAuthority() && has(AUTHORITY_ALGORITHMS)) {
      giveUp(AUTHORITY_ALGORITHMS);
    }
    for (Path key : files(IDENTITY)) {
      if (SshCredentials.isOnAToken(key)) {
        giveUp(IDENTITY);
      }
    }
  }

  /** Leaves the host to the ssh program. */
  void giveUp(String reason) {
    beyondReach.add(reason);
  }

  /** The options and keywords that only the ssh program can honour. */
  public Set<String> beyondReach() {
    return beyondReach;
  }

  /** Options that make the ssh program, which does not look at {@code $HOME}, read what we read. */
  public List<String> optionsForProgram() {
    boolean movedHome = !home.equals(Path.of(System.getProperty("user.home")));
    return namedFile == null && movedHome && Files.exists(usersFile())
        ? List.of("-F", usersFile().toString())
        : List.of();
  }

  String hostName() {
    return has("hostname") ? withTokens(get("hostname", ""), Map.of("h", alias)) : alias;
  }

  Endpoint endpoint() throws IOException {
    return new Endpoint(hostName(), Endpoint.parsePort(get("port", String.valueOf(PORT))));
  }

  String user() {
    return get("user", localUser());
  }

  private static String localUser() {
    return System.getProperty("user.name");
  }

  boolean has(String keyword) {
    return values.containsKey(keyword);
  }

  String get(String keyword, String fallback) {
    List<String> words = values.get(keyword);
    return words == null ? fallback : words.get(0);
  }

  boolean isOn(String keyword, boolean fallback) {
    return get(keyword, fallback ? "yes" : "no").matches("(?i)yes|true");
  }

  /** A time; 0 stands for the fallback too, because no wait may be endless. */
  int seconds(String keyword, int fallback) {
    long seconds = SshKeywords.seconds(get(keyword, "0"));
    return seconds == 0 ? fallback : (int) Math.min(seconds, LONGEST_SECONDS);
  }

  /** As {@link #seconds}, for a number of times. */
  int count(String keyword, int fallback) {
    int count = Integer.parseInt(get(keyword, "0"));
    return count == 0 ? fallback : count;
  }

  /** The files that a setting names, with {@code ~} and OpenSSH's tokens replaced. */
  List<Path> files(String keyword, String... fallback) throws IOException {
    Map<String, String> tokens =
        Map.of(
            "d",
            home.toString(),
            "h",
            hostName(),
            "p",
            String.valueOf(endpoint().port()),
            "r",
            user(),
            "u",
            localUser());
    List<Path> files = new ArrayList<>();
    for (String name : values.getOrDefault(keyword, List.of(fallback))) {
      if (!name.equalsIgnoreCase("none")) {
        files.add(resolve(withTokens(name, tokens)));
      }
    }
    return files;
  }

  private static String withTokens(String text, Map<String, String> tokens) {
    return TOKEN
        .matcher(text)
        .replaceAll(
            token -> Matcher.quoteReplacement(tokens.getOrDefault(token.group(1), token.group(1))));
  }

  private Path resolve(String name) throws IOException {
    try {
      return name.startsWith("~/") ? home.resolve(name.substring(2)) : directory.resolve(name);
    } catch (InvalidPathException e) {
      throw new IOException("cannot read " + name + ": " + e.getReason(), e);
    }
  }

  /** One reading of a file. {@code Match final} asks for a second, with the host's real name. */
  private final class Pass implements SshConfigFile.Reader {
    private final boolean ofSystem;
    private final boolean isFinal;

    Pass(boolean ofSystem, boolean isFinal) {
      this.ofSystem = ofSystem;
      this.isFinal = isFinal;
    }

    @Override
    public void set(String keyword, List<String> words) {
      boolean repeated =
          keyword.equals(IDENTITY) && values.getOrDefault(IDENTITY, List.of()).containsAll(words);
      if (!repeated && !(ofSystem && SshKeywords.isDistributionsDefault(keyword))) {
        SshSettings.this.set(keyword, words);
      }
    }

    @Override
    public void giveUp(String reason) {
      SshSettings.this.giveUp(reason);
    }

    @Override
    public boolean isHost(List<String> patterns) {
      return Wildcards.matchList(patterns, isFinal ? hostName().toLowerCase(Locale.ROOT) : alias);
    }

    @Override
    public boolean meets(String criterion, String argument) {
      wantsFinalPass |= criterion.equals("final");
      List<String> patterns = List.of(argument.split(","));
      return switch (criterion) {
        case "all" -> true;
        case "final", "canonical" -> isFinal;
        case "host" -> Wildcards.matchHost(argument, hostName());
        case "originalhost" -> Wildcards.matchHost(argument, alias);
        case "user" -> Wildcards.matchList(patterns, user());
        case "localuser" -> Wildcards.matchList(patterns, localUser());
        default -> {
          giveUp("match " + criterion);
          yield false;
        }
      };
    }
  }
}
