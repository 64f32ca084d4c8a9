package io.gtw;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.internal.platform.WholeFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Lines that go to a file, which is replaced whole or not at all. */
final class OutputFile implements Outputs.Channel {
  private final Path path;
  private final WholeFile file;
  private final Writer writer;

  OutputFile(Path path) {
    this.path = path;
    try {
      file = new WholeFile(path);
    } catch (IOException e) {
      throw new InputException(cannotWrite(e), e);
    }
    writer = new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8), 1 << 16);
  }

  @Override
  public void write(String line) {
    try {
      writer.write(line);
      writer.write('\n');
    } catch (IOException e) {
      throw new SimulationException(cannotWrite(e));
    }
  }

  @Override
  public void flush() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw new SimulationException(cannotWrite(e));
    }
  }

  @Override
  public void commit() {
    try {
      file.commit();
    } catch (IOException e) {
      throw new SimulationException(cannotWrite(e));
    }
  }

  @Override
  public void close() {
    file.close();
  }

  private String cannotWrite(IOException cause) {
    return "cannot write " + path + ": " + WholeFile.reasonFor(cause);
  }
}
