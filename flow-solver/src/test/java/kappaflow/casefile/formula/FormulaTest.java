package kappaflow.casefile.formula;

import static kappaflow.casefile.Samples.assertMistake;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import kappaflow.casefile.message.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static Formula parse(String text) {
        return Formula.parse(text, new Location("case.toml", 7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    -x^2; -4
                    2^-x*3; 0.75
                    x^y^2; 512
                    x**y; 8
                    12/x/y; 2
                    12/x*y; 18
                    x - -y; 5
                    1e-1*X + .5 + 1.; 1.7
                    cos(PI*y) + ln(e); 0
                    max(-x, -y) * min(x, y); -4
                    atan2(x, x)/pi; 0.25
                    erf(x/2); 0.8427007929497149
                    x + 1 >= y; 1
                    x>-1; 1
                    x > 5 && y > 5 || x == 2; 1
                    x < y and y != 3; 0
                    if(x > 5, sqrt(-x), y); 3
                    if(x == 2, 1, 1/(x - 2)); 1
                    if(x > 5 && log(x - 5) > 0, 1, -if(y > 0, 4, 5)); -4
                    """)
    void evaluatesAtTwoAndThree(String text, double expected) {
        assertEquals(expected, parse(text).value(2, 3, 0), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    sine(x); Did you mean "sin"?
                    r + 1; unknown name "r"
                    sin(t); unknown name "t"
                    2x; Write every operator
                    1 2 +; Write every operator
                    min(1)(2); It takes 2
                    sin x; in brackets
                    (x + 1; pair up
                    x +; its end where a value should be
                    0 < x < 1; chains two comparisons
                    y = 1; Compare with ==
                    0,5*x; decimals with a point
                    1/0; is not finite
                    """)
    void explainsWhatIsWrong(String text, String explanation) {
        assertMistake(() -> parse(text), "case.toml:7", explanation);
    }

    @Test
    void saysWhereItIsNotFinite() {
        assertMistake(() -> parse("1/(x - 2)").value(2, 0.25, 0), "case.toml:7", "x = 2, y = 0.25");
        assertMistake(() -> parse("if(sqrt(x) > 1, 1, 0)").value(-1, 0, 0), "not finite");
    }

    @Test
    void limitsNestingButNotLength() {
        assertMistake(() -> parse("(".repeat(5000) + "x" + ")".repeat(5000)), "nested");
        assertEquals(5001, parse("x" + "+x".repeat(5000)).value(1, 0, 0));
    }

    @Test
    void servesSeveralThreads() {
        Formula sum = parse("x + 2*y");
        assertTrue(IntStream.range(0, 20_000).parallel().allMatch(k -> sum.value(k, k, 0) == 3.0 * k));
    }
}
