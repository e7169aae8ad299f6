/** Internal. Typed keys, the forms of their values, and the entries that hold them. */
package kappaflow.casefile.schema;
