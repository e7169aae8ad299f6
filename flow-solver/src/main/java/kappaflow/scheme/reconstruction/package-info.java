/** Internal. The states on the two sides of a face: van Leer's kappa schemes and the limiters. */
package kappaflow.scheme.reconstruction;
