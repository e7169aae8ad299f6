/** Internal. A grid's state as a solution to be measured, with its boundary values. */
package kappaflow.scheme.solution;
