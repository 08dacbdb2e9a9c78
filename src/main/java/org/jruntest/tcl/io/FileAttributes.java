package org.jruntest.tcl.io;

import org.jruntest.posix.Accounts;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.Permissions;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code file attributes}: those of one file. */
final class FileAttributes {
  private static final String GROUP = "-group";
  private static final String OWNER = "-owner";
  private static final String PERMISSIONS = "-permissions";

  private final Interp interp;
  private final String name;
  private final SystemEncoding encoding;

  private FileAttributes(Interp interp, String name) {
    this.interp = interp;
    this.name = name;
    encoding = SystemEncoding.of(interp);
  }

  static Value run(Interp interp, Args args) {
    FileAttributes file = new FileAttributes(interp, args.string(0));
    if (args.size() == 1) {
      return Value.list(
          GROUP, file.get(GROUP), OWNER, file.get(OWNER), PERMISSIONS, file.get(PERMISSIONS));
    } else if (args.size() == 2) {
      return Value.of(file.get(option(args.get(1))));
    }
    for (int i = 1; i < args.size(); i += 2) {
      String option = option(args.get(i));
      if (!args.has(i + 1)) {
        throw TclException.error(
            "value for \"" + args.get(i) + "\" missing", "TCL", "OPERATION", "FATTR", "NOVALUE");
      }
      file.set(option, args.get(i + 1));
    }
    return Value.EMPTY;
  }

  private static String option(Value word) {
    return Options.match(word, "option", GROUP, OWNER, PERMISSIONS);
  }

  private String get(String option) {
    FileStatus status = FileStatusCommands.status(interp, name, true);
    return switch (option) {
      case GROUP -> nameOf(Accounts.group(status.group()), status.group());
      case OWNER -> nameOf(Accounts.user(status.owner()), status.owner());
      default -> {
        String digits = Integer.toOctalString(status.permissions());
        yield "0".repeat(5 - digits.length()) + digits;
      }
    };
  }

  private String nameOf(Accounts.@Nullable Account account, int id) {
    return account == null ? Integer.toUnsignedString(id) : encoding.decode(account.name());
  }

  private void set(String option, Value value) {
    byte[] path = FileAccess.of(interp).resolve(name, Access.CHANGE);
    try {
      switch (option) {
        case GROUP -> FileChanges.setOwner(path, FileChanges.UNCHANGED, idOf(option, value));
        case OWNER -> FileChanges.setOwner(path, idOf(option, value), FileChanges.UNCHANGED);
        default -> {
          int current =
              value.isLong() ? 0 : FileStatusCommands.status(interp, name, true).permissions();
          FileChanges.setPermissions(path, Permissions.parse(value, current));
        }
      }
    } catch (PosixException e) {
      throw PosixErrors.of(failureToSet(option), e);
    }
  }

  private int idOf(String option, Value value) {
    if (value.isLong()) {
      return value.asInt();
    }
    boolean isGroup = option.equals(GROUP);
    byte[] wanted = encoding.encode(value.toString());
    Accounts.Account account = isGroup ? Accounts.group(wanted) : Accounts.user(wanted);
    if (account == null) {
      throw TclException.error(
          failureToSet(option)
              + (isGroup ? ": group \"" : ": user \"")
              + value
              + "\" does not exist",
          "TCL",
          "OPERATION",
          isGroup ? "SETGRP" : "SETOWN",
          isGroup ? "NO_GROUP" : "NO_USER");
    }
    return account.id();
  }

  private String failureToSet(String option) {
    return "could not set " + option.substring(1) + " for file \"" + name + "\"";
  }
}
