/**
 * Internal. Describes how a problem is solved. The usual method is here; each sub-package is a method from a paper, for
 * plane flow, and only {@code setup.Methods} knows of those.
 */
package kappaflow.method;
