/**
 * Internal. De Zeeuw's black-box multigrid for linear scalar equations: everything on the coarser grids is derived from
 * the matrix of the finest.
 */
package kappaflow.method.blackbox;
