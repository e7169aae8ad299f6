/**
 * Finds where points, lines, planes and named boundaries lie on a mesh. It depends on the mesh alone, so each search is
 * made once and serves every cycle. Internal.
 */
package kappaflow.measure.locate;
