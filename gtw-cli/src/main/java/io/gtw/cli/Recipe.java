package io.gtw.cli;

import io.gtw.Checkpoint;
import io.gtw.Checkpointing;
import io.gtw.Model;
import io.gtw.sweep.internal.model.Catalogue;
import io.gtw.sweep.internal.model.ModelParameter;
import io.gtw.sweep.internal.model.ModelType;
import io.gtw.sweep.internal.model.SourceModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A model as the user named it, which a checkpoint keeps in its labels.
 *
 * @param directory where the user stood, which relative paths start from
 * @param words those of each of the model's options
 */
record Recipe(Path directory, String word, List<Path> classPath, Map<String, List<String>> words) {
  private static final Path HERE = Path.of("").toAbsolutePath();

  static Recipe here(String word, List<Path> classPath, Map<String, List<String>> words) {
    return new Recipe(HERE, word, classPath, words);
  }

  /** If the directory of the run is gone, its files are looked for in this one. */
  static Optional<Recipe> of(Checkpoint checkpoint) {
    if (checkpoint.label("model").size() != 1 || checkpoint.label("directory").size() != 1) {
      return Optional.empty();
    }
    Path directory = Path.of(checkpoint.label("directory").get(0));
    Map<String, List<String>> words = new LinkedHashMap<>();
    checkpoint.label("options").forEach(option -> words.put(option, checkpoint.label(option)));
    return Optional.of(
        new Recipe(
            Files.isDirectory(directory) ? directory : HERE,
            checkpoint.label("model").get(0),
            checkpoint.label("classpath").stream().map(Path::of).toList(),
            words));
  }

  Checkpointing recordIn(Checkpointing plain) throws IOException {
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

  Recipe withClassPath(List<Path> entries) {
    return new Recipe(directory, word, entries.stream().map(Path::toAbsolutePath).toList(), words);
  }

  Optional<Path> source() {
    return SourceModel.isSource(word) ? Optional.of(locate(Path.of(word))) : Optional.empty();
  }

  boolean hasSourceOf(Checkpoint checkpoint) throws IOException {
    return hashOfSource().equals(checkpoint.label("source"));
  }

  ModelType find(Consumer<String> warnings) {
    return new Catalogue(classPath.stream().map(this::locate).toList())
        .find(source().map(Path::toString).orElse(word), warnings);
  }

  Model make(ModelType type) {
    Model asTyped = type.with(words);
    Map<String, List<String>> located = new HashMap<>(words);
    for (ModelParameter parameter : type.parameters()) {
      List<Path> files = parameter.files(asTyped);
      if (!files.isEmpty()) {
        located.put(
            parameter.option(), files.stream().map(this::locate).map(Path::toString).toList());
      }
    }
    return type.with(located);
  }

  /** Every file that the model comes from or names, with the argument that names it. */
  Map<Path, String> files(ModelType type, Model model) {
    Map<Path, String> files = new LinkedHashMap<>();
    source().ifPresent(source -> files.put(source, "the model's source"));
    classPath.forEach(entry -> files.put(locate(entry), "on --classpath"));
    for (ModelParameter parameter : type.parameters()) {
      parameter.files(model).forEach(file -> files.put(file, "given as " + parameter.option()));
    }
    return files;
  }

  /** The output of a checkpoint's run, which moves with the run's directory. */
  Optional<Path> outputOf(Checkpoint checkpoint) {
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
