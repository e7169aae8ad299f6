package kappaflow.casefile.toml;

import kappaflow.casefile.message.Location;

/** A value as it was written: a String, Long, Double or Boolean, a List of such, or a date. */
public record Given(Object value, Location location) {}
