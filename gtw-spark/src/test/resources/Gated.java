import io.gtw.*;
import java.io.*;
import java.nio.file.*;

/** Random walkers whose step is in a file. It tells a test where it runs, and waits for it. */
public class Gated implements Model {
  record Step() {}

  @Parameter(value = "A file that holds the size of a step", required = true)
  Path steps;

  @Parameter("From 2 on a run waits for the file 'go', and 0 ends the JVM once another waits")
  int stage = 1;

  @Parameter("A folder shared with the test")
  String notes = "";

  class Walker extends LogicalProcess<Step> {
    final double size;
    double position;

    Walker(double size) {
      this.size = size;
    }

    @Override protected void start() {
      send(id(), 1, new Step());
    }

    @Override protected void handle(Step step) {
      if (now() == 1 && !notes.isEmpty()) {
        note("cpus " + Thread.currentThread().getName() + " " + allowedCpus());
      }
      position += random().normal(0, size);
      send(1 - id(), 1, step);
    }

    @Override protected void finish(Results results) {
      results.add("position", position);
    }
  }

  @Override public Simulation build() {
    try {
      double size = Double.parseDouble(Files.readString(steps));
      return Simulation.of(2, id -> new Walker(size)).endTime(50).conclude(results -> await());
    } catch (IOException | NumberFormatException e) {
      throw new InputException(steps + " holds no number");
    }
  }

  void await() {
    if (stage == 0) {
      while (Path.of(notes).toFile().list((folder, name) -> name.startsWith("waiting")).length == 0) {
        java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
      }
      note("go");
      Runtime.getRuntime().halt(1);
    }
    while (stage >= 2 && !notes.isEmpty() && !Files.exists(Path.of(notes, "go"))) {
      note("waiting " + ProcessHandle.current().pid());
      java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
    }
  }

  void note(String text) {
    try {
      Files.writeString(Path.of(notes, text), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String allowedCpus() {
    try {
      return Files.readString(Path.of("/proc/thread-self/status"))
          .replaceFirst("(?s).*Cpus_allowed_list:\\s*(\\S+).*", "$1");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
