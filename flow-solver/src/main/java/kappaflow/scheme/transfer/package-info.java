/** Internal. Restriction, correction and interpolation between two grids. */
package kappaflow.scheme.transfer;
