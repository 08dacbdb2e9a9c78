package org.jruntest.run.watch;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.LogFiles;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.PosixException;
import org.jruntest.report.baseline.Baseline;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.LooseUtf8;
import org.jruntest.report.file.UserFile;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunOptions;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jspecify.annotations.Nullable;

/** Translates between an interpreter's strings and the files and texts that reports deal in. */
final class UserFiles {
  private final Interp interp;
  private final Encoding encoding;

  UserFiles(Interp interp) {
    this.interp = interp;
    this.encoding = SystemEncoding.of(interp).get();
  }

  /** The text as a reader of the summary file gets it. Any thread may call this. */
  String readable(String text) {
    byte[] bytes = encoding.encode(text);
    return LooseUtf8.text(bytes, 0, bytes.length);
  }

  /** The readable value of a global variable. */
  String text(String variable) {
    return readable(new Globals(interp).text(variable));
  }

  /** The interpreter's string for a readable text. */
  String internal(String readable) {
    return encoding.decode(readable.getBytes(StandardCharsets.UTF_8));
  }

  /** A look at the file does not count as the running script's. */
  UserFile file(String path) {
    return new UserFile(LooseUtf8.name(FileAccess.of(interp).locate(path)));
  }

  UserFile resultFile(String suffix) {
    return file(new LogFiles(interp).pathOf(suffix));
  }

  /** The suffixes of the result files that this run writes. */
  List<String> resultSuffixes() {
    return new Globals(interp).isOn(Global.XML)
        ? List.of("sum", "log", "xml")
        : List.of("sum", "log");
  }

  /** Adds the ending to the names of the result files that this run would replace. */
  void moveResults(String ending) {
    for (String suffix : resultSuffixes()) {
      UserFile file = resultFile(suffix);
      try {
        if (file.exists()) {
          FileChanges.move(file.bytes(), resultFile(suffix + ending).bytes());
        }
      } catch (PosixException e) {
        throw new FileException("rename", file.toString(), e);
      }
    }
  }

  /** The file that one of our options names. */
  UserFile named(OwnOption option, String path) {
    if (path.isEmpty()) {
      throw new FileException("--" + option.word() + " needs the name of a file");
    }
    return file(path);
  }

  /** The baseline that the run is given, or null. */
  @Nullable Baseline baseline(RunOptions options) {
    String path = options.baseline();
    return path == null
        ? null
        : Baseline.read(
            named(OwnOption.BASELINE, path),
            text("tool"),
            text(Global.TESTSUITEDIR.text()),
            LocalDate.now(ZoneId.systemDefault()));
  }
}
