"use strict";
exports.id = 98;
exports.ids = [98];
exports.modules = {

/***/ 4098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ deriveTransforms)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(9087);
// EXTERNAL MODULE: ./src/diagnostics/wording.ts
var wording = __webpack_require__(5324);
// EXTERNAL MODULE: ./src/json/values/grouping.ts
var grouping = __webpack_require__(7020);
// EXTERNAL MODULE: ./src/diagnostics/codes.ts
var codes = __webpack_require__(30);
// EXTERNAL MODULE: ./src/json/printing/preserve/style.ts
var preserve_style = __webpack_require__(9898);
// EXTERNAL MODULE: ./src/json/tree/node.ts
var tree_node = __webpack_require__(4639);
// EXTERNAL MODULE: ./src/json/tree/path.ts
var tree_path = __webpack_require__(8016);
// EXTERNAL MODULE: ./src/json/tree/source.ts
var source = __webpack_require__(2926);
// EXTERNAL MODULE: ./src/json/tree/spot.ts
var tree_spot = __webpack_require__(4659);
// EXTERNAL MODULE: ./src/transform/language/directive.ts + 9 modules
var directive = __webpack_require__(1804);
// EXTERNAL MODULE: ./src/json/reading/tokens.ts
var tokens = __webpack_require__(5971);
;// CONCATENATED MODULE: ./src/transform/derive/comments.ts



/** Hands out the comments of the user's file, each once and in order, as the lines that they stood at are written. */
class Comments {
    /** Those within `values` travel with them. One that `isFromBase` stays only beside a line that is written. */
    constructor(file, values, isFromBase) {
        this.file = file;
        this.isFromBase = isFromBase;
        this.next = 0;
        const carried = new Set(values
            .filter(({ source }) => source === file.source)
            .flatMap(commentsIn)
            .map(({ start }) => start));
        this.comments = commentsIn(file).filter(({ start }) => !carried.has(start));
    }
    /** The comments not yet given out that stand before `offset`. `''` marks a blank line before one. */
    before(offset, { isWritten }) {
        const taken = this.take(offset);
        // Going up from the line, as long as there is nothing but comments.
        let top = offset;
        const attached = new Set();
        for (const comment of isWritten ? taken.toReversed() : []) {
            if (this.between(comment.start + comment.text.length, top).trim() !== '' || !this.startsLine(comment.start))
                break;
            attached.add(comment);
            top = comment.start;
        }
        return taken
            .filter(comment => attached.has(comment) || !this.isFromBase(comment.text))
            .flatMap(({ text, start }) => (this.followsBlankLine(start) ? ['', text] : [text]));
    }
    /** The comment at the end of the line on which a value ends at `offset`. */
    after(offset) {
        const comment = this.comments[this.next];
        if (!comment || comment.start < offset || !/^[ \t,]*$/.test(this.between(offset, comment.start)))
            return undefined;
        this.next++;
        return comment.text;
    }
    followsBlankLine(offset) {
        return /\n[ \t\r]*\n[ \t]*$/.test(this.between(Math.max(offset - 200, 0), offset));
    }
    take(offset) {
        const first = this.next;
        while ((this.comments[this.next]?.start ?? Infinity) < offset)
            this.next++;
        return this.comments.slice(first, this.next);
    }
    startsLine(start) {
        return (0,source/* startsLine */.QC)({ source: this.file.source, start });
    }
    between(start, end) {
        return this.file.source.text.slice(start, end);
    }
}
function commentsIn(span) {
    let start = span.start;
    return (0,tokens/* tokenize */.qw)((0,tree_node/* textOf */.b6)(span)).flatMap(({ kind, text }) => {
        start += text.length;
        return kind === 'comment' ? [{ text, start: start - text.length }] : [];
    });
}

// EXTERNAL MODULE: ./src/json/values/differences.ts + 3 modules
var values_differences = __webpack_require__(7302);
// EXTERNAL MODULE: ./src/json/values/equality.ts
var equality = __webpack_require__(4085);
// EXTERNAL MODULE: ./src/json/values/ordinal.ts
var ordinal = __webpack_require__(9836);
// EXTERNAL MODULE: ./src/json/printing/strict.ts
var strict = __webpack_require__(3217);
// EXTERNAL MODULE: ./src/json/tree/draft.ts
var draft = __webpack_require__(4864);
// EXTERNAL MODULE: ./src/json/tree/key-index.ts
var key_index = __webpack_require__(9393);
;// CONCATENATED MODULE: ./src/transform/derive/instruction.ts






function copyOf({ node }) {
    return 'source' in node ? node : (0,strict/* printStrict */.N)(node);
}
/**
 * A value of another type must go and come again, or it would get `type-change`. An item, or a key that would be read
 * as another once it is gone, keeps its place and becomes null in between.
 */
function replacement({ path, node: before, outer }, after) {
    const value = copyOf(after);
    const keepsType = before.kind === after.node.kind || before.kind === 'null' || after.node.kind === 'null';
    const key = path.at(-1);
    const write = (verb, written) => ({ verb, path, value: written, from: after });
    if (keepsType)
        return [write('REPLACE', value)];
    const canComeAgain = typeof key === 'string' && !key.includes(':') && !hasNamesake(outer?.node, key);
    return canComeAgain ? [write('REMOVE', 'null'), write('ADD', value)] : [write('SET', 'null'), write('REPLACE', value)];
}
function hasNamesake(object, key) {
    if (object instanceof draft/* Draft */.KO)
        return object.named(key, 2).length > 1;
    const form = (0,ordinal/* foldCase */.S)(key);
    return object?.kind === 'object' && key_index/* FOLDED_KEYS */.mI.next(object, form, key_index/* FOLDED_KEYS */.mI.first(object, form)) >= 0;
}
/**
 * `siblings` are the members that the object has before or after. A key such as "Hosts:9" beside "Hosts" would be
 * read as a path, so it is added under another name first.
 */
