package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Fields;
import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.Parts;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.jdk.Trusted;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The forms of the lambdas that the JDK's own methods return, each named for its method and for the
 * number of things that it captures. The parts come in the order of their use.
 */
final class ComposedFunctions {
  private static final Map<String, Function<Parts, Object>> FIRST = makers();
  private static final Map<String, Function<Parts, Object>> MAKERS = withLater(FIRST);

  private ComposedFunctions() {}

  private static Map<String, Function<Parts, Object>> makers() {
    Map<String, Function<Parts, Object>> makers = new HashMap<>();
    makers.put(
        "Comparator.comparing/1", p -> Comparator.comparing(p.<Function<Object, String>>take()));
    makers.put(
        "Comparator.comparing/2",
        p -> {
          Comparator<Object> order = p.take();
          return Comparator.comparing(p.<Function<Object, Object>>take(), order);
        });
    makers.put("Comparator.comparingInt/1", p -> Comparator.comparingInt(p.take()));
    makers.put("Comparator.comparingLong/1", p -> Comparator.comparingLong(p.take()));
    makers.put("Comparator.comparingDouble/1", p -> Comparator.comparingDouble(p.take()));
    makers.put(
        "Comparator.thenComparing/2",
        p -> p.<Comparator<Object>>take().thenComparing(p.<Comparator<Object>>take()));
    makers.put("Entry.comparingByKey/0", p -> Map.Entry.comparingByKey());
    makers.put("Entry.comparingByValue/0", p -> Map.Entry.comparingByValue());
    makers.put("Entry.comparingByKey/1", p -> Map.Entry.comparingByKey(p.take()));
    makers.put("Entry.comparingByValue/1", p -> Map.Entry.comparingByValue(p.take()));
    makers.put("Function.identity/0", p -> Function.identity());
    makers.put("UnaryOperator.identity/0", p -> UnaryOperator.identity());
    makers.put("Function.andThen/2", p -> p.<Function<Object, Object>>take().andThen(p.take()));
    makers.put("Function.compose/2", p -> p.<Function<Object, Object>>take().compose(p.take()));
    makers.put("Consumer.andThen/2", p -> p.<Consumer<Object>>take().andThen(p.take()));
    makers.put("Predicate.and/2", p -> p.<Predicate<Object>>take().and(p.take()));
    makers.put("Predicate.or/2", p -> p.<Predicate<Object>>take().or(p.take()));
    makers.put("Predicate.negate/1", p -> p.<Predicate<Object>>take().negate());
    return makers;
  }

  /** Each of these methods captures its receiver, if it has one, and then its arguments. */
  private static Map<String, Function<Parts, Object>> withLater(
      Map<String, Function<Parts, Object>> first) {
    Map<String, Function<Parts, Object>> makers = new HashMap<>(first);
    List<Class<?>> hosts =
        List.of(
            BiConsumer.class,
            BiFunction.class,
            BiPredicate.class,
            BinaryOperator.class,
            Predicate.class,
            IntConsumer.class,
            LongConsumer.class,
            DoubleConsumer.class,
            IntPredicate.class,
            LongPredicate.class,
            DoublePredicate.class,
            IntUnaryOperator.class,
            LongUnaryOperator.class,
            DoubleUnaryOperator.class);
    for (Class<?> host : hosts) {
      for (Method method : host.getDeclaredMethods()) {
        int modifiers = method.getModifiers();
        if (Modifier.isPublic(modifiers) && !Modifier.isAbstract(modifiers)) {
          int captures = method.getParameterCount() + (method.isDefault() ? 1 : 0);
          makers.putIfAbsent(
              host.getSimpleName() + "." + method.getName() + "/" + captures, p -> call(method, p));
        }
      }
    }
    return makers;
  }

  private static Object call(Method method, Parts parts) {
    try {
      Object receiver = method.isDefault() ? parts.next() : null;
      return method.invoke(receiver, parts.rest().toArray());
    } catch (ReflectiveOperationException e) {
      throw Unreadable.malformed("a part of a function is missing");
    }
  }

  static Form of(Class<?> lambda, Class<?> host, KeyVersion version) {
    for (String constant : Trusted.constantsOf(lambda)) {
      if (constant.startsWith("lambda$")) {
        String method = constant.split("\\$", -1)[1];
        String name = host.getSimpleName() + "." + method + "/" + Fields.allOf(lambda).size();
        if ((version == KeyVersion.FIRST ? FIRST : MAKERS).containsKey(name)) {
          return named(name);
        }
      }
    }
    throw new Unsavable(
        "is a function that %s composed, which a checkpoint cannot hold. Write it as a lambda"
            .formatted(host.getName()));
  }

  static Form named(String name) {
    Function<Parts, Object> maker = MAKERS.get(name);
    if (maker == null) {
      throw Unreadable.malformed("no function is called " + name);
    }
    return Form.built("", Object.class, LambdaForms::captured, maker).describedAs("function", name);
  }
}
