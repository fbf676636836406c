package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.ValueSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code racket/set}. A list serves as a set too, as in Racket. */
final class SetProcedures {
  static final String NAMES =
      """
      racket/set 0+: set seteq seteqv mutable-set mutable-seteq mutable-seteqv weak-set weak-seteq
      racket/set 1: list->set list->seteq list->seteqv list->mutable-set list->mutable-seteq
      racket/set 1: list->mutable-seteqv set? generic-set? set-mutable? set-equal? set-eq? set-eqv?
      racket/set 1: set->list set->stream in-set in-immutable-set in-mutable-set set-count set-empty?
      racket/set 1: set-first set-rest set-copy set-copy-clear set-clear set-clear!
      racket/set 2: set-member? set-add set-add! set-remove set-remove! set=? subset? proper-subset?
      racket/set 2: set-map set-for-each
      racket/set 1+: set-union set-union! set-intersect set-intersect! set-subtract set-subtract!
      racket/set 1+: set-symmetric-difference set-symmetric-difference!
      """;

  private SetProcedures() {}

  static Object run(Call a) {
    Object first = a.get(0, false);
    return switch (a.name) {
      case "set",
          "seteq",
          "seteqv",
          "mutable-set",
          "mutable-seteq",
          "mutable-seteqv",
          "weak-set",
          "weak-seteq" ->
          create(a.name, a.from(0));
      case "list->set",
          "list->seteq",
          "list->seteqv",
          "list->mutable-set",
          "list->mutable-seteq",
          "list->mutable-seteqv" ->
          create(a.name.substring("list->".length()), a.items(0));
      case "set?" -> first instanceof ValueSet set && !set.table.isMutable();
      case "set-mutable?" -> first instanceof ValueSet set && set.table.isMutable();
      case "generic-set?" -> first instanceof ValueSet || Lists.isList(first);
      case "set-equal?", "set-eq?", "set-eqv?" ->
          first instanceof ValueSet set
              && set.table.equality() == HashProcedures.equality(a.name.replace("?", ""));
      case "set->list" -> listed(a);
      case "set->stream", "in-set", "in-immutable-set", "in-mutable-set" ->
          Lists.from(members(a, 0));
      case "set-count" ->
          (long) (first instanceof ValueSet set ? set.table.size() : members(a, 0).size());
      case "set-empty?" -> table(a, 0).size() == 0;
      case "set-member?" ->
          first instanceof ValueSet set
              ? set.table.get(a.get(1)) != null
              : members(a, 0).contains(a.get(1));
      case "set-first" -> firstMember(a);
      case "set-copy" -> new ValueSet(table(a, 0).copy(true));
      case "set-copy-clear" ->
          first instanceof ValueSet set
              ? new ValueSet(set.table.copy(set.table.isMutable()).clear())
              : Constant.EMPTY;
      case "subset?" -> HashProcedures.hasKeys(table(a, 1), table(a, 0));
      case "set=?" ->
          table(a, 0).size() == table(a, 1).size()
              && HashProcedures.hasKeys(table(a, 1), table(a, 0));
      case "proper-subset?" ->
          table(a, 0).size() < table(a, 1).size()
              && HashProcedures.hasKeys(table(a, 1), table(a, 0));
      case "set-map" -> Procedures.named("map", a.host).call(a.get(1), listed(a));
      case "set-for-each" ->
          Procedures.named("for-each", a.host).call(a.get(1), Lists.from(members(a, 0)));
      default -> change(a);
    };
  }

  private static ValueSet create(String kind, List<Object> members) {
    HashTable table = HashTable.empty(HashProcedures.equality(kind), !kind.startsWith("set"));
    for (Object member : members) {
      table = table.put(member, true);
    }
    return new ValueSet(table);
  }

  private static List<Object> members(Call a, int i) {
    if (a.get(i) instanceof ValueSet set) {
      return set.table.keys();
    }
    if (!Lists.isList(a.get(i))) {
      throw a.wrong(i, "generic-set?");
    }
    return a.items(i);
  }

  /** Racket lists a set's members in the reverse of the order in which it walks them. */
  private static Object listed(Call a) {
    Object members = Lists.from(members(a, 0));
    return a.get(0) instanceof ValueSet ? Lists.reverse(members) : members;
  }

  private static HashTable table(Call a, int i) {
    return (a.get(i) instanceof ValueSet set ? set : create("set", members(a, i))).table;
  }

  private static Object firstMember(Call a) {
    if (a.get(0) instanceof Pair pair) {
      return pair.car;
    }
    if (table(a, 0).size() == 0) {
      throw a.wrong(0, "(and/c generic-set? (not/c set-empty?))");
    }
    return table(a, 0).firstKey();
  }

  /** A set while one operation changes it. A list gains members at its front. */
  private static final class Draft {
    HashTable table;
    @Nullable List<Object> list;

    Draft(Call a) {
      table = table(a, 0);
      list = a.get(0) instanceof ValueSet ? null : a.items(0);
    }

    boolean has(Object member) {
      return table.get(member) != null;
    }

    void include(Object member, boolean wanted) {
      if (has(member) != wanted) {
        table = wanted ? table.put(member, true) : table.remove(member);
        if (list != null && wanted) {
          list.add(0, member);
        } else if (list != null) {
          list.removeIf(member::equals);
        }
      }
    }
  }

  private static Object change(Call a) {
    Draft draft = new Draft(a);
    boolean inPlace = a.name.endsWith("!");
    if (inPlace != draft.table.isMutable()) {
      throw a.wrong(0, inPlace ? "set-mutable?" : "(not/c set-mutable?)");
    }
    String operation = a.name.substring("set-".length()).replace("!", "");
    switch (operation) {
      case "add", "remove" -> draft.include(a.get(1), operation.equals("add"));
      case "rest" -> draft.include(firstMember(a), false);
      case "clear" -> members(a, 0).forEach(member -> draft.include(member, false));
      default -> {
        for (int i = 1; i < a.count(); i++) {
          combine(a, i, operation, draft);
        }
      }
    }
    if (draft.list == null) {
      return inPlace ? Constant.VOID : new ValueSet(draft.table);
    }
    boolean reverses = operation.equals("intersect") || operation.equals("subtract");
    return reverses ? Lists.reverse(Lists.from(draft.list)) : Lists.from(draft.list);
  }

  private static void combine(Call a, int i, String operation, Draft draft) {
    if ((a.get(i) instanceof ValueSet) != (draft.list == null)
        || table(a, i).equality() != draft.table.equality()) {
      throw a.fail(
          "set arguments have incompatible equivalence predicates",
          "first set",
          a.get(0),
          "incompatible set",
          a.get(i));
    }
    if (operation.equals("intersect")) {
      HashTable other = table(a, i);
      for (Object member : draft.table.keys()) {
        draft.include(member, other.get(member) != null);
      }
      return;
    }
    for (Object member : members(a, i)) {
      draft.include(
          member,
          operation.equals("union") || (!operation.equals("subtract") && !draft.has(member)));
    }
  }
}
