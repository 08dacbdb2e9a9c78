package org.jruntest.report.baseline;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.report.Outcome;
import org.jruntest.report.compare.Comparer;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.Printable;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Findings;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.SummaryListener;
import org.jruntest.report.summary.SummaryReader;
import org.jspecify.annotations.Nullable;

/** Reads one file into a baseline. A summary may hold any text, but a list must be understood. */
final class BaselineReader implements SummaryListener {
  private static final Pattern ENTRY =
      Pattern.compile("(?:([^|:]*)\\|\\s*)?([A-Z]+):\\s*(.*)", Pattern.DOTALL);
  private static final Pattern COMMENT = Pattern.compile("\\s#");
  private static final String INCLUDE = "@include ";
  private static final String REMOVE = "@remove ";
  private static final String EXPIRE = "expire=";

  private final Baseline baseline;
  private final String tool;
  private final LocalDate today;

  /** The file, after those that include it. */
  private final List<UserFile> chain;

  private final UserFile file;
  private final Comparer wholeRun = new Comparer();
  private final Findings findings = new Findings(wholeRun::addOld);
  private boolean isSummary;
  private @Nullable String firstStrayLine;

  BaselineReader(Baseline baseline, String tool, LocalDate today, List<UserFile> chain) {
    this.baseline = baseline;
    this.tool = tool;
    this.today = today;
    this.chain = chain;
    this.file = chain.get(chain.size() - 1);
  }

  /** Returns all that the file's run found, or null if the file is a list. */
  @Nullable Comparer read() {
    SummaryReader.read(file, this);
    if (!isSummary && firstStrayLine != null) {
      throw complaint("expected a result such as \"FAIL: name\" or a # comment", firstStrayLine);
    }
    return isSummary ? wholeRun : null;
  }

  @Override
  public void variant(Place place) {
    isSummary = true;
  }

  @Override
  public void script(Place place) {
    baseline.addScript(resolved(place).scriptInSuite());
  }

  @Override
  public void error(Place place, String message) {
    if (isOurs(place)) {
      findings.error(place, message);
    }
  }

  private boolean isOurs(Place place) {
    return place.tool().isEmpty() || place.tool().equals(tool);
  }

  /**
   * A manifest names a script as TOOL:PATH, and has taken the suite's folder off the path if it
   * could.
   */
  private Place resolved(Place place) {
    String path = place.script();
    if (path.startsWith(tool + ":")) {
      path = path.substring(tool.length() + 1);
      if (!path.startsWith("/") && !path.startsWith(".")) {
        return Place.inSuite(tool, place.variant(), path);
      }
    }
    return new Place(tool, place.variant(), path);
  }

  @Override
  public void result(Place place, Outcome outcome, String name) {
    rejectBareReturns(name);
    add(place, outcome, name, false);
    if (isOurs(place)) {
      findings.result(place, outcome, name);
    }
  }

  /** A list whose lines end in CR alone would be read as one line. */
  private void rejectBareReturns(String line) {
    if (!isSummary && line.indexOf('\r') >= 0) {
      throw complaint("lines must end in LF or CR LF", line.substring(0, line.indexOf('\r')));
    }
  }

  @Override
  public void text(Place place, String rawLine) {
    String line = rawLine.replace('\u00a0', ' ').strip();
    rejectBareReturns(line);
    if (line.startsWith(Baseline.OURS_ALONE)) {
      line = line.substring(Baseline.OURS_ALONE.length());
    }
    if (isSummary || line.isEmpty() || line.startsWith("#")) {
      return;
    } else if (line.startsWith(INCLUDE)) {
      include(line);
    } else if (!readEntry(place, line) && firstStrayLine == null) {
      firstStrayLine = line;
    }
  }

  private boolean readEntry(Place place, String line) {
    boolean removes = line.startsWith(REMOVE);
    Matcher entry = ENTRY.matcher(removes ? line.substring(REMOVE.length()).strip() : line);
    if (!entry.matches()) {
      return false;
    }
    Outcome outcome = Outcome.labelled(entry.group(2));
    if (outcome == null) {
      return entry.group(2).equals("ERROR");
    }
    List<String> attributes = List.of(Objects.toString(entry.group(1), "").split("[,\\s]+"));
    if (removes) {
      baseline.remove(resolved(place).scriptInSuite(), outcome, entry.group(3));
    } else if (attributes.stream().noneMatch(attribute -> hasExpired(attribute, line))) {
      add(place, outcome, entry.group(3), attributes.contains("flaky"));
    }
    return true;
  }

  private boolean hasExpired(String attribute, String line) {
    try {
      return attribute.startsWith(EXPIRE)
          && today.isAfter(
              LocalDate.parse(
                  attribute.substring(EXPIRE.length()), DateTimeFormatter.BASIC_ISO_DATE));
    } catch (DateTimeParseException e) {
      throw complaint("expected a date as YYYYMMDD", line);
    }
  }

  /** In a list, a "#" may be part of the name or start a comment, so both readings are kept. */
  private void add(Place place, Outcome outcome, String text, boolean flaky) {
    if (outcome.failsRun() && isOurs(place)) {
      Place listed = resolved(place);
      String script = listed.scriptInSuite();
      String name = isSummary ? listed.withoutSuiteFolder(text) : text;
      baseline.add(new Baseline.Entry(place.variant(), script, outcome, name, flaky));
      for (Matcher comment = COMMENT.matcher(name); !isSummary && comment.find(); ) {
        baseline.add(
            new Baseline.Entry(
                place.variant(),
                script,
                outcome,
                name.substring(0, comment.start()).strip(),
                flaky));
      }
    }
  }

  private void include(String line) {
    String name = line.substring(INCLUDE.length()).strip();
    String folder = file.path().substring(0, file.path().lastIndexOf('/') + 1);
    UserFile included = new UserFile(name.startsWith("/") ? name : folder + name);
    if (chain.stream().anyMatch(included::isSameFile)) {
      throw complaint("the file includes itself", line);
    }
    List<UserFile> longer = new ArrayList<>(chain);
    longer.add(included);
    new BaselineReader(baseline, tool, today, longer).read();
  }

  private FileException complaint(String problem, String line) {
    return new FileException(
        "in the baseline " + file + ", at \"" + Printable.of(line) + "\": " + problem);
  }
}
