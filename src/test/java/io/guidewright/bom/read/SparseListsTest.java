package io.guidewright.bom.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.guidewright.Cli;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists that lack a column, and notes and text beside them, from the file to what {@code bom} says. */
class SparseListsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        Name,Price / Motor (x2),20 / Belt,3                                         ! 0 ! ''
        Name,Price / Motor,20 / Belt,3                                              ! 0 ! ''
        Name,Price / Motor (x2),20 / Belt,3 / Frame,9 / LM8UU,4                     ! 3 ! LM8=1
        Name,Price / Motor (x2),20 / Belt,3 / Frame,9 / Linear bearings,4           ! 3 ! ''
        Thing,Price / Motor,20 / Belt,3 / MGN9C rail 150mm x3 *,4                   ! 0 ! MGN9C=3
        Part,Units,Price / Sheet,900x600x3mm,60 / Bar,3500mm,9 / Filament,500gr,9 / Motor,1,5 / Belt,1,2 / LM8UU,4,3 ! 0 ! LM8=4
        Part,Scope,Qty / AB-101,Stepper motor,2 / AB-102,MGN7H rail with carriage,3 ! 0 ! MGN7H=3
        Part,Scope,Qty / Motor,Drives the belt,2 / Plate,Sits on the MGN7H,3        ! 3 ! ''
        Part,Qty,Notes / Linear shaft,2,Comes with bearings                         ! 3 ! ''
        Part,Qty,Notes / Smooth rod,2,includes 4 linear bushings                    ! 3 ! ''
        Part,Qty,Notes / Linear shaft,2,Used with the bearings below / LM8UU,4      ! 0 ! LM8=4
        Part,Qty,Notes / Threaded rod,2,Comes with bearings                         ! 0 ! ''
        Part,Qty,Notes / Idler,2,Comes with bearings                                ! 0 ! ''
        |Part|Qty| / |-|-| / |MGN9H|2| /  / Drawn after the Y_holder_LM8UU model.   ! 0 ! MGN9H=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / The bed runs on LM8UU bushes.           ! 3 ! MGN9H=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / |Axis|Guide| / |-|-| / |X|MGN9H|        ! 0 ! MGN9H=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / |Axis|Guide| / |-|-| / |X|MGN12H|       ! 3 ! MGN9H=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / |Lift|Guide| / |-|-| / |2|MGN9H|        ! 3 ! MGN9H=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / |Lift|Guide| / |-|-| / |2|Z_bush_LM8UU| ! 3 ! MGN9H=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / |Buy|For| / |-|-| / |Linear bearings|Z| ! 3 ! MGN9H=2
        |Part|Qty| / |-|-| / |LM8UU|2| /  / |Buy|For| / |-|-| / |Linear bearings|Z| ! 0 ! LM8=2
        |Part|Qty| / |-|-| / |LM8UU|2| /  / |Buy|| / |-|-| / |Linear bearings|4|    ! 3 ! LM8=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / |Axis|Runs on| / |-|-| / |X|Linear guide| ! 0 ! MGN9H=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / |File|Use| / |-|-| / |Clip|Holds the linear bearings| ! 0 ! MGN9H=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / - Four MGN9H blocks for the lift        ! 3 ! MGN9H=2
        |Part|Qty| / |-|-| / |MGN9H|2| /  / Oil the two MGN9H blocks.               ! 0 ! MGN9H=2
        |Part|Qty| / |-|-| / |Frame|1| /  / |Part|Specification| / |-|-| / |Blocks|MGN9H (6 pcs)| / |Belt|GT2| / |Motor|Small| ! 0 ! MGN9H=6
        """)
    void theBearingsAreFoundAndOnlyADoubtIsIncomplete(String text, int exit, String bearings) {
        Cli run = Cli.withInput(text.replace(" / ", "\n"), "bom", "-", "--format", "json");
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(exit);
        assertThat(run.json()
                        .get("bearings")
                        .valueStream()
                        .map(SparseListsTest::counted)
                        .collect(joining(" ")))
                .isEqualTo(bearings);
    }

    private static String counted(JsonNode bearing) {
        return bearing.get("part").asText() + "=" + bearing.get("count").asInt();
    }
}
