package org.jruntest.transport.ssh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The lines of {@code known_hosts} files. JSch's own reader knows no patterns on most of them. */
final class KnownHosts {
  static final String REVOKED = "@revoked";
  static final String AUTHORITY = "@cert-authority";

  private static final String HASHED = "|1|";
  private static final int SALT_LENGTH = 20;

  /**
   * A line.
   *
   * @param marker empty for a host's own key
   * @param key in Base64
   */
  record Entry(String marker, String hosts, String type, String key, Path file) {}

  private final List<Entry> entries = new ArrayList<>();

  KnownHosts(List<Path> files) throws IOException {
    for (Path file : files) {
      if (Files.isReadable(file) && !Files.isDirectory(file)) {
        Files.readAllLines(file, StandardCharsets.ISO_8859_1)
            .forEach(line -> add(line.strip(), file));
      }
    }
  }

  /** As in OpenSSH, a line that makes no sense is passed over. */
  private void add(String line, Path file) {
    List<String> words = new ArrayList<>(List.of(line.split("\\s+")));
    String marker = line.startsWith("@") ? words.remove(0) : "";
    if (words.size() >= 3 && !line.startsWith("#") && words.get(2).startsWith("AAAA")) {
      entries.add(new Entry(marker, words.get(0), words.get(1), words.get(2), file));
    }
  }

  /**
   * The lines with that marker for a host's name, which has the port unless that is the usual one.
   */
  List<Entry> find(String marker, String name) {
    return entries.stream()
        .filter(entry -> entry.marker().equals(marker) && covers(entry.hosts(), name))
        .toList();
  }

  private static boolean covers(String hosts, String name) {
    if (!hosts.startsWith(HASHED)) {
      return Wildcards.matchHost(hosts, name);
    }
    try {
      return hosts.equals(hashed(name, Base64.getDecoder().decode(hosts.split("\\|", -1)[2])));
    } catch (IllegalArgumentException notBase64) {
      return false;
    }
  }

  /** The name as {@code HashKnownHosts} has it written. */
  static String hashed(String name) {
    byte[] salt = new byte[SALT_LENGTH];
    new SecureRandom().nextBytes(salt);
    return hashed(name, salt);
  }

  private static String hashed(String name, byte[] salt) {
    try {
      Mac mac = Mac.getInstance("HmacSHA1");
      mac.init(new SecretKeySpec(salt, mac.getAlgorithm()));
      Base64.Encoder base64 = Base64.getEncoder();
      return HASHED
          + base64.encodeToString(salt)
          + "|"
          + base64.encodeToString(mac.doFinal(name.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has HmacSHA1", e);
    }
  }
}
