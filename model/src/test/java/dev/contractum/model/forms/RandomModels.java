package dev.contractum.model.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Writes Redex programs with random grammars, patterns, rules and terms, which print each answer.
 */
final class RandomModels {
  private static final String PRELUDE =
      """
      #lang racket/base
      (require redex/reduction-semantics)
      (define (show label thunk)
        (printf "~a => ~s\\n" label (with-handlers ([exn:fail? (λ (e) 'error)]) (thunk))))
      (define (bindings matches)
        (and matches
             (for/list ([m matches])
               (for/list ([b (match-bindings m)]) (list (bind-name b) (bind-exp b))))))
      (define (each label f terms)
        (for ([t terms]) (show (format "~a on ~s" label t) (λ () (f t)))))
      """;

  private static final List<String> HEADS = List.of("f", "g", "h");
  private static final List<String> VARIABLES = List.of("a", "b", "c");
  private static final List<String> SORTS =
      List.of("e", "e", "v", "n", "x", "any", "any", "number");
  private static final String DOTS = "...";

  private final Random random;
  private final StringBuilder program = new StringBuilder(PRELUDE);
  private final Map<String, List<Object>> grammar = new LinkedHashMap<>();

  /** The variables of the pattern being written, with their ellipsis depths. */
  private final Map<String, Integer> bound = new LinkedHashMap<>();

  private String language = "";

  RandomModels(long seed) {
    random = new Random(seed);
  }

  String program(int languages, int patternsEach) {
    for (int i = 0; i < languages; i++) {
      language = "L" + i;
      defineLanguage();
      for (int j = 0; j < patternsEach; j++) {
        match();
      }
      relation();
      relation();
      substitution();
    }
    return program.toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private static String write(Object datum) {
    return datum instanceof List<?> items
        ? items.stream().map(RandomModels::write).collect(Collectors.joining(" ", "(", ")"))
        : datum.toString();
  }

  private void defineLanguage() {
    Object lambda = List.of("lam", List.of("x", DOTS), "e");
    List<Object> expressions = new ArrayList<>(List.of("v", "x"));
    List<Object> contexts = new ArrayList<>(List.of("hole"));
    for (int i = 0; i < 3; i++) {
      List<Object> production = production();
      expressions.add(production);
      for (int at = 0; at < production.size(); at++) {
        if (production.get(at).equals("e") && chance(75)) {
          contexts.add(contextAt(at, production));
        }
      }
    }
    if (chance(25)) {
      contexts.add(List.of("lam", List.of("x", DOTS), "E"));
    }
    if (chance(25)) {
      contexts.add(List.of("in-hole", List.of("g", "n", "hole"), "E"));
      expressions.add(List.of("g", "n", "e"));
    }
    Collections.shuffle(contexts, random);
    grammar.put("e", expressions);
    grammar.put("v", List.of("n", lambda));
    grammar.put("n", List.of("natural"));
    grammar.put("x", List.of("variable-not-otherwise-mentioned"));
    grammar.put("E", contexts);
    boolean extended = chance(40) && contexts.size() > 1;
    int kept = extended ? 1 + random.nextInt(contexts.size() - 1) : contexts.size();
    extended &= contexts.subList(0, kept).contains("hole");
    program.append("(define-language ").append(language).append(extended ? "-base" : "");
    for (Map.Entry<String, List<Object>> entry : grammar.entrySet()) {
      boolean split = extended && entry.getKey().equals("E");
      define(entry.getKey(), split ? contexts.subList(0, kept) : entry.getValue());
    }
    program.append(chance(50) ? " #:binding-forms (lam (x ...) e #:refers-to (shadow x ...))" : "");
    if (extended) {
      program.append(")\n(define-extended-language %1$s %1$s-base".formatted(language));
      List<Object> added = new ArrayList<>(contexts.subList(kept, contexts.size()));
      added.add(random.nextInt(added.size() + 1), "....");
      define("E", added);
    }
    program.append(")\n");
  }

  private void define(String name, List<Object> productions) {
    program.append("\n  (").append(name).append(" ::= ").append(write(productions).substring(1));
  }

  private List<Object> production() {
    List<Object> items = new ArrayList<>();
    items.add(chance(75) ? pick(HEADS) : "e");
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      items.add(pick(List.of("e", "e", "e", "n", "x")));
    }
    if (chance(40)) {
      items.add(2, DOTS);
    }
    return items;
  }

  private Object contextAt(int at, List<Object> production) {
    List<Object> context = new ArrayList<>(production);
    if (at + 1 < context.size() && context.get(at + 1).equals(DOTS)) {
      context.addAll(at, List.of(pick(List.of("e", "v")), DOTS, "E"));
    } else {
      context.set(at, "E");
    }
    return context;
  }

