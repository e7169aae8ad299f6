/** Internal. The text files and tables that a case refers to. */
package kappaflow.casefile.files;
