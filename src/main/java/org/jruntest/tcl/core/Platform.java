package org.jruntest.tcl.core;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.Invocation;
import org.jruntest.tcl.value.Value;

/** What a script can learn of the machine and of this program. */
public final class Platform {
  static final String TCL_PATCH_LEVEL = "8.6.13";

  private Platform() {}

  static void publish(Frame globals) {
    globals.set("tcl_version", "8.6");
    globals.set("tcl_patchLevel", TCL_PATCH_LEVEL);
    globals.set("tcl_library", library());
    globals.set("tcl_pkgPath", Value.from(packageFolders()));
    globals.set("tcl_interactive", 0);
    globals.set("tcl_platform", "engine", "Tcl");
    globals.set("tcl_platform", "platform", "unix");
    globals.set("tcl_platform", "os", System.getProperty("os.name"));
    globals.set("tcl_platform", "osVersion", System.getProperty("os.version"));
    globals.set("tcl_platform", "machine", machine());
    globals.set("tcl_platform", "user", System.getProperty("user.name"));
    globals.set(
        "tcl_platform",
        "byteOrder",
        ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? "bigEndian" : "littleEndian");
    globals.set("tcl_platform", "pathSeparator", ":");
    globals.set("tcl_platform", "threaded", 1);
    globals.set("tcl_platform", "wordSize", Long.BYTES);
    globals.set("tcl_platform", "pointerSize", Long.BYTES);
  }

  /** Takes away what a safe interpreter may not learn. */
  static void withholdHostDetails(Frame globals) {
    for (String key : List.of("os", "osVersion", "machine", "user")) {
      globals.unset("tcl_platform", key);
    }
  }

  /** The program that {@code info nameofexecutable} names, for an interpreter and its relatives. */
  private static final class Executable {
    String name = "expect";
  }

  /** A program that runs the script that it is given. */
  static String executable(Interp interp) {
    return supportFolder()
        + "/"
        + interp.sharedAttachment(Executable.class, unused -> new Executable()).name;
  }

  /** Has {@code info nameofexecutable} name a program that reads its input as tclsh does. */
  public static void actAsTclsh(Interp interp) {
    interp.sharedAttachment(Executable.class, unused -> new Executable()).name = "tclsh";
  }

  static String library() {
    return supportFolder() + "/tcl";
  }

  /** Where systems install packages, in Debian's order. */
  static List<String> packageFolders() {
    return List.of(
        "/usr/local/lib/tcltk",
        "/usr/local/share/tcltk",
        "/usr/lib/tcltk/" + machine() + "-linux-gnu",
        "/usr/lib/tcltk",
        "/usr/share/tcltk",
        "/usr/lib/tcltk/tcl8.6",
        "/usr/lib");
  }

  private static String machine() {
    return System.getProperty("os.arch").replace("amd64", "x86_64");
  }

  private static String supportFolder() {
    return Invocation.home() + "/libexec";
  }

  /** The kernel's own name, which unlike Java's needs no name server. */
  public static String hostName() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException e) {
      return System.getenv().getOrDefault("HOSTNAME", "localhost");
    }
  }
}
