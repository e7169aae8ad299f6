package kappaflow.output;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads and writes HDF5 files with jhdf, and makes up for two of its habits. The layouts named here are those of the
 * HDF5 File Format Specification, version 3, IV.A.
 */
final class Hdf5 {
    /** In the object headers that jhdf writes: "OHDR", version 2, and flags for a length of four bytes. */
    private static final ByteBuffer HEADER = ByteBuffer.wrap(new byte[] {'O', 'H', 'D', 'R', 2, 2});

    private static final int FIRST_MESSAGE = HEADER.limit() + Integer.BYTES;

    /** A message starts with its type, its length in two bytes, and its flags. */
    private static final int MESSAGE_START = 4;

    private static final int FILL_VALUE = 5;
    private static final int LINK = 6;

    /** The flags of a fill value: allocate early, and write the default value only if one was set. */
    private static final byte FILL_IF_SET = 0b1001;

    private Hdf5() {}

    /**
     * Given a path, jhdf would map the file until the garbage collector runs, and Windows refuses to replace a mapped
     * file. From a channel it copies. What {@code content} returns must not refer to the open file.
     */
    static <T> T read(Path file, Function<HdfFile, T> content) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file);
                HdfFile root = new HdfFile(channel, file.toUri())) {
            return content.apply(root);
        }
    }

    /**
     * jhdf declares that each dataset is filled on allocation, with a value that is undefined. Readers do not mind, but
     * the HDF5 library refuses to make a copy with these properties, so h5repack would fail. They are corrected here.
     */
    static void write(Path file, Consumer<WritableHdfFile> content) throws IOException {
        try (WritableHdfFile root = HdfFile.write(file)) {
            content.accept(root);
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            correctFillValues(channel, WritableHdfFile.ROOT_GROUP_ADDRESS);
        }
    }

    /** Of the object at an address, and of all that it links to. */
    private static void correctFillValues(FileChannel file, long address) throws IOException {
        ByteBuffer start = bytes(file, address, FIRST_MESSAGE);
        if (!start.slice(0, HEADER.limit()).equals(HEADER)) {
            throw new IOException("jhdf wrote an object header of an unknown kind");
        }
        int end = FIRST_MESSAGE + start.getInt(HEADER.limit());
        ByteBuffer header = bytes(file, address, end + Integer.BYTES);
        int at = FIRST_MESSAGE;
        while (at < end) {
            int next = at + MESSAGE_START + Short.toUnsignedInt(header.getShort(at + 1));
            if (header.get(at) == LINK) {
                // A hard link ends with its target's address.
                correctFillValues(file, header.getLong(next - Long.BYTES));
            } else if (header.get(at) == FILL_VALUE) {
                // Its version comes first.
                header.put(at + MESSAGE_START + 1, FILL_IF_SET);
                header.putInt(end, ChecksumUtils.checksum(header.slice(0, end).order(ByteOrder.LITTLE_ENDIAN)));
                while (header.hasRemaining()) {
                    file.write(header, address + header.position());
                }
            }
            at = next;
        }
    }

    private static ByteBuffer bytes(FileChannel file, long address, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, address + bytes.position()) < 0) {
                throw new IOException("jhdf wrote a file that ends within an object header");
            }
        }
        return bytes.flip();
    }
}
