package io.gtw.internal.kernel;

final class Inspector extends Dispatcher {
  Inspector(Worker worker) {
    super(worker);
  }
}
