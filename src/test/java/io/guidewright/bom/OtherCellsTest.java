package io.guidewright.bom;

import static io.guidewright.bom.BomBearingsTest.found;
import static io.guidewright.bom.BomBearingsTest.line;
import static org.assertj.core.api.Assertions.assertThat;

import io.guidewright.bom.check.BomBearings;
import io.guidewright.catalog.Catalog;
import io.guidewright.files.Place;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The notes beside a name, and the text outside the tables. */
class OtherCellsTest {
    /** Each line is "name # other cell"; one with no name stands outside the tables. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Ball bushes # LM10UU, 19 mm outside | 6 | LM10=6
        Linear bearing # LM10UU, 10 mm shaft | 6 | LM10=6
        Bearings # LM10UU | 6 | LM10=6
        Linear bearings # LM10UU, pack of 4 | 1 | LM10=4
        Linear bearings # LM10UU, pack of 12 | 4 | LM10=4 ?
        Y linear rail # MGN15H, 400 mm / Y short carriage block # MGN15H type | 2 | MGN15H=2
        Linear rail # MGN15H, 400 mm | 2 | MGN15H=2
        Linear rail # MGN15H, without carriage | 2 | ?
        MGN15 carriage # MGN15H | 2 | MGN15H=2
        MGN9 carriage # MGN15H | 2 | ?
        Linear rail # LM10UU | 2 | ?
        Linear bearing # replaces LM10UU | 2 | ?
        Linear bearing # LM10UU or a bronze bush | 2 | ?
        Linear bearing # Alternative: LM10UU | 2 | ?
        Linear bearing # not LM10UU | 2 | ?
        Linear bearing # LM10UU # LM12UU | 2 | ?
        Linear bearing # LM10UU, LMK10UU | 2 | ?
        Linear bearing SBR10UU # LM10UU inside | 2 | ?
        Rods and linear bearings # LM10UU | 2 | ?
        Linear stage # MGN15H | 2 | ?
        Y carriage # MGN15H | 1 | ?
        Idler bearing # next to the LM10UU | 1 | ?
        Rod 10 x 400 # LM10UU bushes / LM10UU | 2 | LM10=2
        Rod 10 x 400 # LM12UU bushes / LM10UU | 2 | LM10=2 ?
        Item 4711 # LM10UU / LM10UU | 2 | LM10=2 ?
        LM10UU / # Wipe each LM10UU clean | 2 | LM10=2
        LM10UU / # Wipe each LM12UU clean | 2 | LM10=2 ?
        LM10UU / # 4 x LM10UU in the lift | 2 | LM10=2 ?
        LM10UU / # The lift takes two more LM10UU | 2 | LM10=2 ?
        SBR20UU / # Wipe each SBR20UU clean | 2 | ?
        Carriage # https://www.aliexpress.com/item/1.html | 2 | ?
        Carriage # Misumi | 2 | ?
        Pen guide # MGN7C, else a plain shaft | 1 | ?
        Pen guide # 10 mm rods + LM10UU | 1 | ?
        Pen guide # 10 mm rods + LM10UU / LM10UU | 1 | LM10=1
        Part 12 # LM10UU holder | 1 | none
        Part 12 # Holder for LM10UU | 1 | none
        MGN9H # also 2 x LM8UU for the lift | 2 | MGN9H=2 ?
        MGN9H # also 2 x LM8UU for the lift / LM8UU | 2 | MGN9H=2 LM8=2
        MGN9H # or 2 x LM8UU | 2 | MGN9H=2
        Carriage # https://models.example/carriage.stl | 2 | none
        """)
    void otherCellsCompleteALineOrMentionABearing(String texts, double quantity, String expected) {
        List<Bom.Line> lines = new ArrayList<>();
        for (String text : texts.split(" / ", -1)) {
            List<String> cells = List.of(text.split(" ?# ", -1));
            List<String> name = cells.get(0).isEmpty() ? List.of() : cells.subList(0, 1);
            lines.add(new Bom.Line(
                    Place.line(lines.size() + 2), List.of(), name, quantity, -1, cells.subList(1, cells.size()), 0));
        }
        assertThat(found(lines)).as(texts).isEqualTo(expected);
    }

    @Test
    void aRemarkInBracketsIsNoLineOnceABearingIsListed() {
        Bom.Line aside = new Bom.Line(Place.line(3), List.of(), List.of("(Keep the linear bearings dry)"), null, -1);
        assertThat(found(List.of(line(2, "LM10UU", 4, 0), aside))).isEqualTo("LM10=4");
        assertThat(found(List.of(aside))).isEqualTo("?");
    }

    @Test
    void textOutsideTheTablesIsShownAsTheLine() {
        Bom.Line prose = new Bom.Line(Place.line(3), List.of(), List.of(), null, -1, List.of("Fit an LM10UU"), 0);
        assertThat(BomBearings.of(Catalog.builtIn(), new Bom("b.csv", List.of(prose)))
                        .unclear())
                .extracting(note -> note.line().text())
                .containsExactly("Fit an LM10UU");
    }
}
