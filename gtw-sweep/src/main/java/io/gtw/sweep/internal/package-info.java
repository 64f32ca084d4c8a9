/** What sweeps share with the command line. It is no API. */
@NullMarked
package io.gtw.sweep.internal;

import org.jspecify.annotations.NullMarked;
