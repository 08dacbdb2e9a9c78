package org.jruntest.posix;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The arguments of this process as bytes, which the JVM loses if its locale cannot decode them. */
public final class OwnArguments {
  private OwnArguments() {}

  /** The bytes of what was passed to {@code main}; without {@code /proc}, their UTF-8. */
  public static List<byte[]> of(List<String> decoded) {
    List<byte[]> all = commandLine();
    if (all.size() > decoded.size()) {
      return all.subList(all.size() - decoded.size(), all.size());
    }
    return decoded.stream().map(argument -> argument.getBytes(StandardCharsets.UTF_8)).toList();
  }

  private static List<byte[]> commandLine() {
    byte[] bytes;
    try (InputStream input = new FileInputStream("/proc/self/cmdline")) {
      bytes = input.readAllBytes();
    } catch (IOException e) {
      return List.of();
    }
    List<byte[]> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == 0) {
        words.add(Arrays.copyOfRange(bytes, start, i));
        start = i + 1;
      }
    }
    return words;
  }
}
