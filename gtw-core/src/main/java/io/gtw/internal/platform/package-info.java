/** What the operating system offers: CPUs, huge pages and memory. */
@NullMarked
package io.gtw.internal.platform;

import org.jspecify.annotations.NullMarked;
