package io.guidewright.bom.check;

import static io.guidewright.design.Kind.GUIDE;
import static java.util.stream.Collectors.joining;

import io.guidewright.bom.Bom;
import io.guidewright.bom.check.BomEntry.Kind;
import io.guidewright.bom.check.BomWords.Role;
import io.guidewright.catalog.Catalog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries of a whole bill of materials, each read in the light of the others. */
final class BomEntries {
    private static final int MOST_UNKNOWN_BLOCKS = 100;

    private final List<BomEntry> all = new ArrayList<>();
    private final Map<String, List<BomEntry>> byPart = new LinkedHashMap<>();
    /** The parts that a line buys by themselves. An "extra block" is bought beside the one that comes on each rail. */
    private final Set<String> bought = new HashSet<>();

    private boolean railListed;

    BomEntries(Bom bom, Catalog catalog, Needs needs) {
        read(bom, new LineReader(catalog, needs), needs);
        all.replaceAll(entry -> entry.kind() == Kind.RAIL_OF_BLOCK && bought.contains(entry.key())
                ? new BomEntry(
                        entry.line(),
                        entry.kind(),
                        entry.key(),
                        entry.match(),
                        new LineCount(
                                0,
                                entry.line().quantity() == null
                                        ? 0
                                        : entry.count().most()),
                        "")
                : entry);
        all.stream()
                .filter(BomEntry::isBearing)
                .forEach(entry -> byPart.computeIfAbsent(entry.key(), key -> new ArrayList<>())
                        .add(entry));
        if (all.stream().anyMatch(BomEntry::isCarriage)) {
            settleCarriages();
        }
    }

    /** "Carriage" may be a block where a profile rail is listed; "X carriage" only where the rails lack blocks. */
    private void settleCarriages() {
        double rails = 0;
        double blocks = 0;
        for (BomEntry entry : all) {
            if (entry.kind() == Kind.RAIL) {
                rails += Objects.requireNonNullElse(entry.line().quantity(), 1.0);
            } else if (entry.isBearing() && isBlock(entry)) {
                blocks += entry.count().least();
            }
        }
        Set<Kind> doubted = !railListed
                ? Set.of()
                : rails > blocks ? Set.of(Kind.CARRIAGE, Kind.AXIS_CARRIAGE) : Set.of(Kind.CARRIAGE);
        all.replaceAll(entry -> !entry.isCarriage()
                ? entry
                : doubted.contains(entry.kind())
                        ? BomEntry.note(
                                entry.line(),
                                Kind.UNCLEAR,
                                "it may be a block for a listed rail; give its code, or call it printed or machined")
                        : BomEntry.note(
                                entry.line(),
                                Kind.RULED_OUT,
                                "it is taken for a made part, since no listed rail needs it"));
    }

    private static boolean isBlock(BomEntry bearing) {
        return bearing.match() == null || bearing.match().part().data().kind() == GUIDE;
    }

    /** From the last line up, so that an assembly that is named after the bearing in it is not counted too. */
    private void read(Bom bom, LineReader reader, Needs needs) {
        Map<Integer, Set<String>> inside = new HashMap<>();
        Set<Integer> assemblies = new HashSet<>();
        List<LineText> texts = bom.lines().stream().map(reader::textOf).toList();
        List<List<BomEntry>> alone = texts.stream()
                .map(text -> isLeftOut(text.line()) ? List.<BomEntry>of() : reader.read(text))
                .toList();
        boolean bushListed =
                alone.stream().flatMap(List::stream).anyMatch(entry -> entry.isBearing() && !isBlock(entry));
        Set<String> listed = new HashSet<>();
        alone.stream()
                .flatMap(List::stream)
                .filter(entry -> entry.kind() != Kind.RAIL && !entry.key().isEmpty())
                .forEach(entry -> listed.add(entry.key()));
        for (int i = bom.lines().size() - 1; i >= 0; i--) {
            Bom.Line line = bom.lines().get(i);
            assemblies.add(line.parent());
            Set<String> below = Objects.requireNonNullElseGet(inside.remove(i), HashSet::new);
            for (BomEntry read : isLeftOut(line)
                    ? List.<BomEntry>of()
                    : reader.settle(texts.get(i), alone.get(i), listed, bushListed)) {
                if (read.isCarriage() && assemblies.contains(i)) {
                    continue;
                }
                BomEntry entry = read.isBearing() ? read.withKey(needs.boughtKey(read)) : read;
                boolean counts = entry.isBearing() ? below.add(entry.key()) : below.isEmpty();
                if (counts) {
                    add(entry, texts.get(i));
                } else {
                    all.add(BomEntry.note(
                            line, Kind.RULED_OUT, "it is an assembly, and the bearings in it are counted"));
                }
            }
            if (!below.isEmpty()) {
                inside.computeIfAbsent(line.parent(), parent -> new HashSet<>()).addAll(below);
            }
        }
        Collections.reverse(all);
    }

