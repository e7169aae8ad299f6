/**
 * Internal. Finds roots and maxima with Commons Math, in a form that never throws: a diverged run's fields must still
 * be measured. It makes garbage, so the solver's loops do not use it.
 */
package kappaflow.search;
