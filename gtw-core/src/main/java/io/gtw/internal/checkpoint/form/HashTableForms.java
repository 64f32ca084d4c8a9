package io.gtw.internal.checkpoint.form;

import static io.gtw.internal.checkpoint.form.Form.filled;

import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The forms of hash tables. A model may iterate over one, so it must come back in its order, and
 * keep the order that it would have had as it grows. That takes its capacity, the order within each
 * bin, and the shape of each bin that has become a tree.
 */
@SuppressWarnings("JdkObsolete")
public final class HashTableForms {
  private static final Class<?> NODE = Trusted.named("java.util.HashMap$Node");
  private static final Class<?> TREE_NODE = Trusted.named("java.util.HashMap$TreeNode");
  private static final List<String> BRANCHES = List.of("parent", "left", "right");

  /** What is kept of an entry in a tree: its index, its colour and its branches. */
  private static final int TREE_WORDS = 5;

  private HashTableForms() {}

  static List<Form> all() {
    return Stream.of(
            filled("hash-map", HashMap.class, map -> split(map, map), p -> join(p, false)),
            filled(
                "hash-set",
                HashSet.class,
                set -> split(Fields.part(set, "map"), set),
                HashTableForms::joinSet),
            filled(
                "concurrent-map",
                ConcurrentHashMap.class,
                HashTableForms::splitConcurrent,
                HashTableForms::joinConcurrent),
            filled(
                "hashtable",
                Hashtable.class,
                table ->
                    Parts.of(
                        table,
                        binsOf(table, Hashtable.class).length,
                        Fields.named(Hashtable.class, "loadFactor").get(table)),
                HashTableForms::joinHashtable),
            filled(
                "identity-map",
                IdentityHashMap.class,
                Parts::of,
                p -> p.putIn(new IdentityHashMap<>())))
        .map(Form::hashed)
        .toList();
  }

  /** An empty table takes no room in the file, so only the heap can bound its size. */
  static int capacity(Parts parts) {
    int capacity = parts.take();
    if (capacity < 0 || capacity > Runtime.getRuntime().maxMemory() / Long.BYTES) {
      throw new Unreadable("it has a table of " + capacity + " slots, too many for this heap");
    }
    return capacity;
  }

  /** Whether a hash table finds each of its keys. It is true of anything else. */
  public static boolean findsItsKeys(Object object) {
    boolean keyed = object instanceof Map || object instanceof Set;
    Form form = keyed ? Forms.of(Classes.jdkBaseOf(object.getClass())) : null;
    if (form == null
        || !(form.isHashed() || object instanceof HashMap || object instanceof HashSet)) {
      return true;
    }
    Object plain = form.plain(object);
    Set<?> keys = plain instanceof Map<?, ?> map ? map.keySet() : (Set<?>) plain;
    return keys.stream().allMatch(key -> key == null || Forms.isLiteral(key) || keys.contains(key));
  }

  private static Object[] binsOf(Object map, Class<?> type) {
    return Fields.named(type, "table").get(map) instanceof Object[] bins ? bins : new Object[0];
  }

  private static List<?> split(Object map, Object contents) {
    Object[] bins = binsOf(map, HashMap.class);
    return Parts.of(
        contents,
        bins.length,
        Fields.named(HashMap.class, "loadFactor").get(map),
        Fields.named(HashMap.class, "threshold").get(map),
        Arrays.stream(bins).anyMatch(TREE_NODE::isInstance) ? treesOf((Map<?, ?>) map) : null);
  }

  private static int[] treesOf(Map<?, ?> map) {
    IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();
    map.entrySet().forEach(entry -> indices.put(entry, indices.size()));
    IntStream.Builder trees = IntStream.builder().add(hashOfAll(map.entrySet().toArray()));
    for (Object node : map.entrySet()) {
      if (TREE_NODE.isInstance(node)) {
        trees.add(indices.getOrDefault(node, -1));
        trees.add(Objects.equals(Fields.read(node, "red"), true) ? 1 : 0);
        BRANCHES.forEach(branch -> trees.add(indices.getOrDefault(Fields.read(node, branch), -1)));
      }
    }
    return trees.build().toArray();
  }

