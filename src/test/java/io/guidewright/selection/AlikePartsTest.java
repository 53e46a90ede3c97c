package io.guidewright.selection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.guidewright.Cli;
import io.guidewright.files.Source;
import io.guidewright.files.UnreadableException;
import io.guidewright.review.Check;
import io.guidewright.review.Standards;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A selection judges parts that are alike once. Each must still get the findings of a check of its own. */
class AlikePartsTest {
    private static final String DESIGN = """
            design: D
            axes:
              - name: X
                bearing: {part: %s}
                layout: {mounting: horizontal, rails: 2, railSpan: %s, blocksPerRail: 2, blockSpan: 200 mm}
                masses: [{mass: 90 kg, at: [0, 10, 50]}]
                motion: {stroke: 400 mm, cyclesPerMinute: 6, speed: 0.5 m/s, accelTime: 0.2 s}
                environment: {temperature: 20 °C, shock: low, contamination: normal%s}
                lubrication: {lubricant: lithium-2, interval: 50 km}
                requirements: {life: 20000 h}
                %s
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HGH25CA | 60 mm  | ''                | ''                        | HIWIN | so they overlap
            HGH25CA | 300 mm | ', moisture: wet' | ''                        | HIWIN | HGW25CC is
            LM20UU  | 300 mm | ''                | 'shaft: {ends: supported}' | THK   | closes round its shaft
            """)
    void eachPartGetsTheFindingsOfItsOwnCheck(
            String part, String railSpan, String air, String more, String maker, String someFinding)
            throws UnreadableException {
        String design = DESIGN.formatted(part, railSpan, air, more);
        List<Candidate> reviewed = Selection.of(
                        Standards.of(null),
                        Source.of("design.yaml", design.getBytes(UTF_8)),
                        null,
                        new PartFilter(maker, null, null, null),
                        false)
                .reviewed();
        List<List<String>> checked = Cli.checkText(reviewed.stream()
                        .map(each -> SelectionTest.changed(design, Cli.JSON.valueToTree(each.changes())))
                        .collect(joining("\n")))
                .json()
                .get("designs")
                .valueStream()
                .map(AlikePartsTest::blocking)
                .toList();
        assertThat(checked.toString()).contains(someFinding);
        assertThat(reviewed)
                .map(each -> each.blocking().stream().map(Check::message).toList())
                .isEqualTo(checked);
    }

    private static List<String> blocking(JsonNode design) {
        return design.at("/axes/0/checks")
                .valueStream()
                .filter(check ->
                        Set.of("fail", "unknown").contains(check.get("status").asText()))
                .map(check -> check.get("message").asText())
                .toList();
    }

    @Test
    void aCompanyRuleTellsAlikePartsApartByName(@TempDir Path folder) {
        Path rules = Cli.write(folder.resolve("barred.drl"), """
                package com.example;
                import io.guidewright.rules.facts.*;
                global Checks check;
                rule "barred" when Bearing(part == "HGW25CC") then check.fail("Barred.", "Choose another."); end
                """);
        Cli run =
                SelectionTest.select(DESIGN.formatted("HGH25CA", "300 mm", "", ""), "--family", "HG", "--rules", rules);
        assertThat(run.json().get("candidates").findValuesAsText("part"))
                .contains("HGH25CA", "HGW25CA")
                .doesNotContain("HGW25CC");
    }
}
