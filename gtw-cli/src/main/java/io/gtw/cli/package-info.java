/** The {@code gtw} program: its commands, their options, and how they end. */
@NullMarked
package io.gtw.cli;

import org.jspecify.annotations.NullMarked;
