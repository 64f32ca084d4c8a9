package io.gtw.cli;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.sweep.internal.model.Catalogue;
import io.gtw.sweep.internal.model.ModelParameter;
import io.gtw.sweep.internal.model.ModelType;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The part of a command that names a model. Any command that mixes it in gains the model's
 * parameters as options.
 */
final class ModelChoice {
  @Parameters(
      arity = "0..1",
      paramLabel = "MODEL",
      description = "a model's name, a Java source file, or a class on --classpath")
  private @Nullable String word;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "jars or directories with further models, or with libraries that they use")
  private @Nullable List<String> classPath;

  private final List<OptionSpec> options = new ArrayList<>();
  private @Nullable ModelType type;

  /** The choice that a command has mixed in, if any. */
  static Optional<ModelChoice> of(CommandLine command) {
    return command.getMixins().values().stream()
        .filter(ModelChoice.class::isInstance)
        .map(ModelChoice.class::cast)
        .findFirst();
  }

  /** A command's name, followed by its model's once that has been found. */
  static String asTyped(CommandLine command) {
    return command.getCommandSpec().qualifiedName()
        + of(command).filter(choice -> choice.type != null).map(c -> " " + c.word).orElse("");
  }

  /** Finds the model, if one was named, and adds its parameters to a command's options. */
  void load(CommandSpec command, Consumer<String> warnings) {
    if (word == null) {
      return;
    }
    type = catalogue().find(word, warnings);
    if (command.userObject() instanceof CheckCommand) {
      // Making a model initialises its class, after which it is too late.
      type.enableAssertions();
    }
    Model fresh = type.withDefaults();
    for (ModelParameter parameter : type.parameters()) {
      if (isTaken(parameter.option(), command)) {
        throw new InputException(
            "the parameter %s would be %s, which is an option already; rename the field"
                .formatted(parameter, parameter.option()));
      }
      OptionSpec option = option(parameter, fresh);
      options.add(option);
      command.addOption(option);
    }
  }

  Catalogue catalogue() {
    return new Catalogue(classPath());
  }

  Optional<ModelType> loaded() {
    return Optional.ofNullable(type);
  }

  ModelType type() {
    return loaded().orElseThrow(() -> new InputException("which model? " + catalogue().offer()));
  }

  /** The options that are the model's own. */
  List<OptionSpec> options() {
    return options;
  }

  /** What the user gave for the model's options, as {@link ModelType#with} takes it. */
  Map<String, List<String>> words() {
    Map<String, List<String>> words = new LinkedHashMap<>();
    options.forEach(option -> words.put(option.longestName(), option.stringValues()));
    return words;
  }

  /** Every file that the model comes from or names, with the argument that names it. */
  Map<Path, String> files(Model model) {
    return recipe().files(type(), model);
  }

  Recipe recipe() {
    return Recipe.here(Objects.requireNonNullElse(word, ""), classPath(), words());
  }

  private List<Path> classPath() {
    return entriesOf(Objects.requireNonNullElse(classPath, List.of()));
  }

  static List<Path> entriesOf(List<String> classPath) {
    return classPath.stream()
        .flatMap(path -> Arrays.stream(path.split(File.pathSeparator)))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }

  /** Every command counts, so that a model that one accepts works with all. */
  private static boolean isTaken(String option, CommandSpec command) {
    return command.root().subcommands().values().stream()
        .anyMatch(other -> other.getCommandSpec().optionsMap().containsKey(option));
  }

  private static OptionSpec option(ModelParameter parameter, Model fresh) {
    OptionSpec.Builder option =
        OptionSpec.builder(parameter.option())
            .paramLabel(parameter.label())
            .description(HelpText.literal(parameter.help(fresh)))
            .type(String.class);
    if (parameter.isList()) {
      option.type(List.class).auxiliaryTypes(String.class).splitRegex(",");
    } else if (parameter.isFlag()) {
      option.arity("0..1").fallbackValue("true");
    }
    return option.build();
  }
}
