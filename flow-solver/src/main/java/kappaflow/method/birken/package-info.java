/** Internal. Birken, Bull and Jameson's Runge-Kutta and GMRES smoothers, which change all cells at once. */
package kappaflow.method.birken;
