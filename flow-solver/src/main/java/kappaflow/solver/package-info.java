/** Internal. What every solver knows of a grid: the level, with its state and its defect. */
package kappaflow.solver;
