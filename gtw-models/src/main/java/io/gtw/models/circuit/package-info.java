/**
 * A gate-level logic simulator.
 *
 * <pre>
 * BenchReader -> Netlist -> Clustering -> Refinement -> Layout -> one Wiring for each driver
 *
 * Stimulus --Change--> Cluster <--Change--> Cluster       the drivers, of up to 64 nets each
 * any driver --Sample--> Recorder                         a line of output for each cycle
 * any driver --Trace---> Waveform                         the VCD file
 * </pre>
 *
 * <p>Every message between two LPs takes one time unit.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.models.circuit;
