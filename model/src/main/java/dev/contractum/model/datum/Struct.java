package dev.contractum.model.datum;

import dev.contractum.model.source.SideThread;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An instance of a structure type. An opaque one equals only itself. */
public final class Struct {
  public final StructType type;
  public final Object[] fields;

  public Struct(StructType type, Object[] fields) {
    this.type = type;
    this.fields = fields;
  }

  /** An instance of the prefab type with that name and so many fields. */
  public static Struct prefab(String name, Object[] fields) {
    return new Struct(
        new StructType(name, null, fields.length, StructType.Visibility.PREFAB, false), fields);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (type.isMutable() || type.property(StructType.EQUAL) != null) {
      SideThread.refuse();
    }
    if (type.property(StructType.EQUAL) instanceof Procedure same
        && other instanceof Struct struct
        && struct.type == type) {
      return !Boolean.FALSE.equals(same.call(this, other, Primitive.of2("equal?", Object::equals)));
    }
    return this == other
        || (other instanceof Struct struct
            && type.visibility() != StructType.Visibility.OPAQUE
            && type.sameAs(struct.type)
            && Arrays.equals(fields, struct.fields));
  }

  @Override
  public int hashCode() {
    if (type.property(StructType.EQUAL) != null) {
      return type.name().hashCode();
    }
    if (type.visibility() == StructType.Visibility.OPAQUE) {
      return System.identityHashCode(this);
    }
    return type.name().hashCode() + (type.isMutable() ? 0 : Arrays.hashCode(fields));
  }
}
