package io.gtw.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.CRC32;

/** A line of a journal: one JSON object, whose last member is the CRC-32 of the text before it. */
final class JournalLine {
  /** How the first line starts. The number is the format's version. */
  static final String OPENING = "{\"gtwJournal\":1,";

  /** A member that the first line has if the rows say what is a sum, and what is rounded. */
  static final String REVISION = "revision";

  private static final String CHECK = ",\"crc\":\"";

  private JournalLine() {}

  static String heading(Map<String, String> identity) {
    JsonObject line = new JsonObject();
    line.addProperty("gtwJournal", 1);
    line.addProperty(REVISION, 2);
    identity.forEach(line::addProperty);
    return sealed(line);
  }

  static Optional<Map<String, String>> readHeading(String text) {
    return unsealed(text).map(line -> members(line, JsonElement::getAsString));
  }

  static String row(int run, Map<String, String> point, Replication replication) {
    JsonObject values = new JsonObject();
    point.forEach(values::addProperty);
    JsonObject results = new JsonObject();
    replication.results().forEach((name, value) -> results.add(name, encoded(value)));
    JsonObject line = new JsonObject();
    line.addProperty("run", run);
    line.add("point", values);
    line.addProperty("replication", replication.number());
    line.addProperty("seed", replication.seed());
    line.addProperty("digest", replication.digest());
    line.add("results", results);
    RunResults known = RunResults.of(replication.results());
    if (known.sums != null) {
      JsonArray sums = new JsonArray();
      known.sums.forEach(sums::add);
      line.add("sums", sums);
      JsonObject roundings = new JsonObject();
      known.roundings.forEach(roundings::addProperty);
      line.add("roundings", roundings);
    }
    return sealed(line);
  }

  /** Adds the run to a map, and says whether the line was a sound row of this design. */
  static boolean readRow(String text, Design design, Map<Integer, Replication> runs) {
    JsonObject line = unsealed(text).filter(sound -> sound.has("run")).orElse(null);
    int run = line == null ? -1 : line.get("run").getAsInt();
    if (line == null || run >= design.runs()) {
      return false;
    }
    RunResults results = resultsOf(line);
    String digest = line.get("digest").getAsString();
    runs.put(run, new Replication(design.numberOf(run), design.seedOf(run), digest, results, null));
    return true;
  }

  private static RunResults resultsOf(JsonObject line) {
    Map<String, Object> made = members(line.get("results"), JournalLine::decoded);
    if (!line.has("sums")) {
      return LegacyJournal.results(made);
    }
    Set<String> sums = new LinkedHashSet<>();
    line.getAsJsonArray("sums").forEach(name -> sums.add(name.getAsString()));
    return new RunResults(made, sums, members(line.get("roundings"), JsonElement::getAsDouble));
  }

  private static <V> Map<String, V> members(JsonElement object, Function<JsonElement, V> reader) {
    Map<String, V> members = new LinkedHashMap<>();
    object.getAsJsonObject().asMap().forEach((name, v) -> members.put(name, reader.apply(v)));
    return members;
  }

  /** JSON has no NaN or infinity, and as bare text they would be taken for a text result. */
  private static JsonElement encoded(Object value) {
    if (value instanceof List<?> series) {
      JsonArray array = new JsonArray();
      series.forEach(element -> array.add(encoded(element)));
      return array;
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      JsonObject wrapped = new JsonObject();
      wrapped.addProperty("number", number.toString());
      return wrapped;
    }
    return value instanceof Number n ? new JsonPrimitive(n) : new JsonPrimitive(value.toString());
  }

  private static Object decoded(JsonElement value) {
    if (value instanceof JsonArray array) {
      return array.asList().stream().map(JournalLine::decoded).toList();
    }
    if (value instanceof JsonObject wrapped) {
      return Double.valueOf(wrapped.get("number").getAsString());
    }
    String text = value.getAsString();
    if (value.getAsJsonPrimitive().isString()) {
      return text;
    }
    return text.contains(".") ? (Object) Double.valueOf(text) : (Object) Long.valueOf(text);
  }

  private static String sealed(JsonObject line) {
    String text = line.toString();
    return withCheck(text.substring(0, text.length() - 1));
  }

  private static Optional<JsonObject> unsealed(String text) {
    int end = text.lastIndexOf(CHECK);
    return end >= 0 && withCheck(text.substring(0, end)).equals(text.stripTrailing())
        ? Optional.of(JsonParser.parseString(text).getAsJsonObject())
        : Optional.empty();
  }

  private static String withCheck(String members) {
    CRC32 crc = new CRC32();
    crc.update(members.getBytes(UTF_8));
    return members + CHECK + HexFormat.of().toHexDigits((int) crc.getValue()) + "\"}";
  }
}
