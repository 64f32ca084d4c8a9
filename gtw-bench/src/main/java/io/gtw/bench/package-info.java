/** The {@code gtw bench} command, which runs on the main thread. */
@NullMarked
package io.gtw.bench;

import org.jspecify.annotations.NullMarked;
