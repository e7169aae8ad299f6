package kappaflow.output;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Keeps users' names as plain text in formats that would read more into them. */
public final class Names {
    /** jhdf spoils a file with a name of 255 bytes. */
    private static final int LONGEST = 200;

    private Names() {}

    /** A spreadsheet takes a cell that starts with one of these characters for a formula, unless a quote leads. */
    public static String forCsv(String name) {
        return name.isEmpty() || "=+-@\t\r".indexOf(name.charAt(0)) < 0 ? name : "'" + name;
    }

    /** The name that {@link #forHdf5} was given, unless it was cut. */
    static String fromHdf5(String stored) {
        return URLDecoder.decode(stored.replace("+", "%2B").replaceAll("%[0-9A-F]?~", "~"), StandardCharsets.UTF_8);
    }

    /**
     * Distinct HDF5 names for distinct names. Bytes other than printable ASCII, a slash, a leading dot, % and ~ are
     * written as in a URL. A long name is cut, and ends with ~ and its position in the list.
     */
    static List<String> forHdf5(List<String> names) {
        List<String> safe = new ArrayList<>();
        for (String name : names) {
            StringBuilder text = new StringBuilder();
            for (byte code : name.getBytes(StandardCharsets.UTF_8)) {
                boolean plain =
                        code >= ' ' && code < '~' && code != '/' && code != '%' && (code != '.' || !text.isEmpty());
                text.append(
                        plain
                                ? Character.toString(code)
                                : "%" + HexFormat.of().withUpperCase().toHexDigits(code));
            }
            boolean fits = !text.isEmpty() && text.length() <= LONGEST;
            safe.add(fits ? text.toString() : text.substring(0, Math.min(LONGEST, text.length())) + "~" + safe.size());
        }
        return safe;
    }
}
