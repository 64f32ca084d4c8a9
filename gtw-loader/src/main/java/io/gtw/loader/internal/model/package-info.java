/** Finds, compiles, configures and reloads models, on the thread of its caller. */
@org.jspecify.annotations.NullMarked
package io.gtw.loader.internal.model;
