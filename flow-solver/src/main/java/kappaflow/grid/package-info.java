/**
 * Internal. Stores values on the control volumes of a mesh in two or three dimensions: strides, ghost cells, the
 * exchange of halos, and sums over the grid. Solvers reach neighbours and sums only through this package. It knows
 * nothing of flow.
 */
package kappaflow.grid;
