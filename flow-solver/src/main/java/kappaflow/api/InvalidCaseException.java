package kappaflow.api;

import kappaflow.casefile.message.CaseException;

/** A case that cannot be run. The message lists each mistake with its place and a suggestion, ready for a user. */
public final class InvalidCaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reader takes every changed key for a flag of the command line. */
    InvalidCaseException(CaseException mistakes) {
        super(String.valueOf(mistakes.getMessage()).replaceAll("(?m)^--set ", "with "));
    }
}
