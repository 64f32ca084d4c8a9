package io.gtw.internal.launch;

import io.gtw.internal.checkpoint.CheckpointFile;
import io.gtw.internal.checkpoint.Header;
import io.gtw.internal.checkpoint.KeyVersion;
import io.gtw.internal.checkpoint.Origins;
import io.gtw.internal.checkpoint.SavedState;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.launch.SettingHistory.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A checkpoint from which a run is to go on: its header, and the checks of a model against it. */
public final class Resumption {
  public final Header header;
  final Path file;

  /** Throws {@link BadInput} if the file is no whole checkpoint. */
  public Resumption(Path file) {
    this.file = file;
    header = explained(() -> CheckpointFile.header(file));
  }

  /** Throws {@link BadInput} if a model is not the one that was recorded. */
  public void verify(ModelHashes model) {
    Optional<String> change = model.changeSince(header.facts());
    if (change.isPresent()) {
      throw refusal(change.get());
    }
  }

  /** Gives a simulation those settings that it was not asked to have otherwise. */
  public void defaultsInto(Options options) {
    boolean goesFurther =
        header.time() >= header.endTime()
            && options.history.has(Setting.END_TIME)
            && options.endTime > header.time();
    if (!goesFurther) {
      options.endTime = choose(options, Setting.END_TIME, options.endTime, header.endTime());
    }
    options.seed = choose(options, Setting.SEED, options.seed, header.seed());
    options.warmUp = choose(options, Setting.WARM_UP, options.warmUp, header.warmUp());
    options.zeroDelayLimit =
        choose(options, Setting.ZERO_DELAY_LIMIT, options.zeroDelayLimit, header.zeroDelayLimit());
  }

  private <T> T choose(Options options, Setting setting, T present, T saved) {
    if (present.equals(saved) || !options.history.has(setting)) {
      return saved;
    }
    List<String> then = header.labels().get(SettingHistory.LABEL);
    if (then != null) {
      return options.history.repeats(setting, then) ? saved : present;
    }
    if (options.history.hasOverridden(setting)) {
      return present;
    }
    // A file of 0.1.0 does not tell the model's own value from one that is asked for now.
    options.notices.add(
        "the run takes its %s of %s from %s, in place of %s"
            .formatted(setting, saved, file, present));
    return saved;
  }

  void requireSettingsOf(Options options) {
    requireSame("seed", header.seed(), options.seed);
    requireSame("warm-up", header.warmUp(), options.warmUp);
    requireSame("number of LPs", header.lpCount(), options.lpCount);
    if (options.endTime < header.time()) {
      throw refusal(
          "it has reached time %s, so the run cannot end at %s"
              .formatted(header.time(), options.endTime));
    }
  }

  SavedState load(Options options, Origins latest) {
    Origins origins = latest.in(explained(() -> KeyVersion.of(header)));
    Map<String, Long> code = origins.code();
    header
        .code()
        .forEach(
            (name, hash) -> {
              if (code.containsKey(name) && !hash.equals(code.get(name))) {
                throw refusal("the class " + name + " has changed since it was written");
              }
            });
    if (!header.code().equals(code)) {
      throw refusal("it is of another model, or the model's classes have changed");
    }
    if (header.fresh() != Checkpointer.hashOfFresh(options, origins)) {
      throw refusal("the model now makes other LPs, so its parameters or input have changed");
    }
    SavedState saved = explained(() -> CheckpointFile.load(file, header, origins));
    CheckpointFile.warningsAbout(saved, origins)
        .forEach(doubt -> options.warnings.accept(Checkpointer.mayDiffer(file, doubt)));
    return saved;
  }

  BadInput refusal(String reason) {
    return new BadInput("cannot resume " + file + ": " + reason);
  }

  private void requireSame(String what, Object saved, Object asked) {
    if (!saved.equals(asked)) {
      throw refusal("its %s is %s, and cannot become %s".formatted(what, saved, asked));
    }
  }

  private <T> T explained(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Unreadable e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }
}