function addition(path, after, siblings) {
    const key = String(path.at(-1));
    const leadsInside = ({ key: other, value }) => (0,tree_node/* isContainer */.u_)(value) && (0,ordinal/* foldCase */.S)(key).startsWith((0,ordinal/* foldCase */.S)(`${other}:`));
    const isReadAsPath = key.includes(':') && (key.startsWith('*:') || siblings().some(leadsInside));
    if (!isReadAsPath)
        return [{ verb: 'ADD', path, value: copyOf(after), from: after }];
    const interim = [...path.slice(0, -1), key.replace(/[:*]/g, '_')];
    return [
        { verb: 'ADD', path: interim, value: copyOf(after), from: after },
        { verb: 'RENAME', path: interim, value: JSON.stringify(key) }
    ];
}
function copiesIn({ value }) {
    const values = typeof value === 'string' || 'source' in value ? [value] : value;
    return values.filter(one => typeof one !== 'string');
}
/** False if no directive can say it: its key would be read as something else, or its value holds what looks like one. */
function canBeWritten(instruction) {
    const { path } = instruction;
    const key = String(path.at(-1) ?? '$');
    return (key !== '' &&
        !(0,directive/* resemblesDirective */.Ec)(key) &&
        !(0,directive/* resemblesMatch */.y9)(key) &&
        !path.some(step => typeof step === 'string' && (0,directive/* isDirective */.qT)(step)) &&
        !copiesIn(instruction).some(value => (0,directive/* holdsKey */.gR)(value, directive/* resemblesDirective */.Ec)));
}

;// CONCATENATED MODULE: ./src/transform/derive/naming-field.ts



const NAMES = /(name|id|key)$/i;
/** In a shorter array, an index says as much as a field that is not a name. */
const SHORT_ARRAY = 2;
/** The field by which a person would tell the items apart: all have it, no two alike, and it is not `changed`. */
function namingField(array, changed) {
    const items = (0,tree_node/* isContainer */.u_)(array) ? array.entries.map(({ value }) => value) : [];
    const [first] = items;
    if (first?.kind !== 'object')
        return undefined;
    const fields = first.entries
        .filter(({ key, value }) => /^[\w.-]+$/.test(key) &&
        !changed.has(key) &&
        (NAMES.test(key) || (value.kind === 'string' && items.length > SHORT_ARRAY)))
        .map(({ key }) => key);
    const rank = (field) => (/^(name|id)$/i.test(field) ? 0 : NAMES.test(field) ? 1 : 2);
    return fields
        .sort((a, b) => rank(a) - rank(b))
        .find(field => {
        const values = items.map(item => scalarAt(item, field));
        return new Set(values.map(value => value && (0,equality/* fingerprint */.Rj)(value)).filter(Boolean)).size === items.length;
    });
}
function scalarAt(item, field) {
    const value = (0,tree_spot/* follow */.e6)(item, [field])?.node;
    return value && !(0,tree_node/* isContainer */.u_)(value) ? value : undefined;
}

;// CONCATENATED MODULE: ./src/transform/derive/from-complete.ts








/** An array of fewer scalars is easier to read whole than as edits. */
const LONG_LIST = 5;
/** Only the differences between two whole documents. The values for which `isWhole` holds are replaced in one piece. */
function instructionsFromCopy(start, copy, isWhole) {
    function compare(before, after) {
        const isSameKind = before.node.kind === after.node.kind;
        const parts = isSameKind && (0,tree_node/* isContainer */.u_)(before.node) && !isWhole(before.path) ? compareParts(before, after) : undefined;
        if (parts)
            return parts;
        return exactly(before.node) === exactly(after.node) ? [] : replacement(before, after);
    }
    /** Undefined if so little stays that a person would write the new value out. */
    function compareParts(before, after) {
        return before.node.kind === 'array' ? compareItems(before, after) : compareMembers(before, after);
    }
    function compareMembers(before, after) {
        const [old, members] = [(0,tree_spot/* spotsIn */.xS)(before), (0,tree_spot/* spotsIn */.xS)(after)];
        const [exact, wanted] = [(0,grouping/* groupBy */.$)(old, keyOf), new Set(members.map(keyOf))];
        const lost = old.filter(member => !wanted.has(keyOf(member)));
        const recased = (0,grouping/* groupBy */.$)(lost, member => (0,ordinal/* foldCase */.S)(keyOf(member)));
        const partners = members.map(member => exact.get(keyOf(member))?.[0] ?? recased.get((0,ordinal/* foldCase */.S)(keyOf(member)))?.shift());
        if (before.outer && old.length > 0 && !partners.some(Boolean))
            return undefined;
        const kept = new Set(partners);
        const siblings = () => [...old, ...members].flatMap(({ entry }) => entry ?? []);
        const written = members.flatMap((member, index) => {
            const partner = partners[index];
            if (!partner)
                return addition([...before.path, keyOf(member)], member, siblings);
            const rename = { verb: 'RENAME', path: partner.path, value: JSON.stringify(keyOf(member)) };
            return [...compare(partner, member), ...(keyOf(partner) === keyOf(member) ? [] : [rename])];
        });
        return [
            ...written,
            ...lost.filter(member => !kept.has(member)).map(({ path }) => ({ verb: 'REMOVE', path, value: 'null' }))
        ];
    }
    function compareItems(before, after) {
        const old = (0,tree_spot/* spotsIn */.xS)(before);
        const pairs = (0,values_differences/* pairItems */.H)({ before, after }, 'sensitive', exactly);
        const removed = pairs.flatMap(([was, is]) => (was && !is ? [was] : []));
        const added = pairs.flatMap(([was, is]) => (is && !was ? [is] : []));
        const edited = pairs.flatMap(([was, is]) => (was && is ? [{ was, is, isAkin: areAkin(was.node, is.node) }] : []));
        const dropped = removed.length + edited.filter(({ isAkin }) => !isAkin).length;
        const onlyAppends = pairs.length === added.length && added[0]?.path.at(-1) === old.length && old.length > 0;
        const isLong = old.length >= LONG_LIST || old.some(({ node }) => (0,tree_node/* isContainer */.u_)(node));
        if (pairs.length > 0 && !onlyAppends && (!isLong || dropped * 2 > old.length))
            return undefined;
        const edits = edited.flatMap(({ was, is, isAkin }) => (isAkin ? compare(was, is) : replacement(was, is)));
        const field = namingField(before.node, new Set(edits.map(({ path }) => String(path[before.path.length + 1]))));
        return [
            ...edits,
            ...removals(before.path, removed, field),
            ...insertions(before.path, (0,tree_spot/* spotsIn */.xS)(after), added, field)
        ];
    }
    return compare((0,tree_spot/* topSpot */.K8)(start), (0,tree_spot/* topSpot */.K8)(copy));
}
function removals(path, items, field) {
    const nameOf = (item) => {
        const name = field && scalarAt(item.node, field);
        return name ? `{${JSON.stringify(field)}: ${(0,tree_node/* textOf */.b6)(name)}}` : copyOf(item);
    };
    return items.length > 0 ? [{ verb: `REMOVE|MATCH(${field ?? ''})`, path, value: items.map(nameOf) }] : [];
}
/** Each run of new items goes before the item that follows it, or else at the end. */
function insertions(path, all, added, field) {
    const indexOf = ({ path: own }) => Number(own.at(-1));
    const runs = (0,grouping/* groupBy */.$)(added.entries(), ([count, item]) => indexOf(item) - count);
    return [...runs.values()].flatMap((run) => {
        const items = run.map(([, item]) => item);
        const [from, value] = [items[0], items.map(copyOf)];
        const next = all[indexOf(run[0][1]) + run.length]?.node;
        if (!next)
            return { verb: 'MERGE', path, value, from };
        const anchor = (0,tree_node/* isContainer */.u_)(next) ? field && scalarAt(next, field) : next;
        if (!anchor) {
            return items.map(item => ({ verb: 'INSERT', path: [...path, indexOf(item)], value: copyOf(item), from: item }));
        }
        return { verb: `INSERT|BEFORE(${anchor === next ? '' : `${field ?? ''}=`}${(0,tree_node/* plainTextOf */.nH)(anchor)})`, path, value, from };
    });
}
/** Whether one object is the other with some edits, and not another thing in its place. */
function areAkin(a, b) {
    if (a.kind !== 'object' || b.kind !== 'object')
        return false;
    const members = new Map(a.entries.map(({ key, value }) => [key, value]));
    const hasSameKeys = a.entries.length === b.entries.length && b.entries.every(({ key }) => members.has(key));
    return hasSameKeys || b.entries.some(({ key, value }) => (0,equality/* areEqual */.t7)(members.get(key) ?? a, value));
}
/** Unlike equality, this tells 1.10 from 1.1, as .NET does. */
function exactly(node) {
    return (0,equality/* fingerprint */.Rj)(node, tree_node/* textOf */.b6);
}
function keyOf({ entry }) {
    return entry?.key ?? '';
}

