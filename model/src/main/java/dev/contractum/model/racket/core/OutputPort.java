package dev.contractum.model.racket.core;

import java.util.function.Consumer;

/** An output port: a name and where its text goes. */
public class OutputPort {
  private final String name;
  private final Consumer<String> sink;

  public OutputPort(String name, Consumer<String> sink) {
    this.name = name;
    this.sink = sink;
  }

  public void write(String text) {
    sink.accept(text);
  }

  @Override
  public String toString() {
    return "#<output-port:" + name + ">";
  }
}
