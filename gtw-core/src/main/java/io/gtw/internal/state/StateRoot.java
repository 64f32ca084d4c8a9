package io.gtw.internal.state;

import io.gtw.internal.random.RandomState;

/** An LP, as this package sees it. The fields that the kernel declares in one are not its state. */
public abstract class StateRoot extends RandomState {
  protected StateRoot() {}
}
