package io.gtw.cli.internal.options;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Simulation;
import io.gtw.loader.internal.model.ModelFinder;
import io.gtw.loader.internal.model.ModelParameter;
import io.gtw.loader.internal.model.ModelType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/**
 * The part of a command that names a model. Any command that mixes it in gains the model's
 * parameters as options.
 */
public final class ModelOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "MODEL",
      description = "a model's name, a Java source file, or a class on --classpath")
  private @Nullable String word;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "jars or directories with further models, or with libraries that they use")
  private List<String> classPath = List.of();

  private final List<OptionSpec> options = new ArrayList<>();
  private @Nullable ModelType type;

  /** The instance that a command has mixed in, if any. */
  public static Optional<ModelOptions> of(CommandLine command) {
    return command.getMixins().values().stream()
        .filter(ModelOptions.class::isInstance)
        .map(ModelOptions.class::cast)
        .findFirst();
  }

  /** A command's name, followed by its model's once that has been found. */
  public static String asTyped(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    return of(command)
        .filter(model -> model.type != null)
        .map(model -> name + " " + model.word)
        .orElse(name);
  }

  /** Parses twice: once to learn the model, and again with the model's own options. */
  public static ParseResult parse(CommandLine parser, Consumer<String> warnings, String... words) {
    ParseResult first = parser.setUnmatchedArgumentsAllowed(true).parseArgs(words);
    ParseResult command = first.hasSubcommand() ? first.subcommand() : first;
    refuseUnknownOptionBeforeModel(command);
    CommandSpec spec = command.commandSpec();
    of(spec.commandLine()).ifPresent(model -> model.load(spec, warnings));
    return parser.setUnmatchedArgumentsAllowed(false).parseArgs(words);
  }

  /** In {@code run --lps 4 phold}, the 4 would otherwise be taken for the model. */
  private static void refuseUnknownOptionBeforeModel(ParseResult command) {
    if (command.unmatched().isEmpty() || !command.hasMatchedPositional(0)) {
      return;
    }
    String unknown = command.unmatched().get(0);
    String model = command.matchedPositional(0).originalStringValues().get(0);
    List<String> words = command.originalArgs();
    if (words.indexOf(unknown) < words.indexOf(model)) {
      throw new ParameterException(
          command.commandSpec().commandLine(),
          "Unknown option: '" + unknown + "'. A model's own options go after its name.");
    }
  }

  /** Finds the model, if one was named, and adds its parameters to a command's options. */
  private void load(CommandSpec command, Consumer<String> warnings) {
    if (word == null) {
      return;
    }
    type = finder().find(word, warnings);
    if (command.name().equals("check")) {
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

  public ModelFinder finder() {
    return new ModelFinder(ModelSpec.entriesOf(classPath));
  }

  public Optional<ModelType> loaded() {
    return Optional.ofNullable(type);
  }

  public ModelType type() {
    return loaded().orElseThrow(() -> new InputException("which model? " + finder().offer()));
  }

  /** The options that are the model's own. */
  public List<OptionSpec> options() {
    return options;
  }

  /** What the user gave for the model's options, as {@link ModelType#with} takes it. */
  public Map<String, List<String>> words() {
    Map<String, List<String>> words = new LinkedHashMap<>();
    options.forEach(option -> words.put(option.longestName(), option.stringValues()));
    return words;
  }

  /** The model and its options, in the form that a checkpoint records. */
  public ModelSpec spec() {
    return new ModelSpec(
        ModelSpec.HERE,
        Objects.requireNonNullElse(word, ""),
        ModelSpec.entriesOf(classPath),
        words());
  }

  /** Builds the model with the user's parameters. */
  public Simulation build() {
    return type().build(spec().make(type()));
  }

  /** Every command counts, so that a model that one accepts works with all. */
  private static boolean isTaken(String option, CommandSpec command) {
    return Stream.concat(
            Stream.of(command.commandLine()), command.root().subcommands().values().stream())
        .anyMatch(other -> other.getCommandSpec().optionsMap().containsKey(option));
  }

  private static OptionSpec option(ModelParameter parameter, Model fresh) {
    // Picocli would read the model's text as a format, and expand variables in it.
    String help = parameter.help(fresh).replace("%", "%%").replace("${", "$${");
    OptionSpec.Builder option =
        OptionSpec.builder(parameter.option())
            .paramLabel(parameter.label())
            .description(help)
            .type(String.class);
    if (parameter.isList()) {
      option.type(List.class).auxiliaryTypes(String.class).splitRegex(",");
    } else if (parameter.isFlag()) {
      option.arity("0..1").fallbackValue("true");
    }
    return option.build();
  }
}
