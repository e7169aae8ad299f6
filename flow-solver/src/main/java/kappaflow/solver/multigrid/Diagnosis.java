package kappaflow.solver.multigrid;

import kappaflow.mesh.Point;

/**
 * Why a solve did not converge, as far as can be told.
 *
 * @param equation the one with the worst residual, which lies at a point
 * @param cause the likely one, with what to do about it
 */
public record Diagnosis(String equation, Point at, int dimension, String cause) {}
