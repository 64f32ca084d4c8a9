package io.gtw;

import io.gtw.internal.loop.BackEdges;
import io.gtw.internal.loop.LoopWeaver;

/**
 * Lets the engine end a loop that only a speculative state has made endless. The {@code gtw}
 * command sees to that for the models that it loads. A program that uses GTW as a library can name
 * gtw-core's jar in {@code -javaagent}, or use these methods.
 */
public final class Loops {
  private Loops() {}

  /**
   * Call it in each round of a loop in a handler. It costs nothing until some handler has run for
   * suspiciously long; it may then throw an error, which undoes the event.
   */
  public static void check() {
    BackEdges.check();
  }

  /** For a class loader: gives a class file with a {@link #check} in each of its loops. */
  public static byte[] withChecks(byte[] classFile) {
    return LoopWeaver.weave(classFile);
  }
}
