package org.jruntest.report.summary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jspecify.annotations.Nullable;

/** Finds summaries in folders, and the logs beside them. */
public final class SummaryFiles {
  private static final String SUMMARY = ".sum";
  private static final List<String> COMPRESSIONS = List.of("", ".gz", ".xz");

  private SummaryFiles() {}

  /**
   * Reads files, and every summary below folders. Among several, vacant files are passed over,
   * because a build tree has checksum lists and tools without tests.
   *
   * @throws FileException if there is no result at all
   */
  public static List<Summary> read(List<UserFile> sources, Function<UserFile, Summary> reader) {
    List<Summary> summaries = new ArrayList<>();
    for (UserFile source : sources) {
      for (UserFile file : source.isDirectory() ? below(source) : List.of(source)) {
        summaries.add(reader.apply(file));
      }
    }
    if (summaries.stream().allMatch(summary -> summary.counted().total() == 0)) {
      throw new FileException(
          summaries.isEmpty()
              ? sources.get(0) + " holds no .sum file"
              : String.join("; ", Summary.complaints(summaries)));
    }
    summaries.removeIf(Summary::isVacant);
    return summaries;
  }

  private static List<UserFile> below(UserFile folder) {
    List<UserFile> found = in(folder);
    for (UserFile entry : folder.list()) {
      if (entry.isDirectory() && !entry.isLink()) {
        found.addAll(below(entry));
      }
    }
    return found;
  }

  /** The summaries directly in a folder, without compressed copies of those that are there. */
  public static List<UserFile> in(UserFile folder) {
    List<UserFile> found = new ArrayList<>();
    Set<String> stems = new HashSet<>();
    for (UserFile entry : folder.list()) {
      String stem = stem(entry);
      if (stem != null && !entry.isDirectory() && stems.add(stem)) {
        found.add(entry);
      }
    }
    return found;
  }

  /** The path without ".sum" and any suffix of compression, or null if it has no such ending. */
  public static @Nullable String stem(UserFile file) {
    String path = file.path();
    for (String compression : COMPRESSIONS) {
      if (path.endsWith(SUMMARY + compression)) {
        return path.substring(0, path.lastIndexOf(SUMMARY));
      }
    }
    return null;
  }

  /** The log that lies beside a summary, or null. */
  public static @Nullable UserFile logOf(UserFile summary) {
    String stem = stem(summary);
    if (stem == null) {
      return null;
    }
    return COMPRESSIONS.stream()
        .map(compression -> new UserFile(stem + ".log" + compression))
        .filter(UserFile::exists)
        .findFirst()
        .orElse(null);
  }
}
