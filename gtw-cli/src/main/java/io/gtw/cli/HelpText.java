package io.gtw.cli;

import io.gtw.cli.internal.options.ModelOptions;
import io.gtw.loader.internal.model.ModelFinder;
import io.gtw.loader.internal.model.ModelType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  private static String options(Help help) {
    ModelOptions model = modelOptions(help);
    List<OptionSpec> own = model.options();
    List<OptionSpec> common = new ArrayList<>(help.commandSpec().options());
    common.removeAll(own);
    String ofModel =
        model.loaded().map(type -> "\n" + heading(type, help) + list(own, help)).orElse("");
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
    if (modelOptions(help).loaded().isPresent()) {
      return "\n";
    }
    ModelFinder finder = modelOptions(help).finder();
    Map<String, String> models = new LinkedHashMap<>();
    finder.registered().forEach(m -> models.put(m.name(), m.withDefaults().description()));
    return "\nModels ('gtw run MODEL --help' lists the options of one):\n"
        + help.createTextTable(models)
        + "\n";
  }

  private static ModelOptions modelOptions(Help help) {
    return ModelOptions.of(help.commandSpec().commandLine()).orElseGet(ModelOptions::new);
  }
}
