package org.jruntest.run.engine.ordered;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.LogFiles;
import org.jruntest.report.ShardMark;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.Independence;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.record.Counters;
import org.jruntest.run.record.JournalState;
import org.jruntest.run.state.Account;
import org.jruntest.run.state.AccountReader;
import org.jruntest.run.state.AccountWriter;
import org.jruntest.run.state.Change;
import org.jruntest.run.state.Changes;
import org.jruntest.run.state.Footprint;
import org.jruntest.run.state.History;
import org.jruntest.run.state.InterpState;
import org.jruntest.run.state.Ledger;
import org.jruntest.run.state.ThingCodec;
import org.jruntest.run.state.Tracker;
import org.jruntest.run.state.files.FileCensus;
import org.jruntest.run.state.files.FileIndex;
import org.jruntest.run.state.files.FileTracker;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jspecify.annotations.Nullable;

/**
 * Tracks as much of the first worker's state as the run needs. A plain serial run notes only each
 * script's writes, for the journal; a suite that makes a promise needs not even that.
 */
final class Books implements AutoCloseable {
  /** How many scripts back a dependence is looked for. Earlier ones have ended in any case. */
  private static final int REMEMBERED = 32;

  final InterpState state;

  /** Null if writes are enough. */
  final @Nullable Ledger ledger;

  /** Null if files are not tracked. */
  final @Nullable FileIndex files;

  private final Workload work;
  private final Interp interp;
  private final @Nullable Tracker tracker;
  private final @Nullable AccountWriter forMerge;
  private final Deque<Account> recent = new ArrayDeque<>();
  private String whyNoFiles = "";
  private Account account = new Account(ShardMark.common(0, 0).numbers(), "the set-up", false);
  private boolean isOfTotals;

  /** Takes the place of the present account's own, for a script that is only replayed. */
  private @Nullable Account replayed;

  Books(Workload work) {
    this.work = work;
    this.interp = work.run().interp();
    this.state = new InterpState(interp);
    RunOptions options = work.run().options();
    boolean tracks = work.independence() == Independence.NOTHING;
    // A rerun has run all that came before, or is of a shard that has been through a merge.
    boolean audited = tracks && options.shard().count() > 1 && !options.rerunFailed();
    boolean needsFiles =
        audited || (tracks && (work.speculates() || !work.run().journal().isEmpty()));
    boolean needsReads = needsFiles || (tracks && options.retries() > 0);
    this.tracker = tracks ? new Tracker(interp, state, needsReads) : null;
    this.files = needsFiles ? index() : null;
    this.forMerge = audited ? new AccountWriter() : null;
    if (tracker != null && needsReads) {
      ledger =
          new Ledger(
              state, tracker, files == null ? null : new FileTracker(interp, files, tracker, null));
      ledger.turnTo(account);
    } else {
      ledger = null;
    }
  }

  private @Nullable FileIndex index() {
    try {
      return new FileIndex(root(), resultFiles());
    } catch (FileIndex.Unwatchable e) {
      whyNoFiles = String.valueOf(e.getMessage());
      return null;
    }
  }

  /** The files that have been written since the time; null if the directory is too large. */
  @Nullable FileCensus writtenSince(long millis) {
    return FileCensus.take(root(), resultFiles(), millis);
  }

  private String root() {
    return Paths.text(FileAccess.of(interp).resolve(work.run().start().directory()));
  }

  private List<String> resultFiles() {
    FileAccess access = FileAccess.of(interp);
    LogFiles logs = new LogFiles(interp);
    List<String> results =
        new ArrayList<>(Stream.of("sum", "log", "journal").map(logs::pathOf).toList());
    if (new Globals(interp).isOn(Global.XML)) {
      results.add(logs.pathOf("xml"));
    }
    if (work.run().request().asksTo(RunRequest.Action.WRITE_DEBUG_LOG)) {
      results.add(LogFiles.DEBUG_LOG);
    }
    work.run().options().reportFiles().forEach(results::add);
    return Stream.concat(
            results.stream().map(name -> Paths.text(access.resolve(access.normalize(name)))),
            work.run().reporting().ownFolders().stream())
        .toList();
  }

  /** Why not all of the state is known; null if it is. */
  @Nullable String gap() {
    return !whyNoFiles.isEmpty() ? whyNoFiles : ledger == null ? null : ledger.gap();
  }

  /** What the present script or other work has used, up to now. */
  Account account() {
    Objects.requireNonNull(ledger).commit();
    return account;
  }

  /** Charges all that follows to a new account. */
  void open(ShardMark mark, String title, boolean isScript) {
    if (ledger != null) {
      account = new Account(mark.numbers(), title, isScript);
      settle(ledger.turnTo(account));
      isOfTotals = mark.kind() == ShardMark.Kind.TOTALS;
    } else if (tracker != null) {
      tracker.end();
      if (isScript) {
        tracker.begin();
      }
    }
  }

  private void settle(Account closed) {
    if (closed.isScript() && work.speculates()) {
      learnFrom(closed);
    }
    if (forMerge != null) {
      if (isOfTotals) {
        List.copyOf(closed.footprint().things()).stream()
            .filter(Counters::include)
            .forEach(closed.footprint()::forgetRead);
      }
      forMerge.add(replayed != null ? replayed : digest(closed));
    }
    replayed = null;
  }

  private Account digest(Account whole) {
    if (!whyNoFiles.isEmpty()) {
      whole.footprint().markIncomplete(whyNoFiles);
    } else if (files != null) {
      files.excuseResults(whole.footprint());
    }
    return AccountWriter.digest(whole, work.run().start().directory());
  }

  private void learnFrom(Account script) {
    History history = Objects.requireNonNull(ledger).history();
    String awaited = null;
    for (Account earlier : recent) {
      if (awaited == null
          && script.footprint().findConflict(earlier.delta(), history::get) != null) {
        awaited = earlier.title();
      }
    }
    work.timings().setAwaited(script.title(), awaited);
    recent.push(
        new Account(script.position(), script.title(), true, new Footprint(), script.delta()));
    if (recent.size() > REMEMBERED) {
      recent.removeLast();
    }
  }

  /** The present script's account is the one that an earlier run of this shard made. */
  void adopt(JournalState journalled) {
    Account earlier = forMerge == null ? null : new AccountReader(journalled.account()).next();
    if (earlier != null) {
      replayed =
          new Account(
              account.position(), earlier.title(), true, earlier.footprint(), earlier.delta());
    }
  }

  /** What the script that has just ended left behind; null where that does not matter. */
  @Nullable JournalState stateForJournal(String key) {
    if (tracker == null) {
      return null;
    }
    Footprint footprint = ledger == null ? tracker.end() : account().footprint();
    List<Change> changes =
        footprint.gap() != null ? List.of() : Changes.of(footprint, state, false);
    boolean repeatable = footprint.gap() == null && Changes.findOpaque(changes) == null;
    return new JournalState(
        key,
        System.currentTimeMillis(),
        repeatable
            ? ThingCodec.encode(
                changes.stream().filter(change -> !change.thing().isLocal()).toList())
            : null,
        forMerge == null ? new byte[0] : new AccountWriter().add(digest(account)).finish());
  }

  /** The accounts for a merge of shards; null if the run needs none. */
  byte @Nullable [] finish() {
    if (forMerge == null) {
      return null;
    }
    open(ShardMark.totalsOfRun(), "", false);
    return forMerge.finish();
  }

  @Override
  public void close() {
    interp.watching().reportTo(null, false);
    FileAccess.of(interp).reportTo(null);
    if (files != null) {
      files.close();
    }
  }
}
