package io.gtw;

import io.gtw.internal.state.NotState;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks data that no handler changes, such as a routing table: on a field, what the field refers
 * to; on a class, every instance. It is neither saved nor part of the digest, and many LPs may hold
 * it. A run warns of a handler that breaks the promise, and {@link Simulation#check} names the
 * event.
 */
@Documented
@NotState
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Shared {}
