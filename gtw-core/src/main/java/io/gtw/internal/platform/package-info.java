/** The system's CPUs, huge pages, memory and files. It runs on whichever thread calls it. */
@NullMarked
package io.gtw.internal.platform;

import org.jspecify.annotations.NullMarked;
