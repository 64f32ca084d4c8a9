/** The system's CPUs, huge pages, memory and files. It runs on whichever thread calls it. */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.platform;
