package org.jruntest.transport.ssh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jruntest.transport.Endpoint;

/**
 * What OpenSSH's options and the user's configuration say about one host, as far as the built-in
 * client can follow it. As in OpenSSH, the first value of a setting counts.
 */
public final class SshSettings {
  static final List<String> ALGORITHM_LISTS =
      List.of(
          "ciphers",
          "macs",
          "kexalgorithms",
          "hostkeyalgorithms",
          "pubkeyacceptedalgorithms",
          "pubkeyacceptedkeytypes");

  static final int PORT = 22;

  private static final String IDENTITY = "identityfile";
  private static final String MISSING_ALGORITHMS = "((chacha20|sntrup|mlkem|umac|sk-)[^,]*,?)+";
  private static final String UNKNOWN_TOKEN = ".*(%[^dhpru]|\\$).*";

  private static final Set<String> HONOURED =
      Set.of(
          "compression",
          "connecttimeout",
          "globalknownhostsfile",
          "hostkeyalias",
          "hostname",
          "identitiesonly",
          "identityagent",
          IDENTITY,
          "kbdinteractiveauthentication",
          "passwordauthentication",
          "port",
          "preferredauthentications",
          "pubkeyauthentication",
          "serveralivecountmax",
          "serveraliveinterval",
          "stricthostkeychecking",
          "user",
          "userknownhostsfile");

  /** These change nothing about where and how commands run. */
  private static final Set<String> IRRELEVANT =
      Set.of(
          "addkeystoagent",
          "batchmode",
          "checkhostip",
          "connectionattempts",
          "controlmaster",
          "controlpath",
          "controlpersist",
          "hashknownhosts",
          "ignoreunknown",
          "loglevel",
          "numberofpasswordprompts",
          "protocol",
          "tcpkeepalive",
          "updatehostkeys",
          "usekeychain",
          "visualhostkey");

  private static final String IRRELEVANT_LETTERS = "aBOpqTvx";
  private static final Map<Character, String> KEYWORDS =
      Map.of('P', "port", 'l', "user", 'i', IDENTITY, 'c', "ciphers", 'm', "macs");

  private final String alias;
  private final Path home;
  private final Path directory;
  private final Map<String, List<String>> values = new HashMap<>();
  private final Set<String> beyondReach = new LinkedHashSet<>();

  /**
   * Reads the options, and then {@code ~/.ssh/config} or the file that they name.
   *
   * @param directory where relative names of files start
   */
  public SshSettings(String host, SshArguments arguments, Path home, Path directory)
      throws IOException {
    this.alias = host;
    this.home = home;
    this.directory = directory;
    String file = Files.exists(home.resolve(".ssh/config")) ? "~/.ssh/config" : "none";
    for (SshArguments.Option option : arguments.options()) {
      if (option.letter() == 'F') {
        file = option.value();
      } else {
        apply(option);
      }
    }
    if (!file.equals("none")) {
      new SshConfigFile(host, home, this::set).read(resolve(file));
    }
  }

  private void apply(SshArguments.Option option) throws IOException {
    String keyword = KEYWORDS.get(option.letter());
    if (keyword != null) {
      set(keyword, List.of(option.value()));
    } else if (option.letter() == 'C') {
      set("compression", List.of("yes"));
    } else if (option.letter() == 'o') {
      List<String> words = SshConfigFile.words(option.value());
      if (words.size() < 2) {
        throw new IOException("the option -o " + option.value() + " of ssh needs a value");
      }
      set(words.get(0), words.subList(1, words.size()));
    } else if (IRRELEVANT_LETTERS.indexOf(option.letter()) < 0) {
      beyondReach.add("-" + option.letter());
    }
  }

  private void set(String keyword, List<String> words) {
    if (keyword.equals(IDENTITY) || !values.containsKey(keyword)) {
      values.computeIfAbsent(keyword, unused -> new ArrayList<>()).addAll(words);
      if (!canFollow(keyword, String.join(" ", words))) {
        beyondReach.add(keyword);
      }
    }
  }

  private static boolean canFollow(String keyword, String value) {
    if (ALGORITHM_LISTS.contains(keyword)) {
      return !value.matches(MISSING_ALGORITHMS);
    } else if (HONOURED.contains(keyword)) {
      return !value.matches(UNKNOWN_TOKEN);
    }
    return IRRELEVANT.contains(keyword) || value.equals("no") || value.equals("none");
  }

  /** The options and keywords that only the ssh program can honour. */
  public Set<String> beyondReach() {
    return beyondReach;
  }

  Endpoint endpoint() throws IOException {
    return new Endpoint(
        get("hostname", alias).replace("%h", alias),
        Endpoint.parsePort(get("port", String.valueOf(PORT))));
  }

  String user() {
    return get("user", System.getProperty("user.name"));
  }

  String get(String keyword, String fallback) {
    List<String> words = values.get(keyword);
    return words == null ? fallback : words.get(0);
  }

  boolean isOn(String keyword, boolean fallback) {
    return get(keyword, fallback ? "yes" : "no").matches("(?i)yes|true");
  }

  /** A count; 0 stands for the fallback too, because no wait may be endless. */
  int number(String keyword, int fallback) throws IOException {
    String text = get(keyword, "0");
    if (!text.matches("[0-9]{1,6}")) {
      throw new IOException("ssh's " + keyword + " is \"" + text + "\", not a number");
    }
    int number = Integer.parseInt(text);
    return number == 0 ? fallback : number;
  }

  /** The files that a setting names, with {@code ~} and OpenSSH's tokens replaced. */
  List<Path> files(String keyword, String... fallback) throws IOException {
    Endpoint endpoint = endpoint();
    List<Path> files = new ArrayList<>();
    for (String name : values.getOrDefault(keyword, List.of(fallback))) {
      if (!name.equals("none")) {
        files.add(
            resolve(
                name.replace("%d", home.toString())
                    .replace("%h", endpoint.host())
                    .replace("%p", String.valueOf(endpoint.port()))
                    .replace("%r", user())
                    .replace("%u", System.getProperty("user.name"))));
      }
    }
    return files;
  }

  private Path resolve(String name) {
    return name.startsWith("~/") ? home.resolve(name.substring(2)) : directory.resolve(name);
  }
}
