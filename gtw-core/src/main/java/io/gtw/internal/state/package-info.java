/** Finds, copies, restores and hashes the objects that make up an LP's state. */
@NullMarked
package io.gtw.internal.state;

import org.jspecify.annotations.NullMarked;
