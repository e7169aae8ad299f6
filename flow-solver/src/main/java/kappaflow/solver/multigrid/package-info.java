/** Internal. FAS cycles, full multigrid, acceleration and recovery. Knows neither physics nor geometry. */
package kappaflow.solver.multigrid;
