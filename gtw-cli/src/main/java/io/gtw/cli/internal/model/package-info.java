/** Finds, compiles and configures models. */
@NullMarked
package io.gtw.cli.internal.model;

import org.jspecify.annotations.NullMarked;
