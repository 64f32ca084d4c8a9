package io.gtw.internal.checkpoint.form;

import static io.gtw.internal.checkpoint.form.Fields.OUTER;
import static io.gtw.internal.checkpoint.form.Form.filled;
import static io.gtw.internal.checkpoint.form.Form.ofFields;
import static io.gtw.internal.checkpoint.form.ValueForms.constant;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The forms of sublists and of iterators over lists. Most of them are stale once their list's count
 * of changes differs from their own. A file has no such counts, so it says whether they agree.
 */
@SuppressWarnings("JdkObsolete")
final class ListViewForms {
  private static final String EXPECTED = "expectedModCount";
  private static final String COUNT = "modCount";

  private ListViewForms() {}

  static List<Form> all() {
    return Stream.of(sublists(), iterators(), unwatched()).flatMap(List::stream).toList();
  }

  private static List<Form> sublists() {
    UnaryOperator<Object> root = view -> Fields.part(view, "root");
    List<String> fields = List.of("root", "parent", "offset", "size");
    return List.of(
        watching("array-sublist", new ArrayList<>().subList(0, 0), root, fields),
        watching("sublist", new LinkedList<>().subList(0, 0), root, fields),
        watching("indexed-sublist", Arrays.asList(1, 2).subList(0, 0), root, fields));
  }

  private static List<Form> iterators() {
    List<Object> any = Collections.nCopies(1, 1);
    UnaryOperator<Object> outer = iterator -> Fields.part(iterator, OUTER);
    List<String> fields = List.of(OUTER, "cursor", "lastRet");
    return List.of(
        watching("iterator", any.iterator(), outer, fields),
        watching("list-iterator", any.listIterator(), outer, fields),
        watching("array-iterator", new ArrayList<>().iterator(), outer, fields),
        watching("array-list-iterator", new ArrayList<>().listIterator(), outer, fields),
        watching("vector-iterator", new Vector<>().iterator(), outer, fields),
        watching("vector-list-iterator", new Vector<>().listIterator(), outer, fields),
        watching(
            "array-sublist-iterator",
            new ArrayList<>().subList(0, 0).iterator(),
            iterator -> Fields.part(outer.apply(iterator), "root"),
            fields),
        filled(
                "linked-iterator",
                new LinkedList<>().iterator().getClass(),
                ListViewForms::splitLinked,
                p -> new LinkedList<>().iterator())
            .settledBy(ListViewForms::settleLinked));
  }

  /** These count no changes, or leave that to what they wrap. */
  private static List<Form> unwatched() {
    List<Object> guarded = Collections.unmodifiableList(new ArrayList<>());
    String[] wrapper = {"i", OUTER, "val$index"};
    return List.of(
        constant("empty-iterator", Collections.emptyIterator()),
        constant("empty-list-iterator", Collections.emptyListIterator()),
        ofFields("array-view-iterator", Arrays.asList(1, 2).iterator().getClass(), "a", "cursor"),
        ofFields(
            "frozen-iterator",
            List.of(1).iterator().getClass(),
            "list",
            "size",
            "isListIterator",
            "cursor"),
        ofFields(
            "snapshot-iterator",
            new CopyOnWriteArrayList<>().iterator().getClass(),
            "snapshot",
            "cursor"),
        ofFields("unmodifiable-iterator", guarded.iterator().getClass(), "i", OUTER),
        ofFields("unmodifiable-list-iterator", guarded.listIterator().getClass(), wrapper),
        ofFields(
            "sublist-iterator", new LinkedList<>().subList(0, 0).iterator().getClass(), wrapper));
  }

  private static Form watching(
      String name, Object sample, UnaryOperator<Object> listOf, List<String> fields) {
    String count = sample instanceof List ? COUNT : EXPECTED;
    BiConsumer<Object, Boolean> watch =
        (view, current) -> Fields.write(view, count, countFor(listOf.apply(view), current));
    // A key of a hash table is read before it is settled.
    return Form.ofSomeFields(name, sample.getClass(), fields)
        .followedBy(
            view -> List.of(isCurrent(view, count, listOf.apply(view))),
            (view, parts) -> watch.accept(view, parts.take()))
        .settledBy((view, parts) -> watch.accept(view, (Boolean) parts.rest().get(fields.size())));
  }

  private static boolean isCurrent(Object view, String count, Object list) {
    return Fields.part(view, count).equals(countFor(list, true));
  }

  /** A list's count only grows, so one that is behind it stays stale. */
  private static int countFor(Object list, boolean current) {
    int count = (Integer) Objects.requireNonNull(Fields.named(AbstractList.class, COUNT).get(list));
    return current ? count : count - 1;
  }

  /** The list, the next index, whether it is current, and the last step: 1, -1, or 0 for none. */
  private static List<?> splitLinked(Object iterator) {
    Object list = Fields.part(iterator, OUTER);
    Object last = Fields.read(iterator, "lastReturned");
    return List.of(
        list,
        Fields.part(iterator, "nextIndex"),
        isCurrent(iterator, EXPECTED, list),
        last == null ? 0 : last == Fields.read(iterator, "next") ? -1 : 1);
  }

  private static void settleLinked(Object iterator, Parts parts) {
    Object list = parts.take();
    int index = parts.take();
    boolean current = parts.take();
    int step = parts.take();
    Object before = null;
    Object next = Fields.named(LinkedList.class, "first").get(list);
    for (int i = 0; i < index && next != null; i++) {
      before = next;
      next = Fields.read(next, "next");
    }
    Fields.write(iterator, OUTER, list);
    Fields.write(iterator, "nextIndex", index);
    Fields.write(iterator, EXPECTED, countFor(list, current));
    Fields.write(iterator, "next", next);
    Fields.write(iterator, "lastReturned", step == 0 ? null : step < 0 ? next : before);
  }
}
