/**
 * Estimates discretisation and iteration errors, by Richardson extrapolation from the results on coarser grids and with
 * longer time steps. Internal.
 */
package kappaflow.measure.error;