// EXTERNAL MODULE: ./src/json/tree/locate.ts
var locate = __webpack_require__(5445);
;// CONCATENATED MODULE: ./src/transform/derive/from-overlay.ts






/** What `overlay` did to `start` when `editor` applied it, line by line. A line that repeats a value pins it. */
function instructionsFromOverlay(overlay, editor) {
    const edits = (0,grouping/* groupBy */.$)(editor.history, ({ cause }) => cause);
    const start = (0,locate/* openDocument */.EJ)(editor.base);
    function visit(spot) {
        const own = edits.get(spot.entry);
        if (own)
            return own.flatMap(edit => instructionsFor(edit, spot));
        const array = spot.node.kind === 'array' ? (0,locate/* locate */.x5)(start, (0,tree_path/* colonPath */.Bb)(spot.path), 'insensitive') : undefined;
        // An array that leaves none of the base's items standing is simply the new list.
        if (array?.kind === 'found' && (0,equality/* areEqual */.t7)((0,tree_spot/* follow */.e6)(editor.root.draft, array.path)?.node ?? editor.base, spot.node)) {
            return replacement((0,tree_spot/* spotAt */.AH)(array), spot);
        }
        return (0,tree_spot/* spotsIn */.xS)(spot).flatMap(visit);
    }
    return (0,tree_spot/* spotsIn */.xS)((0,tree_spot/* topSpot */.K8)(overlay)).flatMap(visit);
}
function instructionsFor(edit, line) {
    const { kind, path, parent, before } = edit;
    if (kind === 'added')
        return addition(path, line, () => parent.draft.entries);
    if (before)
        return replacement({ ...(0,tree_spot/* spotAt */.AH)(edit), node: before }, line);
    return [{ verb: 'REPLACE', path, value: copyOf(line), from: line, isPin: true }];
}

;// CONCATENATED MODULE: ./src/transform/derive/outline.ts




