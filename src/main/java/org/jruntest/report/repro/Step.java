package org.jruntest.report.repro;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command that a test ran, with what the test sent to it. */
public final class Step {
  /** More than this many characters of input are not kept. */
  private static final int MOST_INPUT = 200_000;

  private static final Pattern BLANKS = Pattern.compile("[ \t]+");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\"'<=,;]+");

  /** What the words are. */
  public enum Kind {
    /** A program and its arguments. */
    PROGRAM,
    /** Programs and redirections, in the syntax of Tcl's {@code exec}. */
    PIPELINE,
    /** A board's name, and a command that ran there. */
    REMOTE,
    /** No words: a board or a channel that the test talked to. */
    CONNECTION
  }

  final Kind kind;
  final List<String> words;

  /** Empty if it is the run's own. */
  final String directory;

  /** Each entry is {@code NAME=VALUE}, or the bare name of a variable that was removed. */
  final List<String> environment;

  final List<String> sent = new ArrayList<>();

  /** The file that got its output, or empty. */
  String output = "";

  boolean inputIsCut;
  private int inputSize;

  /** Each failure asks all earlier steps for these. */
  private @Nullable List<String> productPaths;

  public Step(Kind kind, List<String> words, String directory, List<String> environment) {
    this.kind = kind;
    this.words = words;
    this.directory = directory;
    this.environment = environment;
  }

  public void saveOutputTo(String file) {
    output = file;
    productPaths = null;
  }

  public void send(String text) {
    inputIsCut |= text.length() > MOST_INPUT - inputSize;
    if (!inputIsCut) {
      inputSize += text.length();
      sent.add(text);
    }
  }

  List<String> productPaths() {
    if (productPaths == null) {
      productPaths = products().stream().map(this::pathOf).toList();
    }
    return productPaths;
  }

  String pathOf(String file) {
    return (file.startsWith("/") ? file : directory + "/" + file).replace("/./", "/");
  }

  /** The files that it makes, as far as its words tell. */
  List<String> products() {
    List<String> products = new ArrayList<>();
    for (String word : words) {
      // A shell's script is one word.
      if (word.contains(" -o ") || word.contains(" >")) {
        addProducts(List.of(BLANKS.split(word, -1)), products);
      }
    }
    addProducts(words, products);
    products.add(output);
    products.removeIf(file -> file.isEmpty() || file.startsWith("/dev/"));
    return products;
  }

  private static void addProducts(List<String> words, List<String> products) {
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      if (words.get(i - 1).equals("-o") || words.get(i - 1).equals(">")) {
        products.add(word);
      } else if (word.startsWith(">") && !word.startsWith(">@") && !word.startsWith(">&")) {
        products.add(word.substring(1));
      }
    }
  }

  /** The words and parts of words that may name files that it needs. */
  List<String> mentions() {
    List<String> mentions = new ArrayList<>(words);
    Stream.concat(words.stream(), sent.stream())
        .forEach(text -> mentions.addAll(List.of(SEPARATORS.split(text, -1))));
    products().forEach(product -> mentions.removeIf(product::equals));
    return mentions;
  }
}
