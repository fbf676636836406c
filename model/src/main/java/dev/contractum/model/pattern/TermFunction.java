package dev.contractum.model.pattern;

/** What a template can call: a metafunction, or a judgment that has only inputs. */
public interface TermFunction {
  /** The arguments come as one list. */
  Object apply(Object arguments);
}
