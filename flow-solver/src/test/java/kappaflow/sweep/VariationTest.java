package kappaflow.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import kappaflow.casefile.message.CaseException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100, 400 ,1e3           | 100;400;1e3
            0:0.3:0.1               | 0;0.1;0.2;0.3
            -1:1:0.75               | -1;-0.25;0.5
            2:0:1                   | 2;1;0
            2:0:-1                  | 2;1;0
            1e3:1e5:x10             | 1000;10000;100000
            1e-6:1e-8:x0.1          | 0.000001;1e-7;1e-8
            16:100:x2               | 16;32;64
            1:10:x3.16227766016838  | 1;3.16227766017;10
            0:2:1,5,1:0:1           | 0;1;2;5;1;0
            [8,8],[16, 16]          | [8,8];[16, 16]
            if(x>0,1,0),min(x,y)    | if(x>0,1,0);min(x,y)
            "a,\\"b",'c,d',it's     | "a,\\"b";'c,d';it's
            x==1,C:/a.dat,../b.dat  | x==1;C:/a.dat;../b.dat
            """)
    void readsListsAndRanges(String values, String expected) {
        Variation variation = Variation.parse("a.b=" + values);
        assertEquals("a.b", variation.key());
        assertEquals(expected, String.join(";", variation.values()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.b           | a key and values
            =1            | a key and values
            a.b=1,,2      | empty
            a.b=[1,2      | not closed
            a.b=0:5       | no step
            a.b=0..5      | FROM:TO:STEP
            a.b=0:0.5:10  | FROM:TO:STEP
            a.b=1:1:1     | FROM:TO:STEP
            a.b=0:5:0     | do not lead
            a.b=0:5:x2    | do not lead
            a.b=1:5:x0.5  | do not lead
            a.b=1:0:x0.5  | over 10000
            a.b=5:1:x-2   | do not lead
            a.b=0:1:1e-9  | over 10000
            """)
    void refusesWhatIsNeither(String flag, String cause) {
        String message =
                assertThrows(CaseException.class, () -> Variation.parse(flag)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
