/** Internal. The Euler equations of a perfect gas, with Osher's flux. */
package kappaflow.model.gas;
