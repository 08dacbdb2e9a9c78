package org.jruntest.run.watch;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.report.ci.JunitReport;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunOptions;

/** Opens the files of a run's reports, none of which may have another use in the run. */
final class ReportFiles {
  private static final long MEGABYTE = 1_000_000;
  private static final String XML = ".xml";

  private final UserFiles userFiles;
  private final List<UserFile> taken = new ArrayList<>();

  ReportFiles(UserFiles userFiles, RunOptions options) {
    this.userFiles = userFiles;
    userFiles.resultSuffixes().forEach(suffix -> taken.add(userFiles.resultFile(suffix)));
    if (options.baseline() != null) {
      taken.add(userFiles.named(OwnOption.BASELINE, options.baseline()));
    }
  }

  Writer create(OwnOption option, String path) {
    return create(userFiles.named(option, path));
  }

  JunitReport junit(RunOptions.Junit options, String tool) {
    UserFile first = userFiles.named(OwnOption.JUNIT, options.file());
    if (options.megabytes() > 0) {
      removeParts(first);
    }
    return new JunitReport(
        number -> create(part(first, number)),
        tool,
        options.failuresOnly(),
        options.megabytes() > 0 ? options.megabytes() * MEGABYTE : Long.MAX_VALUE);
  }

  /** A CI server would take what a longer run has left for results of this one. */
  private static void removeParts(UserFile first) {
    for (int number = 2; part(first, number).exists(); number++) {
      UserFile stale = part(first, number);
      try {
        FileChanges.removeFile(stale.bytes());
      } catch (PosixException e) {
        throw new FileException("remove", stale.toString(), e);
      }
    }
  }

  private static UserFile part(UserFile first, int number) {
    String path = first.path();
    String stem = path.endsWith(XML) ? path.substring(0, path.length() - XML.length()) : path;
    return number == 1 ? first : new UserFile(stem + ".part" + number + XML);
  }

  private Writer create(UserFile file) {
    if (!file.exists()) {
      // Only a file that exists can be recognised under another name.
      file.open("write", OpenFlags.WRITE_ONLY | OpenFlags.CREATE).close();
    }
    if (taken.stream().anyMatch(file::isSameFile)) {
      throw new FileException(
          "cannot write a report to " + file + ", which has another use in this run");
    }
    taken.add(file);
    return file.replace();
  }
}
