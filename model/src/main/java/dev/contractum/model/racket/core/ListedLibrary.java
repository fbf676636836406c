package dev.contractum.model.racket.core;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** A library whose names are listed in one string, and made one by one when first used. */
public abstract class ListedLibrary implements Library {
  private final Set<String> names = new LinkedHashSet<>();

  /** The names are separated by white space. */
  protected ListedLibrary(String listing) {
    for (StringTokenizer words = new StringTokenizer(listing); words.hasMoreTokens(); ) {
      names.add(words.nextToken());
    }
  }

  /** Makes what a listed name stands for. */
  protected abstract Object make(String name, Host host);

  @Override
  public final @Nullable Object lookup(String name, Host host) {
    return names.contains(name) ? make(name, host) : null;
  }

  @Override
  public final Collection<String> names() {
    return Collections.unmodifiableSet(names);
  }
}
