/** Names and numbers, to and from the text of the command line. */
@NullMarked
package io.gtw.sweep.internal.text;

import org.jspecify.annotations.NullMarked;
