package io.gtw.cli;

import io.gtw.Checkpoint;
import io.gtw.InputException;
import io.gtw.cli.internal.options.ModelSpec;
import io.gtw.loader.internal.model.ModelType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gtw resume}. */
@Command(
    name = "resume",
    customSynopsis = "gtw resume FILE [options]",
    description = {
      "Go on from a checkpoint, to the results of an unbroken run.",
      "The file gives the model, its parameters, the seed and the warm-up, and the defaults of"
          + " --end and --output."
    },
    footer = {
      "Examples:",
      "  gtw run pcs --end 1000 --checkpoint pcs.checkpoint --checkpoint-every 5m",
      "  gtw resume pcs.checkpoint --end 2000 --workers 8 --checkpoint pcs.checkpoint"
    })
final class ResumeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "what --checkpoint wrote")
  private @Nullable Path file;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "where the model's jars or directories are now (default: where they were)")
  private @Nullable List<String> classPath;

  @Mixin private SingleRun run = new SingleRun();

  ResumeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (file == null) {
      throw new InputException("which checkpoint? Name a file that --checkpoint wrote.");
    }
    SingleRun.Start start = new SingleRun.Start(file, Checkpoint.read(file));
    ModelSpec spec =
        ModelSpec.of(start.checkpoint())
            .orElseThrow(() -> refusal("a program wrote it, and only that can build its model"));
    if (classPath != null) {
      spec = spec.withClassPath(classPath);
    }
    ModelType type;
    try {
      type = spec.find(terminal::warn);
    } catch (InputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
    if (!spec.hasSourceOf(start.checkpoint())) {
      throw refusal("the source " + spec.word() + " has changed since it was written");
    }
    ModelSpec found = spec;
    return type.withContextLoader(() -> run.execute(terminal, found, type, start));
  }

  private InputException refusal(String reason) {
    return new InputException("cannot resume " + file + ": " + reason);
  }
}
