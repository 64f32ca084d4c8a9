package io.gtw;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test once for each {@link Engine} that has real threads, and so a wall clock. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(value = Engine.class, mode = EnumSource.Mode.EXCLUDE, names = "INTERLEAVED")
@interface OnThreads {}
