package io.guidewright.rules.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.guidewright.Cli;
import io.guidewright.report.reference.RulePages;
import io.guidewright.rules.RuleFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.yaml.snakeyaml.Yaml;

/** The rule book loads whole, explains itself, and takes its limits from its tables. */
class RuleBookTest {
    private static final BuiltInRules RULES = BuiltInRules.get();

    private static final String PAGES = Cli.read("rules/pages.md");

    @Test
    void aBuildWhoseRulesHaveNoPagesReviewsNothing() {
        assertThatThrownBy(() -> start(PAGES.replaceFirst("(?s)## dust-protection.*?\n## ", "## ")))
                .isInstanceOf(RuleFault.class)
                .hasMessageContaining("with no page: [dust-protection]");
        assertThatThrownBy(() -> start("")).isInstanceOf(RuleFault.class);
    }

    @Test
    void aBuildThatLostOneRuleReviewsNothing() {
        String page = PAGES.replaceFirst("(?s).*?## dust-protection(.*?)\n## .*", "## lost-rule$1");
        assertThatThrownBy(() -> start(PAGES + page)).hasMessageContaining("missing: [lost-rule]");
    }

    @Test
    void aMisspeltLineOfAPageIsRefused() {
        assertThatThrownBy(() -> start(PAGES.replace("- depends:", "- depend:")))
                .hasMessageContaining("depend:");
    }

    private static void start(String pages) {
        BuiltInRules rules = new BuiltInRules(RulePage.read(pages));
        rules.newSession(RuleSet.MAIN, rules.limits());
    }

    @Test
    void everyFileIsOnAPageAndSoInTheDigest() throws IOException {
        List<String> listed = RulePage.read(PAGES).stream()
                .flatMap(page -> Stream.concat(
                        page.files().stream(), page.tables().stream().map(table -> "tables/" + table + ".csv")))
                .toList();
        assertThat(files(".drl", ".csv")
                        .map(file -> Path.of("rules").relativize(file).toString()))
                .filteredOn(file -> !List.of("tables/limits.csv", "policies/ranges.csv", "own-sources.csv")
                        .contains(file))
                .hasSameElementsAs(listed);
    }

    @Test
    void noRuleDecidesAfterThen() throws IOException {
        Pattern consequence = Pattern.compile("(?ms)^then$(.*?)^end$");
        assertThat(files(".drl")
                        .flatMap(file -> consequence.matcher(Cli.read(file)).results())
                        .map(then -> then.group(1).replaceAll("\"(?:\\\\.|[^\"\\\\])*+\"", "")))
                .hasSizeGreaterThan(200)
                .noneMatch(
                        Pattern.compile("\\?|\\b(if|else|switch|for|while)\\b").asPredicate());
    }

    /** A selection has them judge parts that differ only in their name once. */
    @Test
    void noMainRuleReadsThePartsName() throws IOException {
        assertThat(files(".drl")
                        .filter(file -> file.getParent().equals(Path.of("rules")))
                        .flatMap(file -> Cli.read(file).lines())
                        .map(line -> line.replaceAll("\"(?:\\\\.|[^\"\\\\])*+\"|//.*", "")))
                .hasSizeGreaterThan(1000)
                .as("a rule that needs Bearing.part belongs in rules/on-demand")
                .noneMatch(Pattern.compile("\\bpart\\b").asPredicate());
    }

    private static Stream<Path> files(String... endings) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("rules"))) {
            return all.filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith)).toList().stream();
        }
    }

    @TestFactory
    Stream<DynamicTest> everyRuleExplainsItself() {
        return RULES.docs().values().stream()
                .map(rule -> DynamicTest.dynamicTest(rule.id(), () -> {
                    assertThat(List.of(
                                    rule.summary(),
                                    rule.applies(),
                                    rule.outcome(),
                                    rule.reason(),
                                    rule.source(),
                                    rule.fix(),
                                    rule.failing(),
                                    rule.passing()))
                            .noneMatch(String::isBlank);
                    assertThat(Cli.read(rule.file())).contains("@id(\"" + rule.id() + "\")");
                    assertThat(Cli.run("rules", rule.id()).out()).contains(rule.reason(), rule.source(), rule.fix());
                }));
    }

    @TestFactory
    Stream<DynamicTest> examplesDoWhatThePageSays() {
        return RULES.docs().values().stream()
                .filter(rule -> !rule.id().startsWith("bom-") && !rule.id().equals("duplicate-design"))
                .map(rule -> DynamicTest.dynamicTest(rule.id(), () -> {
                    assertThat(example(rule.failing()).status(rule.id())).isIn("fail", "warn");
                    if (List.of("unused-field", "plausibility").contains(rule.id())) {
                        assertThat(example(rule.passing()).axis().findValuesAsText("rule"))
                                .isNotEmpty()
                                .doesNotContain(rule.id());
                    } else {
                        assertThat(example(rule.passing()).status(rule.id())).isEqualTo("pass");
                    }
                }));
    }

    private static Cli example(String fields) throws IOException {
        Map<String, Object> axis = new Yaml().load(RulePages.EXAMPLE_AXIS);
        axis.putAll(new Yaml().load("{" + fields + "}"));
        return Cli.checkText(Cli.JSON.writeValueAsString(Map.of("design", "D", "axes", List.of(axis))));
    }

    @Test
    void theManualsPageIsUpToDate() {
        assertThat(Cli.read("docs/rules.md"))
                .as("run: ./guidewright rules --format markdown > docs/rules.md")
                .isEqualTo(Cli.run("rules", "--format", "markdown").out());
    }

    @Test
    void aMisspeltRuleGetsASuggestion() {
        Cli run = Cli.run("rules", "half-ratin");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean half-rating?");
    }
}
