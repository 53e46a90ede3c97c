package io.guidewright.rules.engine;

import io.guidewright.rules.Limits;
import io.guidewright.rules.Outcome;
import io.guidewright.rules.RuleDoc;
import io.guidewright.rules.book.BuiltInRules;
import io.guidewright.rules.book.RuleSet;
import io.guidewright.rules.company.CompanyRules;
import io.guidewright.rules.plausibility.UsualRanges;
import io.guidewright.rules.session.Judgement;
import io.guidewright.rules.session.RuleSession;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Judges facts. Safe to share between threads: each judgement borrows a session. */
public final class RuleEngine {

    private final BuiltInRules builtIn;
    private final @Nullable CompanyRules company;
    private final Limits limits;
    private final UsualRanges usualRanges;
    private final Map<String, RuleDoc> docs = new LinkedHashMap<>();
    private final List<RuleDoc> always;
    private final Map<RuleSet, IdleSessions> idle;
    private final @Nullable AlikeParts alike;

    private RuleEngine(BuiltInRules builtIn, @Nullable CompanyRules company, Limits limits) {
        this.builtIn = builtIn;
        this.company = company;
        this.limits = limits;
        usualRanges = new UsualRanges(limits, builtIn.reportedId(UsualRanges.RULE));
        docs.putAll(builtIn.docs());
        docs.putAll(company == null ? Map.of() : company.docs());
        always = docs.values().stream().filter(RuleDoc::alwaysApplies).toList();
        idle = new ConcurrentHashMap<>();
        alike = null;
    }

    private RuleEngine(RuleEngine same, AlikeParts alike) {
        builtIn = same.builtIn;
        company = same.company;
        limits = same.limits;
        usualRanges = same.usualRanges;
        docs.putAll(same.docs);
        always = same.always;
        idle = same.idle;
        this.alike = alike;
    }

    /** The rule book as it stands, with any company rules. */
    public static RuleEngine of(@Nullable CompanyRules company) {
        BuiltInRules builtIn = company == null
                ? BuiltInRules.get()
                : BuiltInRules.get().leavingIdsTo(company.docs().keySet());
        return new RuleEngine(builtIn, company, builtIn.limits());
    }

    public RuleEngine with(Limits changed) {
        return new RuleEngine(builtIn, company, changed);
    }

    /** For one selection, since it holds what it has judged: the main rules judge parts that are alike only once. */
    public RuleEngine forManyParts() {
        return new RuleEngine(this, new AlikeParts());
    }

    /** Meets now, and not at the first review, any fault in the rule book. */
    public void load() {
        builtIn.docs().values().stream().map(builtIn::setOf).distinct().forEach(set -> judge(set, List.of()));
    }

    /** Every rule by its id, in the order of a report. */
    public Map<String, RuleDoc> docs() {
        return Collections.unmodifiableMap(docs);
    }

    public Limits limits() {
        return limits;
    }

    public UsualRanges usualRanges() {
        return usualRanges;
    }

    public @Nullable CompanyRules company() {
        return company;
    }

    /** The facts of one axis. Company rules have a session of their own, so nothing that they do can silence a built-in rule. */
    public List<Outcome> judge(List<Object> facts) {
        List<Outcome> outcomes = judgeBuiltIn(facts, always);
        if (company != null) {
            outcomes.addAll(company.judge(facts, limits).checks(List.of()));
        }
        return outcomes;
    }

    /** Only some of the rules, on one view of an axis. What the others make of these facts does not count. */
    public List<Outcome> judge(List<Object> facts, Predicate<RuleDoc> wanted) {
        Judgement main = judgeMain(facts).of(wanted);
        List<Outcome> outcomes = withOnDemand(main, facts)
                .of(wanted)
                .checks(always.stream().filter(wanted).toList());
        if (company != null && company.docs().values().stream().anyMatch(wanted)) {
            outcomes.addAll(company.judge(facts, limits).checks(List.of()));
        }
        return outcomes;
    }

    /** A fact that belongs to no axis's own, such as one of a bill of materials. */
    public List<Outcome> judgeBuiltIn(Object fact) {
        return judgeBuiltIn(List.of(fact), List.of());
    }

    private List<Outcome> judgeBuiltIn(List<Object> facts, List<RuleDoc> due) {
        return withOnDemand(judgeMain(facts), facts).checks(due);
    }

    private Judgement judgeMain(List<Object> facts) {
        return alike == null ? judge(RuleSet.MAIN, facts) : alike.judge(facts, () -> judge(RuleSet.MAIN, facts));
    }

    private Judgement withOnDemand(Judgement judgement, List<Object> facts) {
        List<RuleSet> judged = new ArrayList<>(List.of(RuleSet.MAIN));
        for (RuleDoc rule : judgement.applying()) {
            RuleSet set = builtIn.setOf(rule);
            if (!judged.contains(set)) {
                judged.add(set);
                judgement.outcomes().addAll(judge(set, facts).outcomes());
            }
        }
        return judgement;
    }

    private Judgement judge(RuleSet set, List<Object> facts) {
        IdleSessions sessions = idle.computeIfAbsent(set, key -> new IdleSessions());
        RuleSession session = sessions.take();
        if (session == null) {
            session = builtIn.newSession(set, limits);
        }
        Judgement judgement = session.judge(facts);
        sessions.giveBack(session);
        return judgement;
    }
}
