package dev.contractum.model.reader;

import dev.contractum.model.datum.Box;
import dev.contractum.model.datum.Equality;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A datum that has begun and waits for its parts: a bracket, or a prefix such as a quote. */
final class Open {
  /** What the parts will make. */
  enum Kind {
    LIST,
    VECTOR,
    HASH,
    PREFAB,
    QUOTE,
    BOX,
    COMMENT
  }

  final Kind kind;
  final Span opener;

  /** The bracket that ends it; 0 for a prefix, which ends with its one part. */
  final char closer;

  final List<Syntax> items = new ArrayList<>();
  private final String detail;
  private int firstDot = -1;
  private int secondDot = -1;

  /** The detail is a quote's symbol, a table's kind or a vector's declared length. */
  Open(Kind kind, Span opener, char closer, String detail) {
    this.kind = kind;
    this.opener = opener;
    this.closer = closer;
    this.detail = detail;
  }

  static ModelError error(@Nullable Span span, String message) {
    return new ModelError(ModelError.READ, "read-syntax: " + message).at(span);
  }

  static ModelError illegalDot(@Nullable Span span) {
    return error(span, "illegal use of `.`")
        .withHint("a dot goes before a list's last element; the symbol is written `|.|`");
  }

  void dot(Span span) {
    if (kind != Kind.LIST
        || items.isEmpty()
        || secondDot >= 0
        || (firstDot >= 0 && items.size() != firstDot + 1)) {
      throw illegalDot(span);
    }
    if (firstDot < 0) {
      firstDot = items.size();
    } else {
      secondDot = items.size();
    }
  }

  Syntax finish(Span span) {
    Object datum =
        switch (kind) {
          case LIST, COMMENT -> list(span);
          case QUOTE -> Lists.of(new Syntax(Symbol.of(detail), opener, null), items.get(0));
          case BOX -> new Box(items.get(0).toDatum());
          case VECTOR -> vector();
          case HASH -> table();
          case PREFAB -> prefab();
        };
    return new Syntax(datum, span, null);
  }

  private Object list(Span span) {
    if (firstDot < 0) {
      return Lists.from(items);
    }
    if (secondDot >= 0 && items.size() > secondDot) {
      items.add(0, items.remove(firstDot));
      return Lists.from(items);
    }
    if (secondDot >= 0 || items.size() != firstDot + 1) {
      throw illegalDot(items.size() > firstDot ? items.get(firstDot).span() : span);
    }
    return Lists.from(items.subList(0, firstDot), items.get(firstDot).asTail());
  }

  private Vec vector() {
    int length =
        detail.isEmpty() ? items.size() : detail.length() > 6 ? -1 : Integer.parseInt(detail);
    if (length < items.size()) {
      throw error(opener, "the vector's declared length does not suit its elements");
    }
    Object[] elements = Arrays.copyOf(items.toArray(), length);
    Arrays.fill(
        elements,
        items.size(),
        length,
        items.isEmpty() ? new Syntax(0L, opener, null) : items.get(items.size() - 1));
    return new Vec(elements);
  }

  private HashTable table() {
    Equality equality =
        detail.equals("eq") ? Equality.EQ : detail.equals("eqv") ? Equality.EQV : Equality.EQUAL;
    HashTable table = HashTable.empty(equality, false);
    for (Syntax item : items) {
      if (!(item.toDatum() instanceof Pair entry)) {
        throw error(item.span(), "expected a pair such as `(key . value)` in a hash table");
      }
      table = table.put(entry.car, entry.cdr);
    }
    return table;
  }

  private Struct prefab() {
    if (items.isEmpty() || !items.get(0).isIdentifier()) {
      throw error(opener, "expected a structure's name after `#s(`");
    }
    Object[] fields = new Object[items.size() - 1];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = items.get(i + 1).toDatum();
    }
    return Struct.prefab(items.get(0).symbol().name(), fields);
  }
}
