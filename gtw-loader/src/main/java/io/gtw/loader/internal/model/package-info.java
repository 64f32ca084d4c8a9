/** Finds, compiles, configures and reloads models, on the thread of its caller. */
@NullMarked
package io.gtw.loader.internal.model;

import org.jspecify.annotations.NullMarked;
