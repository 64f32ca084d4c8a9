package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

class GroupTest {
  private enum Order {
    JOIN,
    LEAVE,
    CAST,
    DIE,
    NEWS
  }

  private record Step(int lp, double time, Order order) {}

  private static Simulation following(Step... steps) {
    return Puppet.of(
        3,
        lp -> {
          for (Step step : steps) {
            lp.sendIf(0, step.lp(), step.time(), step.order());
          }
        },
        (lp, message) -> {
          switch ((Order) message) {
            case JOIN -> lp.join(1_000_000_000);
            case LEAVE -> lp.leave(1_000_000_000);
            case CAST -> lp.multicast(1_000_000_000, 10, Order.NEWS);
            case DIE -> lp.delete();
            case NEWS -> lp.say("heard");
          }
        });
  }

  @OnEveryEngine
  void membersAtTheTimeOfSendingHearItOnce(Engine engine) {
    Simulation simulation =
        following(
            new Step(0, 0, Order.CAST),
            new Step(1, 1, Order.JOIN),
            new Step(1, 2, Order.JOIN),
            new Step(0, 3, Order.CAST),
            new Step(1, 4, Order.LEAVE),
            new Step(2, 5, Order.JOIN),
            new Step(0, 5, Order.JOIN),
            new Step(0, 6, Order.CAST));

    assertThat(engine.output(simulation))
        .containsExactly("13.0 LP 1 heard", "16.0 LP 0 heard", "16.0 LP 2 heard");
  }

  @OnEveryEngine
  void simultaneousRequestsReachTheGroupInOrderOfId(Engine engine) {
    Simulation simulation =
        following(
            new Step(2, 1, Order.JOIN), new Step(1, 1, Order.CAST), new Step(0, 1, Order.JOIN));

    assertThat(engine.output(simulation)).containsExactly("11.0 LP 0 heard");
  }

  @OnEveryEngine
  void deletedMemberHearsNothing(Engine engine) {
    Simulation simulation =
        following(
            new Step(1, 1, Order.JOIN), new Step(1, 2, Order.DIE), new Step(0, 3, Order.CAST));

    assertThat(engine.output(simulation)).isEmpty();
  }

  @OnEveryEngine
  void onlyDeliveriesCountAsEvents(Engine engine) {
    Simulation simulation =
        Puppet.starting(
            5,
            lp -> {
              lp.join(0);
              lp.multicast(0, 1, NOTE);
            });

    assertThat(engine.run(simulation).committedEvents()).isEqualTo(1 + 2 + 3 + 4 + 5);
  }
}
