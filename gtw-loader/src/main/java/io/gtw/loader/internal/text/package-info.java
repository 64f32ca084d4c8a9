/** Parses and formats the names and numbers of the command line and of reports. */
@org.jspecify.annotations.NullMarked
package io.gtw.loader.internal.text;
