package io.guidewright.bom.check;

import static java.util.stream.Collectors.joining;

import io.guidewright.bom.Bom;
import io.guidewright.bom.check.BomWords.Role;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cells of one line, and what their words say together. */
record LineText(Bom.Line line, List<BomCell> cells, BomWords words) {
    boolean any(Predicate<BomCell> test) {
        return cells.stream().anyMatch(test);
    }

    /** Whether a word of this role stands in the subject of any cell. */
    boolean has(Role role) {
        return any(cell -> cell.has(role::equals));
    }

    String subjects() {
        return cells.stream().map(BomCell::subject).collect(joining(", "));
    }

    /** What comes with a cell's main noun, read as a cell of its own. */
    BomCell addedTo(BomCell cell) {
        return BomCell.of(cell.additions(), words);
    }

    LineText plus(BomCell cell) {
        return new LineText(line, Stream.concat(cells.stream(), Stream.of(cell)).toList(), words);
    }

    /** Not "rods and linear bearings", a holder, a stage or a printed carriage. */
    boolean namesOnlyABearingOrRail() {
        Predicate<BomCell> another = cell -> cell.head() != null && !cell.is(role -> role.isBearing() || role.isRail());
        return any(cell -> cell.head() != null)
                && !has(Role.MADE)
                && !has(Role.OTHER_GOODS)
                && !any(cell -> another.test(cell)
                        || cell.isPlainRail()
                        || ListedItems.of(cell, words).stream().anyMatch(another));
    }

    /** Whether the words plainly name something else than a bearing. */
    boolean isAnotherPart() {
        return has(Role.MADE) || has(Role.OTHER_GOODS) || any(cell -> cell.is(Role::isAccessory) || cell.isPlainRail());
    }

    boolean isARail() {
        return any(cell -> cell.is(Role::isRail));
    }

    boolean namesARail() {
        return any(cell -> cell.has(Role::isRail) || BearingCodes.rail(cell.subject()) != null);
    }

    boolean speaksOfBearings() {
        return any(cell -> cell.linear() || cell.has(Role::isBearing));
    }

    boolean namesBlocks() {
        return any(cell -> cell.has(role -> role == Role.BLOCK)
                || cell.is(role -> role == Role.LINEAR_BEARING)
                || addedTo(cell).has(Role::isBearing));
    }

    boolean isCalledAnAccessory() {
        return !any(cell -> cell.is(Role::isBearing) || cell.is(Role::isRail))
                && any(cell -> cell.is(role -> role == Role.ACCESSORY || role == Role.LEADING_ACCESSORY));
    }
}
