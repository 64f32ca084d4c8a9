/**
 * How a checkpoint takes the JDK's objects apart and puts them together, whatever fields this JDK
 * gives them. {@link io.gtw.internal.checkpoint.form.Forms} lists them all. The forms are
 * immutable, and the thread that started a run uses them.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.checkpoint.form;
