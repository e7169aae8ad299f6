/**
 * Internal. Diskin's narrow scheme for convection at a constant velocity, its multigrid levels, which are coarsened
 * along the flow only, and their Fourier analysis (ICASE Report 99-25). Equation numbers are the report's.
 *
 * <p>A grid is a {@link kappaflow.method.semicoarsening.NarrowGrid} of periodic <em>lines</em> across the flow,
 * numbered from 0 at the inflow. Each line has the same <em>rows</em>. The <em>slope</em> is the number of rows that a
 * characteristic climbs from one line to the next. An equation is scaled by the time that this takes, so it is in units
 * of phi.
 */
package kappaflow.method.semicoarsening;
