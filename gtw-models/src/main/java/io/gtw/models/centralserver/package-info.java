/** A closed network of central-server computers, in process style. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.centralserver;