/** Nests instructions like the settings that they act on. An item is reached by a field that names it, or by its index. */
function outline(start, instructions) {
    const root = { kind: 'object', lines: [] };
    const sections = new Map();
    const fieldOf = namingFields(instructions);
    function open(parent, id, kind, line, lines = []) {
        const known = sections.get(parent) ?? new Map();
        const section = known.get(id) ?? { kind, lines };
        if (!known.has(id))
            parent.lines.push({ ...line, value: section });
        sections.set(parent, known.set(id, section));
        return section;
    }
    function place({ verb, path, value, from, isPin }) {
        // The file's own sections, with their comments, are known only where it is nested alike.
        const trail = from && from.path.length >= path.length ? (0,tree_spot/* trailOf */.Q0)(from) : [];
        let section = root;
        let lead = [];
        let spot = (0,tree_spot/* topSpot */.K8)(start);
        for (const [depth, step] of path.slice(0, -1).entries()) {
            const outer = spot;
            spot = outer && (0,tree_spot/* stepInto */.bX)(outer, step);
            const field = outer?.node.kind === 'array' ? fieldOf(outer) : undefined;
            const name = field && spot && scalarAt(spot.node, field);
            if (field && name) {
                const directive = `MERGE|MATCH(${field})|${(0,tree_path/* directivePath */.B)(lead)}`;
                const items = open(section, directive, 'array', { name: directive, from: trail[depth - 1] });
                section = open(items, String(step), 'object', { from: trail[depth] }, [{ name: field, value: name }]);
                if (isPin && depth === path.length - 2 && path.at(-1) === field)
                    return;
                lead = [];
            }
            else if (spot?.node.kind === 'object') {
                const key = (0,tree_path/* colonPath */.Bb)([...lead, step]);
                section = open(section, key, 'object', { name: key, from: trail[depth] });
                lead = [];
            }
            else {
                lead.push(step);
            }
        }
        const key = path.length === 0 ? '$' : (0,tree_path/* colonPath */.Bb)([...lead, ...path.slice(-1)]);
        const isForTheEditor = isPin && path.length === 1 && key === '$schema';
        section.lines.push({ name: isForTheEditor ? key : `${verb}|${key}`, value, from: from?.entry });
    }
    instructions.forEach(place);
    return root;
}
/** For an array, the field that names its items, among those that no instruction changes. */
function namingFields(instructions) {
    const changed = new Map();
    for (const { path } of instructions.filter(({ isPin }) => !isPin)) {
        if (typeof path.at(-2) === 'number')
            (0,grouping/* addTo */.D)(changed, (0,tree_path/* colonPath */.Bb)(path.slice(0, -2)), String(path.at(-1)));
    }
    const fields = new Map();
    return ({ node, path }) => {
        if (!fields.has(node))
            fields.set(node, namingField(node, new Set(changed.get((0,tree_path/* colonPath */.Bb)(path)))));
        return fields.get(node);
    };
}

// EXTERNAL MODULE: ./src/json/printing/preserve/print.ts + 3 modules
var print = __webpack_require__(8468);
// EXTERNAL MODULE: ./src/json/reading/parse.ts + 1 modules
var parse = __webpack_require__(4194);
// EXTERNAL MODULE: ./src/transform/environment.ts + 14 modules
var environment = __webpack_require__(817);
// EXTERNAL MODULE: ./src/transform/language/compile.ts + 1 modules
var compile = __webpack_require__(3220);
;// CONCATENATED MODULE: ./src/transform/derive/proof.ts







const STANDS_TWICE = ['already-exists', 'duplicate-key', 'ambiguous'];
const MISREAD = 'Its key would be read as another.';
/** Builds the text as a run under `strict` would, and holds the result against the goal. */
function prove(start, goal, text, directives, keyCase) {
    const faults = [];
    const { result } = applyLayer(start, parseContainer(new source/* Source */.kL('', text)), { keyCase, plainKeys: 'ignore' }, ({ code, path = [] }) => {
        if (codes/* CODES */.L[code] !== 'notice') {
            faults.push({ path, reason: STANDS_TWICE.includes(code) ? 'It stands twice, ignoring case.' : MISREAD });
        }
    });
    if (faults.length > 0)
        return faults;
    const differences = (0,values_differences/* findDifferences */.c)(result, goal, 'sensitive');
    return differences.length > 0 ? differences.map(({ path }) => ({ path, reason: MISREAD })) : { text, directives, result };
}
/** One transform on its own, with tokens left as they are. */
function applyLayer(start, layer, manner, report) {
    const editor = (0,environment/* editOne */.fc)('', { base: start, layers: [(0,compile/* compile */.w)(layer, manner.keyCase, report)] }, manner, report);
    return { editor, result: parseContainer(new source/* Source */.kL(start.source.name, (0,print/* printPreserved */.w)(start, editor.document.slot))) };
}
function parseContainer(source) {
    const root = (0,parse/* parseDocument */.Tp)(source);
    if (!root)
        throw new Error('A text that was just written is empty.');
    return root;
}

// EXTERNAL MODULE: ./src/json/printing/preserve/refit.ts
var refit = __webpack_require__(2475);
;// CONCATENATED MODULE: ./src/transform/derive/writer.ts



/** A list of one-line values up to this long stays on one line. */
const SHORT_LIST = 80;
/** The text of a transform, in the manner of the file that it is derived from, and with that file's comments. */
function writeTransform(root, file, comments) {
    const { source } = file;
    const found = (0,preserve_style/* styleOf */.Vj)(file);
    const style = { ...found, unit: found.unit || '  ', isOneLine: false };
    const isOwn = (node) => typeof node === 'object' && node !== null && 'source' in node && node.source === source;
    function writeSection({ kind, lines }, indent, end) {
        const inner = indent + style.unit;
        const rows = lines.flatMap((line, index) => writeLine(line, inner, index < lines.length - 1 ? ',' : '', lines[index + 1]));
        if (end !== undefined)
            rows.push(...comments.before(end, { isWritten: false }));
        const body = rows.slice(rows[0] === '' ? 1 : 0).map(row => style.lineEnd + (row && inner + row));
        const [open, close] = kind === 'object' ? '{}' : '[]';
        return `${open ?? ''}${body.join('')}${body.length > 0 ? style.lineEnd + indent : ''}${close ?? ''}`;
    }
    function writeLine({ name, value, from }, indent, comma, next) {
        const [place, original] = [from?.place, from?.value];
        const span = isOwn(original) ? original : undefined;
        const above = place && span ? [...comments.before(place.start, { isWritten: true }), ...blankBefore(place.start)] : [];
        // A comment between a key and its value moves up.
        if (span)
            above.push(...comments.before(span.start, { isWritten: true }));
        const text = writeValue(value, indent, span?.end);
        const remark = span && next?.from !== from ? comments.after(span.end) : undefined;
        return [
            ...above,
            `${name === undefined ? '' : `${JSON.stringify(name)}: `}${text}${comma}${remark ? ` ${remark}` : ''}`
        ];
    }
    const spaced = new Set();
    function blankBefore(offset) {
        const isWanted = !spaced.has(offset) && comments.followsBlankLine(offset);
        spaced.add(offset);
        return isWanted ? [''] : [];
    }
    function writeValue(value, indent, end) {
        if (typeof value === 'string')
            return value;
        if ('lines' in value)
            return writeSection(value, indent, end);
        if ('source' in value)
            return (0,refit/* refit */.H)((0,tree_node/* textOf */.b6)(value), indent, style);
        const inline = value.map(item => (typeof item === 'string' ? item : (0,tree_node/* textOf */.b6)(item))).join(', ');
        if (inline.length <= SHORT_LIST && value.every(item => typeof item === 'string' || !(0,tree_node/* isContainer */.u_)(item))) {
            return `[${inline}]`;
        }
        const lines = value.map(item => ({
            value: item,
            from: isOwn(item) ? { key: '', keyText: '', value: item, place: item } : undefined
        }));
        return writeSection({ kind: 'array', lines }, indent, undefined);
    }
    const after = source.text.slice(file.end).trimEnd();
    return source.text.slice(0, file.start) + writeSection(root, '', file.end) + after + style.lineEnd;
}

