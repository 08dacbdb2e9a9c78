package org.jruntest.report.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Finding;
import org.jruntest.report.summary.TestId;

/** Packs findings into numbers, which sort namesakes together in the order of their first sight. */
final class FindingCodes {
  private static final Outcome[] OUTCOMES = Outcome.values();
  private static final int LABELS = OUTCOMES.length + 1;
  private static final int ERROR = OUTCOMES.length;

  /** A finding's script, and what follows the {@linkplain TestId#stem stem} of its name. */
  private record Context(String script, String remark) {}

  private final NameTable names = new NameTable();
  private final Map<Context, Integer> contextNumbers = new HashMap<>();
  private final List<Context> contexts = new ArrayList<>();

  long encode(Finding finding) {
    Outcome outcome = finding.outcome();
    String stem = outcome == null ? finding.name() : TestId.stem(finding.name());
    int context = numberOf(new Context(finding.script(), finding.name().substring(stem.length())));
    int detail = context * LABELS + (outcome == null ? ERROR : outcome.ordinal());
    return (long) names.numberOf(stem) << Integer.SIZE | detail;
  }

  Finding decode(long code) {
    int detail = (int) code;
    int label = detail % LABELS;
    Context context = contexts.get(detail / LABELS);
    return new Finding(
        context.script(),
        label == ERROR ? null : OUTCOMES[label],
        names.name(nameNumber(code)) + context.remark());
  }

  static int nameNumber(long code) {
    return (int) (code >>> Integer.SIZE);
  }

  private int numberOf(Context context) {
    Integer known = contextNumbers.get(context);
    if (known != null) {
      return known;
    }
    contextNumbers.put(context, contexts.size());
    contexts.add(context);
    return contexts.size() - 1;
  }
}
