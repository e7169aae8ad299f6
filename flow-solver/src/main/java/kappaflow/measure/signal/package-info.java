/** Analyses a quantity's history in time: its period, mean, amplitude and extremes. Internal. */
package kappaflow.measure.signal;
