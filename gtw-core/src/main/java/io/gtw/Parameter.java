package io.gtw;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field of a {@link Model} an option: {@code eventsPerLp} becomes {@code --events-per-lp},
 * and the field's initial value is the default. The field is an int, long, double, boolean, String,
 * Path or enum, a boxed form of one, or a List of them.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Parameter {
  /** What the parameter means, with its unit. */
  String value();

  /** The least number allowed. */
  double min() default Double.NEGATIVE_INFINITY;

  /** A number that the value must exceed. */
  double above() default Double.NEGATIVE_INFINITY;

  /** The greatest number allowed. Make it infinite to let the user write {@code inf}. */
  double max() default Double.MAX_VALUE;

  /** Whether the user must give it. */
  boolean required() default false;
}
