package org.jruntest.run.watch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.framework.Events;
import org.jruntest.framework.Global;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.file.LooseUtf8;
import org.jruntest.report.repro.Repro;
import org.jruntest.report.repro.ReproNotes;
import org.jruntest.report.repro.Step;
import org.jruntest.report.repro.Trail;
import org.jruntest.report.summary.Place;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.startup.StartingPoint;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.ProgramWatcher;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Follows the programs of an interpreter's tests, and after an unexpected result writes to the log
 * what {@code dejagnu repro} needs and the log would lack. It reads no state that a script could be
 * said to depend on.
 */
final class ReproRecorder implements ProgramWatcher, Listener {
  /** Inherited variables that change what tools do, and that another shell may set otherwise. */
  private static final Pattern INFLUENTIAL =
      Pattern.compile(
          "PATH|LANG|LC_\\w+|TZ|LD_\\w+|\\w+SAN_OPTIONS|GCC_\\w+|(?:COMPILER|LIBRARY)_PATH|CPATH");

  private static final Pattern SECRET_NAME =
      Pattern.compile("(?i)passw|passphrase|secret|token|credential|_key$");
  private static final Pattern SECRET_PROMPT =
      Pattern.compile("(?i)pass(?:word|phrase|code)|\\b(?:pin|token|secret)\\b");

  /** Left out, so that the merged logs of shards are those of a serial run. */
  private static final String OUTDIR = "--outdir=";

  private static final int PROMPT_LENGTH = 80;
  private static final String HIDDEN = "********";

  /** Which results get notes. */
  enum Coverage {
    NONE,
    FAILURES,
    ALL;

    /** Reads the setting; a wrong one ends the run. */
    static Coverage of(Interp interp) {
      Value given = interp.globals().find(OwnOption.REPRO_NOTES.variable());
      for (Coverage coverage : values()) {
        if (given == null
            ? coverage == FAILURES
            : given.is(coverage.name().toLowerCase(Locale.ROOT))) {
          return coverage;
        }
      }
      throw Fatal.exit(
          interp,
          "runtest: "
              + OwnOption.REPRO_NOTES.variable()
              + " must be none, failures or all, not \""
              + given
              + "\"");
    }
  }

  /**
   * The far end of a spawn id, and the end of what it has written since it was last sent a line.
   */
  private static final class Partner {
    final Step step;
    String prompt = "";

    Partner(Step step) {
      this.step = step;
    }
  }

  private final Interp interp;
  private final RunRequest request;
  private final StartingPoint start;

  /** What stands for the run's directory in this interpreter, which may work in a copy. */
  private final String home;

  private final Map<Object, Partner> partners = new WeakHashMap<>();
  private final boolean everyResult;

  /** Whether a variable's name fits the patterns above; each program would ask again. */
  private final Map<String, Boolean> influential = new HashMap<>();

  private final Map<String, Boolean> secret = new HashMap<>();
  private Trail trail = new Trail();
  private ReproNotes notes = new ReproNotes(this::asName);
  private @Nullable Step last;
  private String script = "";

  private ReproRecorder(
      Interp interp, RunRequest request, StartingPoint start, String home, boolean everyResult) {
    this.everyResult = everyResult;
    this.interp = interp;
    this.request = request;
    this.start = start;
    this.home = home;
  }

  static void install(
      Interp runner,
      boolean isFirstWorker,
      RunRequest request,
      StartingPoint start,
      Coverage coverage) {
    if (coverage == Coverage.NONE) {
      return;
    }
    ReproRecorder recorder =
        new ReproRecorder(
            runner,
            request,
            start,
            isFirstWorker ? start.directory() : FileAccess.of(runner).directory(),
            coverage == Coverage.ALL);
    ProgramWatcher.install(runner, recorder);
    Events.of(runner).preview(recorder);
  }

  @Override
  public void piping(List<String> words) {
    begin(Step.Kind.PIPELINE, words);
  }

  @Override
  public void spawning(List<String> words) {
    begin(Step.Kind.PROGRAM, words);
  }

  @Override
  public void delegating(String board, String command) {
    trail.add(new Step(Step.Kind.REMOTE, List.of(board, command.strip()), "", List.of()));
  }

