package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A child that we started. It is never signalled after it was reaped, when its number may be
 * another's. Any thread may signal or wait.
 */
public final class ChildProcess {
  private static final int WNOHANG = 1;
  private static final int WEXITED = 4;
  private static final int WNOWAIT = 0x1000000;
  private static final int P_PID = 1;
  private static final int SIGINFO_SIZE = 128;
  private static final int SIGINFO_CODE = 8;
  private static final int SIGINFO_STATUS = 24;
  private static final int CLD_EXITED = 1;
  private static final long SYS_PIDFD_OPEN = 434;

  private final int pid;
  private final boolean leadsGroup;
  private @Nullable ExitStatus status;

  ChildProcess(int pid, boolean leadsGroup) {
    this.pid = pid;
    this.leadsGroup = leadsGroup;
  }

  /** Returns the id of this process, the parent. */
  public static int ownPid() {
    return ProcessCalls.getpid();
  }

  public int pid() {
    return pid;
  }

  public synchronized boolean isReaped() {
    return status != null;
  }

  /** How the child ended, if it does so by the deadline; else null. It is not reaped. */
  public @Nullable ExitStatus peek(Deadline deadline) {
    ExitStatus result = peek();
    return result == null && !deadline.hasPassed() && awaitEnd(deadline) ? peek() : result;
  }

  private synchronized @Nullable ExitStatus peek() {
    byte[] info = new byte[SIGINFO_SIZE];
    if (status != null || ProcessCalls.waitid(P_PID, pid, info, WEXITED | WNOWAIT | WNOHANG) < 0) {
      return status;
    }
    // The structure starts with the signal's number, and stays zero while the child runs.
    ByteBuffer fields = ByteBuffer.wrap(info).order(ByteOrder.nativeOrder());
    int value = fields.getInt(SIGINFO_STATUS);
    return fields.getInt(0) == 0
        ? null
        : fields.getInt(SIGINFO_CODE) == CLD_EXITED
            ? ExitStatus.exited(value)
            : new ExitStatus(0, value);
  }

  /** Reaps the child if it has ended; returns null while it runs. */
  public synchronized @Nullable ExitStatus tryWait() {
    if (status == null) {
      int[] raw = new int[1];
      if (NativeCalls.check(ProcessCalls.waitpid(pid, raw, WNOHANG)) == pid) {
        status = ExitStatus.fromWaitStatus(raw[0]);
      }
    }
    return status;
  }

  /** Waits for the child's end and reaps it. */
  public ExitStatus waitFor() {
    ExitStatus result;
    while ((result = tryWait()) == null) {
      awaitEndWithoutReaping();
    }
    return result;
  }

  /** Waits for the child's end and reaps it; returns null if the deadline came first. */
  public @Nullable ExitStatus waitFor(Deadline deadline) {
    ExitStatus result = tryWait();
    return result == null && awaitEnd(deadline) ? waitFor() : result;
  }

  /** Waits for the child's end without reaping it; returns false if the deadline came first. */
  public boolean awaitEnd(Deadline deadline) {
    try (Descriptor notice = openEndNotice()) {
      return notice.awaitReadable(deadline);
    }
  }

  /** Returns a descriptor that becomes readable when the child ends. The caller closes it. */
  public synchronized Descriptor openEndNotice() {
    long pidfd = status == null ? ProcessCalls.syscall(SYS_PIDFD_OPEN, pid, 0, 0) : -1;
    if (pidfd >= 0) {
      return Descriptor.of((int) pidfd);
    }
    Descriptor.Pair pipe = Descriptor.pipe();
    if (status == null) {
      closeAtEnd(pipe.writer());
    } else {
      pipe.writer().close();
    }
    return pipe.reader();
  }

  /** Stands in for pidfd_open, which kernels before 5.3 and some sandboxes lack. */
  private void closeAtEnd(Descriptor descriptor) {
    Runnable watch =
        () -> {
          awaitEndWithoutReaping();
          descriptor.close();
        };
    Thread watcher = new Thread(watch, "wait for " + pid);
    watcher.setDaemon(true);
    watcher.start();
  }

  private void awaitEndWithoutReaping() {
    int result;
    do {
      result = ProcessCalls.waitid(P_PID, pid, new byte[SIGINFO_SIZE], WEXITED | WNOWAIT);
    } while (NativeCalls.interrupted(result));
  }

  /** The processes below the child just now; none once it is reaped. */
  public synchronized List<ProcessHandle> descendants() {
    return status == null
        ? ProcessHandle.of(pid).stream().flatMap(ProcessHandle::descendants).toList()
        : List.of();
  }

  /** Signals the child, and its whole process group if it was started as a leader. */
  public synchronized void signal(Signal signal) {
    if (status == null) {
      ProcessCalls.kill(leadsGroup ? -pid : pid, signal.number());
    }
  }

  /** Kills the child and what it has started, which need not be in a group of their own. */
  public synchronized void killWithDescendants() {
    List<ProcessHandle> descendants = descendants();
    signal(Signal.SIGKILL);
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /**
   * Ends the child and its group: sends the signal, lets the child end until the deadline, kills
   * all that is left, and reaps the child.
   */
  public ExitStatus terminate(Signal first, Deadline grace) {
    signal(first);
    signal(Signal.SIGCONT);
    awaitEnd(grace);
    // The unreaped leader keeps the group's number ours.
    signal(Signal.SIGKILL);
    return waitFor();
  }
}
