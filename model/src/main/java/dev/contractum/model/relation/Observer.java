package dev.contractum.model.relation;

/** Hears what a model's definitions do, while it is set with {@link Insides#observe}. */
public interface Observer {
  /** A relation has been given a term, or a judgment or a metafunction a list of them. */
  void asked(Object definition, Object arguments);

  /** A rule or a clause has given a result; {@code isStep} for a rule of a reduction relation. */
  void applied(Clause clause, boolean isStep);
}
