package dev.contractum.app.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Makes Ctrl-C interrupt the command's thread, so that it can report what it has found. The third
 * press ends the process whatever it is doing.
 *
 * <p>The only way to catch a signal is {@code sun.misc.Signal}, whose very name makes the compiler
 * warn; hence the reflection.
 */
final class Interrupts implements InvocationHandler {
  private static final int LAST_PRESS = 3;

  private final Thread worker;
  private int presses;

  private Interrupts(Thread worker) {
    this.worker = worker;
  }

  /** Returns false where signals cannot be caught; Ctrl-C then ends the process at once. */
  static boolean forwardTo(Thread worker) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(
              Interrupts.class.getClassLoader(), new Class<?>[] {handler}, new Interrupts(worker));
      Object interrupt = signal.getConstructor(String.class).newInstance("INT");
      signal.getMethod("handle", signal, handler).invoke(null, interrupt, proxy);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  @Override
  public synchronized @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
    if (++presses == LAST_PRESS) {
      Runtime.getRuntime().halt(Status.INTERRUPTED);
    }
    worker.interrupt();
    return null;
  }
}
