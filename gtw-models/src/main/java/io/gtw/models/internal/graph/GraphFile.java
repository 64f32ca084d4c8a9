package io.gtw.models.internal.graph;

import io.gtw.InputException;
import io.gtw.models.internal.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * An undirected graph as a file gives it. Nodes are numbered from 0 in the file's order.
 *
 * @param edges one for each pair of different nodes that the file joins
 * @param loops how many edges joined a node to itself, and were left out
 */
public record GraphFile(List<Node> nodes, List<Edge> edges, int loops) {
  /** The largest file. */
  public static final long MAX_BYTES = 128L << 20;

  /** The deepest nesting of elements or lists. */
  public static final int MAX_DEPTH = 64;

  /** The graph of a file up to this size fits a small heap, so it need not be counted first. */
  private static final long SMALL_BYTES = 2L << 20;

  /** A node, whose label may be empty. Coordinates are in degrees, or NaN where there are none. */
  public record Node(String id, String label, double latitude, double longitude) {
    /** Whether it has both coordinates. */
    public boolean isLocated() {
      return !Double.isNaN(latitude) && !Double.isNaN(longitude);
    }
  }

  /** Two nodes, the lower number first, and how many parallel edges join them. */
  public record Edge(int from, int to, int strands) {}

  /**
   * Reads GraphML or GML, whichever the file holds. A large file is counted first, so that one
   * beyond a limit is refused before it fills the heap. A pipe is checked as it is read.
   *
   * @param checkNodes is given the number of nodes so far, and may throw before more fill the heap
   * @throws InputException naming the file and line, if it is neither or passes a limit
   */
  public static GraphFile read(Path path, IntConsumer checkNodes) {
    if (Files.isRegularFile(path) && path.toFile().length() > SMALL_BYTES) {
      draft(path, checkNodes, true);
    }
    return draft(path, checkNodes, false).finish();
  }

  private static Draft draft(Path path, IntConsumer checkNodes, boolean onlyCounts) {
    var file = new TextFile(path, MAX_BYTES);
    var draft = new Draft(file, checkNodes, onlyCounts);
    file.whileOpen(
        () -> {
          // XML allows nothing before its declaration, but a pasted file often has a blank line.
          while (Character.isWhitespace(file.peek())) {
            file.read();
          }
          if (file.peek() == '<') {
            new GraphMlReader(file, draft).read();
          } else {
            new GmlReader(new GmlTokens(file), draft).read();
          }
        });
    return draft;
  }

  /** How many edges run beside an earlier one. */
  public int parallels() {
    return edges.stream().mapToInt(edge -> edge.strands() - 1).sum();
  }
}
