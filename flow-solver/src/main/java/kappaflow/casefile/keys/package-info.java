/** Internal. The keys of each section of a case that all models share. */
package kappaflow.casefile.keys;
