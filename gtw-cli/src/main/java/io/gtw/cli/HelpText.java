package io.gtw.cli;

import io.gtw.sweep.internal.model.Catalogue;
import io.gtw.sweep.internal.model.ModelType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out the help: the chosen model's options apart from the rest, or else a list of models. */
final class HelpText {
  private HelpText() {}

  static void install(CommandLine gtw) {
    gtw.setUsageHelpLongOptionsMaxWidth(24);
    gtw.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpText::options);
    gtw.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING, HelpText::models);
    gtw.setHelpSectionMap(gtw.getHelpSectionMap());
  }

  /** Shields a model's text from picocli, which formats descriptions and expands variables. */
  static String literal(String text) {
    return text.replace("%", "%%").replace("${", "$${");
  }

  private static String options(Help help) {
    List<OptionSpec> own = choice(help).map(ModelChoice::options).orElse(List.of());
    List<OptionSpec> common = new ArrayList<>(help.commandSpec().options());
    common.removeAll(own);
    String ofModel =
        choice(help)
            .flatMap(ModelChoice::loaded)
            .map(type -> "\n" + heading(type, help) + list(own, help))
            .orElse("");
    return ofModel + "\nOptions:\n" + list(common, help);
  }

  private static String heading(ModelType type, Help help) {
    Help.TextTable text =
        Help.TextTable.forColumnWidths(
            help.colorScheme(), help.commandSpec().usageMessage().width());
    text.indentWrappedLines = 0;
    text.addRowValues((type.name() + ": " + type.withDefaults().description()).strip());
    return text.toString();
  }

  private static String list(List<OptionSpec> options, Help help) {
    return help.optionListExcludingGroups(
        options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
  }

  private static String models(Help help) {
    if (choice(help).flatMap(ModelChoice::loaded).isPresent()) {
      return "\n";
    }
    Catalogue catalogue =
        choice(help).map(ModelChoice::catalogue).orElseGet(() -> new Catalogue(List.of()));
    Map<String, String> models = new LinkedHashMap<>();
    catalogue.registered().forEach(m -> models.put(m.name(), m.withDefaults().description()));
    return "\nModels ('gtw run MODEL --help' lists the options of one):\n"
        + help.createTextTable(models)
        + "\n";
  }

  private static Optional<ModelChoice> choice(Help help) {
    return ModelChoice.of(help.commandSpec().commandLine());
  }
}
