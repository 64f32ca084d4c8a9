package io.gtw.internal.state;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a reference field whose owner tells the {@link Trail}, whenever there is one, of every
 * write to what it refers to. Incremental saving then need not copy that.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Logged {}
