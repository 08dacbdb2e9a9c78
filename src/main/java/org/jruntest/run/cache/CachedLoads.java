package org.jruntest.run.cache;

import java.util.List;
import java.util.function.Supplier;
import org.jruntest.board.Board;
import org.jruntest.board.LoadHook;
import org.jruntest.framework.Globals;
import org.jruntest.framework.TclCommand;
import org.jruntest.posix.PosixException;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.ScriptPatterns;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One interpreter's loads: answers those that it can from the store, and keeps new passes. */
final class CachedLoads implements LoadHook.Interceptor {
  private final Interp interp;
  private final LoadCache cache;
  private @Nullable FolderWatch watch;
  private @Nullable Observation observation;
  private boolean loading;

  CachedLoads(Interp interp, LoadCache cache) {
    this.interp = interp;
    this.cache = cache;
    interp.onClose(this::closeWatch);
  }

  @Override
  public Value load(List<String> words, String script, Supplier<Value> realLoad) {
    if (loading) {
      return realLoad.get();
    }
    loading = true;
    try {
      return answer(words, script, realLoad);
    } finally {
      loading = false;
      observation = null;
    }
  }

  private Value answer(List<String> words, String script, Supplier<Value> realLoad) {
    String program = words.get(1);
    Request request;
    Observation observer;
    try {
      request = requestOf(words, script);
      Entry entry = cache.store.find(request.key);
      if (entry != null && request.isAnsweredBy(entry)) {
        cache.store.markUsed(request.key);
        return replay(program, entry);
      }
      observer = new Observation(request, watchOf(request.disk.directory));
    } catch (Doubt | PosixException e) {
      log(Savings.miss(program, "not kept: " + e.getMessage()));
      return realLoad.get();
    }
    observation = observer;
    Value result = observer.run(realLoad);
    observation = null;
    try {
      if (!result.toString().matches("(?s)pass(\\s.*)?")) {
        throw new Doubt("it did not pass");
      }
      cache.store.put(request.key, observer.toEntry(result));
      log(Savings.miss(program, "kept"));
    } catch (Doubt | PosixException e) {
      log(Savings.miss(program, "not kept: " + e.getMessage()));
    }
    return result;
  }

  private Request requestOf(List<String> words, String script) {
    Board board = Board.named(interp, words.get(0));
    if (new ScriptPatterns(new Globals(interp).list(OwnOption.UNCACHED.variable())).match(script)) {
      throw new Doubt("the script is exempt");
    } else if (!board.has("name")) {
      throw new Doubt("the board's description has not been read");
    } else if (Board.isRemote(interp, "host")) {
      throw new Doubt("the host is remote");
    }
    return new Request(board, words, new Disk(interp, cache.known), cache.inherited);
  }

  private Value replay(String program, Entry entry) {
    Globals globals = new Globals(interp);
    entry.defaults().forEach(globals::setIfAbsent);
    Value result = Value.of(entry.result());
    log(Savings.hit(program, entry.millis()));
    String output = entry.result().substring("pass".length()).isBlank() ? "" : outputOf(result);
    if (!output.isEmpty()) {
      log(output.endsWith("\n") ? output : output + "\n");
    }
    return result;
  }

  private static String outputOf(Value result) {
    try {
      return result.asList().get(1).toString();
    } catch (TclException noList) {
      return result.toString();
    }
  }

  private FolderWatch watchOf(String directory) {
    if (watch == null || !watch.root.equals(directory)) {
      closeWatch();
      watch = new FolderWatch(directory, cache::isWrittenByRun);
    }
    return watch;
  }

  private void closeWatch() {
    if (watch != null) {
      watch.close();
      watch = null;
    }
  }

  private void log(String text) {
    interp.call(TclCommand.SEND_LOG, "--", text);
  }

  @Override
  public void dispatching(Board board, String operation) {
    if (observation != null) {
      observation.dispatching(board, operation);
    }
  }
}
