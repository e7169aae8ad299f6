package kappaflow.sweep;

import java.util.List;

/**
 * One combination of the varied values.
 *
 * @param name of its folder
 * @param values one for each varied key
 * @param fingerprint changes with anything that the case's result depends on
 */
record SweepPoint(String name, List<String> values, String fingerprint) {}
