package io.gtw.internal.kernel;

import io.gtw.internal.state.Measurement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the kernel asks of the API about LPs and their statistics. */
public interface LpClient {
  /** The way that the modeller chose for a class of LP, if any. Any thread may call this. */
  @Nullable SavingMethod savingOf(Class<?> type);

  /**
   * Adds statistics that have left an LP's state to what remains of those before, and changes
   * neither. The result does not depend on their order. Any thread may call this.
   */
  List<?> fold(List<?> remains, List<Measurement> gone);

  /** Tells a statistic that was made for a new LP when that LP starts. Any thread may call this. */
  void beginAt(double time, Measurement statistic);
}
