package io.gtw.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** Tests that have one process at a time, which starts in their folder and ends with them. */
@Tag("slow")
abstract class InOwnProcess {
  @TempDir Path folder;
  Process process;

  Process start(ProcessBuilder command) throws IOException {
    process = command.directory(folder.toFile()).start();
    return process;
  }

  @AfterEach
  void endTheProcess() {
    if (process != null) {
      process.destroyForcibly();
    }
  }
}
