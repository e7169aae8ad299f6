package kappaflow.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * A line with a checksum after the end of an HDF5 file, since the format has none for plain datasets. HDF5 readers
 * ignore it. A tool that edits or repacks the file drops it, so that only accidents count as damage.
 */
final class Checksum {
    private static final String MARK = "\nkappaflow crc32c ";
    private static final int LENGTH = MARK.length() + 9;
    private static final int BUFFER = 1 << 16;

    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};

    /** In a superblock of version 2 or 3 with addresses of 8 bytes (HDF5 File Format Specification, II.A). */
    private static final int END_ADDRESS = 28;

    private Checksum() {}

    static void append(Path file) throws IOException {
        Files.writeString(file, of(file, Files.size(file)), StandardOpenOption.APPEND);
    }

    static boolean isOn(Path file) throws IOException {
        return tail(file).startsWith(MARK);
    }

    static boolean isHdf5(Path file) throws IOException {
        return Arrays.equals(read(file, 0, SIGNATURE.length), SIGNATURE);
    }

    /** What is wrong with a file, as far as its length and its seal tell. */
    static Optional<String> damage(Path file) throws IOException {
        long size = Files.size(file);
        if (isOn(file)) {
            return tail(file).equals(of(file, size - LENGTH))
                    ? Optional.empty()
                    : Optional.of("its checksum shows that it has changed since it was written");
        }
        ByteBuffer head =
                ByteBuffer.wrap(read(file, 0, END_ADDRESS + Long.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        boolean known =
                isHdf5(file) && head.limit() == END_ADDRESS + Long.BYTES && head.get(8) >= 2 && head.get(9) == 8;
        return known && head.getLong(END_ADDRESS) > size
                ? Optional.of("it is cut short, at " + size + " of " + head.getLong(END_ADDRESS) + " bytes")
                : Optional.empty();
    }

    private static String tail(Path file) throws IOException {
        return new String(read(file, Math.max(0, Files.size(file) - LENGTH), LENGTH), StandardCharsets.ISO_8859_1);
    }

    /** Fewer bytes where the file ends first. */
    static byte[] read(Path file, long position, int count) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(position);
            return in.readNBytes(count);
        }
    }

    private static String of(Path file, long length) throws IOException {
        CRC32C sum = new CRC32C();
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = Files.newInputStream(file)) {
            for (long left = length; left > 0; left -= BUFFER) {
                sum.update(buffer, 0, in.readNBytes(buffer, 0, (int) Math.min(left, BUFFER)));
            }
        }
        return MARK + HexFormat.of().toHexDigits((int) sum.getValue()) + "\n";
    }
}
