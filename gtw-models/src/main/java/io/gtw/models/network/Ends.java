package io.gtw.models.network;

import io.gtw.models.internal.table.Row;
import java.util.List;

/** The two columns of a table that name a pair of nodes. */
record Ends(int sourceColumn, int targetColumn) {
  static Ends in(Row header) {
    return new Ends(
        header.column(List.of("source", "from", "src", "origin")),
        header.column(List.of("target", "to", "dst", "destination")));
  }

  boolean areFound() {
    return sourceColumn >= 0 && targetColumn >= 0;
  }

  int source(Row row, Topology net) {
    return net.names.find(row.cell(sourceColumn), row::fault);
  }

  int target(Row row, Topology net) {
    return net.names.find(row.cell(targetColumn), row::fault);
  }
}
