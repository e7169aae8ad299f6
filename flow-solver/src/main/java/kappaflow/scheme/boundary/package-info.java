/**
 * Internal. Applies boundary conditions to a grid: ghost cells, the fluxes through boundary faces, and their Jacobians.
 */
package kappaflow.scheme.boundary;
