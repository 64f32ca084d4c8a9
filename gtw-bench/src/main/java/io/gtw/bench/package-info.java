/** The {@code gtw bench} command, which runs on the main thread. */
@org.jspecify.annotations.NullMarked
package io.gtw.bench;
