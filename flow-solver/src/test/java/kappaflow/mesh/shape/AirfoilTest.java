package kappaflow.mesh.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import kappaflow.mesh.Block;
import kappaflow.mesh.Connections;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.Quality;
import kappaflow.mesh.read.AirfoilFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AirfoilTest {
    /**
     * Half the thickness of the NACA 0012; the last coefficient is 0.1015 for the open edge and 0.1036 for the closed.
     */
    private static double half(double x, double last) {
        return 0.6
                * (0.2969 * Math.sqrt(Math.abs(x))
                        - 0.126 * x
                        - 0.3516 * x * x
                        + 0.2843 * x * x * x
                        - last * Math.pow(x, 4));
    }

    /** From the nose to the open trailing edge. */
    private static List<String> surface(int sign) {
        List<String> lines = new ArrayList<>();
        for (int k = 0; k <= 60; k++) {
            double x = 0.5 - 0.5 * Math.cos(Math.PI * k / 60);
            lines.add(String.format(Locale.ROOT, " %.7f  %.7f\n", x, sign * half(x, 0.1015)));
        }
        return lines;
    }

    private static String selig(int first) {
        List<String> start = surface(first);
        Collections.reverse(start);
        return "NACA 0012\n" + String.join("", start) + String.join("", surface(-first));
    }

    private static Airfoil read(String text) {
        return Airfoil.through(AirfoilFile.read(text).points());
    }

    private static Block oGrid(Airfoil airfoil, double radius, int ni, int nj) {
        return new AirfoilGrid(airfoil, AirfoilGrid.Topology.O, radius, ni, nj, OptionalDouble.empty()).block(1);
    }

    private static void assertIs0012(Airfoil airfoil) {
        Block grid = oGrid(airfoil, 50, 64, 16);
        for (int i = 0; i <= 64; i++) {
            if (i != 32) {
                assertEquals(Math.signum(i - 32) * half(grid.x(i, 0), 0.1036), grid.y(i, 0), 5e-6);
            }
            assertEquals(50, Math.hypot(grid.x(i, 16) - 0.5, grid.y(i, 16)), 0.1);
        }
    }

    @Test
    void theCodeAndEveryKindOfFileGiveTheSameSection() {
        assertIs0012(Airfoil.naca("0012"));
        String surfaces = String.join("", surface(1)) + "\n" + String.join("", surface(-1));
        for (String text : List.of(
                selig(1),
                selig(-1),
                selig(1).replace('.', ','),
                selig(1).replace("  ", ","),
                selig(1) + "1 0.00126\n",
                "title\n61. 61.\n\n" + surfaces,
                surfaces)) {
            assertIs0012(read(text));
            assertEquals(0.00252, read(text).gap(), 1e-6);
        }
    }

    @Test
    void aDamagedFirstRowIsNoTitle() {
        String rest = selig(1).split("\n", 3)[2];
        for (String row :
                List.of("NaN 0.00126", "1.0 ......", "#DIV/0!,0.00126", ";0,00126", "ca. 1 0.00126", "x,y\n1,n/a")) {
            assertRefused("NACA 0012\n" + row + "\n" + rest, "looks like the first point");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://example.org/a.html",
                "20 nov 2005",
                "1.000031-->1.00 modified",
                "Cm0 -0.002",
                "Made\n12 2005",
                "Dicke: 8,05 %"
            })
    void notesBelowThePointsArePassedOver(String note) {
        assertIs0012(read(selig(1) + "\n" + note + "\n"));
        assertIs0012(read("title\n61. 61.\n" + String.join("", surface(1)) + String.join("", surface(-1)) + note));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NACA 63,3-418", "1 airfoil", "Flap 0.0", "NACA 0012\n-2.0 3.0 -2.5 3.5", "122"})
    void titlesMayHoldNumbers(String title) {
        assertIs0012(read(selig(1).replace("NACA 0012", title)));
    }

    @Test
    void aDamagedRowIsNoNote() {
        for (String row : List.of("1.0 ......", "NaN -0.00126", "1.00", "1.0 (-0.00126)")) {
            assertRefused(selig(1).replaceFirst("[^\n]*\n\\z", row), "is not a pair");
        }
        assertRefused(selig(1).replaceFirst("[^\n]*\n([^\n]*\n)\\z", "lost\n$1"), "\"lost\", is not a pair");
        assertRefused(selig(1) + "999.0 999.0\n" + selig(1), "second element");
    }

    @Test
    void rowsOutOfOrderAreRefused() {
        List<String> rows = new ArrayList<>(selig(1).lines().skip(1).toList());
        Collections.swap(rows, 20, 21);
        assertRefused(String.join("\n", rows), "out of order");
        Collections.sort(rows);
        assertRefused(String.join("\n", rows), "out of order");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0001", "0012", "2412", "4415", "6409", "0040", "9430", "9206", "6721"})
    void gridsAreUnfoldedAndNearlyOrthogonal(String code) {
        Mesh mesh = Connections.join(new Mesh(oGrid(Airfoil.naca(code), 100, 128, 64)), false);
        assertEquals(List.of(), Quality.folds(mesh.block(0)));
        assertTrue(mesh.wraps(0, 0));
        assertTrue(Connections.firstContact(mesh, Set.of()).isEmpty());
        assertEquals(0, Quality.of(mesh.block(0)).skewDegrees(), 5);
    }

    @Test
    void finerGridsHoldThePointsOfCoarserOnes() {
        Block coarse = oGrid(Airfoil.naca("2412"), 20, 32, 8);
        Block fine = oGrid(Airfoil.naca("2412"), 20, 64, 16);
        assertEquals(coarse.x(5, 3), fine.x(10, 6), 1e-12);
        assertEquals(coarse.y(5, 3), fine.y(10, 6), 1e-12);
    }

    @Test
    void damagedFilesAreRefused() {
        assertRefused(selig(1).substring(0, 2000).replaceFirst("[^\n]*\\z", ""), "may be truncated");
        assertRefused("61 61\n" + String.join("", surface(1)), "promises 61 + 61 points");
        assertRefused(selig(1).replace("0.5000000", "O.5"), "line 32");
    }

    private static void assertRefused(String text, String reason) {
        String message = assertThrows(MeshException.class, () -> read(text)).toString();
        assertTrue(message.contains(reason), message);
    }
}
