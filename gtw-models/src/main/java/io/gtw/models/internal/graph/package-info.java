/** Graphs from GraphML and GML files. No part of the API. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.internal.graph;
