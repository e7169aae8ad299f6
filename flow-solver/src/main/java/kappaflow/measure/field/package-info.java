/**
 * Turns a solution into named fields that can be read anywhere: it interpolates the state, derives speed, vorticity and
 * the stream function, and gives the forces and fluxes on boundary faces. Internal.
 */
package kappaflow.measure.field;
