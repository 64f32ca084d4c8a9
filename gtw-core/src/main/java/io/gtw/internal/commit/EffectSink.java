package io.gtw.internal.commit;

/** Where committed effects go. The thread that started the run calls it. */
public interface EffectSink {
  void output(String channel, String line);

  /** Runs a commit action. */
  void act(Runnable action);

  void warn(String warning);
}
