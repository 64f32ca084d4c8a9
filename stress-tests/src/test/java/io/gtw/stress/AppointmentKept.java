package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.memory.Event;
import io.gtw.internal.sync.Appointment;
import io.gtw.internal.sync.MessageQueue;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.DD_Result;

/** Whoever reads an appointment and then drains holds every event before it. */
@JCStressTest
@Outcome(id = "0.0, -1.0", expect = ACCEPTABLE, desc = "Neither is there yet")
@Outcome(id = "0.0, 7.0", expect = ACCEPTABLE, desc = "The event, and no appointment yet")
@Outcome(id = "9.0, 7.0", expect = ACCEPTABLE, desc = "Both")
@Outcome(expect = FORBIDDEN, desc = "The appointment overtook an earlier event")
@State
public class AppointmentKept {
  private final MessageQueue[] queues = Peer.queues();
  private final Peer sender = new Peer(0, queues);
  private final Peer receiver = new Peer(1, queues);
  private final Appointment appointment = new Appointment(queues[1].doorbell());
  private final long buffer = Pages.event(0, 0);

  @Actor
  public void promise() {
    sender.send(Pages.write(buffer, 7, 42), 7);
    sender.publish();
    appointment.raiseTo(9);
  }

  @Actor
  public void receive(DD_Result seen) {
    seen.r1 = appointment.time();
    seen.r2 = -1;
    receiver.drain(event -> seen.r2 = Event.time(event));
  }

  @Arbiter
  public void release(DD_Result seen) {
    Pages.SLABS.release(buffer);
  }
}