;// CONCATENATED MODULE: ./src/transform/derive/derive.ts














/** What a plain environment file means: what .NET would load on top of the base, or a whole copy of the settings. */
const ORIGINALS = ['overlay', 'complete'];
/** A bare {} would be taken for a copy that has lost every setting. */
const NO_DIFFERENCE = '// The same as the base.';
/** Whether a file needs no deriving. */
function isTransform(file) {
    return (0,directive/* holdsDirective */.U_)(file) || (file.entries.length === 0 && (0,tree_node/* textOf */.b6)(file).includes(NO_DIFFERENCE));
}
/**
 * The transform that makes of `start` what `file` means. It has been built, without a warning, to just those settings.
 * Undefined if there is no such transform, which has then been reported.
 */
function derive(start, file, original, keyCase, report) {
    if (file.kind !== (original === 'overlay' ? 'object' : start.kind)) {
        const message = `No transform gives the top level as this file has it: it is ${(0,tree_node/* typeOf */.QP)(file)}. Make it like the base's.`;
        report({ code: 'cannot-export', message, ...(0,source/* locationOf */.hD)(file) });
        return undefined;
    }
    const meaning = original === 'overlay' || (0,directive/* holdsKey */.gR)(file, directive/* isJdtKey */.C) ? overlay(start, file, keyCase, report) : { goal: file };
    if (!meaning)
        return undefined;
    const { goal } = meaning;
    const inBase = new Set(original === 'complete' ? commentsIn(start).map(({ text }) => text) : []);
    const attempt = (instructions) => {
        const unwritable = instructions.filter(one => !canBeWritten(one));
        if (unwritable.length > 0) {
            return unwritable.map(({ path }) => ({ path, reason: 'No directive can name or hold its keys.' }));
        }
        const root = outline(start, instructions);
        const text = writeTransform(root, file, new Comments(file, instructions.flatMap(copiesIn), comment => inBase.has(comment)));
        return prove(start, goal, original === 'complete' && instructions.length === 0 ? markAsEmpty(text, file) : text, instructions.length, keyCase);
    };
    const direct = 'instructions' in meaning ? attempt(meaning.instructions) : undefined;
    if (direct && !Array.isArray(direct))
        return direct;
    // Where fine edits do not give the goal, the value around them is replaced whole, and so on outwards.
    const whole = new Set();
    const widen = (suspects) => {
        const wider = suspects.flatMap(({ path }) => enclosing(path, start).find(one => !whole.has(one)) ?? []);
        for (const path of wider)
            whole.add(path);
        return wider.length > 0;
    };
    for (;;) {
        const instructions = instructionsFromCopy(start, goal, path => whole.has(JSON.stringify(path)));
        const outcome = attempt(instructions);
        if (!Array.isArray(outcome))
            return outcome;
        // A directive that is misread may do its harm anywhere, so in the end all of them are suspects.
        if (widen(outcome) || widen(instructions))
            continue;
        for (const { path, reason } of outcome) {
            const message = `No transform gives ${(0,tree_path/* quotePath */.WG)(path)} as this file has it. ${reason} Change that, or leave the environment out.`;
            report({ code: 'cannot-export', message, file: file.source.name, ...(0,source/* locationOf */.hD)((0,tree_spot/* follow */.e6)(file, path)?.entry?.place) });
        }
        return undefined;
    }
}
function overlay(start, file, keyCase, report) {
    const problems = [];
    const { editor, result } = applyLayer(start, file, { keyCase, plainKeys: 'overlay' }, problem => problems.push(problem));
    // .NET knows no types, and the transform will say that the change is meant.
    problems.filter(({ code }) => code !== 'type-change').forEach(report);
    const hasFailed = problems.some(({ code }) => codes/* CODES */.L[code] === 'error' || codes/* CODES */.L[code] === 'mismatch');
    return hasFailed ? undefined : { goal: result, instructions: instructionsFromOverlay(file, editor) };
}
/** The values that could be replaced whole to mend `path`, the innermost first. The top level can only if it is an array. */
function enclosing(path, start) {
    const prefixes = [...path, ''].map((_, index) => path.slice(0, path.length - index));
    return prefixes.filter(prefix => prefix.length > 0 || start.kind === 'array').map(prefix => JSON.stringify(prefix));
}
function markAsEmpty(text, file) {
    const { lineEnd, unit } = (0,preserve_style/* styleOf */.Vj)(file);
    const rest = text.slice(file.start + 1);
    return `${text.slice(0, file.start)}{${lineEnd}${unit}${NO_DIFFERENCE}${rest.startsWith('}') ? lineEnd : ''}${rest}`;
}

