package io.gtw.internal.launch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The values that a simulation has been given, in order, for the settings that a checkpoint has
 * too. A model that is built again repeats its own, so any other is what the resumed run asks for.
 */
public final class SettingHistory {
  /** The label under which a checkpoint keeps those of its run. */
  static final String LABEL = "gtw.choices";

  /** No model gives one setting more values than this, though a program that reruns it may. */
  private static final int MOST_KEPT = 16;

  public enum Setting {
    SEED("seed"),
    WARM_UP("warm-up"),
    END_TIME("end time"),
    ZERO_DELAY_LIMIT("zero-delay limit");

    private final String words;

    Setting(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  private final List<String> made = new ArrayList<>();

  /** A time is given as its bits, since JDKs differ in how they print some. */
  public void note(Setting setting, long value) {
    if (of(setting, made).size() == MOST_KEPT) {
      made.remove(made.lastIndexOf(of(setting, made).get(MOST_KEPT - 1)));
    }
    made.add(setting + "=" + value);
  }

  List<String> words() {
    return List.copyOf(made);
  }

  boolean has(Setting setting) {
    return !of(setting, made).isEmpty();
  }

  boolean hasOverridden(Setting setting) {
    return of(setting, made).size() > 1;
  }

  /** Whether an earlier run was first given these very values. */
  boolean repeats(Setting setting, List<String> earlier) {
    return Collections.indexOfSubList(of(setting, earlier), of(setting, made)) == 0;
  }

  private static List<String> of(Setting setting, List<String> words) {
    return words.stream().filter(word -> word.startsWith(setting + "=")).toList();
  }
}
