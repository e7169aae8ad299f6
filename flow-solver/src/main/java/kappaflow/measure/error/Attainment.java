package kappaflow.measure.error;

/**
 * Whether a run reached the accuracy that its case asks for.
 *
 * @param cellsNeeded of the grid that would reach it; NaN where it is reached, or no grid can be foreseen
 * @param reason why the run ended short of it, in sentences; else empty
 */
public record Attainment(boolean met, double cellsNeeded, String reason) {}
