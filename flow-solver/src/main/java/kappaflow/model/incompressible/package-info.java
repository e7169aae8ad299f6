/** Internal. The incompressible Navier-Stokes equations, with Dick's flux-difference splitting. */
package kappaflow.model.incompressible;
