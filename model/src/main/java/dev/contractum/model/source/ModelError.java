package dev.contractum.model.source;

import org.jspecify.annotations.Nullable;

/**
 * A fault of a model, not of the product. A model can catch it as the Racket exception that {@link
 * #kind} names. It has no Java stack trace; its place is the innermost one offered on the way out.
 */
public class ModelError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public static final String FAIL = "exn:fail";
  public static final String CONTRACT = "exn:fail:contract";
  public static final String ARITY = "exn:fail:contract:arity";
  public static final String DIVIDE_BY_ZERO = "exn:fail:contract:divide-by-zero";
  public static final String VARIABLE = "exn:fail:contract:variable";
  public static final String SYNTAX = "exn:fail:syntax";
  public static final String READ = "exn:fail:read";
  public static final String UNSUPPORTED = "exn:fail:unsupported";
  public static final String OUT_OF_MEMORY = "exn:fail:out-of-memory";
  public static final String REDEX = "exn:fail:redex";

  private final String kind;
  private final String message;
  private transient @Nullable Span span;
  private @Nullable String hint;
  private @Nullable String context;

  public ModelError(String kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
    this.message = message;
  }

  public static ModelError syntax(@Nullable Span span, String message) {
    return new ModelError(SYNTAX, message).at(span);
  }

  /** Gives the error a place, unless it has one. */
  public ModelError at(@Nullable Span place) {
    if (span == null) {
      span = place;
    }
    return this;
  }

  /** Names the likely mend. */
  public ModelError withHint(@Nullable String mend) {
    hint = mend;
    return this;
  }

  /** Names the rule or clause at work, such as {@code rule "β"}, unless one is named. */
  public ModelError in(String ruleOrClause) {
    if (context == null) {
      context = ruleOrClause;
    }
    return this;
  }

  public String kind() {
    return kind;
  }

  public @Nullable Span span() {
    return span;
  }

  /** What {@code exn-message} gives: no place, no hint. */
  @Override
  public String getMessage() {
    return message;
  }

  public Diagnostic diagnostic() {
    String text = context == null ? message : message + "\n  in " + context;
    return new Diagnostic(Diagnostic.Severity.ERROR, span, text, hint);
  }
}
