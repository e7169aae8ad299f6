/** Internal. What a run tells the user and its log as it goes. */
package kappaflow.run.console;
