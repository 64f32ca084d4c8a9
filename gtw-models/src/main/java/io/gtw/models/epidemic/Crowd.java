package io.gtw.models.epidemic;

import io.gtw.RandomStream;
import io.gtw.models.epidemic.Place.Person;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The people in one place, by stage. Plain lists: the engine saves and restores them. */
final class Crowd {
  private final List<List<Person>> byStage =
      Arrays.stream(Stage.values()).<List<Person>>map(stage -> new ArrayList<>()).toList();

  int count(Stage stage) {
    return of(stage).size();
  }

  int healthy() {
    return count(Stage.SUSCEPTIBLE) + count(Stage.RECOVERED);
  }

  int size() {
    return healthy() + count(Stage.EXPOSED) + count(Stage.INFECTIOUS);
  }

  void add(Person person) {
    of(person.stage()).add(person);
  }

  /** Anybody at a stage. */
  Person pick(Stage stage, RandomStream random) {
    return of(stage).get(random.nextInt(count(stage)));
  }

  /** Removes anybody at a stage. The last in the list fills the gap. */
  Person take(Stage stage, RandomStream random) {
    List<Person> people = of(stage);
    int at = random.nextInt(people.size());
    Person last = people.remove(people.size() - 1);
    return at == people.size() ? last : people.set(at, last);
  }

  private List<Person> of(Stage stage) {
    return byStage.get(stage.ordinal());
  }
}
