package io.gtw.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import io.gtw.InputException;
import io.gtw.SimulationException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JVM of its own, with this one's options, that runs trials on request and sleeps between them.
 * Requests and answers are lines of JSON, and it ends when its input does.
 */
public final class TrialJvm implements AutoCloseable {
  private static final Gson JSON = new Gson();

  private record Request(Trial trial, int millis) {}

  private record Answer(@Nullable Reading reading, String failure) {}

  private final Process process;
  private final PrintWriter requests;
  private final BufferedReader answers;

  public TrialJvm() throws IOException {
    process =
        Platform.jvmRunning(TrialJvm.class).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    requests = new PrintWriter(process.outputWriter(UTF_8), true);
    answers = process.inputReader(UTF_8);
  }

  /** The other JVM's side. */
  public static void main(String[] arguments) throws IOException {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    System.setOut(System.err);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Map<List<Object>, Stopwatch> watches = new HashMap<>();
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      out.println(JSON.toJson(answer(JSON.fromJson(line, Request.class), watches)));
    }
  }

  private static Answer answer(Request request, Map<List<Object>, Stopwatch> watches) {
    Trial trial = request.trial();
    try {
      Stopwatch watch =
          watches.computeIfAbsent(trial.optionsSet(), absent -> new Stopwatch(trial.workload()));
      return new Answer(watch.time(trial, request.millis()), "");
    } catch (SimulationException | InputException e) {
      return new Answer(null, String.valueOf(e.getMessage()));
    }
  }

  /** Runs long enough for the JIT, and then shows it the paths of every trial to come. */
  public void warmUp(List<Trial> trials, Effort effort) throws IOException {
    Trial widest = Collections.max(trials, Comparator.comparingInt(Trial::workers));
    run(widest, Effort.WARM_UP_RUNS * effort.millis());
    for (Trial trial : trials) {
      run(trial, Math.max(1, effort.millis() / 2));
    }
  }

  public Reading run(Trial trial, int millis) throws IOException {
    requests.println(JSON.toJson(new Request(trial, millis)));
    String line = answers.readLine();
    // A JVM's own log may share the stream.
    while (line != null && !line.startsWith("{\"")) {
      line = answers.readLine();
    }
    Answer answer =
        line == null ? new Answer(null, "its JVM died") : JSON.fromJson(line, Answer.class);
    Reading reading = answer.reading();
    if (reading == null) {
      throw new MeasurementException(
          "%s failed with %s pools: %s"
              .formatted(trial.workload(), trial.strategy(), answer.failure()));
    }
    return reading;
  }

  public long pid() {
    return process.pid();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
