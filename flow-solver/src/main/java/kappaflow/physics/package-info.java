/**
 * Internal. Says what a set of equations must supply to be solved: its variables, the terms of its residual and its
 * boundary conditions. It also holds the terms that several models share. The models themselves are in
 * {@code kappaflow.model}.
 */
package kappaflow.physics;
