/** Internal. Collective line relaxation, and the multigrid levels that use it. */
package kappaflow.solver.smoother;
