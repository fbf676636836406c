package dev.contractum.model.relation;

import dev.contractum.model.binding.FreshNames;
import dev.contractum.model.pattern.MatchSettings;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import org.jspecify.annotations.Nullable;

/** The state that all Redex definitions of one model share. The host keeps its parameters. */
public abstract class Session extends MatchSettings {
  /** Twice the deepest nesting of terms, so that a structural recursion always has room. */
  static final int DEEPEST_RECURSION = 200_000;

  private static final int DEFAULT_CACHE_SIZE = 63;

  final FreshNames freshNames = new FreshNames();
  final Tracer tracer = new Tracer(this);
  int cacheSize = DEFAULT_CACHE_SIZE;
  @Nullable Profile profile;
  @Nullable Observer observer;

  /** Results that were remembered in an earlier era are not used. */
  int era;

  private int depth;

  /** The value of {@code default-language}: a {@link CompiledLanguage} or false. */
  public abstract Object language();

  public abstract void setLanguage(Object language);

  /** The value of {@code current-traced-metafunctions}. */
  protected abstract Object traced();

  /** The value of {@code relation-coverage}: a list of {@link Coverage}. */
  protected abstract Object coverage();

  /** Writes to the model's standard output. */
  protected abstract void print(String text);

  public void setCacheSize(int entries) {
    cacheSize = entries;
  }

  /** From now on, counts and times each rule and clause. */
  public Profile startProfile() {
    profile = new Profile();
    return profile;
  }

  final void asked(Object definition, Object arguments) {
    if (observer != null) {
      observer.asked(definition, arguments);
    }
  }

  final void applied(Clause clause, boolean isStep) {
    if (observer != null) {
      observer.applied(clause, isStep);
    }
  }

  /** Starts a call in a language. Hand the result to {@link #leave}, come what may. */
  final Object enter(CompiledLanguage callee, String name) {
    Stopped.check();
    if (depth == DEEPEST_RECURSION) {
      throw new ModelError(
              "exn:fail:out-of-memory",
              name + ": recursion is more than " + DEEPEST_RECURSION + " calls deep")
          .withHint("look for a case of " + name + " that calls it again without making progress");
    }
    depth++;
    Object outer = language();
    setLanguage(callee);
    return outer;
  }

  final void leave(Object outerLanguage) {
    depth--;
    setLanguage(outerLanguage);
  }
}
