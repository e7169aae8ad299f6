/**
 * Internal. Local Fourier analysis of the KAPPA line smoothers and of a two-grid cycle for convection-diffusion, after
 * sections 2.2 and 3 of Oosterlee, Gaspar, Washio and Wienands.
 */
package kappaflow.method.fourier;
