package io.gtw.models.internal.table;

import io.gtw.InputException;
import io.gtw.models.internal.TextFile;
import io.gtw.models.internal.Words;
import java.util.List;

/** A row of a table. Its cells are {@linkplain Words#tidy tidy}, and the last is not empty. */
public record Row(TextFile file, int line, List<String> cells) {
  /** A cell, which is empty if the row stops short of it. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** How many empty cells it begins with. */
  public int indent() {
    return (int) cells.stream().takeWhile(String::isEmpty).count();
  }

  /** In a header, the column that has one of these lower-case names, or else -1. */
  public int column(List<String> names) {
    for (int column = 0; column < cells.size(); column++) {
      if (names.contains(Words.fold(cells.get(column)))) {
        return column;
      }
    }
    return -1;
  }

  /** A fault in this row. */
  public InputException fault(String message) {
    return file.fault(line, message);
  }
}
