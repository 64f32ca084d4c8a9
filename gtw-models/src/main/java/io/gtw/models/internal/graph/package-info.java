/** Graphs from GraphML and GML files. No part of the API. */
@NullMarked
package io.gtw.models.internal.graph;

import org.jspecify.annotations.NullMarked;
