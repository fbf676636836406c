package dev.contractum.model.binding;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Recognizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A binding form compiled for one grammar. Its names and its ellipses are numbered. */
final class Form {
  /** A name of a leaf or of a chain. */
  static final class Name {
    final int number;

    /** The ellipses around it, outermost first. */
    int[] ellipses = {};

    /** For a chain's name, the repeated node. */
    @Nullable Node chain;

    boolean imported;
    boolean exported;

    Name(int number) {
      this.number = number;
    }
  }

  /** Compiled {@link BindingForm.Names}: a name, or parts that are taken once or repeated. */
  record Beta(@Nullable Name name, List<Beta> parts, boolean repeated) {}

  /** A compiled shape, with what its list says about it. */
  static final class Node {
    Node @Nullable [] children;
    @Nullable Name name;
    boolean literal;
    @Nullable Beta sees;

    /** The number of its ellipsis, or -1. */
    int ellipsis = -1;

    int singlesAfter;

    /** If another ellipsis follows, a test for the rest of the list that says where this ends. */
    @Nullable Recognizer rest;

    @Nullable Beta seenByRest;
    @Nullable Beta chainExports;
  }

  final Node root;
  final Beta exports;
  final Recognizer recognizer;
  final @Nullable Symbol head;
  int ellipsisCount;

  private final Grammar grammar;
  private final Map<Symbol, Name> names = new HashMap<>();
  private final List<Beta> imports = new ArrayList<>();

  Form(BindingForm source, Grammar grammar) {
    this.grammar = grammar;
    Pattern pattern = BindingForm.pattern(source.shape());
    recognizer = grammar.recognizer(pattern, source.links());
    head = Patterns.head(pattern);
    root = node(source.shape(), new int[0]);
    exports = beta(source.exports());
    mark(exports, true);
    for (Beta beta : imports) {
      mark(beta, false);
    }
  }

  int nameCount() {
    return names.size();
  }

  private Node node(BindingForm.Shape shape, int[] ellipses) {
    if (shape instanceof BindingForm.Scoped scoped) {
      Node node = node(scoped.shape(), ellipses);
      node.sees = imported(scoped.sees());
      return node;
    }
    Node node = new Node();
    if (shape instanceof BindingForm.Leaf leaf) {
      node.literal = leaf.pattern() instanceof Pattern.Literal;
      if (leaf.name() != null) {
        node.name = name(leaf.name());
        node.name.ellipses = ellipses;
      }
      return node;
    }
    List<BindingForm.Part> parts = ((BindingForm.Group) shape).parts();
    node.children = new Node[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      BindingForm.Part part = parts.get(i);
      node.children[i] =
          part.repeated()
              ? repeated(part, parts.subList(i + 1, parts.size()), ellipses)
              : node(part.shape(), ellipses);
    }
    return node;
  }

  private Node repeated(BindingForm.Part part, List<BindingForm.Part> after, int[] ellipses) {
    int[] inner = Arrays.copyOf(ellipses, ellipses.length + 1);
    inner[ellipses.length] = ellipsisCount++;
    Node node = node(part.shape(), inner);
    node.ellipsis = inner[ellipses.length];
    for (BindingForm.Part later : after) {
      node.singlesAfter += later.repeated() ? 0 : 1;
    }
    if (node.singlesAfter < after.size()) {
      node.rest = grammar.recognizer(Patterns.plain(BindingForm.pattern(after)), List.of());
    }
    BindingForm.Chain chain = part.chain();
    if (chain != null) {
      Name name = name(chain.name());
      name.ellipses = ellipses;
      name.chain = node;
      node.seenByRest = imported(chain.seenByRest());
      node.chainExports = beta(chain.exports());
    }
    return node;
  }

  private Name name(Symbol symbol) {
    Name name = names.get(symbol);
    if (name == null) {
      name = new Name(names.size());
      names.put(symbol, name);
    }
    return name;
  }

  private Beta imported(BindingForm.Names source) {
    Beta beta = beta(source);
    imports.add(beta);
    return beta;
  }

  private Beta beta(BindingForm.Names source) {
    if (source instanceof BindingForm.From from) {
      return new Beta(name(from.name()), List.of(), false);
    }
    if (source instanceof BindingForm.Each each) {
      return new Beta(null, List.of(beta(each.names())), true);
    }
    List<Beta> compiled = new ArrayList<>();
    for (BindingForm.Names part : ((BindingForm.Shadow) source).parts()) {
      compiled.add(beta(part));
    }
    return new Beta(null, compiled, false);
  }

  private static void mark(Beta beta, boolean exported) {
    for (Beta part : beta.parts) {
      mark(part, exported);
    }
    Name name = beta.name;
    if (name == null || (exported ? name.exported : name.imported)) {
      return;
    }
    name.exported |= exported;
    name.imported |= !exported;
    if (name.chain != null && name.chain.chainExports != null) {
      mark(name.chain.chainExports, exported);
    }
  }
}
