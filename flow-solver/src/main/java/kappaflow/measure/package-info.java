/**
 * Measures a solution: the quantities and profiles that a case asks for, with their error bars. {@link
 * kappaflow.measure.Measurer} is the way in. It knows no files and no particular model. Internal.
 */
package kappaflow.measure;
