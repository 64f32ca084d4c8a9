/** File reading that the built-in models share. No part of the API. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.internal;
