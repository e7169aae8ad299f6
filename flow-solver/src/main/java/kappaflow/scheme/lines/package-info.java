/**
 * Internal. Arranges the cells of a grid as lines for the smoother. Lines run on through joins, lie side by side in
 * sheets, and are cut into strips, of which eight at a time share the lanes of a vector.
 */
package kappaflow.scheme.lines;
