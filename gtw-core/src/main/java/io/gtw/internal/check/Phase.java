package io.gtw.internal.check;

/** When a piece of a model's code can run. */
enum Phase {
  /** Before or after the events: build, the first LPs' constructors, finish and listeners. */
  HOST,
  /** The start of the first LPs, which run one after the other. */
  START,
  /** An event that may be undone. */
  HANDLER,
  /** An event of an LP that is never saved. */
  UNSAVED,
  /** One of several like lambdas, of which a handler can call some. */
  PERHAPS_HANDLER,
  COMMIT
}
