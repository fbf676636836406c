package dev.contractum.model.stream;

import java.util.List;

/** A handle on the successive transforms of a stream. */
public final class Relay extends CStream {
  /** The content before any transform, from which the network can be read as a grammar. */
  final CStream original;

  CStream content;

  public Relay(CStream content) {
    this.original = content;
    this.content = content;
  }

  @Override
  public Kind kind() {
    return Kind.RELAY;
  }

  @Override
  List<CStream> inputs() {
    return List.of(content);
  }
}
