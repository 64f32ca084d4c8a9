package io.gtw.internal.checkpoint;

import java.util.List;
import java.util.Map;

/**
 * What a checkpoint says of itself, which can be read without its model.
 *
 * @param time the earliest end time that the run can still have
 * @param fresh the {@linkplain Origins#hash hash} of the LPs as the factory made them
 * @param code a hash of each class that the LPs can reach
 * @param facts a hash of each class, parameter and input file of the {@code Model}, if known
 * @param outputs how far each channel had got
 */
public record Header(
    long seed,
    double warmUp,
    double endTime,
    double time,
    int zeroDelayLimit,
    int lpCount,
    long fresh,
    Map<String, Long> code,
    Map<String, Long> facts,
    Map<String, List<String>> labels,
    Map<String, Position> outputs) {

  /**
   * The bytes of an output so far. With no file both names are empty, and only the lines' being
   * there at all is known.
   *
   * @param file where the output goes in the end
   * @param partial where it grows until then
   */
  public record Position(String file, String partial, long length, int checksum) {
    /** Of lines that went nowhere, or where they cannot be read again. */
    public static final Position GONE = new Position("", "", 0, 0);
  }

  void write(Sink sink) {
    sink.word(seed);
    sink.real(warmUp);
    sink.real(endTime);
    sink.real(time);
    sink.number(zeroDelayLimit);
    sink.number(lpCount);
    sink.word(fresh);
    sink.map(code, sink::word);
    sink.map(facts, sink::word);
    sink.map(labels, words -> sink.list(words, sink::text));
    sink.map(
        outputs,
        position -> {
          sink.text(position.file());
          sink.text(position.partial());
          sink.number(position.length());
          sink.number(position.checksum());
        });
  }

  static Header read(Source source) {
    return new Header(
        source.word(),
        source.real(),
        source.real(),
        source.real(),
        source.integer(),
        source.integer(),
        source.word(),
        source.map(source::word),
        source.map(source::word),
        source.map(() -> List.copyOf(source.list(source::text))),
        source.map(
            () -> new Position(source.text(), source.text(), source.number(), source.integer())));
  }
}
