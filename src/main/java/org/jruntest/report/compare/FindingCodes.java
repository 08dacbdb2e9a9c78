package org.jruntest.report.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Finding;
import org.jruntest.report.summary.TestId;

/** Packs findings into numbers, which sort namesakes together in the order of their first sight. */
final class FindingCodes {
  private static final Outcome[] OUTCOMES = Outcome.values();
  private static final int LABELS = OUTCOMES.length + 1;
  private static final int ERROR = OUTCOMES.length;

  /** GCC's errors name temporary files, such as "hard_float2419.c", by the process's id. */
  private static final Pattern PROCESS_ID = Pattern.compile("(?<=[A-Za-z_])\\d{3,}+(?=\\.)");

  /**
   * What a finding has beside the part of its name by which it is matched.
   *
   * @param rest a result's {@linkplain TestId#stem remark}, or an error's whole message if only a
   *     part is matched
   */
  private record Context(String script, String rest) {}

  private final NameTable names = new NameTable();
  private final Map<Context, Integer> contextNumbers = new HashMap<>();
  private final List<Context> contexts = new ArrayList<>();

  long encode(Finding finding) {
    Outcome outcome = finding.outcome();
    String name = finding.name();
    String stem = outcome == null ? withoutProcessIds(name) : TestId.stem(name);
    String rest = outcome != null || stem.equals(name) ? name.substring(stem.length()) : name;
    int context = numberOf(new Context(finding.script(), rest));
    int detail = context * LABELS + (outcome == null ? ERROR : outcome.ordinal());
    return (long) names.numberOf(stem) << Integer.SIZE | detail;
  }

  /** The first word stays, since it may be the name of a test's file. */
  private static String withoutProcessIds(String message) {
    int blank = message.indexOf(' ');
    return blank < 0
        ? message
        : message.substring(0, blank)
            + PROCESS_ID.matcher(message.substring(blank)).replaceAll("#");
  }

  Finding decode(long code) {
    int detail = (int) code;
    int label = detail % LABELS;
    Context context = contexts.get(detail / LABELS);
    String stem = names.name(nameNumber(code));
    return label == ERROR
        ? new Finding(context.script(), null, context.rest().isEmpty() ? stem : context.rest())
        : new Finding(context.script(), OUTCOMES[label], stem + context.rest());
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
