package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gtw.process.Facility;
import io.gtw.process.Mailbox;
import io.gtw.process.Site;
import io.gtw.process.Steps;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ProcessStyleTest {
  record Job(int name, int count) {
    Job plus(int more) {
      return new Job(name, count + more);
    }
  }

  record Letter(int value) {}

  /** A site whose life a test writes. Those with an even id start with jobs 0, 1, 2... */
  static final class Shop extends Site {
    final Facility one = facility("one", 1);
    final Facility two = facility("two", 2);
    final Mailbox<Letter> box = mailbox(Letter.class);
    final int jobs;
    long seen;

    Shop(int jobs, BiConsumer<Shop, Steps<Job>> life) {
      this.jobs = jobs;
      life.accept(this, life(Job.class));
    }

    @Override
    protected void start() {
      for (int name = 0; name < jobs && id() % 2 == 0; name++) {
        send(id(), 0, new Job(name, 0));
      }
    }

    Consumer<Job> says(String what) {
      return job -> output("%s %s%s:%s".formatted(now(), what, job.name(), job.count()));
    }
  }

  private static Simulation shops(int count, int jobs, BiConsumer<Shop, Steps<Job>> life) {
    return Simulation.of(count, id -> new Shop(jobs, life));
  }

  @OnEveryEngine
  void serversTakeJobsInOrderOfArrivalAndKeepTheirStatistics(Engine engine) {
    Simulation shop = shops(1, 5, (s, life) -> life.use(s.two, job -> 2).then(s.says("")));

    assertThat(engine.output(shop))
        .containsExactly("2.0 0:0", "2.0 1:0", "4.0 2:0", "4.0 3:0", "6.0 4:0");
    Results results = engine.run(shop).results();
    assertThat(results.count("two.response.count")).isEqualTo(5);
    assertThat(results.number("two.response.mean")).isCloseTo(18 / 5.0, within(1e-12));
    assertThat(results.number("two.utilisation.mean")).isCloseTo(10 / 12.0, within(1e-12));
    assertThat(results.number("two.queue.mean")).isCloseTo(8 / 6.0, within(1e-12));
  }

  @Test
  void aJobThatAsksAgainAtOnceGoesBehindThoseWaiting() {
    Simulation shop = shops(1, 2, (s, life) -> life.use(s.one, job -> 1).then(s.says("")).repeat());

    assertThat(Engine.SEQUENTIAL.output(shop.endTime(5)))
        .containsExactly("1.0 0:0", "2.0 1:0", "3.0 0:0", "4.0 1:0");
  }

  @Test
  void nestedFacilitiesEachTimeTheirOwnResponse() {
    Results results =
        shops(1, 2, (s, life) -> life.holding(s.two, in -> in.hold(j -> 1).use(s.one, j -> 3)))
            .workers(1)
            .run()
            .results();

    assertThat(results.number("one.response.mean")).isEqualTo((3 + 6) / 2.0);
    assertThat(results.number("two.response.mean")).isEqualTo((4 + 7) / 2.0);
  }

  @OnEveryEngine
  void branchesAndLoopsFollowTheJobsRecord(Engine engine) {
    Simulation shop =
        shops(
            1,
            4,
            (s, life) ->
                life.when(job -> job.name() == 3, Steps::end)
                    .repeatWhile(
                        job -> job.count() < job.name(),
                        loop -> loop.hold(job -> 1).become(job -> job.plus(1)))
                    .when(
                        job -> job.name() == 1,
                        odd -> odd.then(s.says("odd")),
                        even -> even.hold(job -> 0.5).then(s.says("even"))));

    assertThat(engine.output(shop)).containsExactly("0.5 even0:0", "1.0 odd1:1", "2.5 even2:2");
  }

  @OnEveryEngine
  void lettersAndReceiversArePairedInOrderWhicheverComesFirst(Engine engine) {
    double[] readyAt = {0, 0, 9, 9};
    Simulation shop =
        shops(
            1,
            4,
            (s, life) ->
                life.send(job -> 0, job -> 4 - job.name(), job -> new Letter(10 * job.name()))
                    .hold(job -> readyAt[job.name()])
                    .receive(s.box, (job, letter) -> job.plus(letter.value()))
                    .then(s.says("")));

    assertThat(engine.output(shop)).containsExactly("1.0 0:30", "2.0 1:20", "9.0 2:10", "9.0 3:0");
  }

  @OnEveryEngine
  void aShippedJobArrivesAsItsServiceEndsWhichGivesLookahead(Engine engine) {
    Simulation shops =
        shops(
            2,
            2,
            (s, life) ->
                life.when(job -> s.id() == 0, out -> out.ship(s.one, job -> 3, job -> 1))
                    .then(s.says("")));

    assertThat(engine.output(shops.lookahead(3))).containsExactly("3.0 0:0", "6.0 1:0");
    assertThat(engine.run(shops).results().number("one.response.mean")).isEqualTo(4.5);
  }

  private static void wander(Shop s, Steps<Job> life) {
    life.send(job -> new Letter(job.name()))
        .holding(
            s.two,
            in ->
                in.use(s.one, job -> s.random().exponential(1))
                    .receive(s.box, (job, letter) -> job.plus(letter.value())))
        .then(job -> s.seen = 31 * s.seen + job.count() + s.two.waiting() + s.box.letters())
        .moveTo(job -> s.random().nextInt(s.lpCount()), job -> s.random().exponential(0.1));
  }

  @Test
  void jobsQueuesAndFieldsRollBack() {
    Simulation shops = shops(6, 8, ProcessStyleTest::wander).endTime(500);

    Run sequential = Engine.SEQUENTIAL.run(shops);
    assertThat(shops.check()).isEqualTo(sequential.committedEvents());
    Run speculative = Engine.INTERLEAVED.run(shops);

    assertThat(speculative.rolledBackEvents()).isGreaterThan(100);
    assertThat(speculative.digest()).isEqualTo(sequential.digest());
    assertThat(speculative.results().asMap()).isEqualTo(sequential.results().asMap());
  }

  /** A copy of the queue for each event would take hours. */
  @Test
  void aMillionJobsWaitInOneQueueWhileEventsAreSaved() {
    int jobs = 1_000_000;
    Results results =
        shops(2, jobs, (s, life) -> life.use(s.one, job -> 1).moveTo(job -> 1 - s.id(), job -> 0))
            .workers(2)
            .mode(Mode.OPTIMISTIC)
            .runUntil(50_000.5)
            .results();

    assertThat(results.number("one.queue.max")).isEqualTo(jobs - 1);
    assertThat(results.count("one.response.count")).isEqualTo(50_000 + 49_999);
  }

  @Test
  void aServerPassesDownALongQueueWithinOneEvent() {
    Simulation shop =
        shops(
            1,
            100_000,
            (s, life) ->
                life.holding(s.one, in -> in.when(job -> job.name() == 0, it -> it.hold(j -> 1))));

    assertThat(Engine.SEQUENTIAL.run(shop).results().count("one.response.count"))
        .isEqualTo(100_000);
  }

  @Test
  void aLoopThatNeverWaitsFailsAndNamesItsJob() {
    assertThat(Engine.SEQUENTIAL.failure(shops(1, 1, (s, life) -> life.repeat())))
        .hasMessageContainingAll("Job[name=0, count=0]", "without waiting");
  }

  @Test
  void aMessageThatTheSiteDoesNotKnowFailsTheRun() {
    record Stray(List<String> words) {}
    Simulation shop = shops(1, 1, (s, life) -> life.send(job -> new Stray(List.of())));

    assertThat(Engine.SEQUENTIAL.failure(shop))
        .hasMessageContaining("no life and no mailbox for Stray");
  }

  @Test
  void aLifeThatCannotWorkIsRefusedAsItIsWritten() {
    Shop other = new Shop(0, (s, life) -> {});

    assertThatThrownBy(() -> new Shop(0, (s, life) -> life.use(other.one, job -> 1)))
        .hasMessageContaining("'one' belongs to another site");
    assertThatThrownBy(
            () ->
                new Shop(0, (s, life) -> life.holding(s.one, in -> in.when(j -> true, Steps::end))))
        .hasMessageContaining("never free the server");
    assertThatThrownBy(
            () ->
                new Shop(
                    0,
                    (s, life) -> {
                      life.repeat();
                      life.hold(job -> 1);
                    }))
        .hasMessageContaining("no job can reach");
    assertThatThrownBy(
            () ->
                new Site() {
                  {
                    life(Job.class);
                    mailbox(Job.class);
                  }
                })
        .hasMessageContaining("already has a life or a mailbox for Job");
  }
}
