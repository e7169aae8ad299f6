/** Internal. Numbers and tables as the user reads them. */
package kappaflow.text;
