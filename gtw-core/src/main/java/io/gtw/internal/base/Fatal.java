package io.gtw.internal.base;

/** Ends the run at once, from wherever it is thrown. An Error, so that handlers let it pass. */
public final class Fatal extends Error {
  private static final long serialVersionUID = 1;

  public final Failure failure;

  public Fatal(Failure failure) {
    super(failure.getMessage());
    this.failure = failure;
  }

  public Fatal(String message) {
    this(new Failure(message));
  }
}
