package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Fields;
import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.Parts;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.Classes;
import io.gtw.internal.reflect.Primitive;
import java.lang.invoke.LambdaConversionException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The forms of lambdas. A lambda's class has no lasting name, so a file names the place in the code
 * where it is written, and its parts are what it captured.
 */
final class LambdaForms {
  /**
   * The parts of a lambda: first its {@code this} or null, since compilers differ in whether they
   * capture that, and then the other values that it captured, less an implied outer instance.
   */
  private record Captures(
      Class<?> host, boolean hasThis, List<Class<?>> types, OuterInstances outers) {
    List<?> partsOf(Object lambda) {
      List<?> captured = captured(lambda);
      List<@Nullable Object> parts = new ArrayList<>();
      parts.add(hasThis ? captured.get(0) : null);
      for (int i = hasThis ? 1 : 0; i < types.size(); i++) {
        if (outers.implied(types.get(i), host) == null) {
          parts.add(captured.get(i));
        }
      }
      return parts;
    }

    /** What to capture here. */
    List<?> from(Parts parts) {
      Object self = parts.next();
      List<@Nullable Object> captured = new ArrayList<>();
      Iterator<@Nullable Object> rest = parts.rest().iterator();
      for (Class<?> type : types) {
        Object known = captured.isEmpty() && hasThis ? self : outers.implied(type, host);
        if (known == null && (!rest.hasNext() || (captured.isEmpty() && hasThis))) {
          throw Unreadable.recompiled("the lambdas of " + host.getName());
        }
        captured.add(known != null ? known : rest.next());
      }
      if (rest.hasNext()) {
        throw Unreadable.recompiled("the lambdas of " + host.getName());
      }
      return captured;
    }
  }

  private static final ClassValue<Optional<ClassCode.Site>> SITE_OF =
      new ClassCache<>(LambdaForms::search);

  private LambdaForms() {}

  static boolean isLambda(Class<?> type) {
    return type.isHidden() && type.getName().contains(Classes.LAMBDA_MARK);
  }

  static Class<?> hostOf(Class<?> lambda) {
    Class<?> host = Classes.hostOf(lambda);
    if (host == null) {
      throw Unsavable.of(lambda);
    }
    return host;
  }

  static Optional<ClassCode.Site> siteOf(Class<?> lambda) {
    return SITE_OF.get(lambda);
  }

  /** In the order of capture, in which the fields are called arg$1, arg$2 and so on. */
  static List<?> captured(Object lambda) {
    return IntStream.rangeClosed(1, Fields.allOf(lambda.getClass()).size())
        .mapToObj(i -> Fields.read(lambda, "arg$" + i))
        .toList();
  }

  static Form of(Class<?> lambda, Class<?> host, OuterInstances outers) {
    return at(host, siteOf(lambda).orElseThrow(() -> Unsavable.of(lambda)), outers);
  }

  /**
   * A lambda of the model's must do the same, though it may have moved within code that handlers do
   * not reach. One of GTW's must be in the same place, though a release may have mended it.
   */
  static Form at(Class<?> host, String name, String hash, OuterInstances outers) {
    ClassCode code = ClassCode.of(host);
    boolean byPlace = Classes.isGtw(host);
    return code.sites.stream()
        .filter(site -> byPlace ? site.name().equals(name) : code.hashOf(site).equals(hash))
        .min(Comparator.comparing(site -> !site.name().equals(name)))
        .map(site -> at(host, site, outers))
        .orElseThrow(() -> Unreadable.recompiled("the lambdas of " + host.getName()));
  }

  private static Form at(Class<?> host, ClassCode.Site site, OuterInstances outers) {
    MethodHandle factory = link(host, site);
    boolean hasThis =
        site.body().getName().startsWith("lambda$")
            && site.body().getTag() != Opcodes.H_INVOKESTATIC;
    Captures captures = new Captures(host, hasThis, factory.type().parameterList(), outers);
    return Form.built("", Object.class, captures::partsOf, p -> make(factory, captures.from(p)))
        .describedAs("lambda", host.getName(), site.name(), ClassCode.of(host).hashOf(site));
  }

  /** Two lambdas do the same if the JDK has spun the same code for them. */
  private static Optional<ClassCode.Site> search(Class<?> lambda) {
    Class<?> host = hostOf(lambda);
    Set<String> constants = constantsOf(lambda);
    return ClassCode.of(host).sites.stream()
        .filter(site -> constants.containsAll(List.of(site.method(), site.body().getName())))
        .filter(site -> constantsOf(sample(link(host, site)).getClass()).equals(constants))
        .findFirst();
  }

  private static Set<String> constantsOf(Class<?> lambda) {
    Set<String> constants = Trusted.constantsOf(lambda);
    constants.removeIf(text -> text.contains(Classes.LAMBDA_MARK));
    return constants;
  }

  private static Object sample(MethodHandle factory) {
    return make(
        factory,
        factory.type().parameterList().stream()
            .map(type -> type.isPrimitive() ? Primitive.of(type).box(0) : null)
            .toList());
  }

  private static Object make(MethodHandle factory, List<?> captured) {
    try {
      return factory.invokeWithArguments(captured);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /** Does what the JVM does when it first meets the site. */
  private static MethodHandle link(Class<?> host, ClassCode.Site site) {
    try {
      MethodHandles.Lookup lookup = Trusted.lookup().in(host);
      List<Object> arguments = new ArrayList<>();
      for (Object argument : site.arguments()) {
        arguments.add(resolve(argument, lookup));
      }
      if (arguments.size() == 3) {
        // With no flags, the long form of linking is the short one.
        arguments.add(0);
      }
      MethodType factory =
          MethodType.fromMethodDescriptorString(site.factory(), host.getClassLoader());
      return LambdaMetafactory.altMetafactory(lookup, site.method(), factory, arguments.toArray())
          .getTarget();
    } catch (ReflectiveOperationException | LambdaConversionException e) {
      throw Unsavable.lacking(e);
    }
  }

  private static Object resolve(Object constant, MethodHandles.Lookup lookup)
      throws ReflectiveOperationException {
    ClassLoader loader = lookup.lookupClass().getClassLoader();
    if (constant instanceof Type type) {
      return type.getSort() == Type.METHOD
          ? MethodType.fromMethodDescriptorString(type.getDescriptor(), loader)
          : Class.forName(type.getClassName(), false, loader);
    }
    if (!(constant instanceof Handle body)) {
      return constant;
    }
    Class<?> owner = Class.forName(body.getOwner().replace('/', '.'), false, loader);
    MethodType type = MethodType.fromMethodDescriptorString(body.getDesc(), loader);
    return switch (body.getTag()) {
      case Opcodes.H_INVOKESTATIC -> lookup.findStatic(owner, body.getName(), type);
      case Opcodes.H_NEWINVOKESPECIAL -> lookup.findConstructor(owner, type);
      case Opcodes.H_INVOKESPECIAL ->
          lookup.findSpecial(owner, body.getName(), type, lookup.lookupClass());
      default -> lookup.findVirtual(owner, body.getName(), type);
    };
  }
}