  private static Object joinSet(Parts parts) {
    HashSet<Object> set = new HashSet<>();
    Fields.write(set, "map", join(parts, true));
    return set;
  }

  /** Adding the entries one by one might grow the table, or turn a bin into another tree. */
  private static Object join(Parts parts, boolean keysOnly) {
    Object[] bins = (Object[]) Array.newInstance(NODE, capacity(parts));
    HashMap<Object, Object> map = new HashMap<>(0, parts.take());
    Fields.write(map, "threshold", parts.next());
    int[] trees = parts.next() instanceof int[] words ? words : new int[0];
    Object present = keysOnly ? presentInSets() : null;
    Object[] nodes = new Object[parts.rest().size() / (keysOnly ? 1 : 2)];
    for (int i = 0; i < nodes.length; i++) {
      Object key = parts.next();
      int hash = Objects.hashCode(key);
      nodes[i] = Trusted.instantiate(NODE);
      Fields.write(nodes[i], "hash", hash ^ hash >>> 16);
      Fields.write(nodes[i], "key", key);
      Fields.write(nodes[i], "value", keysOnly ? present : parts.next());
    }
    plant(trees, nodes);
    for (int i = nodes.length - 1; i >= 0; i--) {
      int bin = hashIn(nodes[i]) & (bins.length - 1);
      Fields.write(nodes[i], "next", bins[bin]);
      if (TREE_NODE.isInstance(bins[bin])) {
        Fields.write(bins[bin], "prev", nodes[i]);
      }
      bins[bin] = nodes[i];
    }
    Fields.write(map, "table", bins.length == 0 ? null : bins);
    Fields.write(map, "size", nodes.length);
    return map;
  }

  private static @Nullable Object presentInSets() {
    Map<?, ?> backing = (Map<?, ?>) Fields.part(new HashSet<>(List.of(0)), "map");
    return backing.get(0);
  }

  /** If the keys hash differently in this JVM, there is no order to keep, and chains will do. */
  private static void plant(int[] trees, Object[] nodes) {
    if (trees.length == 0 || trees[0] != hashOfAll(nodes)) {
      return;
    }
    for (int at = 1; at < trees.length; at += TREE_WORDS) {
      Object node = Fields.copy(NODE, nodes[trees[at]], Trusted.instantiate(TREE_NODE));
      Fields.write(node, "red", trees[at + 1] != 0);
      nodes[trees[at]] = node;
    }
    for (int at = 1; at < trees.length; at += TREE_WORDS) {
      for (int branch = 0; branch < BRANCHES.size(); branch++) {
        int other = trees[at + 2 + branch];
        Fields.write(nodes[trees[at]], BRANCHES.get(branch), other < 0 ? null : nodes[other]);
      }
    }
  }

  private static int hashOfAll(Object[] nodes) {
    return Arrays.hashCode(Arrays.stream(nodes).mapToInt(HashTableForms::hashIn).toArray());
  }

  private static int hashIn(Object node) {
    return (Integer) Fields.part(node, "hash");
  }

  private static List<?> splitConcurrent(Object map) {
    Object[] bins = binsOf(map, ConcurrentHashMap.class);
    // A bin's first node has a negative hash if it is the head of a tree.
    if (Arrays.stream(bins).anyMatch(bin -> bin != null && hashIn(bin) < 0)) {
      throw new Unsavable("is a ConcurrentHashMap with many colliding keys; make it a HashMap");
    }
    Object planned = Fields.named(ConcurrentHashMap.class, "sizeCtl").get(map);
    return Parts.of(map, bins.length > 0 ? bins.length : planned);
  }

  private static Object joinConcurrent(Parts parts) {
    ConcurrentHashMap<Object, Object> map = new ConcurrentHashMap<>();
    Fields.write(map, "sizeCtl", capacity(parts));
    return parts.putIn(map);
  }

  /** It puts a new entry at the head of its bin. */
  private static Object joinHashtable(Parts parts) {
    Hashtable<Object, Object> table = new Hashtable<>(capacity(parts), parts.take());
    List<@Nullable Object> rest = parts.rest();
    for (int i = rest.size() - 2; i >= 0; i -= 2) {
      table.put(rest.get(i), rest.get(i + 1));
    }
    return table;
  }
}
