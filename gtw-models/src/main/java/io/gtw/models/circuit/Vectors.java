package io.gtw.models.circuit;

import static io.gtw.models.internal.TextFile.quote;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.gtw.InputException;
import io.gtw.Shared;
import io.gtw.models.circuit.Netlist.Net;
import io.gtw.models.internal.TextFile;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.LongBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The vectors of a file, 64 inputs to a word. All are checked before the run, and a rollback may
 * ask for one again, so they are packed into a mapped temporary file and take no heap.
 */
@Shared
final class Vectors {
  private static final long MAX_BYTES = 1L << 35;
  private static final int MAX_WORDS = 250_000_000;
  private static final String SEPARATORS = ",;_\"";

  /** Taken for a comment, such a cell would drop its vector in silence. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NAME\\?|(DIV/0|NULL|NUM|REF|VALUE)!)([,;\\t].*)?");

  private final LongBuffer packed;
  private final int wordsEach;

  private Vectors(LongBuffer packed, int wordsEach) {
    this.packed = packed;
    this.wordsEach = wordsEach;
  }

  static Vectors read(Path path, List<Net> inputs) {
    var file = new TextFile(path, MAX_BYTES);
    if (inputs.isEmpty()) {
      throw file.fileFault("the netlist has no INPUT to apply vectors to; use --cycles");
    }
    try (var store =
        FileChannel.open(Files.createTempFile("gtw", ".vectors"), READ, WRITE, DELETE_ON_CLOSE)) {
      var out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(store)));
      file.forEachLine(line -> store(pack(line, inputs, file), out, file));
      out.flush();
      if (out.size() == 0) {
        throw file.fileFault("there is no vector; write a line of one 0 or 1 for each INPUT");
      }
      LongBuffer packed = store.map(FileChannel.MapMode.READ_ONLY, 0, out.size()).asLongBuffer();
      return new Vectors(packed, words(inputs.size()));
    } catch (IOException | UncheckedIOException e) {
      String fault = "%s: cannot pack the vectors into a file in %s: %s";
      throw new InputException(
          fault.formatted(path, System.getProperty("java.io.tmpdir"), e.getMessage()), e);
    }
  }

  int count() {
    return packed.capacity() / wordsEach;
  }

  /** The inputs from number {@code 64 * word} on, the first in the lowest bit. */
  long get(int cycle, int word) {
    return packed.get(cycle * wordsEach + word);
  }

  /** The words of a line's vector; none if the line is blank. */
  private static long[] pack(String line, List<Net> inputs, TextFile file) {
    if (line.startsWith("#") && SPREADSHEET_ERROR.matcher(line).matches()) {
      throw file.fault("expected a vector, but found a spreadsheet's error: " + quote(line));
    }
    long[] words = new long[words(Math.min(inputs.size(), line.length()))];
    int bits = 0;
    for (int i = 0; i < line.length() && line.charAt(i) != '#'; i++) {
      char c = line.charAt(i);
      if (c == '0' || c == '1') {
        if (bits < inputs.size()) {
          words[bits / Long.SIZE] |= (long) (c - '0') << bits;
        }
        bits++;
      } else if (SEPARATORS.indexOf(c) < 0 && !TextFile.isBlank(c)) {
        String found = quote(Character.toString(line.codePointAt(i)));
        throw file.fault(
            "expected 0 or 1 %s, but found %s; a heading or comment must start with #"
                .formatted(place(bits, inputs), found));
      }
    }
    if (bits != 0 && bits != inputs.size()) {
      throw file.fault(
          "the vector has length %s, but the netlist's inputs need %s: there is %s value %s"
              .formatted(
                  bits, inputs.size(), bits < inputs.size() ? "no" : "a", place(bits, inputs)));
    }
    return bits == 0 ? new long[0] : words;
  }

  private static void store(long[] words, DataOutputStream out, TextFile file) {
    if (out.size() / Long.BYTES + words.length > MAX_WORDS) {
      String most = TextFile.grouped(MAX_WORDS / words.length);
      throw file.fault("the file passes the limit of " + most + " vectors for this netlist");
    }
    try {
      for (long word : words) {
        out.writeLong(word);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private static String place(int bit, List<Net> inputs) {
    return bit < inputs.size()
        ? "for input " + quote(inputs.get(bit).name)
        : "after the last input, " + quote(inputs.get(inputs.size() - 1).name);
  }

  private static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }
}
