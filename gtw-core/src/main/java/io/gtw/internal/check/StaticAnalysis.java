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

/** The findings of all the analyses of a model's bytecode. Immutable, and shared by runs. */
final class StaticAnalysis {
  /**
   * A handler's way to change data that is not rolled back.
   *
   * @param mayGoUnseen whether the data can be as it was at the end, though it has changed
   */
  record Writer(String name, boolean mayGoUnseen) {}

  private static final int MOST_KEPT = 32;

  /** By an LP's class, so that they go when the model's classes do. */
  private static final ClassValue<Map<Object, StaticAnalysis>> KEPT =
      new ClassCache<>(type -> new ConcurrentHashMap<>());

  final OwnCode own;
  final Accesses handlers;

  /** Of hidden order, lost statistics, and commit actions that touch their LP. */
  final List<String> warnings = new ArrayList<>();

  final List<String> randomWarnings = new ArrayList<>();
  final Map<Field, Writer> writers = new LinkedHashMap<>();

  /** Whether some handler's code is not known, so that it may use any field. */
  final boolean blind;

  private StaticAnalysis(ModelSummary summary) {
    List<Class<?>> roots = new ArrayList<>(summary.lps());
    roots.addAll(summary.models());
    own = new OwnCode(roots);
    CallGraph graph = new CallGraph(summary, own);
    handlers = new Accesses(graph, Phase.HANDLER, Phase.PERHAPS_HANDLER);
    boolean unreadable = false;
    for (Class<?> lp : summary.lps()) {
      unreadable |= own.has(lp) && ParsedClass.of(lp).routines().isEmpty();
    }
    blind = unreadable;
    warnings.addAll(HiddenOrder.warnings(graph, summary));
    warnings.addAll(ParallelStreams.warnings(graph));
    warnings.addAll(IdentityHashes.warnings(graph));
    warnings.addAll(LostStatistics.warnings(graph, summary));
    findRandomCalls(graph);
    findWriters(graph, summary);
    if (!graph.in(Phase.COMMIT).isEmpty()) {
      warnings.addAll(CommitActions.warnings(graph));
    }
  }

  static StaticAnalysis of(ModelSummary summary) {
    Map<Object, StaticAnalysis> kept = KEPT.get(summary.lps().iterator().next());
    Object key = summary.key();
    StaticAnalysis analysis = kept.get(key);
    if (analysis == null) {
      analysis = new StaticAnalysis(summary);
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
        : handlers.users().containsKey(field);
  }

  private void findRandomCalls(CallGraph graph) {
    Set<String> calls = new LinkedHashSet<>();
    for (Phase phase : List.of(Phase.HANDLER, Phase.UNSAVED, Phase.START, Phase.HOST)) {
      List<Call> all = new ArrayList<>(graph.lambdasIn(phase).values());
      for (Call call : Routine.callsIn(graph.in(phase))) {
        if (!call.isLambda()) {
          all.add(call);
        }
      }

      for (Call call : all) {
        String source = Nondeterminism.randomSource(call);
        source = source == null && phase != Phase.HOST ? Nondeterminism.names(call) : source;
        if (source != null) {
          calls.add(call.from().name() + " calls " + source);
        }
        String clock = Nondeterminism.clockAsSeed(call);
        if (clock != null) {
          calls.add(call.from().name() + " seeds a generator from " + clock);
        }
      }
    }
    for (String call : calls) {
      randomWarnings.add(
          call
              + ", which the seed does not decide, so one seed may give several answers. Draw from"
              + " the LP's random(), or give the generator a fixed seed.");
    }
  }

  private void findWriters(CallGraph graph, ModelSummary summary) {
    Accesses sure =
        graph.in(Phase.PERHAPS_HANDLER).isEmpty() ? handlers : new Accesses(graph, Phase.HANDLER);
    Set<Class<?>> madeByHandlers = new LinkedHashSet<>();
    for (Routine routine : graph.in(Phase.HANDLER, Phase.UNSAVED)) {
      if (routine.method.name.equals("<init>")) {
        madeByHandlers.add(routine.file.type);
      }
    }
    for (Map.Entry<Field, List<Accesses.Write>> entry : sure.writes().entrySet()) {
      List<Accesses.Write> writes = entry.getValue();
      if (isOutsideLps(entry.getKey(), writes.get(0), madeByHandlers)) {
        boolean undoable = writes.size() > 1 || !writes.get(0).lasting();
        writers.put(entry.getKey(), new Writer(writes.get(0).routine().name(), undoable));
      }
    }
    if (summary.manyUnsaved()) {
      // Such LPs race with each other too, though each may have its own element of an array.
      for (var entry : new Accesses(graph, Phase.UNSAVED).writes().entrySet()) {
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
