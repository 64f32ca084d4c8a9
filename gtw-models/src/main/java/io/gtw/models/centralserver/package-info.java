/** A closed network of central-server computers, in process style. */
@NullMarked
package io.gtw.models.centralserver;

import org.jspecify.annotations.NullMarked;
