/** File reading that the built-in models share. No part of the API. */
@NullMarked
package io.gtw.models.internal;

import org.jspecify.annotations.NullMarked;
