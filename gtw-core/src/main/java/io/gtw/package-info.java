/**
 * The modelling API: everything a modeller needs, under one import.
 *
 * <p>Write each part of the system as a {@link io.gtw.LogicalProcess}, and run them with a {@link
 * io.gtw.Simulation}. Implement {@link io.gtw.Model} to run the same thing from the command line.
 */
@org.jspecify.annotations.NullMarked
package io.gtw;
