package dev.contractum.model.datum;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The type of a {@link Struct}. Its fields follow those of its parent. */
public final class StructType {
  /** How much of an instance printing and {@code equal?} see. */
  public enum Visibility {
    OPAQUE,
    TRANSPARENT,
    PREFAB
  }

  /** Property keys that printing, equality and application honour. */
  public static final Symbol PROCEDURE = Symbol.uninterned("prop:procedure");

  public static final Symbol CUSTOM_WRITE = Symbol.uninterned("prop:custom-write");

  /** Holds the {@code equal-proc} of {@code gen:equal+hash}. */
  public static final Symbol EQUAL = Symbol.uninterned("prop:equal+hash");

  private final String name;
  private final @Nullable StructType parent;
  private final int fieldCount;
  private final Visibility visibility;
  private final boolean mutable;
  private final Map<Object, Object> properties = new HashMap<>();

  public StructType(
      String name,
      @Nullable StructType parent,
      int ownFields,
      Visibility visibility,
      boolean mutable) {
    this.name = name;
    this.parent = parent;
    this.fieldCount = ownFields + (parent == null ? 0 : parent.fieldCount);
    this.visibility = visibility;
    this.mutable = mutable || (parent != null && parent.mutable);
  }

  public String name() {
    return name;
  }

  public @Nullable StructType parent() {
    return parent;
  }

  /** Counts inherited fields too. */
  public int fieldCount() {
    return fieldCount;
  }

  public Visibility visibility() {
    return visibility;
  }

  public boolean isMutable() {
    return mutable;
  }

  /** Prefab types of one name and size are the same type, wherever they were made. */
  public boolean sameAs(StructType other) {
    return this == other
        || (visibility == Visibility.PREFAB
            && other.visibility == Visibility.PREFAB
            && name.equals(other.name)
            && fieldCount == other.fieldCount);
  }

  public boolean isInstance(Object value) {
    if (value instanceof Struct struct) {
      for (StructType type = struct.type; type != null; type = type.parent) {
        if (sameAs(type)) {
          return true;
        }
      }
    }
    return false;
  }

  public void setProperty(Object key, Object value) {
    properties.put(key, value);
  }

  public @Nullable Object property(Object key) {
    Object value = properties.get(key);
    return value != null || parent == null ? value : parent.property(key);
  }

  @Override
  public String toString() {
    return "#<struct-type:" + name + ">";
  }
}
