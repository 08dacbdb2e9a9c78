package org.jruntest.toolchain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.tcl.value.Glob;

/** What the parts of a board name such as {@code mips-sim/EL/ecoff/-O2} ask for. */
final class BoardVariant {
  private static final String FIELD_PREFIX = "gdb:";

  private final Flags flags = new Flags();
  private final Map<String, String> fields = new LinkedHashMap<>();
  private boolean remoteGdb;

  BoardVariant(List<String> parts) {
    for (String part : parts) {
      read(part.strip());
    }
    fields.putIfAbsent("multilib_flags", flags.toString());
  }

  /** The board fields to set; {@code multilib_flags} is always among them. */
  Map<String, String> fields() {
    return fields;
  }

  boolean usesRemoteGdb() {
    return remoteGdb;
  }

  private void read(String part) {
    switch (part) {
      case "" -> {}
      case "aout" -> fields.putIfAbsent("obj_format", "a.out");
      case "elf", "pe", "ecoff" -> fields.putIfAbsent("obj_format", part);
      case "stabs", "dwarf2" -> fields.putIfAbsent("debug_flags", "-g" + part);
      case "EL", "el" -> flags.add("-EL");
      case "EB", "eb" -> flags.add("-EB");
      default -> readFieldOrFlag(part);
    }
  }

  private void readFieldOrFlag(String part) {
    int equals = part.indexOf('=');
    if (part.startsWith(FIELD_PREFIX) && equals >= 0) {
      fields.putIfAbsent(part.substring(FIELD_PREFIX.length(), equals), part.substring(equals + 1));
    } else if (Glob.matches("gdb*remote", part)) {
      remoteGdb = true;
    } else if (Glob.matches("little*endian", part)) {
      flags.add("-EL");
    } else if (Glob.matches("big*endian", part)) {
      flags.add("-EB");
    } else if (Glob.matches("soft*float", part)) {
      flags.add("-msoft-float");
    } else {
      flags.add(part.startsWith("-") ? part : "-m" + part);
    }
  }
}
