/** The {@code gtw} program: its commands and exit codes. A command runs on the main thread. */
@NullMarked
package io.gtw.cli;

import org.jspecify.annotations.NullMarked;
