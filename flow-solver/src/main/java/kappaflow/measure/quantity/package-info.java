/** Computes the quantities, profiles and conservation balances of one solution. Internal. */
package kappaflow.measure.quantity;
