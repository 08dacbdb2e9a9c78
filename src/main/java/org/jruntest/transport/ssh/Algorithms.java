package org.jruntest.transport.ssh;

import com.jcraft.jsch.JSch;
import com.jcraft.jsch.Session;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns OpenSSH's lists of algorithms into the library's. Its own reading of them knows no
 * wildcards, so it would go on using what a list forbids.
 */
final class Algorithms {
  private static final Map<String, List<String>> LIBRARY_SETTINGS =
      Map.of(
          "ciphers", List.of("cipher.c2s", "cipher.s2c"),
          "macs", List.of("mac.c2s", "mac.s2c"),
          "kexalgorithms", List.of("kex"),
          "hostkeyalgorithms", List.of("server_host_key"),
          "pubkeyacceptedalgorithms", List.of("PubkeyAcceptedAlgorithms"));

  static final Set<String> KEYWORDS = LIBRARY_SETTINGS.keySet();

  /** The library has these only with a provider that we do not ship. */
  private static final String MISSING = "(chacha20|sntrup|mlkem|umac|sk-).*";

  private Algorithms() {}

  /** The algorithms that the list allows and the library has. */
  static List<String> choose(String keyword, String list) {
    String setting = Objects.requireNonNull(LIBRARY_SETTINGS.get(keyword)).get(0);
    List<String> usual = List.of(JSch.getConfig(setting).split(","));
    List<String> patterns = List.of(list.replaceFirst("^[-+^]", "").split(","));
    Set<String> chosen = new LinkedHashSet<>();
    if (list.startsWith("+") || list.startsWith("-")) {
      chosen.addAll(usual);
    }
    if (list.startsWith("-")) {
      chosen.removeIf(name -> Wildcards.matchList(patterns, name));
    } else {
      for (String pattern : patterns) {
        usual.stream().filter(name -> Wildcards.match(pattern, name)).forEach(chosen::add);
        if (JSch.getConfig(pattern.replace("-cert-v01@openssh.com", "")) != null) {
          chosen.add(pattern);
        }
      }
      chosen.removeIf(
          name ->
              patterns.stream()
                  .anyMatch(
                      pattern ->
                          pattern.startsWith("!") && Wildcards.match(pattern.substring(1), name)));
    }
    if (list.startsWith("^")) {
      chosen.addAll(usual);
    }
    chosen.removeIf(name -> name.matches(MISSING));
    return List.copyOf(chosen);
  }

  static void configure(Session session, SshSettings settings) {
    LIBRARY_SETTINGS.forEach(
        (keyword, names) -> {
          String list = settings.get(keyword, "");
          if (!list.isEmpty()) {
            names.forEach(name -> session.setConfig(name, String.join(",", choose(keyword, list))));
          }
        });
    if (settings.isOn("compression", false)) {
      session.setConfig("compression.c2s", "zlib@openssh.com,zlib,none");
      session.setConfig("compression.s2c", "zlib@openssh.com,zlib,none");
    }
    // JSch would try out the curves that every JDK since 15 has, which takes longer than the login.
    session.setConfig("CheckSignatures", "");
    session.setConfig("CheckKexes", JSch.getConfig("CheckKexes").replaceAll("(^|,)curve[^,]*", ""));
  }
}
