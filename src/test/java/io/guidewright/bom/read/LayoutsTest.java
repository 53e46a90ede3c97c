package io.guidewright.bom.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.guidewright.bom.Bom;
import io.guidewright.files.Source;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people lay them out: ragged, in HTML, side by side and under titles. */
class LayoutsTest {
    private static Source file(String name, String text) {
        return Source.of(name, text.replace(" / ", "\n").getBytes(UTF_8));
    }

    private static Bom read(Source source) throws Exception {
        return BomReader.read(source, BomColumns.of(Map.of()));
    }

    private static String bushes(Bom bom) {
        return bom.lines().stream()
                .filter(line -> line.text().contains("LM8UU"))
                .map(line -> String.valueOf(line.quantity()))
                .collect(joining(", "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|Group|Part|Qty|Price| / |-|-|-|-| / |Axes|Rod|2|1.50| / |LM8UU|4|0.80|",
                "|Group|Part|Qty|Price| / |-|-|-|-| / |Axes|Rod|2|5| / |LM8UU|4|9|",
                "|Pos|Part|Link|Qty| / |-|-|-|-| / |1|Rod|shop|2| / |2|LM8UU|4|",
                "|Part|Size|Qty|Notes| / |-|-|-|-| / |Rod|long|2|cut| / |LM8UU|8|4|",
                "|Part|Qty| / |-|-| / |Rod|2| / ||LM8UU|4|",
                "|Part|Qty|Price| / |-|-|-| / |LM8UU|4|9||",
                "+---+---+ / |Part|Qty| / +===+===+ / |Rod|2| / +---+---+ / |LM8UU|4|",
                "|Part|Qty| / |-|-| / |LM8UU|4 (+1 spare)|",
                "# Parts / <table> / <tr><th>Part<th>Qty / <tr><td>Bush&nbsp;<b>LM8</b>UU<td>&#52; / </table> / End",
                "<table><tr><th>Group<th>Part<th>Qty<tr><td rowspan=2>Axes<td>Rod<td>2<tr><td>LM8UU<td>4</table>",
                "<table><tr><th>Part<th>Size<th>Qty<tr><td colspan=3>Axes<tr><td colspan=2>LM8UU<td>4</table>",
                "<table><tr><th>Part<th colspan=2>Quantity /  / <tr><th><th>to order<th>needed<tr><td>LM8UU<td>9<td>4</table>",
                "<table><tr><td><table><tr><th>Part<th>Qty<tr><td>LM8UU<td>4</table></table>",
                "<table><tr><td> /  / |Part|Qty| / |-|-| / |LM8UU|4| /  / </td></tr></table>",
                "|Head|Bed|TOTALS|| / |-|-|-|-| / |1|.|1|Belt| / |1|3|4|LM8UU|",
                "|Part|X|Y|Total| / |-|-|-|-| / |Belt|1|1|2| / |LM8UU|1|3|4|",
                "# Parts / Part\tQty\tNote / Rod\t2\t / LM8UU\t4\t / That is all.",
                "-\t2x Rod / -\t4x LM8UU",
                "* 2 motors / * 4 LM8UU bushes",
                "- Belt (2x) / - LM8UU (x4)",
                "- Belt - 2 pcs / - LM8UU - 4 pcs",
                "|Part|Qty| / |-|-| / |Printed cap|2| /  / Bought: / - 4x LM8UU",
                "|Part|Qty| / |-|-| / |LM8UU|4| /  / Step one: / - 2x LM8UU"
            })
    void aPageGivesFourBushes(String text) throws Exception {
        Bom bom = read(file("a.md", text));
        assertThat(bushes(bom)).isEqualTo("4.0");
        assertThat(bom.gaps()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|Part|Size|Qty| / |-|-|-| / |Rod|8|2| / |LM8UU|8|",
                "|Part|Size|Qty| / |-|-|-| / |Rod|long|2| / |LM8UU|8||",
                "|Part|Size|Qty|Price| / |-|-|-|-| / |Rod|long|2|5| / |LM8UU|4|9|",
                "|Part|Qty| / |-|-| / |LM8UU|2 (pack of 3)|",
                "<table><tr><th>Part<th>Qty<tr><td><del>LM8UU</del><td>4</table>",
                "<table><tr><th>Part<th>Qty<tr><td>LM8UU<td>4<sup>1</sup></table>",
                "<table><tr><th>Part<th>Qty<tr><td>Rod<td rowspan=2>4<tr><td>LM8UU</table>"
            })
    void whatTheContentDoesNotSettleHasNoCount(String text) throws Exception {
        assertThat(bushes(read(file("a.md", text)))).isEqualTo("null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<?xml version=\"1.0\"?><!DOCTYPE html>", "\ufeff<html><body>"})
    void htmlIsToldByItsContent(String start) throws Exception {
        Bom bom =
                read(file("a.xls", start + "<table> / <tr><td>Part<td>Qty / <tr><td>LM8UU<td>4</table><p>And LM12UU"));
        assertThat(bushes(bom)).isEqualTo("4.0");
        assertThat(bom.lines().get(0).place().line()).isEqualTo(3);
        assertThat(bom.lines()).anyMatch(line -> line.remarks().contains("And LM12UU"));
    }

    @Test
    void htmlIsReadWithinLimits() {
        assertThatThrownBy(() -> read(file("a.html", "<div>".repeat(300)))).hasMessageContaining("nested deeper");
        assertThatThrownBy(() -> read(file("a.html", "<br>".repeat(200_001)))).hasMessageContaining("tags");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        Part,Qty,,Part,Qty / LM12UU,2,,LM8UU,4                          ! E
        Part,Qty,Part,Qty / Rod,2,Belt,1 / ,,LM8UU,4                    ! D
        Qty,Printed parts,Qty,Hardware / 2,Cap,4,LM8UU                  ! C
        Part,Qty / LM12UU,2,,Count,Name / Rod,1,,4,LM8UU                ! D
        Z axis (x2),,,Y axis / Part,Qty,,Part,Qty / Rod,2,,LM8UU,4      ! E
        Part,Qty,,Price,Shop / LM8UU,4,,2,Dealer                        ! B
        """)
    void aTableBesideAnotherIsCounted(String text, String column) throws Exception {
        Bom bom = read(file("a.csv", text));
        assertThat(bushes(bom)).isEqualTo("4.0");
        assertThat(bom.reading()).anyMatch(sentence -> sentence.startsWith("Quantity: column " + column));
        assertThat(bom.gaps()).isEmpty();
    }

    @Test
    void aNeighbourWithNoHeaderIsNotHiddenByTheBearingInItsRow() throws Exception {
        assertThat(read(file("a.csv", "Part,Qty / LM8UU,4,,LM12UU,2 / Rod,2")).lines())
                .anyMatch(line -> line.texts().isEmpty() && line.remarks().contains("LM12UU"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        Z axis (x2)             ! 1
        Z axis (X2)             ! 1
        Z axis ×2               ! 1
        2x Z axis               ! 1
        2 x Slide assembly      ! 1
        Gantry side, 2 needed   ! 1
        Slide (2 sets per unit) ! 1
        Slide (qty: 3)          ! 1
        Ось Z, 2 шт.            ! 1
        Z轴（2套）                ! 1
        Z axis                  ! 0
        Z axis (x1)             ! 0
        Step 3 X axis           ! 0
        Step 2 required parts   ! 0
        2. X axis               ! 0
        Motor X2                ! 0
        Frame 20 x 40           ! 0
        Frame 20x40             ! 0
        Rods, 2 x 400 mm        ! 0
        Version 2.4             ! 0
        """)
    void aTitleWithACountPutsItsBearingsInDoubt(String title, int gaps) throws Exception {
        String table = " / |Part|Qty| / |-|-| / |LM8UU|4| / ";
        for (Source source : new Source[] {
            file("heading.md", "## " + title + " / ### Bought" + table + "## Y axis" + table),
            file("line.md", title + " / " + table + table),
            file("list.md", "- " + title + " /   - 4x LM8UU / - 2x LM12UU"),
            file("caption.html", "<table><caption>" + title + "</caption><tr><th>Part<th>Qty<tr><td>LM8UU<td>4"),
            file("heading.html", "<h2>" + title + "</h2><table><tr><th>Part<th>Qty<tr><td>LM8UU<td>4"),
            file("above.csv", title + " / Part;Qty / LM8UU;4 / Y axis / Part;Qty / LM12UU;2"),
            file("between.csv", "Part;Qty / LM6UU;1 / " + title + " / LM8UU;4 / Y axis / LM12UU;2"),
            file("beside.csv", "Group;Part;Qty / " + title + ";Rod;1 / ;LM8UU;4 / Y axis;LM12UU;2")
        }) {
            assertThat(read(source).gaps()).as(source.name()).hasSize(gaps);
        }
    }

    @Test
    void anItemWithNoCountIsALineOfItsList() throws Exception {
        assertThat(read(file("a.md", "# Features / - Quiet / # Parts / - 2x Rod / - Linear bushes"))
                        .lines())
                .map(Bom.Line::text)
                .containsExactly("Rod", "Linear bushes");
    }

    @Test
    void onlyTextThatMayNameAPartGetsANotice() throws Exception {
        String page =
                "# Plotter / <!-- toc --> / It draws. /  / |Part|Qty| / |-|-| / |LM8UU|4| /  / |Pin|Signal| / |-|-| / |D2|Step|";
        Source plain = file("a.md", page);
        Source more = file("a.md", page + " /  / Also buy an LM12UU.");
        read(plain);
        read(more);
        assertThat(plain.notices()).isEmpty();
        assertThat(more.notices())
                .singleElement()
                .matches(notice -> notice.place().line() == 13);
    }
}
