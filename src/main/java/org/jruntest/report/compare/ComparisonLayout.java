package org.jruntest.report.compare;

import java.io.PrintWriter;
import java.util.List;
import org.jruntest.report.file.Printable;

/** Prints a comparison for people; subclasses supply the markup. */
public abstract class ComparisonLayout {
  final PrintWriter out;

  private ComparisonLayout(PrintWriter out) {
    this.out = out;
  }

  public static ComparisonLayout text(PrintWriter out) {
    return new Text(out);
  }

  public static ComparisonLayout markdown(PrintWriter out) {
    return new Markdown(out);
  }

  abstract String variantHeading(String title);

  abstract String kindHeading(String title);

  abstract String item(String text);

  /** Marks up text from a test so that it shows as it is. */
  abstract String literal(String text);

  /** Lists at most {@code limit} changes of each kind in each variant. */
  public final void print(Comparison comparison, int limit) {
    for (VariantChanges variant : comparison.variants()) {
      out.println(variantHeading(literal(variant.title())));
      out.println();
      out.println(totals(variant));
      out.println();
      for (ChangeKind kind : ChangeKind.values()) {
        print(variant, kind, limit);
      }
    }
    out.println(comparison.conclusion());
  }

  private static String totals(VariantChanges variant) {
    if (variant.isLost()) {
      return "The new run has no results for this variant.";
    }
    String totals =
        "Results: " + variant.before().total() + " before, " + variant.after().total() + " now.";
    return variant.changes().isEmpty() ? totals + " No changes." : totals;
  }

  private void print(VariantChanges variant, ChangeKind kind, int limit) {
    List<Change> changes = variant.list(kind);
    if (changes.isEmpty()) {
      return;
    }
    int rest = variant.count(kind);
    out.println(kindHeading(kind.title() + " (" + rest + ")"));
    for (Change change : changes.subList(0, Math.min(limit, changes.size()))) {
      out.println(item(describe(change)));
      rest -= change.count();
    }
    if (rest > 0) {
      out.println(item("and " + rest + " more"));
    }
    out.println();
  }

  private String describe(Change change) {
    String text = change.transition() + ": " + literal(change.name());
    if (!namesItsFolder(change)) {
      text += " (in " + literal(change.script()) + ")";
    }
    return change.count() == 1 ? text : text + " (" + change.count() + " times)";
  }

  /** GCC's and GDB's names say where the test is, but those of binutils do not. */
  private static boolean namesItsFolder(Change change) {
    String script = change.script();
    return change.name().contains(script.substring(0, script.indexOf('/') + 1));
  }

  private static final class Text extends ComparisonLayout {
    Text(PrintWriter out) {
      super(out);
    }

    @Override
    String variantHeading(String title) {
      return "=== " + title + " ===";
    }

    @Override
    String kindHeading(String title) {
      return title + ":";
    }

    @Override
    String item(String text) {
      return "  " + text;
    }

    @Override
    String literal(String text) {
      return Printable.of(text);
    }
  }

  private static final class Markdown extends ComparisonLayout {
    Markdown(PrintWriter out) {
      super(out);
    }

    @Override
    String variantHeading(String title) {
      return "## " + title;
    }

    @Override
    String kindHeading(String title) {
      return "### " + title + "\n";
    }

    @Override
    String item(String text) {
      return "- " + text;
    }

    /** A code span, where nothing is markup, a mention or a link. */
    @Override
    String literal(String text) {
      String fence = "`".repeat(longestRunOfBackticks(text) + 1);
      String padding = fence.length() > 1 || text.isEmpty() ? " " : "";
      return fence + padding + Printable.of(text) + padding + fence;
    }

    private static int longestRunOfBackticks(String text) {
      int longest = 0;
      int run = 0;
      for (int i = 0; i < text.length(); i++) {
        run = text.charAt(i) == '`' ? run + 1 : 0;
        longest = Math.max(longest, run);
      }
      return longest;
    }
  }
}
