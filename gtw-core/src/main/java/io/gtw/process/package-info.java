/**
 * Process style: a {@link io.gtw.process.Site} is an LP at which jobs follow the {@link
 * io.gtw.process.Steps} of their lives. A job needs no thread. While it holds, it is a message to
 * its site, and while it waits, a record in a logged queue. This package uses the public API alone.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.process;
