/** The {@code gtw bench} command. */
@NullMarked
package io.gtw.bench;

import org.jspecify.annotations.NullMarked;
