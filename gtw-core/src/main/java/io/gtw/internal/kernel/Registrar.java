package io.gtw.internal.kernel;

import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Misuse;
import io.gtw.internal.memory.Event;

/**
 * An LP that numbers created LPs, in event order and therefore alike on any number of workers.
 * There are many, each with its own ids, so that a straggler renumbers few LPs.
 */
public final class Registrar extends Lp<Object> {
  void register(long ticket, Context context) {
    // It sends nothing but starts, so its send count is the number of ids that it has given out.
    long next = Ids.FIRST_CREATED + sends * Ids.REGISTRARS + Ids.registrarOf(id);
    if (next > Integer.MAX_VALUE) {
      throw new Misuse("a run may create about a billion LPs, and this one has");
    }
    int owner = context.placement().ownerOf(id);
    Services.post(this, owner, (int) next, time, new Service.Start(ticket), Event.SERVICE);
  }

  @Override
  protected void handle(Object message) {
    throw new IllegalStateException("a registrar gets only the kernel's messages");
  }
}
