package io.gtw.internal.launch;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where and how often a run writes its checkpoint, and what it records there beside its state. */
public record CheckpointPlan(
    Path file, @Nullable Duration period, ModelHashes model, Map<String, List<String>> labels) {}
