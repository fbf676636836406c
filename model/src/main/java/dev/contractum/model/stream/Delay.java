package dev.contractum.model.stream;

import dev.contractum.model.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The stream that a name stands for, looked up once, when it is first needed. */
public final class Delay extends Composer {
  final String name;
  final @Nullable Span span;
  private final Supplier<CStream> lookUp;
  private @Nullable CStream target;

  public Delay(String name, @Nullable Span span, Supplier<CStream> lookUp) {
    super(EMPTY, EMPTY);
    this.name = name;
    this.span = span;
    this.lookUp = lookUp;
  }

  /** What one mention of a name is in a network. */
  public static CStream mention(String name, @Nullable Span span, Supplier<CStream> lookUp) {
    return new Relay(new Delay(name, span, lookUp));
  }

  CStream target() {
    if (target == null) {
      target = lookUp.get();
    }
    return target;
  }

  @Override
  public Kind kind() {
    return Kind.DELAY;
  }

  @Override
  List<CStream> inputs() {
    return List.of();
  }

  @Override
  CStream rewrite(CStream first, CStream second) {
    return target();
  }

  @Override
  CStream over(CStream first, CStream second) {
    return new Delay(name, span, this::target);
  }
}
