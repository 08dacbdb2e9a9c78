package org.jruntest.report.repro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the {@link ReproNotes} of one script. A note that makes no sense is passed over. */
final class NoteReader {
  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

  /** What each program has been sent so far, by its number. */
  private final Map<String, List<String>> inputs = new HashMap<>();

  private @Nullable Repro repro;
  private @Nullable Step step;
  private boolean wanted;

  /** The next notes belong to a new result; unless it is wanted, they only add to the inputs. */
  void beginResult(boolean isWanted) {
    repro = null;
    step = null;
    wanted = isWanted;
  }

  /** What the notes since the last result say; null if there are none. */
  @Nullable Repro repro() {
    return repro;
  }

  void read(String note) {
    List<String> fields = ReproNotes.fields(note);
    String keyword = fields.get(0);
    List<String> values = fields.subList(1, fields.size());
    if (keyword.equals(ReproNotes.SENT)) {
      readInput(values);
    } else if (keyword.equals(ReproNotes.RERUN) && !values.isEmpty() && wanted && repro == null) {
      repro =
          new Repro(
              values.get(0),
              values.subList(1, values.size()),
              new ArrayList<>(),
              new ArrayList<>());
    } else if (repro != null) {
      readPart(repro, keyword, values);
    }
  }

  private void readPart(Repro whole, String keyword, List<String> values) {
    for (Step.Kind kind : Step.Kind.values()) {
      if (keyword.equals(ReproNotes.keywordOf(kind)) && !values.isEmpty()) {
        List<String> environment = new ArrayList<>(step == null ? List.of() : step.environment);
        step = new Step(kind, values.subList(1, values.size()), values.get(0), environment);
        whole.steps().add(step);
      }
    }
    if (keyword.equals(ReproNotes.REMARK)) {
      whole.remarks().addAll(values);
    } else if (step != null) {
      switch (keyword) {
        case ReproNotes.ENVIRONMENT -> {
          step.environment.clear();
          step.environment.addAll(values);
        }
        case ReproNotes.OUTPUT -> step.output = String.join("", values);
        case ReproNotes.CUT -> step.inputIsCut = true;
        default -> {
          // A step's first line, or a keyword of a later release.
        }
      }
    }
  }

  private void readInput(List<String> values) {
    if (values.size() < 2 || !COUNT.matcher(values.get(1)).matches()) {
      return;
    }
    List<String> input = inputs.computeIfAbsent(values.get(0), number -> new ArrayList<>());
    int first = Integer.parseInt(values.get(1));
    boolean hasGap = first > input.size();
    input.subList(Math.min(first, input.size()), input.size()).clear();
    input.addAll(values.subList(2, values.size()));
    if (step != null) {
      step.inputIsCut |= hasGap;
      step.sent.addAll(input.subList(Math.min(step.sent.size(), input.size()), input.size()));
    }
  }
}
