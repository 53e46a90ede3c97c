package io.guidewright.bom;

import static org.assertj.core.api.Assertions.assertThat;

import io.guidewright.bom.check.BomBearings;
import io.guidewright.catalog.Catalog;
import io.guidewright.files.Place;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BomBearingsTest {
    static Bom.Line line(int row, String text, double quantity, int table) {
        return new Bom.Line(Place.line(row), List.of(), List.of(text.split(" ; ", -1)), quantity, -1, List.of(), table);
    }

    /** The bearings with their counts, and a question mark for each unclear line. */
    static String found(List<Bom.Line> lines) {
        BomBearings found = BomBearings.of(Catalog.builtIn(), new Bom("b.csv", lines));
        List<String> words = new ArrayList<>();
        found.bearings()
                .forEach(one -> words.add(one.part() + "=" + (one.count() == null ? "" : Math.round(one.count()))));
        found.unclear().forEach(note -> words.add("?"));
        return words.isEmpty() ? "none" : String.join(" ", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        直线轴承LM8UU | 4 | LM8=4
        光轴轴承LM8UU | 4 | LM8=4
        微型MGN12H滑块 | 2 | MGN12H=2
        ПодшипникLM8UU | 2 | LM8=2
        Guide kit 2HGR20+4HGH20CA 700 mm | 2 | HGH20CA=8
        HGR20 kit: 2 rails 700 mm + 4 blocks HGH20CA | 1 | HGH20CA=4
        2pcs HGR20 rail 700mm + 4pcs HGH20CA carriage | 1 | HGH20CA=4
        HGR20 kit: 2 rails 700 mm + 4 blocks | 1 | ?
        MGN12H rail 450 mm with 2 carriages | 2 | MGN12H=4
        MGN12 rail with two MGN12H blocks | 2 | MGN12H=4
        MGN12H rail with 4 end stops | 1 | MGN12H=1
        Schiene MGN12H mit 2 Wagen | 1 | MGN12H=2
        MGN12导轨带2个MGN12H滑块 | 1 | MGN12H=2
        Linear rail MGN9H 250 mm | 2 | MGN9H=2
        Linear rail HGH20CA x 900 mm / Carriage HGH20CA | 2 | HGH20CA=2
        Linear rail MGN9H (without carriage) | 2 | ?
        Rail MGN12 300mm / Block MGN12H | 1 | MGN12H=1
        Rail HGR15 / Block HGH20CA | 1 | HGH20CA=1 ?
        Rail HGR20 / Block HGW20CC | 1 | HGW20CC=1
        Linear rail MGN9H 250 mm / Extra block MGN9H | 2 | MGN9H=4
        Polymer bearing RJM-01-10, to replace the LM10UU | 2 | ?
        Linear rail 300 mm | 1 | ?
        Linear rail 300 mm / Block MGN12H | 1 | MGN12H=1
        Vertical linear rails / MGN12H linear rail | 1 | MGN12H=1 ?
        LM8UU Long bearings | 2 | ?
        Long LM8UU | 2 | ?
        Long LM8LUU | 2 | LM8L=2
        24 mm long LM8UU | 2 | LM8=2
        LM8UU, 24 mm long | 2 | LM8=2
        LM10UU, LMK10UU | 2 | LM10=0 ?
        M3 square nuts, for mounting the LM8UU | 6 | none
        Linear rail 8 mm x 300 / LM8UU | 1 | LM8=1
        LM8UU (pack of 4) | 1 | LM8=4
        LM8UU (pack of 4) | 4 | LM8=4 ?
        4pcs LM8UU | 1 | LM8=4
        4xLM8UU | 4 | LM8=4
        LM8UU x4 | 1 | LM8=4
        8x15x24 mm ball bush LM8UU | 1 | LM8=1
        MGN 12 H carriage | 1 | MGN12H=1
        LM8UU linear bearing 8mm shaft | 1 | LM8=1
        Holder with LM8UU | 2 | LM8=2
        SBR16UU | 1 | ?
        SCS8LUU Linear Ball Bearing Slide | 1 | ?
        RJ4JP-01-08 | 1 | ?
        LML9B-linear-rail-80mm | 1 | ?
        Linear Rail Carriage003 | 1 | ?
        Blockwagen Größe 25 | 1 | ?
        Patin à billes | 1 | ?
        MGN carriage | 1 | ?
        HGR rails, 600 mm | 2 | ?
        LM bearing, 8 mm | 2 | ?
        MGN rail stopper | 2 | none
        MGN12 nut bar | 2 | none
        8 mm rod bearings | 2 | ?
        Threaded rod bearing | 2 | none
        Rod end bearing | 2 | none
        MXS12-50 | 1 | ?
        DGSL-10-50 | 1 | ?
        TRH20VL | 1 | ?
        SGB10-3 | 1 | ?
        Micrometer stage | 1 | ?
        箱式滑块 | 1 | ?
        クロスローラーガイド | 1 | ?
        SSR-25DA | 1 | none
        SSR25XW | 1 | SSR25XW=1
        HC-SR04 | 1 | none
        MGN7C or shaft | 1 | ?
        SCS8UU/LM8UU | 2 | LM8=0 ?
        M3x6 BHCS - MGN12H carriage | 8 | none
        MGN12H carriage with M3 BHCS | 2 | MGN12H=2
        Zip tie (linear bearing) | 8 | none
        V wheel carriage for linear rail | 1 | none
        LDO-SLR12H-400Z1 | 1 | ?
        MNG12H | 1 | ?
        Post base RB2/M | 1 | none
        Linear bush RB2 | 1 | RB2=1
        MGN12H rail (KB3D) | 1 | MGN12H=1
        LM8UU bearings | 1 | LM8=1 ?
        LM8UU bearings | 2 | LM8=2
        LM8UU bearing | 1 | LM8=1
        Bearings ; LM8UU | 1 | LM8=1
        Rodamientos LM8UU | 1 | LM8=1 ?
        LM8UU bearings (4) | 1 | LM8=4
        SM05L10 | 1 | none
        SSR-25DA ; LM8UU | 1 | LM8=1
        LM10 magnetic scale | 1 | none
        Cart for the bed rail ; machined | 1 | none
        Cart for the bed rail ; bought | 1 | ?
        Rail carriage ; under the printed head | 1 | ?
        Linear carriage ; machined | 1 | ?
        Patín de guía lineal | 1 | ?
        Carrello per guida lineare | 1 | ?
        Rolamento linear 8 mm | 1 | ?
        Lineair lager | 1 | ?
        Каретка линейной направляющей | 1 | ?
        直线导轨滑块 | 1 | ?
        リニアガイドブロック | 1 | ?
        LM8UU ; Bearing holder | 1 | ?
        MGN12H spare balls 2.38 mm | 99 | none
        LM8UU holder | 1 | none
        Soporte de rodamiento LM8UU | 1 | none
        Держатель подшипника LM8UU | 1 | none
        LM8UU用ホルダー | 1 | none
        Grease https://shop.example/MGN12H | 1 | none
        X carriage / Linear rail spacer / Carriage bolt M6x30 / Nut block | 1 | none
        V-Slot 20x40 linear rail / DIN rail 35 mm / Linear rail shaft 8 x 300 | 1 | none
        SK8 / SHF8 / KFL08 / LM2596 module / 608ZZ / NEMA 11 Linear Actuator | 1 | none
        Stand, SHS 50 x 50 x 4 ; Three rails and four legs | 1 | none
        Guard, aluminium SHS 25 x 2 ; Posts and rails | 1 | none
        SHS 20x20x2 / Tube SHS 25 | 1 | none
        SHS 25 rail | 1 | ?
        SHS 20 x 2 | 1 | ?
        THK SHS 20 x 2 ; steel | 1 | ?
        Steel rail SHS 25 x 640 | 1 | ?
        Linear rail 500 mm, welded to the bed | 1 | ?
        Linear rail 9 mm on 2020 | 1 | ?
        Linear rail, 2020 / Linear rail V-slot with end caps | 1 | none
        3030 extrusion with linear rail | 1 | ?
        HIWIN rail, 20 mm | 1 | ?
        Rail for MGN15 | 1 | ?
        Rail for MGN15 / MGN15H | 1 | MGN15H=1
        Bracket with MGN12 rail | 1 | ?
        SBR20 rail / LM20UU-OP | 1 | LM20=1
        SBR20 rail / LM16UU-OP | 1 | LM16=1 ?
        SBR20 rail / LM20UU | 1 | LM20=1 ?
        SBR20 rail / SBR20UU | 1 | ?
        SBR20 rail / SBR16UU | 1 | ? ?
        Carriage / Wagen / 滑块 / Каретка / LM8UU | 1 | LM8=1
        Carriage / MGN12H | 1 | MGN12H=1
        Carriage / Linear rail MGN12H 300 mm | 1 | MGN12H=1 ?
        Wagen / 滑块 / Каретка / Carriage002 / Rail MGN12 / MGN12H | 1 | MGN12H=1 ? ? ? ?
        X carriage / X轴滑块 / Motor block / Rail MGN12 / MGN12H | 1 | MGN12H=1
        X carriage / Rail MGN12 300 / Rail MGN12 400 / MGN12H | 1 | MGN12H=1 ?
        Printed carriage / Carriage ; PETG / Wagen, gefräst / Linear rail MGN12H | 1 | MGN12H=1
        Carriage ; HIWIN | 1 | ?
        Carriage, size 20, preload ZA | 1 | ?
        Wagen ; Kaufteil | 1 | ?
        滑块 ; 外购 | 1 | ?
        1234K56 ; Carriage | 1 | ?
        Misumi corner block / HIWIN ball screw support block | 1 | none
        Printed Y carriage MGN9H / Printed carriage for linear rail | 1 | none
        Printed carriage with LM8UU | 1 | LM8=1
        MGN9H carriage for the printed head | 1 | MGN9H=1
        Y carriage for MGN9H | 1 | ?
        Carriage for MGN9H rail | 1 | MGN9H=1
        LM10UU and holder | 1 | ?
        Linear bearing and bracket | 1 | ?
        Rod 10 mm, linear bearing, end support | 1 | ?
        Bracket, linear bearing / Motor and linear rail mount | 1 | none
        Linear bearing ; 10 mm rod | 1 | ?
        Linear bearings ; Rod 10 x 400 | 1 | none
        Linear bearing housing | 1 | ?
        LM10UUholder / lm10uu_clamp.stl | 1 | none
        LHFSW16 / SSEBL16-270 / 61205K31 / R1622 214 20 | 1 | ? ? ? ?
        SCS20 | 1 | ?
        MGN9H滑块座 | 1 | ?
        LM10UU (4) | 1 | LM10=4
        LM10UU (4) | 4 | LM10=4
        LM10UU (4) | 2 | LM10=2 ?
        LM10UU ball bushes (10) | 1 | LM10=10
        LM10UU (10) | 1 | LM10=1 ?
        LM10UU (10) | 4 | LM10=4
        LM10UU (17) | 4 | LM10=4
        LM10UU, SBR12UU | 4 | LM10=0 ?
        LM10UU (2) | 1 | LM10=1 ?
        LM10UU (1) / LM12UU [4] / MGN9H (300) | 1 | LM10=1 LM12=1 MGN9H=1
        KK86 actuator / THK KR20 / SKR3306A / KR2602A | 1 | ? ? ? ?
        Linear module 400 mm / Lineareinheit / 直线模组 / Módulo lineal | 1 | ? ? ? ?
        Linear actuator 12 V / Cam follower KR26 / SKR 1.4 board / Molex KK 100 | 1 | none
        Linear module bracket / Plate for KK86 | 1 | none
        T-track slider / Rail support block 12 mm / Linear rail stop block | 1 | none
        Linear bearing support block | 1 | ?
        SBR20 rail / SBR20 block | 1 | ?
        Supported rail 20 mm / SBR20UU | 1 | ?
        Supported rail 16 mm / SBR20UU | 1 | ? ?
        Bus servo SCS20 / Linear slide potentiometer 10k | 1 | none
        """)
    void aLineIsToldByItsCodesAndWords(String texts, int quantity, String expected) {
        List<Bom.Line> lines = new ArrayList<>();
        for (String text : texts.split(" / ", -1)) {
            lines.add(line(lines.size() + 2, text, quantity, 0));
        }
        assertThat(found(lines)).as(texts).isEqualTo(expected);
    }

    private static BomBearings alone(String text) {
        return BomBearings.of(Catalog.builtIn(), new Bom("b.csv", List.of(line(2, text, 1, 0))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Holder for MGN15 | 1
        Clamp for SBR20UU | 1
        SC10 holder | 1
        Carriage | 1
        Holder for NEMA17 | 0
        Spool holder | 0
        """)
    void aLineThatNearlyNamesABearingIsShownAsRuledOut(String text, int ruledOut) {
        assertThat(alone(text).ruledOut()).hasSize(ruledOut);
        assertThat(alone(text).unclear()).isEmpty();
    }

    @Test
    void aSupportedRoundRailAsksForBushesAndAProfileRailForBlocks() {
        assertThat(alone("Linear rail SBR20 800 mm").unclear().get(0).reason()).contains("round rail", "open bush");
        assertThat(alone("Linear rail HGR20 800 mm").unclear().get(0).reason()).contains("no listed block");
    }

    @Test
    void anAssemblyThatIsCalledCarriageIsNoBlock() {
        Bom.Line inside = new Bom.Line(Place.line(3), List.of(), List.of("Belt clip"), 1.0, 0);
        assertThat(found(List.of(line(2, "Carriage", 1, 0), inside, line(4, "Linear rail MGN9H", 1, 0))))
                .isEqualTo("MGN9H=1");
    }

    @Test
    void tablesAddUpUnlessABearingStandsInTwo() {
        assertThat(found(List.of(line(2, "MGN9H", 2, 0), line(9, "MGN12H", 2, 1))))
                .isEqualTo("MGN9H=2 MGN12H=2");
        assertThat(found(List.of(line(2, "MGN9H", 2, 0), line(9, "MGN9H", 2, 1))))
                .isEqualTo("MGN9H= ?");
    }
}