// EXTERNAL MODULE: ./src/pipeline/build/build.ts
var build = __webpack_require__(9161);
// EXTERNAL MODULE: ./src/pipeline/build/plan.ts + 7 modules
var build_plan = __webpack_require__(6199);
// EXTERNAL MODULE: ./src/pipeline/context.ts
var pipeline_context = __webpack_require__(7057);
// EXTERNAL MODULE: ./src/pipeline/options/table.ts + 1 modules
var table = __webpack_require__(9236);
// EXTERNAL MODULE: ./src/pipeline/sources/environment-names.ts
var environment_names = __webpack_require__(3175);
// EXTERNAL MODULE: ./src/pipeline/sources/names.ts
var names = __webpack_require__(3123);
// EXTERNAL MODULE: ./src/pipeline/sources/roles.ts
var roles = __webpack_require__(2182);
// EXTERNAL MODULE: ./src/pipeline/writing/commit.ts + 1 modules
var commit = __webpack_require__(9693);
// EXTERNAL MODULE: ./src/pipeline/writing/destinations.ts
var writing_destinations = __webpack_require__(2436);
;// CONCATENATED MODULE: ./src/pipeline/derive.ts















function readOriginal(text) {
    return ORIGINALS.find(one => one === text.trim().toLowerCase());
}
/** Turns plain environment files into transforms, all or none. It prints nothing and never throws. */
async function deriveAll(original, given, host) {
    const context = (0,pipeline_context/* begin */.q)(given, host);
    const { options, log } = context;
    const work = await (0,problem/* attemptLater */.ye)(log.report, async () => {
        // Among plain files, content does not tell a component from an environment.
        const plan = log.hasErrors()
            ? undefined
            : await (0,build_plan/* makePlan */.Cs)({ ...context, options: { ...options, 'in-place': false, 'plain-keys': 'overlay' } });
        if (!plan || log.hasErrors())
            return undefined;
        const deriver = new Deriver(original, plan, context);
        for (const output of (0,build_plan/* outputsOf */.Yz)(plan.environments))
            deriver.deriveLayers(output);
        const writes = placeTransforms(deriver.derived, plan, context);
        if (log.hasErrors())
            return undefined;
        const planned = (0,commit/* planWrites */.ux)(writes, [], context);
        if (!(0,table/* isDry */.ah)(options))
            (0,commit/* commit */.cd)(planned, []);
        const files = Array.from(deriver.derived, ([{ name }, { directives }], index) => ({
            source: name,
            output: writes[index]?.name ?? name,
            directives
        }));
        return { files, notes: [...plan.notes, ...deriver.notes(), ...((0,table/* isDry */.ah)(options) ? [] : planned.notes)] };
    });
    return { files: [], notes: [], ...work, ...log.findings() };
}
class Deriver {
    constructor(original, { sources }, context) {
        this.original = original;
        this.context = context;
        this.derived = new Map();
        /** Why a file is left alone. */
        this.reasons = new Map();
        /** The settings after each layer; undefined for one that has none to build on. */
        this.results = new Map();
        const transforms = [...sources.families, ...sources.unbuilt].flatMap(family => family.transforms);
        this.roles = new Map(transforms.map(one => [one.file, one]));
    }
    /** "PROD.eu" is derived against what "PROD" builds. */
    deriveLayers({ base, transforms }) {
        let settings = transforms.length > 0 ? (0,build/* readBase */.w)(base, this.context.report)?.root : undefined;
        for (const file of transforms) {
            const reason = this.reasonToLeave(file) ?? (settings ? undefined : 'the layer below it is left alone');
            if (reason)
                this.reasons.set(file, reason);
            else if (settings && !this.results.has(file))
                this.results.set(file, this.deriveLayer(settings, file));
            settings = this.results.get(file);
        }
    }
    /** A line for each environment file that is not derived. */
    notes() {
        return [...this.roles.keys()]
            .filter(file => !this.derived.has(file))
            .map(file => `${(0,wording/* quote */.hD)(file.name)} is left alone: ${this.reasons.get(file) ?? 'it is not selected'}.`);
    }
    reasonToLeave(file) {
        const { environment = '', certainty } = this.roles.get(file) ?? {};
        const fix = `To derive it, list ${(0,wording/* quote */.hD)(environment)} in --environments`;
        if (certainty?.() === 'suspect')
            return `it looks like a component. ${fix}`;
        const isNamed = (0,roles/* isLayerOf */.XE)(environment, this.context.options.environments);
        const [layer = environment] = (0,names/* shorterNames */.mp)(environment);
        return (0,environment_names/* isDevelopment */.yz)(layer) && !isNamed ? `.NET loads it on a developer's machine. ${fix}` : undefined;
    }
    deriveLayer(start, file) {
        const { options, report } = this.context;
        const content = file.read(report);
        if (!content)
            return undefined;
        const { root } = content;
        if (!root) {
            this.reasons.set(file, 'it is empty');
            report({
                code: 'no-effect',
                file: file.name,
                message: 'The file is empty, so nothing is derived from it. Write {}.'
            });
            return start;
        }
        if (isTransform(root)) {
            this.reasons.set(file, 'it is a transform already');
            return applyLayer(start, root, { keyCase: options['key-case'], plainKeys: 'ignore' }, report).result;
        }
        if (this.original === 'complete' && root.entries.length === 0 && start.entries.length > 0) {
            const problem = 'The file is empty, so its transform removes every setting.';
            report({
                code: 'removed-whole',
                file: file.name,
                message: `${problem} If that is wrong, list it in exclude-environments.`
            });
        }
        const derivation = derive(start, root, this.original, options['key-case'], report);
        if (derivation)
            this.derived.set(file, derivation);
        return derivation?.result;
    }
}
/** In place, a write follows links, so it must reach no file but those that get this very transform. */
function placeTransforms(derived, plan, context) {
    const { options, workspace, report } = context;
    const destinations = new writing_destinations/* Destinations */.um(workspace);
    const sharers = (0,grouping/* groupBy */.$)(plan.sources.files, file => (0,problem/* attemptSilently */.Ud)(() => file.realPath()));
    return Array.from(derived, ([file, { text }]) => {
        const bytes = Buffer.from(text);
        const target = external_node_path_default().join(plan.outputFolder, file.folder.relative, file.fileName);
        if (!options['in-place'])
            return destinations.below(plan.outputFolder, { target, bytes }, plan.sources.files);
        const realPath = file.realPath();
        const isBase = plan.sources.families.some(({ base }) => (0,names/* nameKey */.Rc)(base.fileName) === (0,names/* nameKey */.Rc)(external_node_path_default().basename(realPath)));
        const other = isBase
            ? workspace.displayReal(realPath)
            : sharers.get(realPath)?.find(one => derived.get(one)?.text !== text)?.name;
        if (other) {
            const problem = `This is the same file as ${(0,wording/* quote */.hD)(other)}, which would be overwritten.`;
            report({ code: 'input', file: file.name, message: `${problem} Replace the link with a copy.` });
        }
        return { ...destinations.at(realPath, bytes), name: file.name, isIrreplaceable: true };
    });
}

