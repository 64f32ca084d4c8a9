import io.gtw.*;
import java.nio.file.*;
import java.time.Duration;

public class Stages implements Model {
  record Round() {}

  static class Tester extends LogicalProcess<Round> {
    final Tally life = new Tally("life");

    @Override protected void start() {
      send(id(), 0, new Round());
    }

    @Override protected void handle(Round round) {
      double hours = random().exponential(5);
      life.add(hours);
      send(id(), hours, round);
    }
  }

  @Override public Simulation build() {
    return Simulation.of(10, id -> new Tester()).endTime(1000);
  }

  public static void main(String[] arguments) throws Exception {
    Path file = Files.createTempFile("stages", ".checkpoint");
    Model model = new Stages();
    Checkpointing saving = Checkpointing.to(file).every(Duration.ofMinutes(10)).recording(model);
    model.build().checkpoint(saving).runUntil(400);

    Checkpoint saved = Checkpoint.read(file);
    saved.verify(model);
    Run run = model.build().resume(saved).workers(2).runUntil(1000);
    System.out.println(run.digest().equals(model.build().run().digest()));
    Files.delete(file);
  }
}
