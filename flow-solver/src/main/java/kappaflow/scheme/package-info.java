/**
 * Internal. Turns a model's terms into the discrete equations of one grid: the residual, and the matrices that couple
 * the cells of each line. It knows no particular model.
 */
package kappaflow.scheme;
