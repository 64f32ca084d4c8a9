/**
 * Finds hidden state, hidden order and other causes of runs that do not repeat. {@code
 * HiddenStateDetector} is cheap enough for every run: an {@code LpSample} leads to a {@code
 * StaticAnalysis} of the model's code, which says what a {@code Baseline} should record. A worker
 * makes it once the LPs have started, and the thread that started the run then uses it. {@code
 * SharedDataMonitor} runs on the one worker of {@code gtw check}, after each event.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.check;
