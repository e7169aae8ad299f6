/**
 * Internal. Implicit time steps: the schemes, their predictor and tolerance, step control and retries. Every stage is
 * solved by the multigrid of steady problems. Knows neither physics nor files.
 */
package kappaflow.solver.time;
