package io.gtw.models.network;

import io.gtw.models.internal.graph.GraphFile;
import io.gtw.models.internal.graph.GraphFile.Edge;
import io.gtw.models.internal.graph.GraphFile.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where the nodes are. It uses StrictMath, so that delays have the same bits on every machine. */
final class Geography {
  private static final double EARTH_RADIUS_KM = 6371;

  /** A direction from the Earth's centre, of any length. */
  private record Point(double x, double y, double z) {
    static Point of(Node node) {
      double north = Math.toRadians(node.latitude());
      double east = Math.toRadians(node.longitude());
      double ring = StrictMath.cos(north);
      return new Point(
          ring * StrictMath.cos(east), ring * StrictMath.sin(east), StrictMath.sin(north));
    }

    Point plus(Point other) {
      return new Point(x + other.x, y + other.y, z + other.z);
    }

    Point times(double factor) {
      return new Point(x * factor, y * factor, z * factor);
    }

    double length() {
      return Math.sqrt(x * x + y * y + z * z);
    }

    Point unit() {
      return times(1 / Math.max(length(), Double.MIN_NORMAL));
    }
  }

  private final Map<Integer, Point> points = new HashMap<>();

  /** Works outward from the nodes with coordinates, putting each other amid those beside it. */
  Geography(GraphFile graph) {
    List<List<Integer>> neighbours = new ArrayList<>();
    Map<Integer, Point> latest = new LinkedHashMap<>();
    for (Node node : graph.nodes()) {
      if (node.isLocated()) {
        latest.put(neighbours.size(), Point.of(node));
      }
      neighbours.add(new ArrayList<>());
    }
    for (Edge edge : graph.edges()) {
      neighbours.get(edge.from()).add(edge.to());
      neighbours.get(edge.to()).add(edge.from());
    }
    while (!latest.isEmpty()) {
      latest.forEach((node, sum) -> points.put(node, sum.unit()));
      Map<Integer, Point> next = new LinkedHashMap<>();
      latest.forEach(
          (node, sum) ->
              neighbours.get(node).stream()
                  .filter(other -> !points.containsKey(other))
                  .forEach(other -> next.merge(other, sum.unit(), Point::plus)));
      latest = next;
    }
  }

  /** Along the great circle, to the metre; 0 in a component that has no coordinates at all. */
  double kilometres(Edge edge) {
    Point from = points.get(edge.from());
    Point to = points.get(edge.to());
    if (from == null || to == null) {
      return 0;
    }
    double angle = 2 * StrictMath.atan2(from.plus(to.times(-1)).length(), from.plus(to).length());
    return Math.rint(1000 * EARTH_RADIUS_KM * angle) / 1000;
  }
}
