package dev.contractum.model.source;

/** The model has called {@code exit}. No handler of the model's takes it. */
public final class Exited extends ModelError {
  private static final long serialVersionUID = 1L;

  private final int status;

  public Exited(int status) {
    super(FAIL, "exit: the model ended itself with status " + status);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
