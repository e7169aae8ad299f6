package kappaflow.run.study;

import kappaflow.output.RunRecord;
import kappaflow.run.console.Finding;

/** Something that a run refines its mesh for. Each method judges the run on the latest grid. */
interface AccuracyTarget {
    boolean isMetBy(RunRecord run);

    /** Whether a finer grid can be foreseen to meet it. */
    boolean isInSight(RunRecord run);

    /** By what factor the cells must shrink. Needs it to be in sight. */
    double refinementNeeded(RunRecord run);

    Finding finding(RunRecord run);

    /** Why it is not in sight. */
    String obstacle(RunRecord run);
}
