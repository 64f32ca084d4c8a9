package io.gtw;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Runs a test once for each faulty, or each sound, {@link Probe} that is nested in the test's
 * class. The test is given a factory of the probe and, for a faulty one, the words of its {@link
 * Fault}.
 */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@ArgumentsSource(OnEachProbe.Nested.class)
@interface OnEachProbe {
  boolean faulty();

  /** Marks a faulty probe, with words that its warning must hold. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Fault {
    String value();
  }

  final class Nested implements ArgumentsProvider {
    @Override
    public Stream<Arguments> provideArguments(ParameterDeclarations all, ExtensionContext test) {
      boolean faulty = test.getRequiredTestMethod().getAnnotation(OnEachProbe.class).faulty();
      return Arrays.stream(test.getRequiredTestClass().getDeclaredClasses())
          .filter(Probe.class::isAssignableFrom)
          .filter(type -> type.isAnnotationPresent(Fault.class) == faulty)
          .map(Nested::argumentsFor);
    }

    private static Arguments argumentsFor(Class<?> type) {
      IntFunction<Object> factory = id -> ReflectionSupport.newInstance(type);
      Fault fault = type.getAnnotation(Fault.class);
      return Arguments.argumentSet(
          type.getSimpleName(), factory, fault == null ? "" : fault.value());
    }
  }
}
