/** The {@code gtw} program: its commands and exit codes. A command runs on the main thread. */
@org.jspecify.annotations.NullMarked
package io.gtw.cli;
