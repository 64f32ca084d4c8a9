package io.gtw.cli;

import io.gtw.cli.internal.options.ModelOptions;
import io.gtw.loader.internal.model.ModelFinder;
import io.gtw.loader.internal.model.ModelParameter;
import io.gtw.loader.internal.model.ModelType;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the archive's completion script for Bash and Zsh, from the commands as they are. */
final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]).toAbsolutePath();
    Files.createDirectories(file.getParent());
    Files.writeString(file, script());
  }

  /** Each built-in model poses as a subcommand, so that its options are offered after its name. */
  static String script() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    CommandLine gtw = Gtw.commands(new Terminal(nowhere, nowhere, 0, new CtrlC()));
    List<ModelType> models = new ModelFinder(List.of()).registered();
    for (CommandLine command : gtw.getSubcommands().values()) {
      if (ModelOptions.of(command).isPresent()) {
        models.forEach(model -> command.addSubcommand(model.name(), optionsOf(command, model)));
      }
    }
    return AutoComplete.bash("gtw", gtw);
  }

  private static CommandSpec optionsOf(CommandLine command, ModelType model) {
    CommandSpec all = CommandSpec.create();
    command.getCommandSpec().options().stream()
        .filter(option -> !option.inherited())
        .forEach(option -> all.addOption(option.toBuilder().build()));
    for (ModelParameter parameter : model.parameters()) {
      Class<?> type = parameter.isFlag() ? boolean.class : String.class;
      all.addOption(OptionSpec.builder(parameter.option()).type(type).build());
    }
    return all;
  }
}
