/** A disease that people carry from place to place. A place is an LP, and a person a message. */
@NullMarked
package io.gtw.models.epidemic;

import org.jspecify.annotations.NullMarked;
