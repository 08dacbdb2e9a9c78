package org.jruntest.tcl.io;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.io.file.FileOperations;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The subcommands of {@code file} that make, move and delete files. */
final class FileChangeCommands {
  private static final String TRANSFER_USAGE = "?-option value ...? source ?source ...? target";
  private static final int OWNER_ONLY = 0600;
  private static final int RADIX = 36;
  private static final long SMALLEST_SIX_DIGITS = 60_466_176;

  private FileChangeCommands() {}

  /** The names that follow the options, and whether {@code -force} was one of those. */
  private record Operands(List<String> names, boolean force) {
    static Operands of(Args args) {
      int at = 0;
      boolean force = false;
      while (args.has(at) && args.string(at).startsWith("-")) {
        if (Options.matchExactly(args.get(at++), "option", "-force", "--").equals("--")) {
          break;
        }
        force = true;
      }
      return new Operands(args.from(at).toStrings(), force);
    }
  }

  static void fill(Ensemble file) {
    int any = Integer.MAX_VALUE;
    file.add("mkdir", "?dir ...?", FileChangeCommands::mkdir)
        .add("delete", "?-option value ...? ?file ...?", FileChangeCommands::delete)
        .add(
            "copy",
            TRANSFER_USAGE,
            0,
            any,
            (in, args) -> transfer(in, args, FileOperations.Transfer.COPY))
        .add(
            "rename",
            TRANSFER_USAGE,
            0,
            any,
            (in, args) -> transfer(in, args, FileOperations.Transfer.RENAME))
        .add("link", "?-linktype? linkname ?target?", FileChangeCommands::link)
        .add("readlink", "name", FileChangeCommands::readLink)
        .add("tempfile", "?nameVar? ?template?", FileChangeCommands::tempfile);
  }

  private static Value mkdir(Interp interp, Args args) {
    for (Value name : args.from(0)) {
      new FileOperations(interp).createDirectories(name.toString());
    }
    return Value.EMPTY;
  }

  private static Value delete(Interp interp, Args args) {
    Operands operands = Operands.of(args);
    for (String name : operands.names()) {
      new FileOperations(interp).delete(name, operands.force());
    }
    return Value.EMPTY;
  }

  private static Value transfer(Interp interp, Args args, FileOperations.Transfer kind) {
    Operands operands = Operands.of(args);
    List<String> names = operands.names();
    int last = names.size() - 1;
    if (last < 1) {
      throw args.wrongCount();
    }
    new FileOperations(interp)
        .transfer(kind, names.subList(0, last), names.get(last), operands.force());
    return Value.EMPTY;
  }

  private static Value link(Interp interp, Args args) {
    if (args.size() == 1) {
      return readLink(interp, args);
    }
    boolean hard =
        args.size() == 3
            && Options.match(args.get(0), "option", "-symbolic", "-hard").equals("-hard");
    new FileOperations(interp).link(args.string(args.size() - 2), args.last().toString(), !hard);
    return args.last();
  }

  private static Value readLink(Interp interp, Args args) {
    try {
      byte[] target = FileQueries.linkTarget(FileAccess.of(interp).resolve(args.string(0)));
      return Value.of(SystemEncoding.of(interp).decode(target));
    } catch (PosixException e) {
      throw PosixErrors.of("could not read link", args.string(0), e);
    }
  }

  private static Value tempfile(Interp interp, Args args) {
    FileAccess files = FileAccess.of(interp);
    int flags = OpenFlags.READ_WRITE | OpenFlags.CREATE | OpenFlags.EXCLUSIVE;
    while (true) {
      String name = temporaryName(interp, args.string(1, ""));
      try {
        return adopt(interp, args, name, files.open(name, flags, OWNER_ONLY));
      } catch (PosixException e) {
        if (e.errno() != Errno.EEXIST) {
          throw PosixErrors.of("can't create temporary file", e);
        }
      }
    }
  }

  /** Makes the channel. A file whose name the script does not learn is deleted at once. */
  private static Value adopt(Interp interp, Args args, String name, Descriptor file) {
    boolean named = false;
    try {
      if (args.has(0)) {
        interp.frame().set(args.get(0), Value.of(name));
        named = true;
      }
    } catch (TclException e) {
      file.close();
      throw e;
    } finally {
      if (!named) {
        new FileOperations(interp).delete(name, false);
      }
    }
    return Value.of(ChannelTable.of(interp).open(file, Direction.sides(true, true)).name());
  }

  private static String temporaryName(Interp interp, String template) {
    int nameStart = template.lastIndexOf('/') + 1;
    String directory =
        nameStart > 0 ? template.substring(0, nameStart) : temporaryDirectory(interp);
    String name = template.substring(nameStart);
    String root = name.isEmpty() ? "tcl" : FileNames.rootname(name);
    long random =
        ThreadLocalRandom.current().nextLong(SMALLEST_SIX_DIGITS, SMALLEST_SIX_DIGITS * RADIX);
    return FileNames.withSlash(directory)
        + root
        + "_"
        + Long.toString(random, RADIX)
        + FileNames.extension(name);
  }

  private static String temporaryDirectory(Interp interp) {
    FileAccess files = FileAccess.of(interp);
    String chosen = Environment.of(interp).get("TMPDIR");
    return chosen != null
            && files.isDirectory(chosen)
            && files.allows(chosen, FileQueries.Access.WRITE)
        ? chosen
        : "/tmp";
  }
}
