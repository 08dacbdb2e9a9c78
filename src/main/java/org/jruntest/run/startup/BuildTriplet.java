package org.jruntest.run.startup;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The triplet of the machine that we run on, spelt as {@code config.guess} spells it. */
final class BuildTriplet {
  private BuildTriplet() {}

  static String detect() {
    return of(System.getProperty("os.arch"), System.getProperty("os.name"), runsOnMusl());
  }

  /** The triplet for Java's names of a processor and a system. */
  static String of(String architecture, String systemName, boolean musl) {
    String cpu = cpu(architecture);
    String system = systemName.toLowerCase(Locale.ROOT);
    if (system.startsWith("mac")) {
      return cpu + "-apple-darwin";
    } else if (!system.equals("linux")) {
      return cpu + "-unknown-" + system.replace(" ", "");
    }
    String abi = cpu.startsWith("arm") ? "eabihf" : "";
    return cpu + "-" + vendor(cpu) + (musl ? "-linux-musl" : "-linux-gnu") + abi;
  }

  private static String cpu(String architecture) {
    return switch (architecture) {
      case "amd64" -> "x86_64";
      case "x86", "i386" -> "i686";
      case "arm" -> "armv7l";
      case "ppc" -> "powerpc";
      case "ppc64" -> "powerpc64";
      case "ppc64le" -> "powerpc64le";
      case "sparcv9" -> "sparc64";
      default -> architecture;
    };
  }

  private static String vendor(String cpu) {
    return switch (cpu) {
      case "x86_64", "i686" -> "pc";
      case "s390", "s390x" -> "ibm";
      default -> "unknown";
    };
  }

  /** A system may have both C libraries installed; the one that this process uses is its own. */
  private static boolean runsOnMusl() {
    try (InputStream maps = new FileInputStream("/proc/self/maps")) {
      return new String(maps.readAllBytes(), StandardCharsets.ISO_8859_1).contains("/ld-musl-");
    } catch (IOException e) {
      return false;
    }
  }
}
