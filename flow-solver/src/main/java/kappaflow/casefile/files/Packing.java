package kappaflow.casefile.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;

/** Tells packed files by their first bytes, whatever their names. Those of gzip are read, and the others refused. */
final class Packing {
    private static final String GZIP = "\u001f\u008b";

    private static final Map<String, String> OTHERS = Map.of(
            "(?s)BZh\\d1AY&SY.*",
            "bzip2",
            "(?s)\u00fd7zXZ\0.*",
            "xz",
            "(?s)\\(\u00b5/\u00fd.*",
            "zstd",
            "(?s)7z\u00bc\u00af.*",
            "7-Zip",
            "(?s)\u001f\u009d.*",
            "compress",
            "(?s)" + GZIP + ".*",
            "gzip twice over",
            "(?s).{257}ustar(\0|  \0).*",
            "tar");

    private static final int START_BYTES = 512;

    private Packing() {}

    static boolean isGzip(byte[] bytes) {
        return start(bytes).startsWith(GZIP);
    }

    static InputStream unpacking(byte[] gzip) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(gzip), 1 << 16);
    }

    static void requireUnpacked(byte[] bytes, Path file, Location askedAt) {
        String start = start(bytes);
        if (start.startsWith("PK\3\4")) {
            throw new CaseException(
                    askedAt, file + " is a workbook or a zip archive", "Unpack it, or save the sheet as CSV.");
        }
        OTHERS.forEach((pattern, packer) -> {
            if (start.matches(pattern)) {
                throw new CaseException(
                        askedAt,
                        file + " is packed with " + packer,
                        "Unpack it: only a single file in gzip is read as it is.");
            }
        });
    }

    private static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(START_BYTES, bytes.length), StandardCharsets.ISO_8859_1);
    }
}
