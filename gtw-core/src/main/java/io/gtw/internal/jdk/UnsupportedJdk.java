package io.gtw.internal.jdk;

/**
 * This JDK lacks an internal that GTW needs, or gives it another meaning. The message says which.
 */
public final class UnsupportedJdk extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnsupportedJdk(String finding) {
    super(finding);
  }

  public UnsupportedJdk(Throwable cause) {
    super(findingIn(cause));
  }

  private static String findingIn(Throwable failure) {
    if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
      return findingIn(failure.getCause());
    }
    return failure instanceof UnsupportedJdk
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }
}
