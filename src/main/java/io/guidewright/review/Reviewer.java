package io.guidewright.review;

import io.guidewright.catalog.RatedBearing;
import io.guidewright.design.AxisSpec;
import io.guidewright.design.FaultException;
import io.guidewright.design.Identity;
import io.guidewright.design.Machine;
import io.guidewright.designfile.read.AxisInput;
import io.guidewright.designfile.read.DesignInput;
import io.guidewright.designfile.read.Reading;
import io.guidewright.gate.policy.Policy;
import io.guidewright.mechanics.AxisCalculator;
import io.guidewright.mechanics.Calculation;
import io.guidewright.mechanics.elastic.Displacement;
import io.guidewright.mechanics.elastic.Displacements;
import io.guidewright.mechanics.machine.MachineCalculator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pipeline: takes a design as it was read, resolves its parts, calculates, has the rules judge, and applies the gate. */
public record Reviewer(Standards standards) {
    public Reviewed review(Reading reading) {
        if (!(reading instanceof DesignInput design)) {
            return new Reviewed(null, ((Reading.Failed) reading).errors());
        }
        List<AxisReview> axes = new ArrayList<>();
        for (AxisInput axis : design.axes()) {
            if (axis.fields().faulty()) {
                AxisFaults.lookUpPart(axis, standards.catalog());
                continue;
            }
            try {
                axes.add(review(design.identity(), axis, axis.spec()));
            } catch (FaultException e) {
                AxisFaults.reject(axis, e);
            }
        }
        return Reviewed.of(design, axes);
    }

    /** Reviews an axis, or a variant of it. */
    public AxisReview review(Identity identity, AxisInput input, AxisSpec axis) throws FaultException {
        Policy policy = standards.policy();
        RatedBearing bearing = standards.catalog().resolve(axis.bearing());
        Calculation calculation = calculate(input.machine(), policy.raise(axis, input.machine()), bearing);
        Displacement displacement = displace(input.machine(), axis, calculation);
        AxisJudge.Findings findings = new AxisJudge(standards, identity, input).judge(calculation, displacement);
        List<Check> checks = GatedChecks.ofAxis(
                standards.gate(), policy.withoutDoubts(findings.outcomes()), identity, input, bearing);
        return new AxisReview(input, calculation, displacement, checks, findings.gaps());
    }

    /** Null without a tool point, which is tested here so that a plain design loads none of the elastic code. */
    private @Nullable Displacement displace(@Nullable Machine machine, AxisSpec axis, Calculation calculation) {
        return axis.toolPointMm() == null
                ? null
                : Displacements.of(machine == null ? null : machine.with(axis), calculation, this::bearingOf);
    }

    /** Null for an axis below whose part is at fault, which its own review reports. */
    private @Nullable RatedBearing bearingOf(AxisSpec axis) {
        try {
            return standards.catalog().resolve(axis.bearing());
        } catch (FaultException e) {
            return null;
        }
    }

    private static Calculation calculate(@Nullable Machine machine, AxisSpec axis, RatedBearing bearing)
            throws FaultException {
        if (machine != null) {
            return MachineCalculator.calculate(machine.with(axis), axis, bearing);
        }
        return AxisCalculator.covers(axis)
                ? AxisCalculator.calculate(axis, bearing)
                : MachineCalculator.alone(axis, bearing);
    }
}
