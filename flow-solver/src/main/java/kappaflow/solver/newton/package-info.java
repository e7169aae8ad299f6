/** Internal. Newton's method with a banded matrix, for the coarsest grid. */
package kappaflow.solver.newton;
