/**
 * Internal. The Java side of the Python package in {@code flow-solver/python}: one process that solves its cases and
 * holds their fields. {@link kappaflow.cli.python.PythonServer} describes the protocol.
 */
package kappaflow.cli.python;
