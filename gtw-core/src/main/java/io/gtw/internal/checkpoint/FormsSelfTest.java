package io.gtw.internal.checkpoint;

import static io.gtw.internal.jdk.SelfTest.expect;

import io.gtw.internal.checkpoint.form.Fields;
import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.Forms;
import io.gtw.internal.checkpoint.form.Parts;
import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.jdk.UnsupportedJdk;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Tests what the forms assume of the JDK's private fields. A missing field is noticed where it is
 * used, but one whose meaning has changed would resume to another answer. So samples are taken
 * apart and rebuilt, and must then behave as untouched ones do.
 */
public final class FormsSelfTest {
  /** Keys this far apart share a bin, and so many of them turn a HashMap's into a tree. */
  private static final int COLLIDING_STEP = 64;

  private static final int COLLIDING_KEYS = 10;

  /** It gives keys whose high bits count. */
  private static final int SCATTER = 0x9e37_79b9;

  private static volatile boolean passed;

  private record Pair(long number, Object thing) {}

  private FormsSelfTest() {}

  /** Throws {@link UnsupportedJdk} unless this JVM passes, which it need do only once. */
  public static void require() {
    if (passed) {
      return;
    }
    try {
      tryRecordsAndLambdas();
      Iterator<Object> untouched = samples().iterator();
      for (Object sample : samples()) {
        expect(
            behaviourOf(rebuilt(sample)).equals(behaviourOf(untouched.next())),
            sample.getClass().getName());
      }
    } catch (RuntimeException | LinkageError e) {
      throw new UnsupportedJdk(e);
    }
    passed = true;
  }

  private static void tryRecordsAndLambdas() {
    Function<Object, Object> first = Function.identity();
    Function<Object, Object> second = first.andThen(first);
    Supplier<Object> lambda = () -> second.apply(first);
    expect(
        LambdaForms.isLambda(lambda.getClass())
            && Trusted.constantsOf(lambda.getClass()).containsAll(List.of("get", "arg$2"))
            && LambdaForms.captured(lambda).equals(List.of(second, first))
            && LambdaForms.captured(first.andThen(second)).equals(List.of(first, second)),
        "lambdas");
    Pair pair = new Pair(Long.MIN_VALUE + 1, first);
    expect(pair.number() == (Long) Fields.part(pair, "number"), "records");
    Fields.write(pair, "thing", second);
    expect(pair.thing().equals(second), "records");
  }

  @SuppressWarnings("JdkObsolete")
  private static List<Object> samples() {
    Map<Object, Object> withTree = filled(new HashMap<>(COLLIDING_STEP));
    for (int i = 1; i <= COLLIDING_KEYS; i++) {
      withTree.put(i * COLLIDING_STEP, i);
    }
    Collection<Object> keys = filled(new LinkedHashMap<>()).keySet();
    Collection<Object> sorted = new TreeSet<>(Collections.reverseOrder());
    sorted.addAll(keys);
    return List.of(
        withTree,
        new HashSet<>(keys),
        filled(new LinkedHashMap<>(16, 0.75f, true)),
        filled(new Hashtable<>()),
        filled(new ConcurrentHashMap<>()),
        filled(new TreeMap<>(Collections.reverseOrder())),
        sorted,
        new PriorityQueue<>(keys),
        new ArrayList<>(keys).listIterator(2),
        new LinkedList<>(keys).listIterator(2),
        new Random(1),
        new SplittableRandom(1).split());
  }

  private static Map<Object, Object> filled(Map<Object, Object> map) {
    for (int i = 0; i < 6; i++) {
      map.put(i * SCATTER, i);
    }
    return map;
  }

  private static Object rebuilt(Object sample) {
    Form form = Forms.of(sample.getClass());
    expect(form != null, sample.getClass().getName());
    List<@Nullable Object> parts = new ArrayList<>(Objects.requireNonNull(form).partsOf(sample));
    Object made = form.complete(form.shell(parts.size()), parts);
    form.settle(made, parts);
    return made;
  }

  /** What a model could see of a sample as it looks things up in it and makes it grow. */
  @SuppressWarnings("unchecked")
  private static List<@Nullable Object> behaviourOf(Object sample) {
    List<@Nullable Object> seen = new ArrayList<>();
    for (int i = 0; i < 2 * COLLIDING_KEYS; i++) {
      int key = i % 2 == 0 ? i / 2 * SCATTER : i * COLLIDING_STEP;
      if (sample instanceof Map<?, ?> map) {
        seen.add(((Map<Object, Object>) map).put(key, i));
      } else if (sample instanceof Collection<?> collection) {
        seen.add(((Collection<Object>) collection).add(key));
      } else if (sample instanceof Iterator<?> iterator) {
        seen.add(iterator.hasNext() ? iterator.next() : null);
      } else {
        seen.add(((RandomGenerator) sample).nextLong());
      }
    }
    if (sample instanceof Map || sample instanceof Collection) {
      seen.addAll(Parts.of(sample));
    }
    return seen;
  }
}