  private void begin(Step.Kind kind, List<String> words) {
    try (Watching.Pause unseen = interp.watching().pause()) {
      String directory = FileAccess.of(interp).directory();
      String real =
          (directory + "/").startsWith(home + "/")
              ? start.directory() + directory.substring(home.length())
              : directory;
      last = new Step(kind, List.copyOf(words), real, environmentFor(words));
      trail.add(last);
    }
  }

  /** What the suite has changed, and of the rest what matters to tools or is named in the words. */
  private List<String> environmentFor(List<String> words) {
    Map<String, String> now = Environment.of(interp).variables();
    String expanding =
        words.stream().filter(word -> word.contains("$")).collect(Collectors.joining(" "));
    List<String> entries = new ArrayList<>();
    now.forEach(
        (name, value) -> {
          boolean matters =
              !value.equals(start.environment().get(name))
                  || influential.computeIfAbsent(name, key -> INFLUENTIAL.matcher(key).matches())
                  || (!expanding.isEmpty()
                      && (expanding.contains("$" + name) || expanding.contains("${" + name)));
          if (matters
              && !name.equals("PWD")
              && !secret.computeIfAbsent(name, key -> SECRET_NAME.matcher(key).find())) {
            entries.add(name + "=" + value);
          }
        });
    start.environment().keySet().stream()
        .filter(name -> !now.containsKey(name))
        .forEach(entries::add);
    Collections.sort(entries);
    return entries;
  }

  @Override
  public void savedTo(String file) {
    if (last != null) {
      last.saveOutputTo(file);
    }
  }

  @Override
  public void adopted(Object handle) {
    if (last != null) {
      partners.put(handle, new Partner(last));
    }
  }

  @Override
  public void sent(Object handle, String text) {
    Partner partner =
        partners.computeIfAbsent(
            handle,
            unused -> new Partner(new Step(Step.Kind.CONNECTION, List.of(), "", List.of())));
    boolean endsLine = text.endsWith("\r") || text.endsWith("\n");
    boolean isSecret = SECRET_PROMPT.matcher(partner.prompt).find();
    partner.step.send(isSecret ? HIDDEN + (endsLine ? "\n" : "") : text);
    partner.prompt = endsLine ? "" : partner.prompt;
    trail.add(partner.step);
  }

  @Override
  public void received(Object handle, String text) {
    Partner partner = partners.get(handle);
    if (partner != null) {
      String prompt = text.length() < PROMPT_LENGTH ? partner.prompt + text : text;
      partner.prompt =
          prompt.substring(
              Math.max(prompt.lastIndexOf('\n') + 1, Math.max(0, prompt.length() - PROMPT_LENGTH)));
      trail.touch(partner.step);
    }
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.ScriptStarted started) {
      script = started.path();
      trail = new Trail();
      notes = new ReproNotes(this::asName);
    } else if (event instanceof Event.Result result) {
      trail.result();
      if ((everyResult || result.outcome().failsRun()) && hasNews()) {
        Events.of(interp).on(notesFor(result));
      }
    }
  }

  /** Without a command or an option, the log's other lines say all. */
  private boolean hasNews() {
    return !trail.isEmpty()
        || request.setup().stream()
            .anyMatch(
                word ->
                    !word.startsWith("--tool=")
                        && !word.startsWith("--srcdir=")
                        && !word.startsWith(OUTDIR));
  }

  private Event.Text notesFor(Event.Result result) {
    try (Watching.Pause unseen = interp.watching().pause()) {
      UserFiles files = new UserFiles(interp);
      Place place =
          new Place("", files.text(Global.CURRENT_TARGET_NAME.text()), files.readable(script));
      List<String> rerun =
          new RerunCommand(interp, request)
              .wordsFor(place, files.readable(result.pass()), files.readable(result.name()));
      return notes.write(
          new Repro(
              start.directory(),
              rerun.stream().filter(word -> !word.startsWith(OUTDIR)).map(files::internal).toList(),
              trail.steps(),
              trail.remarks()));
    }
  }

  private String asName(String text) {
    return LooseUtf8.name(ExpectCommands.asLogged(interp, text));
  }
}
