/**
 * An example of sub-models in SSJ. {@code Workshop} is a plain SSJ model; {@code SsjPlant} joins
 * several in one SSJ simulator, and {@code ParallelPlant} gives each a simulator and an LP.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.ssj;
