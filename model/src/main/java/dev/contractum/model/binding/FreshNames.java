package dev.contractum.model.binding;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.Stopped;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names that one model invents, by Redex's two schemes. */
public final class FreshNames {
  private long count;

  /** How many bound names have been made fresh so far. */
  public long count() {
    return count;
  }

  /** For a bound name: {@code x«12»}, with a number that is never used again. */
  Symbol freshen(Symbol symbol) {
    return symbol.numbered(count++);
  }

  /** A symbol of a template, changed if need be so that it is never a fresh name. */
  public static Symbol unlikeFresh(Symbol symbol) {
    String name = symbol.name();
    return !symbol.isNumbered() ? symbol : Symbol.of(name.substring(0, name.length() - 1) + "☺»");
  }

  private static int digitsStart(String name) {
    int start = name.length();
    while (start > 0 && name.charAt(start - 1) >= '0' && name.charAt(start - 1) <= '9') {
      start--;
    }
    return start;
  }

  /**
   * Distinct symbols that the term lacks: each wish itself, or else its stem with the least number
   * that is free.
   */
  public static List<Symbol> notIn(Object term, List<Symbol> wishes) {
    Set<Symbol> taken = new HashSet<>();
    String start = wishes.isEmpty() ? "" : stem(wishes.get(0).name());
    for (Symbol wish : wishes) {
      start = wish.name().startsWith(start) ? start : "";
    }
    addSymbols(term, start, taken);
    List<Symbol> chosen = new ArrayList<>();
    for (Symbol wish : wishes) {
      Symbol symbol = taken.contains(wish) ? numbered(wish.name(), taken) : wish;
      taken.add(symbol);
      chosen.add(symbol);
    }
    return chosen;
  }

  private static String stem(String name) {
    int end = digitsStart(name);
    return end == 0 ? name : name.substring(0, end);
  }

  private static Symbol numbered(String wish, Set<Symbol> taken) {
    String stem = stem(wish);
    Set<BigInteger> used = new HashSet<>();
    for (Symbol symbol : taken) {
      String name = symbol.name();
      if (name.length() > stem.length()
          && name.startsWith(stem)
          && digitsStart(name) <= stem.length()) {
        used.add(new BigInteger(name.substring(stem.length())));
      }
    }
    long number = 1;
    while (used.contains(BigInteger.valueOf(number))) {
      number++;
    }
    return Symbol.of(stem + number);
  }

  /** Adds those that start so; no other can be in the way. */
  private static void addSymbols(Object term, String start, Set<Symbol> symbols) {
    if (term instanceof Pair) {
      Stopped.check();
    }
    Object rest = term;
    for (; rest instanceof Pair cell; rest = cell.cdr) {
      addSymbols(cell.car, start, symbols);
    }
    if (rest instanceof Symbol symbol && symbol.name().startsWith(start)) {
      symbols.add(symbol);
    }
  }
}
