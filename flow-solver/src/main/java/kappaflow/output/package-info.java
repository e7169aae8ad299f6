/**
 * Writes the files of a run (HDF5, XDMF, CSV and JSON), and reads a stored result back. It does not know how anything
 * was solved. Internal.
 */
package kappaflow.output;