    private void add(BomEntry entry, LineText text) {
        all.add(entry);
        if (entry.kind() == Kind.BEARING && !text.has(Role.MORE)) {
            bought.add(entry.key());
        }
        boolean withItsRail = entry.isBearing()
                && isBlock(entry)
                && ((entry.match() != null && entry.match().code().railLengthMm() != null) || text.namesARail());
        railListed |= withItsRail || entry.kind() == Kind.RAIL;
    }

    private static boolean isLeftOut(Bom.Line line) {
        return Objects.equals(line.quantity(), 0.0);
    }

    List<BomEntry> all() {
        return all;
    }

    Map<String, List<BomEntry>> byPart() {
        return byPart;
    }

    /** The lines that may be bearings, and the rails that no listed block fits. */
    List<BomEntry> unclear() {
        List<BomEntry> unclear = new ArrayList<>();
        // A block that no catalogue holds is named in its own line, and its rail needs no second finding.
        List<String> unknownBlocks = all.stream()
                .filter(entry -> entry.kind() == Kind.UNCLEAR && !entry.key().isEmpty())
                .map(BomEntry::key)
                .distinct()
                .limit(MOST_UNKNOWN_BLOCKS)
                .toList();
        for (BomEntry entry : all) {
            if (entry.kind() == Kind.UNCLEAR) {
                unclear.add(entry);
            } else if (entry.kind() == Kind.RAIL
                    && byPart.values().stream().noneMatch(part -> runsOn(part, entry))
                    && unknownBlocks.stream().noneMatch(block -> mayRunOn(block, entry))) {
                String reason = BearingCodes.isSupportedShaft(entry.key())
                        ? "it is a supported round rail, and no open bush or housed unit of its size is listed"
                        : "it is a rail, and no listed block fits it";
                unclear.add(BomEntry.note(entry.line(), Kind.UNCLEAR, reason));
            }
        }
        return unclear;
    }

    private static boolean mayRunOn(String unknownBlock, BomEntry rail) {
        if (!BearingCodes.isOpenUnit(unknownBlock)) {
            return BearingCodes.fits(unknownBlock, rail.key());
        }
        return rail.key().isEmpty()
                ? BearingCodes.givesBoreOf(unknownBlock, rail.line().text())
                : BearingCodes.isSupportedShaft(rail.key()) && BearingCodes.haveOneSize(unknownBlock, rail.key());
    }

    private static boolean runsOn(List<BomEntry> part, BomEntry rail) {
        BomEntry bearing = part.get(0);
        if (BearingCodes.isSupportedShaft(rail.key())
                && bearing.match() != null
                && bearing.match().open()) {
            return BearingCodes.haveOneSize(bearing.key(), rail.key());
        }
        if (!rail.key().isEmpty()) {
            return BearingCodes.fits(bearing.key(), rail.key());
        }
        // The block of "MGN12H rail" has that rail, and serves no other of unknown size.
        return (isBlock(bearing) && part.stream().anyMatch(entry -> entry.kind() == Kind.BEARING))
                || BearingCodes.givesBoreOf(bearing.key(), rail.line().text());
    }

    static LineCount total(List<BomEntry> part) {
        return part.stream().map(BomEntry::count).reduce(LineCount.NONE, LineCount::plus);
    }

    /** Where a part stands in several tables, which may be portions of the product or the same list twice. */
    static @Nullable String repeated(List<BomEntry> part) {
        Map<Integer, BomEntry> firsts = new LinkedHashMap<>();
        part.stream()
                .filter(entry -> entry.count().least() != 0)
                .forEach(entry -> firsts.putIfAbsent(entry.line().table(), entry));
        return firsts.size() < 2
                ? null
                : firsts.values().stream().map(BomEntry::where).collect(joining(" and "));
    }
}
