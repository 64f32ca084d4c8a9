package io.gtw.internal.kernel;

import io.gtw.internal.base.Counts;
import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.Placement;
import io.gtw.internal.base.Settings;
import io.gtw.internal.commit.Effects;
import io.gtw.internal.gvt.Horizon;
import io.gtw.internal.service.Promises;
import io.gtw.internal.service.Retractions;

/** All that the {@link Services} may touch for the LPs of one worker. Each LP refers to it. */
public record Context(
    int lpCount,
    CurrentEvent current,
    Sender sender,
    Settings settings,
    Placement placement,
    Population population,
    Directory directory,
    Savers savers,
    Promises promises,
    Retractions retractions,
    Effects effects,
    Horizon horizon,
    Counts counts) {}
