package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The input of a {@link StaticAnalysis}. Runs with equal summaries share one analysis.
 *
 * @param lps the classes of the LPs that the run begins with
 * @param unsaved those of them that are never saved
 * @param manyUnsaved whether more than one LP is never saved
 * @param models the classes whose {@code build} may have made the simulation
 * @param objects the classes of the objects and lambdas that LPs can reach
 * @param tables the sets and maps of no fixed order that were found there
 */
record ModelSummary(
    Set<Class<?>> lps,
    Set<Class<?>> unsaved,
    boolean manyUnsaved,
    Set<Class<?>> models,
    Set<Class<?>> objects,
    Collection<Table> tables) {

  /** A record's own equals and hashCode would cost a short run 30 ms to link. */
  List<Object> key() {
    Set<Object> tableKeys = new HashSet<>();
    for (Table table : tables) {
      tableKeys.add(table.key());
    }
    return List.of(lps, unsaved, manyUnsaved, models, objects, tableKeys);
  }

  /**
   * A set or a map in a field.
   *
   * @param depth how many containers lie between the field and it
   * @param keys the class of its keys, or {@code void} if it has no fixed order whatever they are
   */
  record Table(Field field, int depth, String origin, Class<?> keys) {
    List<Object> key() {
      return List.of(field, depth, origin, keys);
    }
  }
}
