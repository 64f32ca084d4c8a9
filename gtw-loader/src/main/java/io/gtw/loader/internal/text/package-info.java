/** Parses and formats the names and numbers of the command line and of reports. */
@NullMarked
package io.gtw.loader.internal.text;

import org.jspecify.annotations.NullMarked;
