/**
 * Internal. Incompressible and buoyant flow on a staggered rectilinear grid, after Zeng and Wesseling, as multigrid
 * levels. The pressure and the temperature lie at the centres of the cells, and each cell keeps the velocities normal
 * to its two high faces. Those velocities are components along i and j, not along x and y.
 */
package kappaflow.method.staggered;
