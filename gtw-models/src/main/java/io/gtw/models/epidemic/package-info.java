/** A disease that people carry from place to place. A place is an LP, and a person a message. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.epidemic;
