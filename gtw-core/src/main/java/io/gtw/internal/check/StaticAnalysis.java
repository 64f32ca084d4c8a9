package io.gtw.internal.check;

import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.state.Mutability;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The findings of all the analyses of a model's bytecode. Immutable, and shared by runs whose
 * samples have equal keys.
 */
final class StaticAnalysis {
  /**
   * A handler's way to change data that is not rolled back.
   *
   * @param mayGoUnseen whether the data can be as it was at the end, though it has changed
   */
  record Writer(String name, boolean mayGoUnseen) {}

  private static final int MOST_KEPT = 32;

  private static final String UNSEEDED =
      ", which the seed does not decide, so one seed may give several answers. Draw from"
          + " the LP's random(), or give the generator a fixed seed.";

  /** By an LP's class, so that they go when the model's classes do. */
  private static final ClassValue<Map<Object, StaticAnalysis>> KEPT =
      new ClassCache<>(type -> new ConcurrentHashMap<>());

  final OwnCode own;
  final Accesses handlers;

  /** Of hidden order, lost statistics, and commit actions that touch their LP. */
  final List<String> warnings = new ArrayList<>();

  final Set<String> randomWarnings = new LinkedHashSet<>();
  final Map<Field, Writer> writers = new LinkedHashMap<>();

  /** Whether some handler's code is not known, so that it may use any field. */
  final boolean blind;

  private StaticAnalysis(LpSample sample) {
    List<Class<?>> roots = new ArrayList<>(sample.lps);
    roots.addAll(sample.models);
    own = new OwnCode(roots);
    CallGraph graph = new CallGraph(sample, own);
    handlers = new Accesses(graph, Phase.HANDLER, Phase.PERHAPS_HANDLER);
    boolean unreadable = false;
    for (Class<?> lp : sample.lps) {
      unreadable |= own.has(lp) && ParsedClass.of(lp).routines().isEmpty();
    }
    blind = unreadable;
    warnings.addAll(HiddenOrder.warnings(graph, sample));
    List<Call> calls =
        Routine.callsIn(graph.in(Phase.HANDLER, Phase.UNSAVED, Phase.START, Phase.HOST));
    warnings.addAll(ParallelStreams.warnings(graph, calls));
    warnings.addAll(new IdentityHashes(graph, calls).warnings);
    warnings.addAll(LostStatistics.warnings(graph, sample));
    findRandomCalls(graph);
    findWriters(graph, sample);
    if (!graph.in(Phase.COMMIT).isEmpty()) {
      warnings.addAll(new CommitActions(graph).warnings);
    }
  }

  static StaticAnalysis of(LpSample sample) {
    Map<Object, StaticAnalysis> kept = KEPT.get(sample.lps.iterator().next());
    Object key = sample.key();
    StaticAnalysis analysis = kept.get(key);
    if (analysis == null) {
      analysis = new StaticAnalysis(sample);
      if (kept.size() >= MOST_KEPT) {
        kept.clear();
      }
      kept.put(key, analysis);
    }
    return analysis;
  }

  /** Whether a handler can get at what a field holds. */
  boolean isUsed(Field field) {
    Class<?> owner = field.getDeclaringClass();
    if (blind || !own.has(owner)) {
      return true;
    }
    return owner.isHidden()
        ? handlers.usesCaptured(field.getType())
        : handlers.users.containsKey(field);
  }

  private void findRandomCalls(CallGraph graph) {
    for (Phase phase : List.of(Phase.HANDLER, Phase.UNSAVED, Phase.START, Phase.HOST)) {
      for (Call lambda : graph.lambdasIn(phase).values()) {
        noteChance(lambda, phase);
      }
      for (Call call : Routine.callsIn(graph.in(phase))) {
        if (!call.isLambda()) {
          noteChance(call, phase);
        }
      }
    }
  }

  private void noteChance(Call call, Phase phase) {
    String source = Nondeterminism.chance(call, phase != Phase.HOST);
    if (source != null) {
      randomWarnings.add(call.from().name() + " calls " + source + UNSEEDED);
    }
    String clock = Nondeterminism.clockAsSeed(call);
    if (clock != null) {
      randomWarnings.add(call.from().name() + " seeds a generator from " + clock + UNSEEDED);
    }
  }

  private void findWriters(CallGraph graph, LpSample sample) {
    Accesses sure =
        graph.in(Phase.PERHAPS_HANDLER).isEmpty() ? handlers : new Accesses(graph, Phase.HANDLER);
    Set<Class<?>> madeByHandlers = new LinkedHashSet<>();
    for (Routine routine : graph.in(Phase.HANDLER, Phase.UNSAVED)) {
      if (routine.isConstructor()) {
        madeByHandlers.add(routine.file.type);
      }
    }
    for (Map.Entry<Field, List<Accesses.Write>> entry : sure.writes.entrySet()) {
      List<Accesses.Write> writes = entry.getValue();
      if (isOutsideLps(entry.getKey(), writes.get(0), madeByHandlers)) {
        boolean undoable = writes.size() > 1 || !writes.get(0).lasting();
        writers.put(entry.getKey(), new Writer(writes.get(0).routine().name(), undoable));
      }
    }
    if (sample.manyUnsaved) {
      // Such LPs race with each other too, though each may have its own element of an array.
      for (var entry : new Accesses(graph, Phase.UNSAVED).writes.entrySet()) {
        Field field = entry.getKey();
        for (Accesses.Write write : entry.getValue()) {
          if (write.way() != Accesses.Way.ELEMENT_CHANGED
              && !Mutability.isShared(field)
              && isOutsideLps(field, write, madeByHandlers)) {
            writers.putIfAbsent(field, new Writer(write.routine().name(), true));
          }
        }
      }
    }
  }

  private static boolean isOutsideLps(Field field, Accesses.Write write, Set<Class<?>> fresh) {
    Class<?> owner = field.getDeclaringClass();
    if (Modifier.isStatic(field.getModifiers())) {
      return !field.isSynthetic();
    }
    return Enum.class.isAssignableFrom(owner)
        || (Mutability.isShared(owner) && !fresh.contains(owner))
        || (Mutability.isShared(field)
            && write.way() != Accesses.Way.ASSIGNED
            && !fresh.contains(owner));
  }
}
