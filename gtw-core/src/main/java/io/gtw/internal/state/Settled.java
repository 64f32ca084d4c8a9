package io.gtw.internal.state;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a primitive field of one of GTW's state classes that no handler changes once the event that
 * made the object has ended. It is never saved for a rollback, and is no part of the digest, so a
 * release may add one. A checkpoint holds it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Settled {}
