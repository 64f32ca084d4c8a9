package io.gtw.models.epidemic;

import io.gtw.Shared;

/** What holds in every place. Rates are for one person and one day. */
@Shared
record Rules(
    int people,
    Rates exposed,
    Rates infectious,
    double healthyTravel,
    double tripDays,
    double drift,
    boolean trace) {

  /** How often a carrier goes on to the next stage, meets somebody, and sets out. */
  record Rates(double progress, double contact, double travel) {
    double total() {
      return progress + contact + travel;
    }
  }

  Rates of(Stage carrier) {
    return carrier == Stage.EXPOSED ? exposed : infectious;
  }

  /** The stage of somebody just infected. */
  Stage first() {
    return Double.isInfinite(exposed.progress()) ? Stage.INFECTIOUS : Stage.EXPOSED;
  }
}
