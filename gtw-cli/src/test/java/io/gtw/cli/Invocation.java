package io.gtw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** What a command did. */
record Invocation(int code, String out, String err) {
  /** Runs a line of words in this process, followed by arguments that may hold spaces. */
  static Invocation gtw(String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), 0, new CtrlC());
    int code = Gtw.execute(terminal, words(line, more));
    return new Invocation(code, out.toString(), err.toString());
  }

  static String[] words(String line, Object... more) {
    return Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more).map(Object::toString))
        .filter(word -> !word.isEmpty())
        .toArray(String[]::new);
  }

  /** Waits for a process whose output is small enough to fit its pipes. */
  static Invocation of(Process process) throws Exception {
    int code = process.waitFor();
    return new Invocation(
        code,
        new String(process.getInputStream().readAllBytes(), UTF_8),
        new String(process.getErrorStream().readAllBytes(), UTF_8));
  }

  JsonObject json() {
    assertThat(code).as(err).isZero();
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonObject.class);
  }

  JsonObject results() {
    return json().getAsJsonObject("results");
  }

  /** Standard output with the line breaks and padding of the layout taken out. */
  String flowed() {
    assertThat(code).as(err).isZero();
    return out.replaceAll("\\s+", " ");
  }

  void isRefused(String... naming) {
    assertThat(err).contains(naming).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
    assertThat(code).isEqualTo(2);
  }
}
