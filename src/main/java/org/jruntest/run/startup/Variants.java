package org.jruntest.run.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/**
 * Expands boards with alternatives: {@code unix{-m32,-m64}{,-O2}} stands for four variants, and
 * {@code unix(-a,-b)} for the three that have some of the options.
 */
public final class Variants {
  private Variants() {}

  static void define(Interp interp) {
    interp.defineProcedure(
        Proc.PROCESS_TARGET_VARIANTS,
        "target_list",
        (unused, args) -> Value.from(expand(args.list(0).toStrings())));
    interp.defineProcedure(
        "iterate_target_variants",
        "target variants",
        (unused, args) -> Value.from(subsets(args.string(0), args.string(0), args.list(1))));
    interp.defineProcedure(
        "iterate_target_variants_two",
        "orig_target target variants",
        (unused, args) -> Value.from(subsets(args.string(0), args.string(1), args.list(2))));
  }

  /** The variants of each board, with the last group of alternatives changing fastest. */
  public static List<String> expand(List<String> boards) {
    List<String> variants = new ArrayList<>();
    for (String board : boards) {
      variants.addAll(expand(board));
    }
    return variants;
  }

  private static List<String> expand(String board) {
    int parenthesis = board.lastIndexOf('(');
    if (parenthesis >= 0 && board.endsWith(")")) {
      TclList options =
          TclList.from(
              List.of(board.substring(parenthesis + 1, board.length() - 1).split(",", -1)));
      return expand(board.substring(0, parenthesis)).stream()
          .flatMap(start -> subsets(start, start, options).stream())
          .toList();
    }
    int open = board.lastIndexOf('{');
    int close = board.lastIndexOf('}');
    if (open < 0 && close < 0) {
      return List.of(board);
    } else if (open < 0 || close != board.indexOf('}', open)) {
      throw TclException.error("the braces in the board \"" + board + "\" do not pair up");
    } else if (close < 0) {
      throw TclException.error("missing close-brace in the board \"" + board + "\"");
    }
    List<String> variants = new ArrayList<>();
    for (String start : expand(board.substring(0, open))) {
      for (String option : board.substring(open + 1, close).split(",", -1)) {
        variants.add(
            (option.isEmpty() ? start : start + "/" + option) + board.substring(close + 1));
      }
    }
    return variants;
  }

  /**
   * The start with each subset of the options; the bare board comes last, if an option is empty.
   */
  private static List<String> subsets(String board, String start, TclList options) {
    List<String> variants = List.of(start);
    for (Value option : options) {
      if (!option.isEmpty()) {
        variants =
            variants.stream()
                .flatMap(variant -> Stream.of(variant, variant + "/" + option))
                .toList();
      }
    }
    if (!start.equals(board) || options.isEmpty()) {
      return variants;
    }
    return Stream.concat(
            variants.stream().skip(1),
            options.toStrings().contains("") ? Stream.of(board) : Stream.empty())
        .toList();
  }
}