// EXTERNAL MODULE: ./src/report/verdict.ts
var report_verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/report/terminal/derived.ts


/** Each file that `derive` has made, the notes, and the verdict. Nothing, if it has failed. */
function renderDerived(result, isDryRun, paint) {
    if ((0,report_verdict/* hasFailed */.WN)(result))
        return [];
    const { files, notes } = result;
    const lines = files.map(({ source, output, directives }) => paint(output, 'bold') +
        paint(`: ${(0,wording/* count */.U9)(directives, 'directive')}${source === output ? '' : `, from ${source}`}`, 'dim'));
    const work = `${(0,wording/* count */.U9)(files.length, 'transform')}, proved to build the same settings`;
    const verdict = files.length === 0 ? 'There is nothing to derive.' : isDryRun ? `Dry run: would write ${work}.` : `Wrote ${work}.`;
    return [...lines, ...notes.map(note => paint(note)), paint(verdict, 'green')];
}

// EXTERNAL MODULE: ./src/report/terminal/run.ts
var run = __webpack_require__(9650);
// EXTERNAL MODULE: ./src/cli/streams.ts + 1 modules
var streams = __webpack_require__(2108);
;// CONCATENATED MODULE: ./src/cli/commands/derive.ts






async function deriveTransforms({ ownFlags, readFlags, host }) {
    const original = readOriginal(ownFlags.get('from') ?? '');
    const given = readDeriveOptions(readFlags);
    const fault = {
        code: 'input',
        message: 'derive needs --from overlay, for files that .NET loads on top of the base, or --from complete, for whole copies.'
    };
    const problems = original ? given.problems : [fault, ...given.problems];
    const result = await deriveAll(original ?? 'overlay', { ...given, problems }, host);
    (0,streams/* printOut */.AN)(paint => [...renderDerived(result, (0,table/* isDry */.ah)(given.options), paint), ...(0,run/* renderProblems */.x8)(result.notices, paint)]);
    (0,streams/* printErr */.lx)(paint => [
        ...(0,run/* renderProblems */.x8)(result.diagnostics, paint),
        ...((0,report_verdict/* hasFailed */.WN)(result) ? [paint('Failed; nothing was written.', 'red')] : [])
    ]);
    return result.diagnostics;
}
/** Here in-place rewrites the environment files, so it needs no one environment as it does in a build. */
function readDeriveOptions(readFlags) {
    if (!readFlags().options['in-place'])
        return readFlags();
    const { options, problems } = readFlags({ 'in-place': '' });
    const conflict = {
        code: 'input',
        message: 'in-place rewrites the environment files, so output-directory would do nothing. Leave it out.'
    };
    const hasOutput = options['output-directory'] !== table/* OPTIONS */.lw['output-directory'].default;
    return { options: { ...options, 'in-place': true }, problems: hasOutput ? [...problems, conflict] : problems };
}


/***/ }),

/***/ 7302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ findDifferences),
  H: () => (/* binding */ pairItems)
});

// EXTERNAL MODULE: ./src/json/tree/node.ts
var tree_node = __webpack_require__(4639);
// EXTERNAL MODULE: ./src/json/tree/spot.ts
var tree_spot = __webpack_require__(4659);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/json/values/alignment.ts

/** Past these, the search would be quadratic, and items are paired by position. */
const MOST_EDITS = 1000;
const MOST_COMPARISONS = 10_000;
/**
 * The items in which two arrays differ, given a text for each that equal items share. An item that is put into the
 * middle is one difference. `likeness` says how much two unequal items have in common.
 */
function align(before, after, likeness) {
    // Items that only one side has cannot be kept, and leaving them out keeps the search short.
    const [inBefore, inAfter] = [new Set(before), new Set(after)];
    const left = [...before.keys()].filter(index => inAfter.has(before[index] ?? ''));
    const right = [...after.keys()].filter(index => inBefore.has(after[index] ?? ''));
    const runs = diffArrays(left.map(index => before[index]), right.map(index => after[index]), { maxEditLength: MOST_EDITS });
    const pairings = [];
    let [i, j, nextBefore, nextAfter] = [0, 0, 0, 0];
    const closeGap = (keptBefore, keptAfter) => {
        for (const pairing of pairUp(range(nextBefore, keptBefore), range(nextAfter, keptAfter), likeness)) {
            pairings.push(pairing);
        }
        ;
        [nextBefore, nextAfter] = [keptBefore + 1, keptAfter + 1];
    };
    for (const { added, removed, count } of runs ?? []) {
        if (removed)
            i += count;
        else if (added)
            j += count;
        else
            for (let kept = 0; kept < count; kept++)
                closeGap(left[i++] ?? 0, right[j++] ?? 0);
    }
    closeGap(before.length, after.length);
    return pairings.filter(one => one.before === undefined || one.after === undefined || before[one.before] !== after[one.after]);
}
/** Gives each item of the shorter list a partner in the longer, in order, so that the pairs have most in common. */
function pairUp(before, after, likeness) {
    if (before.length < after.length) {
        return pairUp(after, before, (a, b) => likeness(b, a)).map(one => ({ before: one.after, after: one.before }));
    }
    if (before.length === after.length || before.length * after.length > MOST_COMPARISONS || after.length === 0) {
        return before.map((item, index) => ({ before: item, after: after[index] }));
    }
    // best[i][j] is the most that before[i…] and after[j…] can have in common.
    const best = [...before, 0].map(() => [...after.map(() => -Infinity), 0]);
    const scoreOf = (i, j) => best[i]?.[j] ?? -Infinity;
    const ifPaired = (i, j) => j < after.length ? likeness(before[i] ?? 0, after[j] ?? 0) + scoreOf(i + 1, j + 1) : -Infinity;
    for (let i = before.length - 1; i >= 0; i--) {
        best[i] = [...after, 0].map((_, j) => Math.max(ifPaired(i, j), scoreOf(i + 1, j)));
    }
    let j = 0;
    return before.map((item, i) => ({ before: item, after: ifPaired(i, j) >= scoreOf(i + 1, j) ? after[j++] : undefined }));
}
function range(from, to) {
    return Array.from({ length: to - from }, (_, index) => from + index);
}

