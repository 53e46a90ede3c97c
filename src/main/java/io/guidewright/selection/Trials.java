package io.guidewright.selection;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import io.guidewright.catalog.Caveat;
import io.guidewright.catalog.Part;
import io.guidewright.design.FaultException;
import io.guidewright.designfile.read.AxisInput;
import io.guidewright.review.AxisReview;
import io.guidewright.review.Check;
import io.guidewright.rules.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reviews an axis with each of many parts, on all cores. */
record Trials(CarriedTools tools, AxisInput axis, Candidates candidates) {
    /** A part's review, or else why it had none. */
    record Trial(@Nullable Candidate candidate, String skipped) {}

    /** In the order of the parts. */
    List<Trial> of(List<Part> parts) {
        Trial[] trials = new Trial[parts.size()];
        // Each core takes the largest series that is left, so that all end together.
        Queue<List<Integer>> left = IntStream.range(0, parts.size())
                .boxed()
                .collect(groupingBy(i -> Arrays.asList(
                        Candidates.series(parts.get(i)), parts.get(i).data().greased())))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(series -> -series.size()))
                .collect(toCollection(ConcurrentLinkedQueue::new));
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(core -> {
                    for (List<Integer> series = left.poll(); series != null; series = left.poll()) {
                        List<Check> needs = new ArrayList<>();
                        series.forEach(i -> trials[i] = trial(parts.get(i), needs));
                    }
                });
        return List.of(trials);
    }

    /** A series shares its lubrication, so what one part needs spares each later one a second review. */
    private Trial trial(Part part, List<Check> needs) {
        if (!part.rated()) {
            return new Trial(null, "have no ratings in the catalogue");
        }
        try {
            Candidates.Fitted fitted = candidates.fit(part);
            Variant variant = fitted.variant().lubricatedFor(needs);
            AxisReview review = tools.review(axis, variant.axis());
            Variant lubricated = variant.lubricatedFor(review.blocking());
            if (!lubricated.changes().equals(variant.changes())) {
                needs.addAll(review.blocking());
                variant = lubricated;
                review = tools.review(axis, variant.axis());
            }
            boolean onlySoft = !review.blocking().isEmpty()
                    && review.blocking().stream().allMatch(Goal.SOFT.and(check -> check.unwaived() == Status.FAIL));
            for (Candidates.Fitted heavier : onlySoft ? candidates.morePreload(part) : List.<Candidates.Fitted>of()) {
                Variant stiffer = heavier.variant().lubricatedFor(needs);
                AxisReview again = tools.review(axis, stiffer.axis());
                if (again.blocking().isEmpty()) {
                    fitted = heavier;
                    variant = stiffer;
                    review = again;
                    break;
                }
            }
            List<String> caveats = new ArrayList<>(Caveat.phrases(fitted.caveats()));
            caveats.addAll(variant.lubrication());
            return new Trial(
                    new Candidate(
                            part,
                            fitted.code(),
                            variant.changes(),
                            caveats,
                            candidates.likeness().differences(part),
                            fitted.caveats().stream().anyMatch(Caveat::isLoss),
                            review.verdict(),
                            review.calculation().lifeHours(),
                            review.calculation().staticSafety(),
                            review.blocking(),
                            review.checks().stream()
                                    .filter(check -> check.status() == Status.WARN)
                                    .map(Check::rule)
                                    .distinct()
                                    .toList()),
                    "");
        } catch (FaultException e) {
            String field = e.faults().get(0).field();
            return new Trial(
                    null,
                    field.startsWith("bearing.")
                            ? "lack a figure that this review needs (" + field + ")"
                            : "do not fit " + field);
        }
    }
}
