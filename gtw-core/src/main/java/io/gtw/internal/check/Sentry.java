package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for hidden state and hidden order in one run. It is made while the workers stand still, and
 * one thread at a time uses it.
 */
public final class Sentry {
  private static final int PRESSING_HOLDINGS = 64;
  private static final int MOST_CHANGES_NAMED = 10;

  private static final String REMEDY =
      " Such a change is not rolled back, and workers race for it, so the answer may be wrong."
          + " Keep what changes in a field of an LP, and tell other LPs by messages.";

  private final List<Census.Holding> holdings;
  private final Cast cast;
  private final Review review;
  private final Set<Field> unread = new HashSet<>();
  private final Set<Field> blamed = new HashSet<>();
  private final Set<String> named = new HashSet<>();
  private @Nullable Baseline baseline;

  /** Takes at least one LP. */
  public Sentry(List<?> lps, Object factory, Predicate<Class<?>> neverSaved) {
    Census census = new Census(lps, factory, neverSaved);
    holdings = census.holdings;
    cast = census.cast();
    review = Review.of(cast);
  }

  /** Warns of hidden order, lost statistics, and commit actions that touch their LP. */
  public List<String> codeWarnings() {
    return review.warnings;
  }

  public List<String> chanceWarnings() {
    return review.chances;
  }

  /** Whether it cannot tell a handler's changes from those of other code. */
  public boolean isBlind() {
    return review.blind;
  }

  /**
   * Records what no handler may change.
   *
   * @param statisticName describes an object if it is a statistic, and else gives null
   */
  public void record(Function<Object, @Nullable String> statisticName) {
    Baseline taken = new Baseline(review, statisticName);
    for (Field field : review.handlers.users().keySet()) {
      Class<?> owner = field.getDeclaringClass();
      if (Modifier.isStatic(field.getModifiers())) {
        addStatic(field, taken);
      } else if (Enum.class.isAssignableFrom(owner)) {
        for (Object constant :
            (owner.isEnum() ? owner : owner.getSuperclass()).getEnumConstants()) {
          taken.add(constant, Trace.from(null), true);
        }
      }
    }
    int count = 0;
    for (Census.Holding holding : holdings) {
      Trace trace = Trace.from(holding.lp());
      Field field = holding.field();
      if (field != null && review.own.has(field.getDeclaringClass())) {
        trace = trace.through(field);
      }
      if (field == null || review.isUsed(field)) {
        taken.add(holding.data(), trace, count++ < PRESSING_HOLDINGS);
      }
    }
    holdings.clear();
    taken.take();
    baseline = taken;
  }

  private void addStatic(Field field, Baseline taken) {
    boolean constant = Modifier.isFinal(field.getModifiers()) && field.getType().isPrimitive();
    if (constant || field.isSynthetic() || field.isEnumConstant()) {
      return;
    }
    if (Statics.canRead(field, cast)) {
      taken.addStatic(field);
    } else {
      unread.add(field);
    }
  }

  /**
   * Warns of what has changed since the last call. The workers may be running.
   *
   * @param hosted whether a program may change the data between the run's steps
   */
  public List<String> changes(boolean hosted) {
    List<String> warnings = new ArrayList<>();
    if (baseline != null) {
      baseline.compare(
          trace -> {
            if ((!hosted || isWritten(trace.first()) || isWritten(trace.last()))
                && isNew(trace.name() + trace.statistic())) {
              blamed.add(trace.first());
              blamed.add(trace.last());
              warnings.add(describe(trace));
            }
          });
    }
    return warnings;
  }

  private boolean isWritten(@Nullable Field field) {
    return review.handlers.writes().containsKey(field);
  }

  private boolean isNew(String subject) {
    return named.size() < MOST_CHANGES_NAMED && named.add(subject);
  }

  private String describe(Trace trace) {
    if (trace.statistic() != null) {
      return LostStatistics.warning(trace.statistic(), trace.name());
    }
    Review.Writer writer = review.writers.get(trace.last());
    if (writer != null) {
      return writer.name() + " changed " + trace.name() + ", which is no LP's state." + REMEDY;
    }
    Routine user = review.handlers.users().get(trace.last());
    return "%s changed during the run, though it is no LP's state, and %s uses it.%s"
        .formatted(trace.name(), user == null ? "a handler" : user.name(), REMEDY);
  }

  /** After the last comparison: warns of the writes in handlers that no comparison rules out. */
  public List<String> unseenWrites() {
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<Field, Review.Writer> entry : review.writers.entrySet()) {
      Field field = entry.getKey();
      boolean watched = baseline != null && baseline.isWhole() && !unread.contains(field);
      String name = ClassFile.nameOf(field);
      if ((entry.getValue().mayGoUnseen() || !watched) && !blamed.contains(field) && isNew(name)) {
        warnings.add(
            entry.getValue().name() + " can change " + name + ", which is no LP's state." + REMEDY);
      }
    }
    return warnings;
  }
}
