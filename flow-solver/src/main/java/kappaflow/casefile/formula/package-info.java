/** Internal. Formulas in space and time, as a case writes them. */
package kappaflow.casefile.formula;
