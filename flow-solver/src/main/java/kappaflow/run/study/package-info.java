/** Internal. The coarser and finer grids of a run, for its error bars and for an accuracy. */
package kappaflow.run.study;
