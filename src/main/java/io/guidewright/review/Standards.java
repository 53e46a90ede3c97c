package io.guidewright.review;

import io.guidewright.bom.Bom;
import io.guidewright.catalog.Catalog;
import io.guidewright.catalog.company.CompanyCatalog;
import io.guidewright.files.Intake;
import io.guidewright.files.Notice;
import io.guidewright.files.Notices;
import io.guidewright.files.Source;
import io.guidewright.files.UnreadableException;
import io.guidewright.files.binding.Documents;
import io.guidewright.files.tree.Node;
import io.guidewright.gate.Gate;
import io.guidewright.gate.policy.Policy;
import io.guidewright.gate.policy.PolicyReader;
import io.guidewright.gate.waiver.Waivers;
import io.guidewright.rules.RuleDoc;
import io.guidewright.rules.company.CompanyRules;
import io.guidewright.rules.engine.RuleEngine;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything besides the design that decides a review. Immutable, and shared between threads. */
public record Standards(
        CompanyCatalog company,
        Policy policy,
        Waivers waivers,
        RuleEngine engine,
        @Nullable Bom bom,
        Intake intake) {
    /** The built-in rules and any company rules, under a policy if there is one. */
    public static Standards of(
            CompanyCatalog company, @Nullable CompanyRules rules, String policySource, @Nullable Node policyFile)
            throws UnreadableException {
        RuleEngine engine = RuleEngine.of(rules);
        Policy policy = PolicyReader.read(policySource, policyFile, engine.docs(), engine.limits());
        return new Standards(company, policy, Waivers.NONE, engine.with(policy.limits()), null, Intake.PLAIN);
    }

    /** The rule book as it stands, with any company rules. */
    public static Standards of(@Nullable CompanyRules rules) {
        try {
            return of(CompanyCatalog.none(), rules, "", null);
        } catch (UnreadableException e) {
            throw new IllegalStateException("no file was read", e);
        }
    }

    /** With the waivers of a file added to those that there are. */
    public Standards withWaivers(Source given) throws UnreadableException {
        Source file = intake.admit(given, new Notices());
        Waivers more = Waivers.read(file.name(), Documents.single(file), rules().keySet(), waivers.date());
        return with(new Waivers(
                        Stream.concat(waivers.all().stream(), more.all().stream())
                                .toList(),
                        waivers.date()))
                .noting(file.notices());
    }

    public Standards with(Waivers other) {
        return new Standards(company, policy, other, engine, bom, intake);
    }

    public Standards with(RuleEngine other) {
        return new Standards(company, policy, waivers, other, bom, intake);
    }

    public Standards with(@Nullable Bom other) {
        return new Standards(company, policy, waivers, engine, other, intake);
    }

    public Standards with(Intake other) {
        return new Standards(company, policy, waivers, engine, bom, other);
    }

    /** With more to say in every report. */
    public Standards noting(Collection<Notice> notices) {
        return with(intake.plus(notices));
    }

    public Gate gate() {
        return new Gate(policy, waivers);
    }

    public Catalog catalog() {
        return company.catalog();
    }

    /** Every rule by its id, in the order of a report. */
    public Map<String, RuleDoc> rules() {
        return engine.docs();
    }

    /** SHA-256 of the built-in rules, the built-in catalogue, and any company rules. */
    public Map<String, String> digests() {
        Map<String, String> digests = new LinkedHashMap<>();
        digests.put("rules", BuiltInDigests.get().rules());
        digests.put("catalog", BuiltInDigests.get().catalog());
        CompanyRules rules = engine.company();
        if (rules != null) {
            digests.put("companyRules", rules.digest());
        }
        return digests;
    }
}
