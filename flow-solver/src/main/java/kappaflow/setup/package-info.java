/** Internal. Turns a case into a problem and a plan, and rules out all that can be wrong with them. */
package kappaflow.setup;
