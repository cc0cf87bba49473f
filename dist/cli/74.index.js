"use strict";
exports.id = 74;
exports.ids = [74];
exports.modules = {

/***/ 5074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  deriveTransforms: () => (/* binding */ deriveTransforms)
});

// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(9087);
// EXTERNAL MODULE: ./src/diagnostics/wording.ts
var wording = __webpack_require__(5324);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/json/values/grouping.ts
var grouping = __webpack_require__(7020);
// EXTERNAL MODULE: ./src/pipeline/build/plan.ts + 7 modules
var build_plan = __webpack_require__(832);
// EXTERNAL MODULE: ./src/diagnostics/codes.ts
var codes = __webpack_require__(30);
// EXTERNAL MODULE: ./src/json/printing/preserve/style.ts
var preserve_style = __webpack_require__(9898);
// EXTERNAL MODULE: ./src/json/tree/node.ts
var node = __webpack_require__(4639);
// EXTERNAL MODULE: ./src/json/tree/path.ts
var tree_path = __webpack_require__(8016);
// EXTERNAL MODULE: ./src/json/tree/setting.ts
var tree_setting = __webpack_require__(6591);
// EXTERNAL MODULE: ./src/json/tree/source.ts
var source = __webpack_require__(2926);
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
    return (0,tokens/* tokenize */.qw)((0,node/* textOf */.b6)(span)).flatMap(({ kind, text }) => {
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






function copyOf({ value: node }) {
    return 'source' in node ? node : (0,strict/* printStrict */.N)(node);
}
/**
 * A value of another type must go and come again, or it would get `type-change`. An item, or a key that would be read
 * as another once it is gone, keeps its place and becomes null in between.
 */
function replacement({ path, value: before, parent }, after) {
    const value = copyOf(after);
    const keepsType = before.kind === after.value.kind || before.kind === 'null' || after.value.kind === 'null';
    const key = path.at(-1);
    const write = (verb, written) => ({ verb, path, value: written, from: after });
    if (keepsType)
        return [write('REPLACE', value)];
    const canComeAgain = typeof key === 'string' && !key.includes(':') && !hasOtherSpelling(parent?.value, key);
    return canComeAgain ? [write('REMOVE', 'null'), write('ADD', value)] : [write('SET', 'null'), write('REPLACE', value)];
}
function hasOtherSpelling(object, key) {
    if (object instanceof draft/* Draft */.KO)
        return object.named(key, false, 2).length > 1;
    return object?.kind === 'object' && (0,key_index/* positionsOf */.q)(object, key, false).length > 1;
}
/**
 * `siblings` are the members that the object has before or after. A key such as "Hosts:9" beside "Hosts" would be
 * read as a path, so it is added under another name first.
 */
function addition(path, after, siblings) {
    const key = String(path.at(-1));
    const leadsInside = ({ key: other, value }) => (0,node/* isContainer */.u_)(value) && (0,ordinal/* foldCase */.S)(key).startsWith((0,ordinal/* foldCase */.S)(`${other}:`));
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
    const items = (0,node/* isContainer */.u_)(array) ? array.entries.map(({ value }) => value) : [];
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
    const value = (0,tree_setting/* follow */.e6)(item, [field])?.value;
    return value && !(0,node/* isContainer */.u_)(value) ? value : undefined;
}

;// CONCATENATED MODULE: ./src/transform/derive/from-complete.ts








/** An array of fewer scalars is easier to read whole than as edits. */
const LONG_LIST = 5;
/** Only the differences between two whole documents. The values for which `isWhole` holds are replaced in one piece. */
function instructionsFromCopy(start, copy, isWhole) {
    function compare(before, after) {
        const isSameKind = before.value.kind === after.value.kind;
        // These give nothing if so little stays that a person would write the new value out.
        const compareParts = before.value.kind === 'array' ? compareItems : compareMembers;
        const parts = isSameKind && (0,node/* isContainer */.u_)(before.value) && !isWhole(before.path) && compareParts(before, after);
        if (parts)
            return parts;
        return (0,equality/* fingerprint */.Rj)(before.value, 'as text') === (0,equality/* fingerprint */.Rj)(after.value, 'as text')
            ? []
            : replacement(before, after);
    }
    function compareMembers(before, after) {
        const old = (0,tree_setting/* settingsIn */.RV)(before);
        const members = (0,tree_setting/* settingsIn */.RV)(after);
        const exact = (0,grouping/* groupBy */.$)(old, keyOf);
        const wanted = new Set(members.map(keyOf));
        const lost = old.filter(member => !wanted.has(keyOf(member)));
        const recased = (0,grouping/* groupBy */.$)(lost, member => (0,ordinal/* foldCase */.S)(keyOf(member)));
        const partners = members.map(member => exact.get(keyOf(member))?.[0] ?? recased.get((0,ordinal/* foldCase */.S)(keyOf(member)))?.shift());
        if (before.parent && old.length > 0 && !partners.some(Boolean))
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
        const old = (0,tree_setting/* settingsIn */.RV)(before);
        const pairs = (0,values_differences/* pairItems */.H)({ before, after }, 'sensitive');
        const removed = pairs.flatMap(([was, is]) => (was && !is ? [was] : []));
        const added = pairs.flatMap(([was, is]) => (is && !was ? [is] : []));
        const edited = pairs.flatMap(([was, is]) => (was && is ? [{ was, is, isEdited: isEditOf(was.value, is.value) }] : []));
        const dropped = removed.length + edited.filter(({ isEdited }) => !isEdited).length;
        const onlyAppends = pairs.length === added.length && added[0]?.path.at(-1) === old.length && old.length > 0;
        const isLong = old.length >= LONG_LIST || old.some(({ value }) => (0,node/* isContainer */.u_)(value));
        if (pairs.length > 0 && !onlyAppends && (!isLong || dropped * 2 > old.length))
            return undefined;
        const edits = edited.flatMap(({ was, is, isEdited }) => (isEdited ? compare(was, is) : replacement(was, is)));
        const field = namingField(before.value, new Set(edits.map(({ path }) => String(path[before.path.length + 1]))));
        return [
            ...edits,
            ...removals(before.path, removed, field),
            ...insertions(before.path, (0,tree_setting/* settingsIn */.RV)(after), added, field)
        ];
    }
    return compare((0,tree_setting/* topOf */.HX)(start), (0,tree_setting/* topOf */.HX)(copy));
}
function removals(path, items, field) {
    const nameOf = (item) => {
        const name = field && scalarAt(item.value, field);
        return name ? `{${JSON.stringify(field)}: ${(0,node/* textOf */.b6)(name)}}` : copyOf(item);
    };
    return items.length > 0 ? [{ verb: `REMOVE|MATCH(${field ?? ''})`, path, value: items.map(nameOf) }] : [];
}
/** Each run of new items goes before the item that follows it, or else at the end. */
function insertions(path, all, added, field) {
    const indexOf = ({ path: own }) => Number(own.at(-1));
    const runs = (0,grouping/* groupBy */.$)(added.entries(), ([count, item]) => indexOf(item) - count);
    return [...runs.values()].flatMap((run) => {
        const items = run.map(([, item]) => item);
        const [from] = items;
        const value = items.map(copyOf);
        const next = all[indexOf(run[0][1]) + run.length]?.value;
        if (!next)
            return { verb: 'MERGE', path, value, from };
        const anchor = (0,node/* isContainer */.u_)(next) ? field && scalarAt(next, field) : next;
        if (!anchor) {
            return items.map(item => ({ verb: 'INSERT', path: [...path, indexOf(item)], value: copyOf(item), from: item }));
        }
        return { verb: `INSERT|BEFORE(${anchor === next ? '' : `${field ?? ''}=`}${(0,node/* plainTextOf */.nH)(anchor)})`, path, value, from };
    });
}
/** Whether one object is the other with some edits, and not another thing in its place. */
function isEditOf(a, b) {
    if (a.kind !== 'object' || b.kind !== 'object')
        return false;
    const members = new Map(a.entries.map(({ key, value }) => [key, value]));
    const hasSameKeys = a.entries.length === b.entries.length && b.entries.every(({ key }) => members.has(key));
    return hasSameKeys || b.entries.some(({ key, value }) => (0,equality/* areEqual */.t7)(members.get(key) ?? a, value));
}
function keyOf({ entry }) {
    return entry?.key ?? '';
}

// EXTERNAL MODULE: ./src/json/tree/locate.ts
var locate = __webpack_require__(5445);
;// CONCATENATED MODULE: ./src/transform/derive/from-overlay.ts







/** What `overlay` did to `start` when `editor` applied it, line by line. A line that repeats a value pins it. */
function instructionsFromOverlay(overlay, editor) {
    const edits = (0,grouping/* groupBy */.$)(editor.edits, ({ cause }) => cause);
    const start = { value: new draft/* Draft */.KO(editor.base), path: [] };
    function visit(setting) {
        const own = edits.get(setting.entry);
        if (own)
            return own.flatMap(edit => instructionsFor(edit, setting));
        const array = setting.value.kind === 'array' ? (0,locate/* locate */.x5)(start, (0,tree_path/* colonPath */.Bb)(setting.path), 'insensitive') : undefined;
        // An array that leaves none of the base's items standing is simply the new list.
        if (array?.kind === 'found' &&
            (0,equality/* areEqual */.t7)((0,tree_setting/* follow */.e6)(editor.root.value, array.path)?.value ?? editor.base, setting.value)) {
            return replacement(array, setting);
        }
        return (0,tree_setting/* settingsIn */.RV)(setting).flatMap(visit);
    }
    return (0,tree_setting/* settingsIn */.RV)((0,tree_setting/* topOf */.HX)(overlay)).flatMap(visit);
}
function instructionsFor(edit, line) {
    const { kind, path, parent, before } = edit;
    if (kind === 'added')
        return addition(path, line, () => parent.value.entries);
    if (before)
        return replacement({ ...edit, value: before }, line);
    return [{ verb: 'REPLACE', path, value: copyOf(line), from: line, isPin: true }];
}

;// CONCATENATED MODULE: ./src/transform/derive/outline.ts




/** Nests instructions like the settings that they act on. An item is reached by a field that names it, or by its index. */
function outline(start, instructions) {
    const root = { kind: 'object', lines: [] };
    const blocks = new Map();
    const fieldOf = namingFields(instructions);
    function open(parent, id, kind, line, lines = []) {
        const known = blocks.get(parent) ?? new Map();
        const block = known.get(id) ?? { kind, lines };
        if (!known.has(id))
            parent.lines.push({ ...line, value: block });
        blocks.set(parent, known.set(id, block));
        return block;
    }
    function place({ verb, path, value, from, isPin }) {
        // The file's own blocks, with their comments, are known only where it is nested alike.
        const trail = from && from.path.length >= path.length ? (0,tree_setting/* trailOf */.Q0)(from) : [];
        let block = root;
        let lead = [];
        let setting = (0,tree_setting/* topOf */.HX)(start);
        for (const [depth, step] of path.slice(0, -1).entries()) {
            const outer = setting;
            setting = outer && (0,tree_setting/* stepInto */.bX)(outer, step);
            const field = outer?.value.kind === 'array' ? fieldOf(outer) : undefined;
            const name = field && setting && scalarAt(setting.value, field);
            if (field && name) {
                const directive = `MERGE|MATCH(${field})|${(0,tree_path/* directivePath */.B)(lead)}`;
                const items = open(block, directive, 'array', { name: directive, from: trail[depth - 1] });
                block = open(items, String(step), 'object', { from: trail[depth] }, [{ name: field, value: name }]);
                if (isPin && depth === path.length - 2 && path.at(-1) === field)
                    return;
                lead = [];
            }
            else if (setting?.value.kind === 'object') {
                const key = (0,tree_path/* colonPath */.Bb)([...lead, step]);
                block = open(block, key, 'object', { name: key, from: trail[depth] });
                lead = [];
            }
            else {
                lead.push(step);
            }
        }
        const key = path.length === 0 ? '$' : (0,tree_path/* colonPath */.Bb)([...lead, ...path.slice(-1)]);
        const isForTheEditor = isPin && path.length === 1 && key === '$schema';
        block.lines.push({ name: isForTheEditor ? key : `${verb}|${key}`, value, from: from?.entry });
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
    return ({ value: node, path }) => {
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
var environment = __webpack_require__(5722);
// EXTERNAL MODULE: ./src/transform/language/compile.ts + 1 modules
var compile = __webpack_require__(921);
;// CONCATENATED MODULE: ./src/transform/derive/proof.ts







const DUPLICATE_CODES = ['already-exists', 'duplicate-key', 'ambiguous'];
const MISREAD = 'Its key would be read as another.';
/** Builds the text as a run under `strict` would. Returns the settings if they are the goal. */
function prove(start, goal, text, keyCase) {
    const faults = [];
    const report = ({ code, path = [] }) => {
        if (codes/* CODES */.L[code] === 'notice')
            return;
        faults.push({ path, reason: DUPLICATE_CODES.includes(code) ? 'It is a duplicate key, ignoring case.' : MISREAD });
    };
    const { result } = applyLayer(start, parseContainer(new source/* Source */.kL('', text)), { keyCase, plainKeys: 'ignore' }, report);
    if (faults.length > 0)
        return faults;
    const differences = (0,values_differences/* findDifferences */.c)(result, goal, 'sensitive');
    return differences.length > 0 ? differences.map(({ path }) => ({ path, reason: MISREAD })) : result;
}
/** One transform on its own, with tokens left as they are. */
function applyLayer(start, layer, recipe, report) {
    const editor = (0,environment/* editOne */.fc)('', { base: start, layers: [(0,compile/* compile */.w)(layer, recipe.keyCase, report)] }, recipe, report);
    return { editor, result: parseContainer(new source/* Source */.kL(start.source.name, (0,print/* printPreserved */.w)(start, editor.document.entry))) };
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
    function writeBlock({ kind, lines }, indent, end) {
        const inner = indent + style.unit;
        const rows = lines.flatMap((line, index) => writeLine(line, inner, index < lines.length - 1 ? ',' : '', lines[index + 1]));
        if (end !== undefined)
            rows.push(...comments.before(end, { isWritten: false }));
        const body = rows.slice(rows[0] === '' ? 1 : 0).map(row => style.lineEnd + (row && inner + row));
        const inside = body.length > 0 ? body.join('') + style.lineEnd + indent : '';
        return kind === 'object' ? `{${inside}}` : `[${inside}]`;
    }
    function writeLine({ name, value, from }, indent, comma, next) {
        const key = from?.span;
        const span = isOwn(from?.value) ? from.value : undefined;
        const above = key && span ? [...comments.before(key.start, { isWritten: true }), ...blankBefore(key.start)] : [];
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
            return writeBlock(value, indent, end);
        if ('source' in value)
            return (0,refit/* refit */.H)((0,node/* textOf */.b6)(value), indent, style);
        const inline = value.map(item => (typeof item === 'string' ? item : (0,node/* textOf */.b6)(item))).join(', ');
        if (inline.length <= SHORT_LIST && value.every(item => typeof item === 'string' || !(0,node/* isContainer */.u_)(item))) {
            return `[${inline}]`;
        }
        const lines = value.map(item => ({
            value: item,
            from: isOwn(item) ? { key: '', keyText: '', value: item, span: item } : undefined
        }));
        return writeBlock({ kind: 'array', lines }, indent, undefined);
    }
    const after = source.text.slice(file.end).trimEnd();
    return source.text.slice(0, file.start) + writeBlock(root, '', file.end) + after + style.lineEnd;
}

;// CONCATENATED MODULE: ./src/transform/derive/derive.ts














/** A bare {} would be taken for a copy that has lost every setting. */
const NO_DIFFERENCE = '// The same as the base.';
/** Whether a file needs no deriving. */
function isTransform(file) {
    return (0,directive/* holdsDirective */.U_)(file) || (file.entries.length === 0 && (0,node/* textOf */.b6)(file).includes(NO_DIFFERENCE));
}
/**
 * The transform that makes of `start` what `file` means. It has been built, without a warning, to just those settings.
 * Undefined if there is no such transform, which has then been reported.
 */
function derive(start, file, original, keyCase, report) {
    if (file.kind !== (original === 'overlay' ? 'object' : start.kind)) {
        const message = `No transform gives the top level as ${(0,node/* typeOf */.QP)(file)}. Use the same type as the base.`;
        report({ code: 'cannot-export', message, ...(0,source/* locationOf */.hD)(file) });
        return undefined;
    }
    const meaning = original === 'overlay' || (0,directive/* holdsKey */.gR)(file, directive/* isJdtKey */.C) ? overlay(start, file, keyCase, report) : { goal: file };
    if (!meaning)
        return undefined;
    const { goal } = meaning;
    const inBase = new Set(original === 'complete' ? commentsIn(start).map(({ text }) => text) : []);
    const tryOut = (instructions) => {
        const unwritable = instructions.filter(one => !canBeWritten(one));
        if (unwritable.length > 0) {
            return unwritable.map(({ path }) => ({ path, reason: 'No directive can name or hold its keys.' }));
        }
        const comments = new Comments(file, instructions.flatMap(copiesIn), comment => inBase.has(comment));
        const written = writeTransform(outline(start, instructions), file, comments);
        const text = original === 'complete' && instructions.length === 0 ? markAsEmpty(written, file) : written;
        const result = prove(start, goal, text, keyCase);
        return Array.isArray(result) ? result : { text, directives: instructions.length, result };
    };
    const direct = 'instructions' in meaning ? tryOut(meaning.instructions) : undefined;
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
        const outcome = tryOut(instructions);
        if (!Array.isArray(outcome))
            return outcome;
        // A directive that is misread may do its harm anywhere, so in the end all of them are suspects.
        if (widen(outcome) || widen(instructions))
            continue;
        for (const { path, reason } of outcome) {
            const message = `No transform gives ${(0,tree_path/* quotePath */.WG)(path)} as this file has it. ${reason} Rename the key.`;
            report({ code: 'cannot-export', message, file: file.source.name, ...(0,source/* locationOf */.hD)((0,tree_setting/* follow */.e6)(file, path)?.entry?.span) });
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
/** The values that could be replaced whole to fix `path`, the innermost first. The top level can only if it is an array. */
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
// EXTERNAL MODULE: ./src/pipeline/sources/environment-names.ts
var environment_names = __webpack_require__(3175);
// EXTERNAL MODULE: ./src/pipeline/sources/names.ts
var names = __webpack_require__(3123);
// EXTERNAL MODULE: ./src/pipeline/sources/roles.ts
var roles = __webpack_require__(2182);
;// CONCATENATED MODULE: ./src/pipeline/deriver.ts







/** Derives the environment files of a plan, each against the layer below it. */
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
        let settings = transforms.length > 0 ? (0,build/* readBase */.w)(base, this.context.report) : undefined;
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

// EXTERNAL MODULE: ./src/pipeline/options/table.ts + 1 modules
var table = __webpack_require__(9236);
// EXTERNAL MODULE: ./src/pipeline/writing/destinations.ts
var writing_destinations = __webpack_require__(2436);
// EXTERNAL MODULE: ./src/pipeline/writing/write.ts + 1 modules
var write = __webpack_require__(9463);
;// CONCATENATED MODULE: ./src/pipeline/derive.ts










/** Turns plain environment files into transforms, all or none. Undefined if there is an error, which is in the log. */
async function deriveAll(original, context) {
    const { options, log } = context;
    // Among plain files, content does not tell a component from an environment.
    const plan = await (0,build_plan/* makePlan */.Cs)({ ...context, options: { ...options, 'in-place': false, 'plain-keys': 'overlay' } });
    if (!plan || log.hasErrors())
        return undefined;
    const deriver = new Deriver(original, plan, context);
    for (const output of (0,build_plan/* outputsOf */.Yz)(plan.environments))
        deriver.deriveLayers(output);
    const transforms = placeTransforms(deriver.derived, plan, context);
    if (log.hasErrors())
        return undefined;
    const writes = (0,write/* planWrites */.u)(transforms, [], context);
    if (!(0,table/* isDry */.ah)(options))
        (0,write/* write */.M)(writes);
    return {
        files: transforms.map(({ source, name, directives }) => ({ source, output: name, directives })),
        notes: [...plan.notes, ...deriver.notes(), ...writes.notes]
    };
}
/** In place, a write follows links, so it must reach no file but those that get this very transform. */
function placeTransforms(derived, { sources, outputFolder }, { options, workspace, report }) {
    const destinations = new writing_destinations/* Destinations */.um(workspace, sources.files);
    const sharers = (0,grouping/* groupBy */.$)(sources.files, file => (0,problem/* attemptSilently */.Ud)(() => file.realPath()));
    const baseNames = new Set(sources.families.map(({ base }) => (0,names/* nameKey */.Rc)(base.fileName)));
    function place(file, text) {
        const target = external_node_path_default().join(outputFolder, file.folder.relative, file.fileName);
        if (!options['in-place'])
            return destinations.below(outputFolder, target, Buffer.from(text));
        const realPath = file.realPath();
        const other = baseNames.has((0,names/* nameKey */.Rc)(external_node_path_default().basename(realPath)))
            ? workspace.displayReal(realPath)
            : sharers.get(realPath)?.find(one => derived.get(one)?.text !== text)?.name;
        const message = `This is the same file as ${(0,wording/* quote */.hD)(other ?? '')}, which would be overwritten. Replace the link with a copy.`;
        if (other)
            report({ code: 'input', file: file.name, message });
        return { ...destinations.at(realPath, Buffer.from(text)), name: file.name, isIrreplaceable: true };
    }
    return Array.from(derived, ([file, { text, directives }]) => ({ ...place(file, text), source: file.name, directives }));
}

// EXTERNAL MODULE: ./src/report/terminal/run.ts
var run = __webpack_require__(9650);
// EXTERNAL MODULE: ./src/cli/streams.ts + 1 modules
var streams = __webpack_require__(2108);
// EXTERNAL MODULE: ./src/cli/commands/command.ts + 1 modules
var command = __webpack_require__(8384);
;// CONCATENATED MODULE: ./src/cli/commands/derive.ts







async function deriveTransforms(invocation) {
    // Here in-place rewrites the environment files, so the rules that it has in a build do not apply.
    const inPlace = (0,command/* contextFor */.B)(invocation).options['in-place'];
    const flags = (0,command/* contextFor */.B)(invocation, inPlace ? { 'in-place': '' } : {});
    const context = { ...flags, options: { ...flags.options, 'in-place': inPlace } };
    const { options, report, log } = context;
    const original = invocation.texts.get('from')?.trim().toLowerCase();
    if (original !== 'overlay' && original !== 'complete') {
        report({
            code: 'input',
            message: 'derive needs --from overlay for ordinary .NET files, or --from complete for whole copies.'
        });
    }
    if (inPlace && options['output-directory'] !== table/* OPTIONS */.lw['output-directory'].default) {
        report({
            code: 'input',
            message: 'in-place rewrites the environment files, so output-directory would do nothing. Remove it.'
        });
    }
    const result = await (0,problem/* attemptAsync */.mx)(report, () => deriveAll(original === 'complete' ? original : 'overlay', context));
    const findings = log.findings();
    if (result)
        (0,streams/* printOut */.AN)(paint => renderDerived(result, (0,table/* isDry */.ah)(options), paint));
    (0,streams/* printOut */.AN)(paint => (0,run/* renderProblems */.x8)(findings.notices, paint));
    (0,streams/* printErr */.lx)(paint => (0,run/* renderProblems */.x8)(findings.diagnostics, paint));
    if (!result)
        (0,streams/* printErr */.lx)(paint => [paint('Failed; nothing was written.', 'red')]);
    return findings;
}
/** Each file that `derive` has made, the notes, and the verdict. */
function renderDerived({ files, notes }, isDryRun, paint) {
    const lines = files.map(({ source, output, directives }) => paint(output, 'bold') +
        paint(`: ${(0,wording/* count */.U9)(directives, 'directive')}${source === output ? '' : `, from ${source}`}`, 'dim'));
    const work = `${(0,wording/* count */.U9)(files.length, 'transform')}, proved to build the same settings`;
    const verdict = files.length === 0 ? 'There is nothing to derive.' : isDryRun ? `Dry run: would write ${work}.` : `Wrote ${work}.`;
    return [...lines, ...notes.map(note => paint(note)), paint(verdict, 'green')];
}


/***/ })

};
;