package io.gtw.cli.internal.options;

import io.gtw.Checkpoint;
import io.gtw.Checkpointing;
import io.gtw.Model;
import io.gtw.loader.internal.model.ModelFinder;
import io.gtw.loader.internal.model.ModelParameter;
import io.gtw.loader.internal.model.ModelType;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A model and its options as the user typed them. A checkpoint keeps them in its labels.
 *
 * @param directory the working directory, which relative paths start from
 * @param words the values of each of the model's options
 */
public record ModelSpec(
    Path directory, String word, List<Path> classPath, Map<String, List<String>> words) {
  static final Path HERE = Path.of("").toAbsolutePath();

  /** If the directory of the run is gone, its files are looked for in this one. */
  public static Optional<ModelSpec> of(Checkpoint checkpoint) {
    if (checkpoint.label("model").size() != 1 || checkpoint.label("directory").size() != 1) {
      return Optional.empty();
    }
    Path directory = Path.of(checkpoint.label("directory").get(0));
    Map<String, List<String>> words = new LinkedHashMap<>();
    checkpoint.label("options").forEach(option -> words.put(option, checkpoint.label(option)));
    return Optional.of(
        new ModelSpec(
            Files.isDirectory(directory) ? directory : HERE,
            checkpoint.label("model").get(0),
            checkpoint.label("classpath").stream().map(Path::of).toList(),
            words));
  }

  public Checkpointing recordIn(Checkpointing plain) throws IOException {
    Checkpointing labelled =
        plain
            .label("directory", List.of(directory.toString()))
            .label("model", List.of(word))
            .label("source", hashOfSource())
            .label("classpath", classPath.stream().map(Path::toString).toList())
            .label("options", List.copyOf(words.keySet()));
    for (Map.Entry<String, List<String>> option : words.entrySet()) {
      labelled = labelled.label(option.getKey(), option.getValue());
    }
    return labelled;
  }

  public ModelSpec withClassPath(List<String> paths) {
    List<Path> entries = entriesOf(paths).stream().map(Path::toAbsolutePath).toList();
    return new ModelSpec(directory, word, entries, words);
  }

  static List<Path> entriesOf(List<String> classPath) {
    return classPath.stream()
        .flatMap(path -> Arrays.stream(path.split(File.pathSeparator)))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }

  Optional<Path> source() {
    return ModelFinder.isSource(word) ? Optional.of(locate(Path.of(word))) : Optional.empty();
  }

  public boolean hasSourceOf(Checkpoint checkpoint) throws IOException {
    return hashOfSource().equals(checkpoint.label("source"));
  }

  public ModelType find(Consumer<String> warnings) {
    return new ModelFinder(classPath.stream().map(this::locate).toList())
        .find(source().map(Path::toString).orElse(word), warnings);
  }

  public Model make(ModelType type) {
    return type.with(words, this::locate);
  }

  /** Every file that the model comes from or names, with the argument that names it. */
  public Map<Path, String> files(ModelType type, Model model) {
    Map<Path, String> files = new LinkedHashMap<>();
    source().ifPresent(source -> files.put(source, "the model's source"));
    classPath.forEach(entry -> files.put(locate(entry), "on --classpath"));
    for (ModelParameter parameter : type.parameters()) {
      parameter.files(model).forEach(file -> files.put(file, "given as " + parameter.option()));
    }
    return files;
  }

  /** The output of a checkpoint's run, which moves with the run's directory. */
  public Optional<Path> outputOf(Checkpoint checkpoint) {
    Path then = checkpoint.label("directory").stream().map(Path::of).findFirst().orElse(directory);
    return checkpoint
        .output()
        .map(file -> file.startsWith(then) ? directory.resolve(then.relativize(file)) : file);
  }

  private Path locate(Path file) {
    return directory.equals(HERE) ? file : directory.resolve(file);
  }

  private List<String> hashOfSource() throws IOException {
    if (source().isEmpty()) {
      return List.of();
    }
    try {
      byte[] text = Files.readAllBytes(source().get());
      return List.of(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
