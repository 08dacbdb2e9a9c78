package org.jruntest.posix;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Calls of the C library for a new process to make, one after the other. No Java can run in that
 * process, so each call is a context from {@code makecontext} that is linked to the next. Nothing
 * sees what a call returns.
 */
final class CallChain {
  /** musl has no contexts. */
  static final boolean IS_AVAILABLE = NativeCalls.tryBind(CallChain.class);

  // The size of ucontext_t at its largest, and the fields that all processors have in one place.
  static final int CONTEXT_SIZE = 4608;
  static final int NEXT_CONTEXT = 8;
  static final int STACK_BASE = 16;
  static final int STACK_SIZE = 32;

  private static final int MOST_ARGUMENTS = 3;
  private static final int WORKING_STACK = 64 << 10;

  /** Room for what {@code makecontext} puts on a stack. */
  private static final int FIRST_FRAME = 512;

  private static final int CLONE_VM = 0x100;
  private static final int CLONE_VFORK = 0x4000;

  /** glibc's record of a thread has the ids within so many bytes. */
  private static final int THREAD_RECORD = 1024;

  @SuppressWarnings("ArrayRecordComponent") // Calls are never compared.
  private record Call(Pointer function, long blockedSignals, long[] arguments) {}

  private final NativeArena arena;
  private final List<Call> calls = new ArrayList<>();
  private long blockedSignals = SignalSets.ALL;

  private static native int getcontext(Pointer context);

  private static native void makecontext(
      Pointer context, Pointer function, int count, long first, long second, long third);

  private static native int clone(Pointer function, Pointer stack, int flags, Pointer argument);

  private static native Pointer pthread_self();

  CallChain(NativeArena arena) {
    this.arena = arena;
    keepThreadIds();
  }

  /**
   * Before glibc 2.24, {@code clone} overwrites the ids of the thread and the process in the record
   * that parent and child share. The child puts them back. Later records have no such pair.
   */
  private void keepThreadIds() {
    Pointer thread = pthread_self();
    int pid = ProcessCalls.getpid();
    int[] fields = thread.getIntArray(0, THREAD_RECORD / Integer.BYTES);
    for (int i = 1; i < fields.length; i++) {
      if (fields[i] == pid && fields[i - 1] > 0) {
        long place = (i - 1L) * Integer.BYTES;
        long copy = Pointer.nativeValue(arena.longs(thread.getLong(place)));
        add("memcpy", Pointer.nativeValue(thread) + place, copy, Long.BYTES);
        return;
      }
    }
  }

  void add(String function, long... arguments) {
    calls.add(new Call(find(function), blockedSignals, Arrays.copyOf(arguments, MOST_ARGUMENTS)));
  }

  /** The calls so far run with all signals blocked, and the following ones with none. */
  void unblockSignals() {
    blockedSignals = 0;
  }

  /**
   * Makes the calls in a child that shares our memory, and returns its id once it has become
   * another program or has ended. The last call must do one of the two.
   */
  int runInChild() {
    Pointer contexts = arena.allocate(calls.size() * CONTEXT_SIZE);
    Pointer stack = arena.allocate(WORKING_STACK + calls.size() * FIRST_FRAME);
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      Pointer context = contexts.share((long) i * CONTEXT_SIZE);
      NativeCalls.check(getcontext(context));
      context.setPointer(NEXT_CONTEXT, context.share(CONTEXT_SIZE));
      // Each call starts higher on the stack, and so grows only over those that are done.
      context.setPointer(STACK_BASE, stack);
      context.setLong(STACK_SIZE, WORKING_STACK + (i + 1L) * FIRST_FRAME);
      context.setLong(Processor.own().contextMask, call.blockedSignals());
      long[] arguments = call.arguments();
      makecontext(
          context, call.function(), MOST_ARGUMENTS, arguments[0], arguments[1], arguments[2]);
    }
    int flags = CLONE_VM | CLONE_VFORK | Signal.SIGCHLD.number();
    return NativeCalls.check(
        clone(find("setcontext"), stack.share(WORKING_STACK - FIRST_FRAME), flags, contexts));
  }

  private static Pointer find(String function) {
    return NativeLibrary.getProcess().getFunction(function);
  }
}
