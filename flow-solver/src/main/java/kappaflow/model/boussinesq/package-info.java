/** Internal. Incompressible flow that carries heat and feels buoyancy, in Boussinesq's approximation. */
package kappaflow.model.boussinesq;
