package kappaflow.mesh.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import kappaflow.mesh.Block;
import kappaflow.mesh.MeshException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Plot3dTest {
    /**
     * Blocks of 4 by 3 points. {@code blocks} is 0 for one without a count, and {@code planes} 0 for 2D. Three make it
     * 3D.
     */
    private record Flavour(int blocks, int planes, int thin, int normal, boolean iblank) {
        List<List<Number>> records() {
            List<List<Number>> records = new ArrayList<>();
            if (blocks > 0) {
                records.add(List.of(blocks));
            }
            List<Integer> size = new ArrayList<>(List.of(4, 3));
            if (planes > 0) {
                size.add(thin, planes);
            }
            List<Number> sizes = new ArrayList<>();
            records.add(sizes);
            for (int block = 0; block < Math.max(1, blocks); block++) {
                sizes.addAll(size);
                records.add(points(block, size));
            }
            return records;
        }

        private List<Number> points(int block, List<Integer> size) {
            List<Number> values = new ArrayList<>();
            for (int axis = 0; axis < size.size() + (iblank ? 1 : 0); axis++) {
                for (int point = 0; point < 12 * Math.max(1, planes); point++) {
                    List<Integer> index = new ArrayList<>(List.of(
                            point % size.get(0), point / size.get(0) % size.get(1), point / size.get(0) / size.get(1)));
                    double depth = index.remove(thin);
                    List<Number> row = new ArrayList<>(List.of(block + 0.25 * index.get(0), 0.5 * index.get(1)));
                    row.add(normal, depth);
                    row.add(size.size(), 1);
                    values.add(row.get(axis));
                }
            }
            return values;
        }

        String text() {
            return records().stream().flatMap(List::stream).map(String::valueOf).collect(Collectors.joining(" "));
        }

        byte[] binary(ByteOrder order, int markers, boolean wide, boolean wideIntegers) {
            ByteBuffer file = ByteBuffer.allocate(8192).order(order);
            for (List<Number> record : records()) {
                int start = file.position();
                file.position(start + markers);
                for (Number value : record) {
                    if (value instanceof Integer whole && wideIntegers) {
                        file.putLong(whole);
                    } else if (value instanceof Integer whole) {
                        file.putInt(whole);
                    } else if (wide) {
                        file.putDouble(value.doubleValue());
                    } else {
                        file.putFloat(value.floatValue());
                    }
                }
                int length = file.position() - start - markers;
                if (markers == 4) {
                    file.putInt(start, length).putInt(length);
                } else if (markers == 8) {
                    file.putLong(start, length).putLong(length);
                }
            }
            return Arrays.copyOf(file.array(), file.position());
        }

        void check(GridFile grid) {
            String what = this + " read as " + grid.flavour();
            assertEquals(Math.max(1, blocks), grid.mesh().blocks().size(), what);
            Block last = grid.mesh().block(Math.max(0, blocks - 1));
            if (planes == 3) {
                List<Number> written = records().get(records().size() - 1);
                assertEquals(2, last.cells(thin), what);
                for (int k = 0; k < 3 * 36; k++) {
                    assertEquals(written.get(k).doubleValue(), last.coordinate(k / 36, k % 36), what);
                }
                return;
            }
            assertEquals(List.of(3, 2), List.of(last.ni(), last.nj()), what);
            for (int point = 0; point < 12; point++) {
                assertEquals(Math.max(0, blocks - 1) + 0.25 * (point % 4), last.x(point), what);
                assertEquals(0.5 * Math.floorDiv(point, 4), last.y(point), what);
            }
        }
    }

    private static List<Flavour> flavours() {
        List<Flavour> all = new ArrayList<>();
        for (int k = 0; k < 10; k++) {
            all.add(new Flavour(k / 2, 0, 2, 2, k % 2 == 0));
            for (int m = 0; m < 27; m++) {
                all.add(new Flavour(k / 2, 1 + m / 9, m / 3 % 3, m % 3, k % 2 == 0));
            }
        }
        return all;
    }

    @Test
    void everyFlavourGivesTheSamePoints() {
        for (Flavour flavour : flavours()) {
            flavour.check(Plot3d.read(flavour.text()));
            for (int k = 0; k < 24; k++) {
                ByteOrder order = k < 12 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
                flavour.check(Plot3d.read(flavour.binary(order, 4 * (k / 4 % 3), k % 4 < 2, k % 2 == 0)));
            }
        }
    }

    @Test
    void aBinaryFlavourIsNamedAndItsTruncationSeen() {
        byte[] file = new Flavour(2, 2, 0, 1, true).binary(ByteOrder.BIG_ENDIAN, 4, true, false);
        assertEquals(
                "Plot3D, binary, big-endian, 4-byte record markers, 64-bit, block count, iblank,"
                        + " 3D with two planes in i, in x-z",
                Plot3d.read(file).flavour());
        for (int length = 0; length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            String message =
                    assertThrows(MeshException.class, () -> Plot3d.read(cut)).toString();
            assertTrue(length < 44 || message.contains("truncated"), message);
        }
    }

    @Test
    void fortransSpellingsAreRead() {
        Block block = Plot3d.read("a title\n3,\n2\n0., .5D0,1.0E+00-1.0-100 5d-1 +1 # x\n3*0 3*2.5")
                .mesh()
                .block(0);
        assertArrayEquals(new double[] {0, 0.5, 1, -1e-100, 0.5, 1}, block.coordinates(0));
        assertArrayEquals(new double[] {0, 0, 0, 2.5, 2.5, 2.5}, block.coordinates(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2000000000 2000000000 0.0 1.0 | truncated
            2 2 0.0 1.0 0.0 1.0 0.0 0.0 1.0 | 2 x 2 points, which take 10 numbers, but the file holds 9
            30000 30000 900000000*0.0 900000000*1.0 | too large
            2 2 0.0 1.0 0.0 1.0 0.0 0.0 1.0 1.0 1 1 0 1 | iblank blanks 1
            3 3 3 80*0.5 | 3 x 3 x 3 points, which take 84 numbers
            2 3 3 3 3 3 1 108*0.5 | block 2 is a surface
            2 2 1 0.0 1.0 0.0 1.0 0.0 0.0 1.0 1.0 0.0 0.5 0.0 0.5 | do not lie in a plane
            2 2 0.0 NaN | "NaN" where a number
            0.5 0.5 | not a Plot3D grid
            """)
    void badFilesAreRefusedWithTheReason(String text, String reason) {
        String message =
                assertThrows(MeshException.class, () -> Plot3d.read(text)).toString();
        assertTrue(message.contains(reason), message);
    }
}