  /** A name's suffix starts with its depth, so that no name is bound at two. */
  private Object pattern(int size, int depth) {
    int kind = random.nextInt(size <= 0 ? 60 : 160);
    if (kind < 42) {
      String name = pick(SORTS) + "_" + depth + random.nextInt(3);
      bound.put(name, depth);
      return name;
    }
    // Redex fails on a _!_ name under two ellipses, and on a _!_ ellipsis under one.
    if (kind < 47 && depth < 2) {
      return pick(SORTS) + "_!_1";
    }
    if (kind < 60) {
      return pick(List.of("_", "_", "lam", "#t", "1"));
    }
    if (kind < 66) {
      String name = "t" + depth + random.nextInt(2);
      bound.put(name, depth);
      return List.of("name", name, pattern(0, depth));
    }
    if (kind < 90) {
      // Names that differ only in case have no fixed order among a match's bindings.
      String context = "E_" + depth + (5 + random.nextInt(4));
      bound.put(context, depth);
      return List.of("in-hole", context, pattern(size - 2, depth));
    }
    if (kind < 97) {
      return List.of("lam", List.of(pattern(0, depth + 1), DOTS), pattern(size - 1, depth));
    }
    List<Object> items = new ArrayList<>(chance(30) ? List.of(pick(HEADS)) : List.of());
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      boolean repeated = chance(50) && depth < 2;
      items.add(pattern(size - 1 - random.nextInt(2), repeated ? depth + 1 : depth));
      if (repeated) {
        boolean differs =
            depth == 0 && bound.containsKey(write(items.get(items.size() - 1))) && chance(50);
        items.add(chance(80) ? DOTS : DOTS + (differs ? "_!_" : "_") + depth);
      }
    }
    return items;
  }

  /** A term that has the pattern's shape, and so matches unless a constraint forbids it. */
  private Object term(Object pattern, int size, Object filler) {
    if (pattern instanceof List<?> items) {
      if (items.get(0).equals("name")) {
        return term(items.get(2), size, filler);
      }
      if (items.get(0).equals("in-hole")) {
        return term(items.get(1), size, term(items.get(2), size, filler));
      }
      List<Object> terms = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        boolean repeated = i + 1 < items.size() && write(items.get(i + 1)).startsWith(DOTS);
        for (int left = repeated ? random.nextInt(3) : 1; left > 0; left--) {
          terms.add(term(items.get(i), size, filler));
        }
        i += repeated ? 1 : 0;
      }
      return terms;
    }
    String stem = pattern.toString().split("_", -1)[0];
    return switch (stem) {
      case "hole" -> filler;
      case "n", "natural", "number" -> random.nextInt(3);
      case "x" -> pick(VARIABLES);
      case "", "any" -> term("e", size - 1, filler);
      case "e", "v", "E" -> {
        Object leaf = stem.equals("E") ? "hole" : stem.equals("v") ? "n" : pick(List.of("n", "x"));
        yield term(size <= 0 ? leaf : pick(grammar.get(stem)), size - 1, filler);
      }
      default -> pattern;
    };
  }

  private void each(Object label, String function, Object pattern) {
    List<Object> terms = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      terms.add(term(i < 7 ? pattern : "e", i % 3, "0"));
    }
    program.append(
        "(each \"%s %s\" %s '%s)\n".formatted(language, write(label), function, write(terms)));
  }

  private void match() {
    Object pattern = pattern(3, 0);
    each(
        pattern,
        "(compose1 bindings (redex-match %s %s))".formatted(language, write(pattern)),
        pattern);
  }

  private Object template() {
    List<Object> items = new ArrayList<>(List.of("h"));
    bound.forEach(
        (name, depth) -> {
          Object item = name.startsWith("E") ? List.of("in-hole", name, "7") : name;
          items.add(depth == 2 && chance(50) ? List.of(item, DOTS) : item);
          items.addAll(Collections.nCopies(items.get(items.size() - 1) == item ? depth : 1, DOTS));
        });
    return items;
  }

  private void relation() {
    List<Object> rules = new ArrayList<>();
    List<Object> lefts = new ArrayList<>();
    boolean shortcut = chance(25);
    for (int i = 0; i < 3; i++) {
      bound.clear();
      lefts.add(pattern(1 + random.nextInt(2), 0));
      rules.add(List.of(shortcut && i != 1 ? "==>" : "-->", lefts.get(i), template(), "r" + i));
    }
    if (shortcut) {
      rules.add("with [(--> (in-hole E p) (in-hole E q)) (==> p q)]");
    }
    String relation = "(reduction-relation " + language + " " + write(rules).substring(1);
    relation =
        pick(List.of("%s", "%s", "(compatible-closure %s %s e)", "(context-closure %s %s E)"))
            .formatted(relation, language);
    String step = "(let ([r %s]) (λ (t) (apply-reduction-relation/tag-with-names r t)))";
    each(
        relation,
        step.formatted(relation),
        chance(50) ? pick(lefts) : List.of("in-hole", "E", pick(lefts)));
  }

  private void substitution() {
    String function =
        "(λ (t) (list (term (substitute ,(car t) a (b c)) #:lang %1$s)"
            + " (alpha-equivalent? %1$s (car t) (cadr t))))";
    Object lambda = List.of("lam", List.of("x", DOTS), "e");
    each("substitute", function.formatted(language), List.of(lambda, lambda));
  }
}
