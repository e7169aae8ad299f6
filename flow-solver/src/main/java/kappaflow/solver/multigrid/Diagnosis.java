package kappaflow.solver.multigrid;

/**
 * Why a solve did not converge, as far as can be told.
 *
 * @param equation the one with the worst residual, which lies at (x, y)
 * @param cause the likely one, with what to do about it
 */
public record Diagnosis(String equation, double x, double y, String cause) {}
