package io.gtw.internal.kernel;

/** Makes each worker ask for GVT after every so many events, besides when it needs one. */
public final class GvtPacer {
  private final int touchesBetween;
  private Worker[] workers = {};

  private GvtPacer(int events) {
    // An event's buffer is taken once and freed once.
    touchesBetween = 2 * events;
  }

  /** Makes an executive that has not started anew, with the pacer in it. */
  public static Executive install(Executive plain, int events) {
    GvtPacer pacer = new GvtPacer(events);
    Executive paced = TappedPools.install(plain, pacer::tapFor);
    pacer.workers = paced.workers;
    return paced;
  }

  private TappedPools.Tap tapFor(int worker) {
    return new TappedPools.Tap() {
      private int touches;

      @Override
      public void touched(long buffer, int sizeClass) {
        if (++touches >= touchesBetween) {
          touches = 0;
          workers[worker].gvt.want();
        }
      }
    };
  }
}
