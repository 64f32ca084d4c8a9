package io.gtw.internal.kernel;

/** Ends the run at once, from wherever it is thrown. An Error, so that handlers let it pass. */
final class Fatal extends Error {
  private static final long serialVersionUID = 1;

  final Failure failure;

  Fatal(Failure failure) {
    super(failure.getMessage());
    this.failure = failure;
  }
}
