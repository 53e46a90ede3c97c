package io.guidewright.selection;

import static java.util.Objects.requireNonNullElse;

import io.guidewright.catalog.Part;
import io.guidewright.design.Identity;
import io.guidewright.design.Kind;
import io.guidewright.designfile.read.AxisInput;
import io.guidewright.designfile.read.DesignInput;
import io.guidewright.files.Notice;
import io.guidewright.files.Notices;
import io.guidewright.files.Source;
import io.guidewright.files.UnreadableException;
import io.guidewright.gate.waiver.Waivers;
import io.guidewright.review.Check;
import io.guidewright.review.Reviewer;
import io.guidewright.review.Standards;
import io.guidewright.rules.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One axis, reviewed with each catalogue part of its kind.
 *
 * @param dropIn null unless only parts that mount like the design's own were wanted
 * @param reviewed those most like the design's own first, and among them the smallest
 * @param unrelated findings that stop every part and that no part could cure
 * @param skipped how many parts could not be reviewed, by the reason
 */
public record Selection(
        Identity identity,
        AxisInput axis,
        Kind kind,
        @Nullable DropIn dropIn,
        List<Candidate> reviewed,
        List<Check> unrelated,
        Map<String, Integer> skipped,
        List<String> departures,
        List<Notice> notices) {
    private static final int NEAREST = 3;

    /** Waivers are left out: one that was approved for a part says nothing of another. */
    public static Selection of(
            Standards standards, Source source, @Nullable String axisName, PartFilter filter, boolean dropInOnly)
            throws UnreadableException {
        Notices heard = new Notices();
        heard.addAll(standards.intake().notices());
        if (!standards.waivers().all().isEmpty()) {
            heard.add(Notice.idle("--waivers", "on a selection, since a waiver is approved for one part"));
        }
        AxisToFit wanted = AxisToFit.read(standards.intake().admit(source, heard), axisName, standards.catalog());
        DesignInput design = wanted.design();
        AxisInput axis = wanted.axis();
        Reviewer reviewer = new Reviewer(
                standards.with(Waivers.NONE).with(standards.engine().forManyParts()));
        DropIn dropIn = dropInOnly ? DropIn.of(design.source(), axis, wanted.own()) : null;
        Candidates candidates = new Candidates(standards.catalog(), axis, wanted.kind(), wanted.own());
        List<Part> parts = candidates.ranked(part ->
                filter.admits(part) && (dropIn == null || dropIn.admits(part, standards.catalog(), candidates)));
        List<Candidate> reviewed = new ArrayList<>();
        Map<String, Integer> skipped = new TreeMap<>();
        CarriedTools tools = CarriedTools.on(axis, design.axes(), reviewer, design.identity());
        for (Trials.Trial trial : new Trials(tools, axis, candidates).of(parts)) {
            if (trial.candidate() == null) {
                skipped.merge(trial.skipped(), 1, Integer::sum);
            } else {
                reviewed.add(trial.candidate());
            }
        }
        reviewed.sort(Comparator.comparing(candidate -> !candidate.isAlike()));
        return new Selection(
                design.identity(),
                axis,
                wanted.kind(),
                dropIn,
                reviewed,
                unrelated(reviewed),
                skipped,
                standards.policy().departures(),
                heard.list());
    }

    /** The parts whose verdict is pass or warn. */
    public List<Candidate> passing() {
        return reviewed.stream()
                .filter(candidate -> candidate.verdict().acceptable())
                .toList();
    }

    /** The parts that only the unrelated findings stop. */
    public List<Candidate> otherwisePassing() {
        return unrelated.isEmpty()
                ? List.of()
                : reviewed.stream()
                        .filter(candidate -> ownFaults(candidate).isEmpty())
                        .toList();
    }

    /** When no part will do: those that fail the fewest rules, by the least; and one that at least bears the load. */
    public List<Candidate> nearest() {
        if (!passing().isEmpty() || !otherwisePassing().isEmpty()) {
            return List.of();
        }
        Map<List<String>, Candidate> unlike = new LinkedHashMap<>();
        reviewed.stream()
                .sorted(Comparator.comparingInt(
                                (Candidate candidate) -> ownFaults(candidate).size())
                        .thenComparingDouble(candidate -> ownFaults(candidate).stream()
                                .flatMap(check -> Stream.ofNullable(check.measure()))
                                .mapToDouble(measure -> requireNonNullElse(measure.utilisation(), 1.0))
                                .max()
                                .orElse(1)))
                .forEachOrdered(candidate -> unlike.putIfAbsent(
                        ownFaults(candidate).stream().map(Check::message).toList(), candidate));
        Stream<Candidate> strongEnough = unlike.values().stream()
                .filter(candidate -> ownFaults(candidate).stream()
                        .noneMatch(check -> check.outcome().rule().isAboutLoad()))
                .limit(1);
        return Stream.concat(unlike.values().stream().limit(NEAREST), strongEnough)
                .distinct()
                .toList();
    }

    /** An unrelated finding in words. Its figures, if it has any, are those of one part, which is then named. */
    public String explain(Check finding) {
        return (unrelated.contains(finding) && finding.outcome().rule().isAboutLoad()
                        ? "With " + typical(reviewed).orderingCode() + ", for example: "
                        : "")
                + finding.message();
    }

    private static Candidate typical(List<Candidate> reviewed) {
        return reviewed.get(reviewed.size() / 2);
    }

    /** False when a load or life check could not be made, so that it stopped no part, however weak. */
    public boolean loadIsJudged() {
        return unrelated.stream()
                .noneMatch(Goal.LOAD.and(Goal.rules(Goal.DISPLACEMENT).negate()));
    }

    public List<Check> ownFaults(Candidate candidate) {
        return candidate.blocking().stream()
                .filter(check -> unrelated.stream()
                        .noneMatch(other -> Goal.subject(other).equals(Goal.subject(check))))
                .toList();
    }

    private static List<Check> unrelated(List<Candidate> reviewed) {
        Predicate<Check> independent =
                check -> !String.valueOf(check.outcome().field()).startsWith("bearing")
                        && (check.status() == Status.UNKNOWN
                                || check.outcome().rule().depends().isEmpty());
        return reviewed.isEmpty()
                ? List.of()
                : typical(reviewed).blocking().stream()
                        .filter(check -> reviewed.stream()
                                .allMatch(candidate -> candidate.blocking().stream()
                                        .anyMatch(other -> Goal.subject(other).equals(Goal.subject(check))
                                                && independent.test(other))))
                        .toList();
    }
}
