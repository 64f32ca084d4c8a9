/**
 * From a simulation's options to its run: settings, placement, outputs, checkpoints and checks. All
 * of it runs on the thread that starts the run, unless a method says otherwise.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.launch;
