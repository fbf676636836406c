package dev.contractum.model.racket.core;

import dev.contractum.model.api.ModelListener;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one loaded model outside its modules. Nothing is shared between two hosts. */
public final class Host {
  private final ModelListener listener;
  private final List<String> arguments;
  private final Parameter output;
  private final Parameter errorOutput;
  private final Map<Class<?>, Object> services = new HashMap<>();
  private final Set<String> warned = new HashSet<>();

  public Host(ModelListener listener, List<String> arguments) {
    this.listener = listener;
    this.arguments = List.copyOf(arguments);
    output = portParameter("current-output-port", new OutputPort("stdout", listener::output));
    errorOutput =
        portParameter("current-error-port", new OutputPort("stderr", listener::errorOutput));
  }

  private static Parameter portParameter(String name, OutputPort port) {
    return new Parameter(
        name,
        port,
        value -> {
          if (value instanceof OutputPort) {
            return value;
          }
          throw new ModelError(
              ModelError.CONTRACT, name + ": contract violation\n  expected: output-port?");
        });
  }

  public ModelListener listener() {
    return listener;
  }

  /** The model's command-line arguments. */
  public List<String> arguments() {
    return arguments;
  }

  public Parameter outputParameter() {
    return output;
  }

  public Parameter errorOutputParameter() {
    return errorOutput;
  }

  public OutputPort output() {
    return (OutputPort) output.get();
  }

  public OutputPort errorOutput() {
    return (OutputPort) errorOutput.get();
  }

  /** Reports a warning, once for each message. */
  public void warn(@Nullable Span span, String message) {
    if (warned.add(message)) {
      listener.warning(Diagnostic.warning(span, message));
    }
  }

  /** This host's one instance of a class that holds a library's state, made at first use. */
  public <T> T service(Class<T> type, Supplier<T> create) {
    Object service = services.get(type);
    if (service == null) {
      service = create.get();
      services.put(type, service);
    }
    return type.cast(service);
  }
}
