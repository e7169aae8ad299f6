/** Internal. The transport of one scalar by a given flow, with diffusion, reaction and a source. */
package kappaflow.model.scalar;