// EXTERNAL MODULE: ./src/json/values/duplicates.ts
var duplicates = __webpack_require__(7167);
// EXTERNAL MODULE: ./src/json/values/equality.ts
var equality = __webpack_require__(4085);
// EXTERNAL MODULE: ./src/json/values/grouping.ts
var grouping = __webpack_require__(7020);
;// CONCATENATED MODULE: ./src/json/values/differences.ts






/**
 * Compares by value. With `insensitive`, keys are read as .NET reads them: case is ignored, and "A:B" is B inside A.
 * Differences come in the order of the later document, with what it has lost at the end of each object.
 */
function findDifferences(before, after, keyCase) {
    const found = [];
    function compare(before, after, within) {
        if (before && after && isSameText(before.node, after.node))
            return;
        if (before && after && (0,tree_node/* isContainer */.u_)(before.node) && before.node.kind === after.node.kind) {
            const sides = { before, after };
            const pairs = before.node.kind === 'array' ? pairItems(sides, keyCase) : pairMembers(sides, keyCase);
            for (const [was, is] of pairs)
                compare(was, is, sides);
        }
        else if (!before || !after || !(0,equality/* areEqual */.t7)(before.node, after.node)) {
            const kind = !before ? 'added' : after ? 'replaced' : 'removed';
            found.push({ kind, path: (after ?? before)?.path ?? [], before, after, within });
        }
    }
    compare((0,tree_spot/* topSpot */.K8)(before), (0,tree_spot/* topSpot */.K8)(after));
    return found;
}
/** The items that differ. `spell` gives a text that two values share exactly when they count as equal. */
function pairItems(sides, keyCase, spell = (node) => identityOf(node, keyCase)) {
    const [before, after] = [(0,tree_spot/* spotsIn */.xS)(sides.before), (0,tree_spot/* spotsIn */.xS)(sides.after)];
    const parts = new Map();
    const partsOf = (item) => {
        const known = parts.get(item) ?? new Set(item?.node.kind === 'object' ? settingsOf(item.node, keyCase) : []);
        parts.set(item, known);
        return known;
    };
    const likeness = (i, j) => [...partsOf(before[i])].filter(part => partsOf(after[j]).has(part)).length;
    const pairings = align(before.map(({ node }) => spell(node)), after.map(({ node }) => spell(node)), likeness);
    return pairings.map(one => [before[one.before ?? -1], after[one.after ?? -1]]);
}
function pairMembers(sides, keyCase) {
    const members = [(0,tree_spot/* spotsIn */.xS)(sides.before), (0,tree_spot/* spotsIn */.xS)(sides.after)];
    // Where a section is spread over several keys, only its single settings can be paired.
    const spread = new Set(keyCase === 'sensitive' ? [] : members.flatMap(spreadSections));
    const depth = sides.before.path.length;
    const [before, after] = members.map(side => (0,grouping/* groupBy */.$)(spread.size === 0 ? side : side.flatMap(member => (spread.has(sectionOf(member)) ? flatten(member) : member)), ({ path }) => (keyCase === 'sensitive' ? String(path[depth]) : (0,duplicates/* settingName */.QX)(path.slice(depth)))));
    return [...new Set([...(after?.keys() ?? []), ...(before?.keys() ?? [])])].flatMap(name => {
        const [was, is] = [before?.get(name) ?? [], after?.get(name) ?? []];
        return Array.from({ length: Math.max(was.length, is.length) }, (_, index) => [was[index], is[index]]);
    });
}
function spreadSections(members) {
    return [...(0,grouping/* groupBy */.$)(members, sectionOf)].flatMap(([section, keys]) => keys.length > 1 || keys[0].entry?.key.includes(':') ? [section] : []);
}
function sectionOf({ entry }) {
    return (0,duplicates/* headOf */.Uo)(entry?.key ?? '');
}
function flatten(spot) {
    return spot.node.kind === 'object' && (0,tree_node/* hasChildren */.Go)(spot.node) ? (0,tree_spot/* spotsIn */.xS)(spot).flatMap(flatten) : [spot];
}
function identityOf(node, keyCase) {
    if (keyCase === 'sensitive' || !(0,tree_node/* isContainer */.u_)(node))
        return (0,equality/* fingerprint */.Rj)(node);
    if (node.kind === 'array')
        return `[${node.entries.map(({ value }) => identityOf(value, keyCase)).join()}]`;
    return `{${settingsOf(node, keyCase).sort().join()}}`;
}
function settingsOf(object, keyCase) {
    return (0,tree_spot/* spotsIn */.xS)((0,tree_spot/* topSpot */.K8)(object))
        .flatMap(flatten)
        .map(({ path, node }) => `${JSON.stringify((0,duplicates/* settingName */.QX)(path))}:${identityOf(node, keyCase)}`);
}
function isSameText(a, b) {
    return a === b || ('source' in a && 'source' in b && (0,tree_node/* textOf */.b6)(a) === (0,tree_node/* textOf */.b6)(b));
}


/***/ })

};
;