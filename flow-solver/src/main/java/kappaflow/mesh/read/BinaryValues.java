package kappaflow.mesh.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The bytes of a binary file in one byte order, without the markers that Fortran puts round each record. */
record BinaryValues(ByteBuffer bytes, int markerWidth, Set<Long> recordEnds, int integerWidth) implements Values {
    /** The ways in which the bytes might be meant. Integers have 8 bytes where Fortran was compiled with -i8. */
    static List<Values> readings(byte[] content) {
        List<BinaryValues> layouts = layouts(content);
        return Stream.of(Integer.BYTES, Long.BYTES)
                .<Values>flatMap(width -> layouts.stream()
                        .map(layout -> new BinaryValues(layout.bytes, layout.markerWidth, layout.recordEnds, width)))
                .toList();
    }

    /** One record might be chance; two mean that there are markers. */
    private static List<BinaryValues> layouts(byte[] content) {
        List<BinaryValues> readings = new ArrayList<>();
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            ByteBuffer file = ByteBuffer.wrap(content).order(order);
            for (int width : new int[] {Integer.BYTES, Long.BYTES}) {
                if (isRecord(file, 0, width)) {
                    BinaryValues marked = unwrap(file, width);
                    if (marked.recordEnds.size() > 1) {
                        return List.of(marked);
                    }
                    readings.add(marked);
                }
            }
            readings.add(new BinaryValues(file, 0, Set.of(), Integer.BYTES));
        }
        return readings;
    }

    private static boolean isRecord(ByteBuffer file, int start, int width) {
        int room = file.limit() - start - 2 * width;
        long length = room > 0 ? signed(file, start, width) : 0;
        return length > 0 && length <= room && signed(file, start + width + (int) length, width) == length;
    }

    /** What follows the last whole record is left out, so a truncated file comes out too short. */
    private static BinaryValues unwrap(ByteBuffer file, int width) {
        ByteBuffer payload = ByteBuffer.allocate(file.limit()).order(file.order());
        Set<Long> ends = new HashSet<>();
        int start = 0;
        while (isRecord(file, start, width)) {
            int length = (int) signed(file, start, width);
            payload.put(file.slice(start + width, length));
            ends.add((long) payload.position());
            start += length + 2 * width;
        }
        return new BinaryValues(payload.flip(), width, ends, Integer.BYTES);
    }

    private static long signed(ByteBuffer file, int at, int width) {
        return width == Integer.BYTES ? file.getInt(at) : file.getLong(at);
    }

    @Override
    public long size() {
        return bytes.limit();
    }

    @Override
    public String unit() {
        return markerWidth == 0 ? "bytes" : "bytes in whole records";
    }

    @Override
    public List<Integer> realWidths() {
        return List.of(Float.BYTES, Double.BYTES);
    }

    @Override
    public double integer(long position) {
        return (double) signed(bytes, (int) position, integerWidth);
    }

    @Override
    public double real(long position, int width) {
        return width == Float.BYTES ? bytes.getFloat((int) position) : bytes.getDouble((int) position);
    }

    @Override
    public boolean allowsEndAt(long position) {
        return markerWidth == 0 || recordEnds.contains(position);
    }

    @Override
    public String describe(int realWidth) {
        return "binary, " + (bytes.order().equals(ByteOrder.BIG_ENDIAN) ? "big" : "little") + "-endian, "
                + (markerWidth == 0 ? "no" : markerWidth + "-byte") + " record markers, " + 8 * realWidth + "-bit"
                + (integerWidth == Long.BYTES ? ", 8-byte integers" : "");
    }
}
