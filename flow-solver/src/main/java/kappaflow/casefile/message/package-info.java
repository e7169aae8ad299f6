/** Internal. Mistakes in a case, each with its place, its cause and what to do. */
package kappaflow.casefile.message;
