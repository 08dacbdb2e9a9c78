package org.jruntest.run.record;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.PosixException;
import org.jruntest.report.Listener;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the output of each script that has ended, in whatever order, so that a later run can replay
 * it in place of the script. The file lasts only until a run reaches its end. Any thread may use
 * this.
 */
public final class Journal implements AutoCloseable {
  private final byte[] path;
  private final byte[] identity;
  private final Consumer<PosixException> onFailure;
  private final Map<String, JournalEntry> finished = new HashMap<>();
  private final Map<String, Integer> timesNamed = new HashMap<>();

  /** The positions of the blocks that hold what the finished scripts left. */
  private final Map<String, Long> states = new HashMap<>();

  private final long openedMillis = System.currentTimeMillis();
  private @Nullable JournalFile file;
  private boolean identified;
  private boolean abandoned;
  private boolean needed = true;

  /**
   * Prepares a journal, whose file is made once there is something to keep.
   *
   * @param identity what two runs must have in common for their results to be mixed
   * @param onFailure told, once, if the file cannot be written; the run then goes on without it
   */
  public Journal(byte[] path, String identity, Consumer<PosixException> onFailure) {
    this.path = path.clone();
    this.identity = identity.getBytes(StandardCharsets.UTF_8);
    this.onFailure = onFailure;
  }

  /** Forgets any earlier run. */
  public void remove() {
    try {
      FileChanges.removeFile(path);
    } catch (PosixException e) {
      if (e.errno() != Errno.ENOENT && !abandoned) {
        abandon(e);
      }
    }
  }

  /**
   * Reads what an earlier run left, if it left anything, and returns how many scripts it finished.
   *
   * @throws IllegalArgumentException with that run's identity, if it is not ours
   * @throws PosixException if the file cannot be read
   */
  public synchronized int load() {
    file = new JournalFile(path, this::read);
    return finished.size();
  }

  private void read(byte[] block, long position) {
    if (identified) {
      JournalEntry entry = JournalEntry.decode(block);
      if (entry != null) {
        finished.put(entry.key(), entry);
      }
      JournalState state = JournalState.decode(block);
      if (state != null) {
        states.put(state.key(), position);
      }
    } else if (!withoutVersion(block).equals(withoutVersion(identity))) {
      throw new IllegalArgumentException(new String(block, StandardCharsets.UTF_8));
    }
    identified = true;
  }

  /** An identity starts with the program's name and version, and a later one may go on. */
  private static String withoutVersion(byte[] identity) {
    return new String(identity, StandardCharsets.UTF_8).replaceFirst("^jruntest \\S*", "");
  }

  /** Whether no script of an earlier run is to be replayed. */
  public synchronized boolean isEmpty() {
    return finished.isEmpty();
  }

  /** When this run started. */
  public long openedMillis() {
    return openedMillis;
  }

  /** What a script that the journal {@link #has} left behind; null if that was not kept. */
  public synchronized @Nullable JournalState stateOf(String key) {
    Long position = states.get(key);
    return position == null
        ? null
        : JournalState.decode(Objects.requireNonNull(file).read(position));
  }

  public void store(JournalState state) {
    store(state.encode());
  }

  /** The key for a script's next turn; the same script can have several under one name. */
  public synchronized String nextKey(String name) {
    int times = timesNamed.getOrDefault(name, 0);
    timesNamed.put(name, times + 1);
    return times + " " + name;
  }

  /** Whether the earlier run finished the script. */
  public synchronized boolean has(String key) {
    return finished.containsKey(key);
  }

  /** Replays a script that the journal {@link #has}, and returns what it added to the totals. */
  public Tally replay(String key, Listener listener) {
    JournalEntry entry = Objects.requireNonNull(finished.get(key));
    for (long position : entry.blocks()) {
      EventChunks.replay(Objects.requireNonNull(file).read(position), listener);
    }
    return entry.tally();
  }

  /** Notes that the script has ended, unless one of its stretches has not. */
  public void commit(String key, List<Recording> stretches) {
    JournalEntry entry = Recording.join(key, stretches);
    if (entry != null) {
      store(entry.encode());
    }
  }

  /** Returns the block's position, which means nothing once the journal has been abandoned. */
  synchronized long store(byte[] block) {
    try {
      return abandoned ? 0 : fileToWrite().append(block);
    } catch (PosixException e) {
      abandon(e);
      // On a full disk the result files need the room.
      remove();
      return 0;
    }
  }

  private JournalFile fileToWrite() {
    if (file == null) {
      file = new JournalFile(path, (block, position) -> {});
    }
    if (!identified) {
      file.append(identity);
      identified = true;
    }
    return file;
  }

  private void abandon(PosixException cause) {
    abandoned = true;
    onFailure.accept(cause);
  }

  /** All scripts have run, so closing removes the file. */
  public synchronized void runEnded() {
    needed = false;
  }

  @Override
  public synchronized void close() {
    if (file != null) {
      file.close();
      if (!needed) {
        remove();
      }
    }
  }
}
