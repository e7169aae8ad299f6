/** Internal. Reads and writes TOML, and keeps where each value stood. */
package kappaflow.casefile.toml;
