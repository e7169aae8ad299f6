package kappaflow.run;

import java.util.Optional;

/** Which kappaflow this is. */
public final class Version {
    private Version() {}

    /** From the jar's manifest; empty for classes that are not in a jar. */
    public static Optional<String> release() {
        return Optional.ofNullable(Version.class.getPackage().getImplementationVersion());
    }

    /** The release, and the Java that runs it. */
    public static String describe() {
        return "kappaflow " + release().orElse("(unpackaged)") + " on Java " + System.getProperty("java.version");
    }
}
