/** What the user sees of a run or a sweep: progress, the summary and its JSON form. */
@NullMarked
package io.gtw.cli.internal.display;

import org.jspecify.annotations.NullMarked;
