package kappaflow.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kappaflow.measure.signal.Periodic;
import kappaflow.measure.signal.Timeline;
import kappaflow.solver.time.Work;

/**
 * What a {@link RunRecord} holds only for a time-dependent run.
 *
 * @param time of its state
 * @param overview of its steps; empty in a checkpoint
 * @param periodic one for each quantity, but none in a checkpoint
 * @param series the folder with every step and the snapshots
 * @param obstacle why a finer grid would not bring the accuracy that is asked for; else empty
 */
public record TimeRecord(
        double time,
        Work work,
        List<Timeline.Row> overview,
        List<Optional<Periodic>> periodic,
        Optional<Path> series,
        String obstacle) {}
