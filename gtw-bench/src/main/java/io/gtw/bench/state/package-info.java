/** What the ways of saving state cost. */
@NullMarked
package io.gtw.bench.state;

import org.jspecify.annotations.NullMarked;
