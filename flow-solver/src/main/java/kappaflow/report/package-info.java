/**
 * Draws a run as one HTML page, and many runs as an index. Pictures are SVG, so they need no fonts, no AWT
 * and no script, and stay sharp in print. Internal.
 */
package kappaflow.report;
