/**
 * Internal. Puts a model on a case's mesh. Each sub-package is one model, with its keys, terms, boundary conditions and
 * solver defaults; this package holds what they share, and the registry through which everything else reaches them.
 */
package kappaflow.model;
