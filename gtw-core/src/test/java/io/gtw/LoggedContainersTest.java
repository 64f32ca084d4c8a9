package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.internal.digest.Fingerprint;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoggedContainersTest {
  record Box(Object content) {}

  /** Equal only to itself, so its hash code differs from one object to the next. */
  static final class Token {}

  @Test
  void whatCanChangeIsRefusedWithTheRemedyAndLeavesNoTrace() {
    LoggedMap<Object, Object> map = new LoggedMap<>();
    LoggedQueue<Object> queue = new LoggedQueue<>();
    map.put("key", new Box(List.of("immutable")));
    for (Consumer<Object> write :
        List.<Consumer<Object>>of(
            queue::add,
            bad -> map.put(bad, 1),
            bad -> map.put("new", bad),
            bad -> map.put("key", bad),
            bad -> map.entrySet().iterator().next().setValue(bad))) {
      for (Object bad : List.of(new ArrayList<>(), new Box(new int[1]), new Tally("x"))) {
        assertThatThrownBy(() -> write.accept(bad))
            .hasMessageContainingAll(bad.getClass().getName(), "Use a record of immutable parts");
      }
      assertThatThrownBy(() -> write.accept(null)).hasMessageContaining("cannot be null");
    }
    assertThat(queue).isEmpty();
    assertThat(map).isEqualTo(Map.of("key", new Box(List.of("immutable"))));
  }

  @Test
  void theDigestOfAMapDoesNotHangOnHashCodes() {
    var digests =
        IntStream.range(0, 5)
            .mapToLong(
                trial -> {
                  LoggedMap<Token, Integer> map = new LoggedMap<>();
                  IntStream.range(0, 50).forEach(i -> map.put(new Token(), 0));
                  return new Fingerprint(object -> {}).of(map);
                });

    assertThat(digests.distinct()).hasSize(1);
  }

  @Test
  void aMapEqualsAnyOtherWithItsEntries() {
    Map<String, Integer> plain = Map.of("a", 1, "b", 2);
    LoggedMap<String, Integer> map = new LoggedMap<>();
    map.putAll(plain);

    assertThat(map.equals(plain) && plain.equals(map)).isTrue();
    assertThat(map.equals(Map.of("a", 1, "b", 3))).isFalse();
    assertThat(map).hasSameHashCodeAs(plain).hasToString(plain.toString());
  }

  @Test
  void iteratorsFailFast() {
    LoggedMap<Integer, Integer> map = new LoggedMap<>();
    LoggedQueue<Integer> queue = new LoggedQueue<>();
    map.putAll(Map.of(1, 1, 2, 2));
    queue.addAll(List.of(1, 2));

    assertThatThrownBy(() -> map.keySet().forEach(map::remove))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(() -> queue.forEach(each -> queue.add(queue.remove())))
        .isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void spareRoomIsOutOfBounds() {
    LoggedQueue<Integer> queue = new LoggedQueue<>();
    queue.add(1);

    assertThatThrownBy(() -> queue.get(4)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> new LoggedIntArray(3).set(3, 0))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> new LoggedIntArray(3).get(-1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> new LoggedIntArray(-1)).hasMessageContaining("not -1");
  }
}
