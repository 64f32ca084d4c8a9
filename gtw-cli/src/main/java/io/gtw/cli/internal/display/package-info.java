/** What the user sees of a run or a sweep: progress, the summary and its JSON form. */
@org.jspecify.annotations.NullMarked
package io.gtw.cli.internal.display;
