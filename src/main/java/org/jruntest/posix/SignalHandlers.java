package org.jruntest.posix;

import java.lang.invoke.LambdaConversionException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Changes what this process does on signals, and puts the old handlers back when it is closed.
 *
 * <p>The JDK's only means for this is {@code sun.misc.Signal}. It is reached by reflection, because
 * the compiler's warning about naming it cannot be suppressed.
 */
public final class SignalHandlers implements AutoCloseable {
  private final Map<Signal, Object> originals = new EnumMap<>(Signal.class);
  private @Nullable MethodHandle handlerFactory;

  /**
   * Runs the action, on another thread, at each signal. It never runs for one that the JVM keeps.
   */
  public void handle(Signal signal, Runnable action) {
    if (isHeld(signal)) {
      Hangups.handle(action);
      originals.put(signal, action);
    } else {
      install(signal, asHandler(received -> action.run()));
    }
  }

  /**
   * Does nothing at each signal. The system's {@code SIG_IGN} would make the JVM refuse later
   * handlers, and for SIGCHLD lose the children's statuses.
   */
  public void ignore(Signal signal) {
    handle(signal, () -> {});
  }

  /** Brings back the handler that the signal had at first. */
  public void restore(Signal signal) {
    Object original = originals.get(signal);
    if (original != null && isHeld(signal)) {
      Hangups.handle(null);
    } else if (original != null) {
      install(signal, original);
    }
  }

  private static boolean isHeld(Signal signal) {
    return signal == Signal.SIGHUP && Hangups.ARE_HELD;
  }

  private void install(Signal signal, Object handler) {
    try {
      Class<?> signalType = jdkClass("Signal");
      Object jdkSignal = signalType.getConstructor(String.class).newInstance(signal.shortName());
      Object previous =
          signalType
              .getMethod("handle", signalType, jdkClass("SignalHandler"))
              .invoke(null, jdkSignal, handler);
      originals.putIfAbsent(signal, previous);

    } catch (InvocationTargetException reserved) {
      // The JVM uses SIGQUIT, SIGSEGV and a few more itself, and scripts trap them out of habit.

    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this JVM cannot handle signals", e);
    }
  }

  /** Does what a lambda would; a {@code Proxy} takes several times as long to make. */
  private Object asHandler(Consumer<Object> action) {
    try {
      handlerFactory = handlerFactory != null ? handlerFactory : newHandlerFactory();
      return handlerFactory.invoke(action);
    } catch (Throwable e) {
      throw new LinkageError("this JVM cannot handle signals", e);
    }
  }

  private static MethodHandle newHandlerFactory()
      throws ReflectiveOperationException, LambdaConversionException {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodType handle = MethodType.methodType(void.class, jdkClass("Signal"));
    MethodHandle accept =
        lookup.findVirtual(
            Consumer.class, "accept", MethodType.methodType(void.class, Object.class));
    MethodType factory = MethodType.methodType(jdkClass("SignalHandler"), Consumer.class);
    return LambdaMetafactory.metafactory(lookup, "handle", factory, handle, accept, handle)
        .getTarget();
  }

  private static Class<?> jdkClass(String name) throws ClassNotFoundException {
    return Class.forName("sun.misc." + name);
  }

  @Override
  public void close() {
    for (Signal signal : originals.keySet()) {
      restore(signal);
    }
  }
}
