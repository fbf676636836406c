package dev.contractum.app.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The names that a text defines, found from its brackets alone, so also while it is broken. */
public final class Outline {
  /** A defined name, and the offset at which it stands. */
  public record Definition(String name, int offset) {}

  private final Code code;
  private final List<Definition> definitions = new ArrayList<>();
  private final Set<String> nonterminals = new HashSet<>();

  public Outline(Code code) {
    this.code = code;
    for (int token = 0; token < code.size(); token++) {
      String head = code.isComment(token) ? "" : code.head(token);
      if (head.startsWith("define") || head.equals("struct")) {
        definition(head, code.children(token));
      }
    }
  }

  private void definition(String form, List<Integer> parts) {
    switch (form) {
      case "define-language", "define-extended-language" -> language(parts);
      case "define-metafunction", "define-relation" -> defineAt(parts, 2);
      case "define-metafunction/extension" -> defineAt(parts, 3);
      case "define-judgment-form",
          "define-extended-judgment-form",
          "define-overriding-judgment-form" ->
          defineAt(parts, positionOf("#:mode", parts) + 1);
      default -> defineAt(parts, 1);
    }
  }

  private int positionOf(String text, List<Integer> parts) {
    return parts.stream().map(code::text).toList().indexOf(text);
  }

  /** Defines the symbol at this position, or the one that the lists there start with. */
  private void defineAt(List<Integer> parts, int position) {
    if (position > 0 && position < parts.size()) {
      int token = parts.get(position);
      while (code.kind(token) == TokenKind.OPEN && token + 1 < code.size()) {
        token++;
      }
      define(token);
    }
  }

  private void language(List<Integer> parts) {
    defineAt(parts, 1);
    for (int clause : parts) {
      if (code.text(clause).equals("#:binding-forms")) {
        return;
      } else if (code.kind(clause) == TokenKind.OPEN) {
        for (int name : namesOf(code.children(clause))) {
          define(name);
          nonterminals.add(code.text(name));
        }
      }
    }
  }

  private List<Integer> namesOf(List<Integer> clause) {
    int separator = positionOf("::=", clause);
    if (separator >= 0 || clause.isEmpty()) {
      return clause.subList(0, Math.max(separator, 0));
    }
    int first = clause.get(0);
    return code.kind(first) == TokenKind.OPEN ? code.children(first) : List.of(first);
  }

  private void define(int token) {
    if (code.kind(token) == TokenKind.SYMBOL) {
      definitions.add(new Definition(code.text(token), code.start(token)));
    }
  }

  /** Whether the symbol is a non-terminal or a built-in pattern, with or without a subscript. */
  public boolean isPatternVariable(String symbol) {
    String stem = stem(symbol);
    return nonterminals.contains(stem) || Vocabulary.PATTERNS.contains(stem);
  }

  /** The definition meant by a use at this offset: the last before it, or else the first after. */
  public Optional<Definition> find(String symbol, int offset) {
    String name = nonterminals.contains(stem(symbol)) ? stem(symbol) : symbol;
    return definitions.stream()
        .filter(definition -> definition.name().equals(name))
        .min(Comparator.comparingInt(d -> d.offset() <= offset ? -d.offset() : d.offset()));
  }

  /**
   * The longer names that start with the prefix: the file's own, then those of Redex and Racket.
   */
  public List<String> completions(String prefix, Collection<String> imported) {
    var own = new TreeSet<>(imported);
    definitions.forEach(definition -> own.add(definition.name()));
    var builtIn = new TreeSet<>(Vocabulary.FORMS);
    builtIn.addAll(Vocabulary.PATTERNS);
    builtIn.removeAll(own);
    var names = new ArrayList<>(own);
    names.addAll(builtIn);
    names.removeIf(name -> !name.startsWith(prefix) || name.equals(prefix));
    return names;
  }

  private static String stem(String symbol) {
    int subscript = symbol.indexOf('_');
    return subscript > 0 ? symbol.substring(0, subscript) : symbol;
  }
}
