/******/ var __webpack_modules__ = ({

/***/ 916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  p: () => (/* binding */ transform)
});

;// CONCATENATED MODULE: ./src/diagnostics/codes.ts
/** Every diagnostic code, with the class that decides whether it fails a run. */
const codes_CODES = {
    input: 'error',
    'no-files': 'error',
    io: 'error',
    encoding: 'error',
    syntax: 'error',
    limit: 'error',
    'bad-directive': 'error',
    ambiguous: 'error',
    'missing-variable': 'error',
    'bad-variable': 'error',
    schema: 'error',
    'out-of-date': 'error',
    upload: 'error',
    'cannot-export': 'error',
    'internal-error': 'error',
    'missing-target': 'mismatch',
    'already-exists': 'mismatch',
    'wrong-type': 'mismatch',
    'no-directives': 'mismatch',
    'ignored-key': 'warning',
    'no-effect': 'warning',
    'nothing-to-remove': 'warning',
    'type-change': 'warning',
    'duplicate-key': 'warning',
    'stale-items': 'warning',
    'skipped-file': 'warning',
    'near-miss': 'warning',
    'secret-in-artifact': 'warning',
    'new-key': 'notice',
    'kept-items': 'notice',
    'removed-whole': 'notice',
    'shifted-index': 'notice',
    'skipped-item': 'notice',
    'local-value': 'notice',
    'unfilled-token': 'notice',
    'unused-variable': 'notice',
    'wrong-for-host': 'notice',
    shadowed: 'notice',
    'not-applied': 'notice',
    leftover: 'notice',
    'would-publish': 'notice',
    'unclear-name': 'notice',
    'no-comparison': 'notice',
    'left-behind': 'notice',
    misplaced: 'notice',
    'test-host': 'notice',
    inherited: 'optional'
};
const codes_LEVELS = (/* unused pure expression or super */ null && (['off', 'notice', 'warning', 'error']));
const STRICTNESS = ['lenient', 'standard', 'strict'];

;// CONCATENATED MODULE: ./src/diagnostics/colon-paths.ts
/** The habits of variable-substitution, environment variables, Key Vault and magic-chunks, and the colon itself. */
const SEPARATOR = /:|\.|__|--|\//g;
function asColonPath(path) {
    return path.replace(SEPARATOR, ':');
}
/** Settings are not nested deeper. The bound keeps a key full of colons linear. */
const MAX_SECTIONS = 256;
/** "A", "A:B" and "A:B:C" for "A:B:C". */
function pathsLeadingTo(path) {
    const paths = [];
    for (let at = path.indexOf(':'); at >= 0 && paths.length < MAX_SECTIONS; at = path.indexOf(':', at + 1)) {
        paths.push(path.slice(0, at));
    }
    return [...paths, path];
}
/** "Db.Hosts:0.Url" for ".Db.Hosts[0].Url", as jq writes a path. */
function fromJqPath(path) {
    return /^\.|\]/.test(path) ? path.replace(/\.?\[(?:(\d+)|"([^"]*)")\]/g, ':$1$2').replace(/^[.:]/, '') : path;
}

;// CONCATENATED MODULE: ./src/diagnostics/rules.ts



const LEVEL_BY_CLASS = {
    error: { lenient: 'error', standard: 'error', strict: 'error' },
    mismatch: { lenient: 'warning', standard: 'error', strict: 'error' },
    warning: { lenient: 'warning', standard: 'warning', strict: 'error' },
    notice: { lenient: 'notice', standard: 'notice', strict: 'notice' },
    optional: { lenient: 'off', standard: 'off', strict: 'off' }
};
function parseRule(line) {
    const [, name, path = '', word = ''] = /^([^@=]*)(?:@(.+))?=([^=]*)$/.exec(line) ?? [];
    if (name === undefined)
        return { reason: 'is not a rule. Write code=level, or code@Path=level.' };
    const codes = Object.keys(CODES);
    const code = codes.find(known => known === name.trim().toLowerCase());
    const level = LEVELS.find(known => known === word.trim().toLowerCase());
    if (!code) {
        const adjustable = codes.filter(known => CODES[known] !== 'error');
        return { reason: `has the unknown code ${quote(name.trim())}. Use one of ${formatList(adjustable, Infinity)}.` };
    }
    if (CODES[code] === 'error')
        return { reason: `names ${code}, which always fails a run. Delete the line.` };
    if (!level)
        return { reason: `has the unknown level ${quote(word.trim())}. Use one of ${formatList(LEVELS)}.` };
    return { code, path: comparable(path.trim()), typedPath: path.trim(), level };
}
/** The rule with the longest path decides, and of two alike the later one. With none, strictness does. */
function decideLevel({ code, path = [], isCertain, level }, { strictness, rules }) {
    if (level)
        return level;
    let winner;
    for (const rule of rules) {
        if (rule.code === code && rule.path.length >= (winner?.path.length ?? 0) && covers(rule, path))
            winner = rule;
    }
    return winner?.level ?? LEVEL_BY_CLASS[isCertain ? 'warning' : codes_CODES[code]][strictness];
}
function covers(rule, path) {
    return rule.path === '' || pathsLeadingTo(path.join(':')).some(section => comparable(section) === rule.path);
}
/** A gate whose path is typed with dots must still work. */
function comparable(path) {
    return asColonPath(path.toUpperCase());
}

;// CONCATENATED MODULE: ./src/diagnostics/wording.ts
const MAX_QUOTE_LENGTH = 200;
/** Marks a key, a path or a name that came from the user. */
function wording_quote(text) {
    return JSON.stringify(clip(text, MAX_QUOTE_LENGTH));
}
/** Takes away one pair of quotes around the whole text. */
function unquote(text) {
    return /^("[^"]*"|'[^']*')$/.test(text) ? text.slice(1, -1) : text;
}
function clip(text, length) {
    if (text.length <= length)
        return text;
    // The cut must not leave half of a surrogate pair.
    return text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '') + '…';
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
function wording_formatList(names, max = 12) {
    const shown = names.slice(0, max).join(', ');
    return names.length > max ? `${shown} and ${names.length - max} more` : shown;
}
/** "A, B and C". */
function joinWithAnd(parts) {
    return [parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(' and ');
}
/** "file:line:column", as far as it is known. */
function formatLocation({ file, line, column }) {
    return [file, line, column].filter(part => part !== undefined).join(':');
}
function formatLine({ file, line }) {
    return formatLocation({ file, line });
}
/** "aks", "Prod" and "EU" for "aks_ProdEU2". */
function splitWords(name) {
    return name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
}
/** The words of a key or a path, for comparing two: "PAGE", "CACHE" and "V2" for "Page_CacheV2". */
function comparableWords(name) {
    const words = name.match(/[A-Z]?[a-z]+\d*|[A-Z]+(?![a-z])\d*|\d+|[\x80-\uffff]+/g) ?? [];
    return words.map(word => word.toUpperCase());
}

;// CONCATENATED MODULE: ./src/diagnostics/problem-log.ts


/** Collects a run's problems, and gives each its severity. A problem that environments share is kept once. */
class ProblemLog {
    constructor(policy) {
        this.policy = policy;
        this.seen = new Map();
        this.hasFailed = false;
        this.report = problem => {
            const severity = decideLevel(problem, this.policy);
            if (severity === 'off')
                return;
            const identity = [severity, problem.code, problem.file, problem.line, problem.column, problem.message].join('\n');
            const known = this.seen.get(identity);
            if (known)
                known.problems.push(problem);
            else
                this.seen.set(identity, { severity, problems: [problem] });
            this.hasFailed ||= severity === 'error';
        };
    }
    hasErrors() {
        return this.hasFailed;
    }
    problems() {
        return [...this.seen.values()].flatMap(({ problems }) => problems);
    }
    /** A problem with a `foldable` severity is folded if it is old in every environment. */
    findings(getRelevance = () => undefined, foldable = []) {
        const all = Array.from(this.seen.values(), ({ severity, problems }) => {
            const [{ code, message, file, line, column }] = problems;
            const diagnostic = {
                ...{ severity, code, message: message + describeOutputs(problems), file, line, column },
                ...(problems.some(one => one.isInProduction) && { isInProduction: true })
            };
            const relevances = problems.map(getRelevance);
            const toCheck = problems[relevances.indexOf('to check')];
            if (toCheck)
                return { ...diagnostic, toCheck };
            const isFolded = foldable.includes(severity) && relevances.every(one => one === 'old');
            return isFolded ? { ...diagnostic, isFolded } : diagnostic;
        });
        const only = (severity) => all.filter(one => one.severity === severity);
        return { diagnostics: [...only('error'), ...only('warning')], notices: only('notice') };
    }
}
/** Which outputs have the problem, where its location does not tell. */
function describeOutputs(problems) {
    const list = (names) => wording_formatList([...new Set(names)]);
    const environments = list(problems.flatMap(({ environment }) => environment ?? []));
    const bases = list(problems.flatMap(({ output }) => (output?.isInSharedFile ? wording_quote(output.base) : [])));
    if (bases)
        return ` (For ${bases}${environments && `, in ${environments}`}.)`;
    return environments && ` (In ${environments}.)`;
}

;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"1.0.0"};
;// CONCATENATED MODULE: ./src/diagnostics/bug-report.ts

/** "    at Editor.add (/path/to/index.js:1:234)" */
const STACK_FRAME = /^ +at (?:(.+?) \()?(?:.*[\\/])?([^\\/()]+:\d+:\d+)\)?$/;
/** All that a maintainer needs to find a bug. The error's own message is left out, because it may quote a value. */
function describeBug(error) {
    const kind = error instanceof Error ? error.name : typeof error;
    const frames = error instanceof Error ? listFrames(error) : [];
    const place = frames.length > 0 ? ` in ${frames.join(' < ')}` : '';
    return `This is a bug in settings-transform ${package_namespaceObject.rE}. Please report it with this message: ${kind}${place}.`;
}
/** The stack starts with the message, which may have lines that look like frames. Folders are left out. */
function listFrames({ stack = '', message }) {
    const start = stack.indexOf(message);
    if (start < 0)
        return [];
    return stack
        .slice(start + message.length)
        .split('\n')
        .flatMap(line => {
        const [, name, position] = STACK_FRAME.exec(line) ?? [];
        return position === undefined ? [] : name ? `${name} (${position})` : position;
    });
}

;// CONCATENATED MODULE: ./src/diagnostics/problem.ts

/** A `Report` that drops every problem, for a file that this run only looks at. */
const ignore = () => undefined;
/** Thrown where a problem leaves nothing to go on with, such as a file that does not parse. */
class problem_ProblemError extends Error {
    constructor(problem) {
        super(problem.message);
        this.problem = problem;
    }
}
/** Turns anything that was thrown into a problem. */
function toProblem(error) {
    if (error instanceof problem_ProblemError)
        return error.problem;
    if (error instanceof Error && 'syscall' in error && 'code' in error) {
        const call = `${String(error.syscall)}: ${String(error.code)}`;
        return { code: 'io', message: `The system refused a file operation (${call}). Check the permissions and the disk.` };
    }
    return { code: 'internal-error', message: describeBug(error) };
}
/** Runs `work`, and turns what it may throw into a report. */
function attempt(report, work) {
    try {
        return work();
    }
    catch (error) {
        report(toProblem(error));
        return undefined;
    }
}
async function attemptAsync(report, work) {
    try {
        return await work();
    }
    catch (error) {
        report(toProblem(error));
        return undefined;
    }
}
/** Undefined if `work` throws, for a caller that has its own message, or that only tidies up. */
function attemptSilently(work) {
    return attempt(ignore, work);
}

;// CONCATENATED MODULE: ./src/collections/maps.ts
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, getKey) {
    const groups = new Map();
    for (const item of items)
        addTo(groups, getKey(item), item);
    return groups;
}
function addTo(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
/** The value that `cache` has for `key`, which is made when it is first asked for. */
function cached(cache, key, make) {
    const known = cache.get(key);
    if (known !== undefined)
        return known;
    const value = make();
    cache.set(key, value);
    return value;
}

;// CONCATENATED MODULE: ./src/json/values/ordinal.ts
/** Comparisons of text that give the same answer in every locale. */
const NON_ASCII = /[\x80-\uffff]/;
function isAscii(text) {
    return !NON_ASCII.test(text);
}
/** Names that .NET's OrdinalIgnoreCase takes for equal fold to the same text. */
function foldCase(name) {
    return isAscii(name) ? name.toUpperCase() : Array.from(name, foldCharacter).join('');
}
/** Unlike JavaScript, .NET keeps "ß" apart from "SS" and the dotless "ı" apart from "I". */
function foldCharacter(character) {
    const upper = character.toUpperCase();
    return upper.length === character.length && isAscii(upper) === isAscii(character) ? upper : character;
}
function ordinal_compareOrdinal(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}

;// CONCATENATED MODULE: ./src/json/tree/key-index.ts


/** Up to this many keys, a search is cheaper than an index. */
const MAX_KEYS_WITHOUT_INDEX = 32;
/** A parsed object never changes, so one index serves every environment. */
const indexes = new WeakMap();
/** The positions of the members of a parsed object whose key is `key`: exactly, or else ignoring case. */
function key_index_findPositions(object, key, isExact) {
    const { entries } = object;
    if (entries.length > MAX_KEYS_WITHOUT_INDEX) {
        const index = cached(indexes, object, () => groupBy(entries.keys(), at => foldCase(entries[at]?.key ?? '')));
        const positions = index.get(foldCase(key)) ?? [];
        return isExact ? positions.filter(at => entries[at]?.key === key) : positions;
    }
    const positions = [];
    for (let at = 0; at < entries.length; at++) {
        const other = entries[at]?.key ?? '';
        // Folding keeps a key's length, and is slow.
        if (other === key || (!isExact && other.length === key.length && foldCase(other) === foldCase(key))) {
            positions.push(at);
        }
    }
    return positions;
}

;// CONCATENATED MODULE: ./src/json/tree/node.ts
/** An entry as it was read. Its `start` and `end` are those of the key. */
class ParsedEntry {
    constructor(source, start, end, key, value) {
        this.source = source;
        this.start = start;
        this.end = end;
        this.key = key;
        this.value = value;
    }
    get keyText() {
        return rawText(this);
    }
    get span() {
        return this;
    }
}
function node_isContainer(node) {
    return node.kind === 'object' || node.kind === 'array';
}
function node_hasChildren(node) {
    return node_isContainer(node) && node.entries.length > 0;
}
function rawText({ source, start, end }) {
    return source.text.slice(start, end);
}
/** The characters of a string, with its escapes resolved. */
function stringValue(node) {
    const text = rawText(node);
    return text.includes('\\') ? JSON.parse(text) : text.slice(1, -1);
}
/** A scalar as .NET hands it over: a string's characters, anything else as it is written. */
function scalarText(node) {
    return node.kind === 'string' ? stringValue(node) : rawText(node);
}
/** The node's type, as a message names it. */
function describeType({ kind }) {
    if (kind === 'null')
        return 'null';
    return kind === 'object' || kind === 'array' ? `an ${kind}` : `a ${kind}`;
}

;// CONCATENATED MODULE: ./src/json/tree/draft.ts




/** An entry of a draft. Only the draft and the editor change it. */
class DraftEntry {
    constructor(key, value, 
    /** The entry as it was read; undefined for one that was added. */
    span, newKeyText) {
        this.key = key;
        this.value = value;
        this.span = span;
        this.newKeyText = newKeyText;
        this.isRemoved = false;
    }
    get keyText() {
        return this.newKeyText ?? this.span?.keyText ?? '';
    }
    /** The entry's value as a draft, or undefined if the value is a scalar. */
    open() {
        if (this.value instanceof draft_Draft)
            return this.value;
        return node_isContainer(this.value) ? (this.value = new draft_Draft(this.value)) : undefined;
    }
}
/**
 * An editable view of a parsed object or array. It records edits and leaves the parsed tree alone.
 * It copies an entry only when that is reached, so an edit's cost does not grow with the file.
 */
class draft_Draft {
    constructor(original) {
        this.original = original;
        /** Whether an entry has been added or removed. */
        this.isReshaped = false;
        this.kind = original.kind;
        this.reached = new Array(original.entries.length);
    }
    /** Removed entries stay in their place here, which tells the printer what to cut. */
    get allEntries() {
        return (this.all ??= this.original.entries.map((entry, position) => this.reach(entry, position)));
    }
    get entries() {
        return (this.live ??= this.allEntries.filter(entry => !entry.isRemoved));
    }
    /** The same as `entries`, for reading only. It makes no copy of an entry that has not been reached. */
    peekEntries() {
        if (this.isReshaped)
            return this.entries;
        return this.original.entries.map((entry, position) => this.reached[position] ?? entry);
    }
    /** Up to `max` members whose key is `key`: exactly, or else ignoring case. */
    named(key, isExact, max = Infinity) {
        const found = [];
        for (const position of key_index_findPositions(this.original, key, isExact)) {
            const parsed = this.original.entries[position];
            const entry = parsed && this.reach(parsed, position);
            if (entry && !entry.isRemoved && entry.newKeyText === undefined && found.push(entry) === max)
                return found;
        }
        for (const entry of this.newNames?.get(foldCase(key)) ?? []) {
            const fits = isExact ? entry.key === key : foldCase(entry.key) === foldCase(key);
            if (fits && !entry.isRemoved && found.push(entry) === max)
                break;
        }
        return found;
    }
    /** The first member whose key is exactly `key`. */
    member(key) {
        return this.named(key, true, 1)[0];
    }
    append(value, key = '', keyText = JSON.stringify(key)) {
        const entry = new DraftEntry(key, value, undefined, keyText);
        this.allEntries.push(entry);
        this.live?.push(entry);
        this.isReshaped = true;
        if (this.kind === 'object')
            addTo((this.newNames ??= new Map()), foldCase(key), entry);
        return entry;
    }
    /** Puts items before the one at `index` of an array. */
    insert(index, values) {
        const added = values.map(value => new DraftEntry('', value));
        const next = this.entries[index];
        const at = next ? this.allEntries.indexOf(next) : this.allEntries.length;
        this.all = this.allEntries.slice(0, at).concat(added, this.allEntries.slice(at));
        this.live = undefined;
        this.isReshaped = true;
        return added;
    }
    rename(entry, key, keyText) {
        entry.key = key;
        entry.newKeyText = keyText;
        this.newNames ??= new Map();
        if (!this.newNames.get(foldCase(key))?.includes(entry))
            addTo(this.newNames, foldCase(key), entry);
    }
    /** `index` is where an item was found. Unless other removals have moved it, the list need not be built again. */
    remove(entry, index) {
        if (typeof index === 'number' && this.live?.[index] === entry)
            this.live.splice(index, 1);
        else
            this.live = undefined;
        entry.isRemoved = true;
        this.isReshaped = true;
    }
    reach(entry, position) {
        return (this.reached[position] ??= new DraftEntry(entry.key, entry.value, entry));
    }
}
/** The value as it was read, whether it has been opened since or not. */
function asParsed(value) {
    return value instanceof draft_Draft ? value.original : value;
}
function isSecret(value) {
    return findSource(value)?.isSecret ?? false;
}
function isVerbatim(value) {
    return findSource(value)?.isVerbatim ?? false;
}
/** The members of `$variables` that the value is made of. */
function definitionsIn(value) {
    return (value && findSource(value)?.definitions) ?? [];
}
function findSource(value) {
    const parsed = asParsed(value);
    return 'source' in parsed ? parsed.source : undefined;
}

;// CONCATENATED MODULE: ./src/json/tree/source.ts
/** A text and the name under which messages refer to it. */
class source_Source {
    constructor(name, text, 
    /** For a text that was made from a value of a file: that value, which is where a reader should look. */
    origin, 
    /** Whether the text has a part from the pipeline. Its values are then secret, wherever they are copied to. */
    isSecret = false, 
    /** Whether the text is a variable's whole value, which is never scanned for tokens. */
    isVerbatim = false, 
    /** The members of `$variables` that have gone into the text. */
    definitions = []) {
        this.name = name;
        this.text = text;
        this.origin = origin;
        this.isSecret = isSecret;
        this.isVerbatim = isVerbatim;
        this.definitions = definitions;
    }
    locate(offset) {
        const starts = (this.lineStarts ??= findLineStarts(this.text));
        let low = 0;
        let high = starts.length;
        while (high - low > 1) {
            const middle = (low + high) >>> 1;
            if ((starts[middle] ?? Infinity) <= offset)
                low = middle;
            else
                high = middle;
        }
        return { file: this.name, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    }
    /** The white space that opens the line that `offset` is on. */
    indentAt(offset) {
        const start = offset - this.locate(offset).column + 1;
        let end = start;
        while (this.text[end] === ' ' || this.text[end] === '\t')
            end++;
        return this.text.slice(start, end);
    }
}
function findLineStarts(text) {
    const starts = [0];
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text))
        starts.push(lineEnd.lastIndex);
    return starts;
}
function toLocation(span) {
    if (!span)
        return {};
    return span.source.origin ? toLocation(span.source.origin) : span.source.locate(span.start);
}
function startsLine({ source, start }) {
    return source.locate(start).column - 1 === source.indentAt(start).length;
}
/** The line and column right after `prefix`. */
function source_locationAfter(file, prefix) {
    return new source_Source(file, prefix).locate(prefix.length);
}

;// CONCATENATED MODULE: ./src/json/reading/tokens.ts
const KIND_BY_FIRST_CHARACTER = {
    ' ': 'space',
    '\t': 'space',
    '\r': 'break',
    '\n': 'break',
    '/': 'comment',
    ',': 'comma',
    ':': 'colon',
    '{': 'open',
    '[': 'open',
    '}': 'close',
    ']': 'close'
};
/** Splits a piece of valid JSONC into tokens that add up to it again. */
function tokenize(text) {
    const tokens = [];
    for (let start = 0, end; start < text.length; start = end) {
        end = endOfToken(text, start);
        tokens.push({ kind: KIND_BY_FIRST_CHARACTER[text.charAt(start)] ?? 'literal', text: text.slice(start, end) });
    }
    return tokens;
}
const RUN = /[ \t]+|\r\n|\/\/[^\r\n]*|[\w.+-]+/y;
function endOfToken(text, start) {
    if (text.startsWith('/*', start))
        return text.indexOf('*/', start + 2) + 2;
    if (text[start] === '"') {
        let at = start + 1;
        while (text[at] !== '"')
            at += text[at] === '\\' ? 2 : 1;
        return at + 1;
    }
    RUN.lastIndex = start;
    return RUN.test(text) ? RUN.lastIndex : start + 1;
}
function joinTokens(tokens) {
    return tokens.map(token => token.text).join('');
}
function hasToken(tokens, kind) {
    return tokens.some(token => token.kind === kind);
}
function isBlank(token) {
    return token.kind === 'space' || token.kind === 'break';
}

;// CONCATENATED MODULE: ./src/json/printing/preserve/style.ts



/** Cached, because every environment needs the style of its base. */
const styles = new WeakMap();
function detectStyle(root) {
    return cached(styles, root, () => readStyle(root));
}
function readStyle(root) {
    const { source, entries } = root;
    const first = entries[0];
    const written = first ? source.text.slice(first.end, first.value.start) : '';
    const colon = /^ ?: ?$/.test(written) ? written : ': ';
    const isOneLine = first !== undefined && !/[\r\n]/.test(rawText(root));
    return {
        lineEnd: /\r\n?|\n/.exec(source.text)?.[0] ?? '\n',
        unit: (isOneLine ? undefined : indentUnit(root)) ?? '  ',
        colon,
        space: colon.endsWith(' ') ? ' ' : '',
        isOneLine
    };
}
/** The white space, comments and comma before an entry, or before the closing bracket. */
function gapBefore(container, index) {
    const start = container.entries[index - 1]?.value.end ?? container.start + 1;
    const end = container.entries[index]?.start ?? container.end - 1;
    return tokenize(container.source.text.slice(start, end));
}
/** As between the container's last two entries. */
function spaceAfterComma(container, style) {
    const beforeLast = container.entries.length > 1 ? gapBefore(container, container.entries.length - 1).at(-1) : undefined;
    return beforeLast ? (beforeLast.kind === 'comma' ? '' : ' ') : style.space;
}
/** By how much the first entry that starts a line is indented. */
function indentUnit(container) {
    const { source, start, entries } = container;
    for (const [index, entry] of entries.entries()) {
        if (hasToken(gapBefore(container, index), 'break')) {
            return source.indentAt(entry.start).slice(source.indentAt(start).length);
        }
        const unit = 'entries' in entry.value ? indentUnit(entry.value) : undefined;
        if (unit !== undefined)
            return unit;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/json/printing/preserve/append.ts


/** The container's ending, with new entries in it that follow their siblings' layout and trailing-comma habit. */
function appendEntries(newEntries, style) {
    const { container, ending, prefersInline } = newEntries;
    const tokens = tokenize(ending);
    const siblings = container.entries.length;
    const isInline = siblings > 0 ? !hasToken(gapBefore(container, siblings - 1), 'break') : prefersInline && !hasToken(tokens, 'break');
    // Behind a comment at the end of a line, an entry would be swallowed by it or would take it from its owner.
    const endsInComment = hasToken(tokens, 'comment') && hasToken(tokens, 'break');
    const contentEnd = tokens.findLastIndex(token => !isBlank(token)) + 1;
    const parts = {
        content: joinTokens(tokens.slice(0, contentEnd)),
        blanks: tokens.slice(contentEnd),
        comma: newEntries.followsEntry && !hasToken(tokens, 'comma') ? ',' : '',
        trailingComma: hasToken(gapBefore(container, siblings), 'comma') ? ',' : ''
    };
    return isInline && !endsInComment ? appendInline(newEntries, parts, style) : appendLines(newEntries, parts, style);
}
function appendInline({ container, followsEntry, print }, parts, style) {
    const { source, entries } = container;
    const space = spaceAfterComma(container, style);
    const opening = gapBefore(container, 0);
    const separator = followsEntry || parts.content ? space : joinTokens(opening.every(isBlank) ? opening : []);
    const added = print(source.indentAt(entries.at(-1)?.start ?? container.start)).join(`,${space}`);
    return parts.content + parts.comma + separator + added + parts.trailingComma + joinTokens(parts.blanks);
}
function appendLines({ container, print }, parts, { lineEnd, unit }) {
    const { source, start, entries } = container;
    const last = entries.at(-1);
    const hasSiblingOnOwnLine = last && source.locate(last.start).line > source.locate(start).line;
    const indent = hasSiblingOnOwnLine ? source.indentAt(last.start) : source.indentAt(start) + unit;
    const added = print(indent).map(entry => lineEnd + indent + entry);
    // Spaces at the end of the last line stay on that line.
    const lineBreak = parts.blanks.findIndex(token => token.kind === 'break');
    const stays = joinTokens(parts.blanks.slice(0, Math.max(lineBreak, 0)));
    const closing = lineBreak < 0 && !last ? lineEnd + source.indentAt(start) : joinTokens(parts.blanks).slice(stays.length);
    return parts.comma + parts.content + stays + added.join() + parts.trailingComma + closing;
}

;// CONCATENATED MODULE: ./src/json/printing/preserve/cut.ts


/**
 * What remains between two siblings when the entries from `first` up to `next` are removed.
 * An entry takes its comma and the comment at the end of its line with it. Other comments stay.
 */
function cutEntries(container, first, next) {
    const gaps = [];
    for (let index = first; index <= next; index++)
        gaps.push(gapBefore(container, index));
    const isAtEnd = next === container.entries.length;
    const pieces = gaps.flatMap((gap, index) => index > 0 ? [{ kind: 'entry', text: '', dropped: true }, ...gap] : gap);
    const needsComma = first > 0 && (!isAtEnd || hasToken(gaps.at(-1) ?? [], 'comma'));
    dropCommas(pieces, needsComma);
    const lines = splitLines(pieces);
    const kept = lines.map((line, index) => {
        if (!line.some(piece => piece.kind === 'entry'))
            return line.filter(piece => !piece.dropped);
        const isLast = index === lines.length - 1;
        if (!isLast)
            dropEndOfLineComments(line);
        const isEmptied = index > 0 && !isLast && line.every(piece => piece.dropped ?? isBlank(piece));
        return isEmptied ? [] : closeUp(line, { startsLine: index > 0, meetsBracket: isLast && isAtEnd });
    });
    const remains = kept.flat();
    const bracketLostItsLine = isAtEnd && lines.at(-1)?.some(piece => piece.kind === 'entry');
    return joinTokens(bracketLostItsLine && !hasToken(remains, 'comment') ? withoutLastBreak(remains) : remains);
}
/** Keeps the first comma, or the last one in a file that puts its commas at the start of lines. */
function dropCommas(pieces, keepsOne) {
    const commas = pieces.filter(piece => piece.kind === 'comma');
    const hasCommasFirst = pieces.find(piece => piece.kind === 'comma' || piece.kind === 'break')?.kind === 'break';
    const keptComma = keepsOne ? commas.at(hasCommasFirst ? -1 : 0) : undefined;
    for (const comma of commas)
        comma.dropped = comma !== keptComma;
}
/** Each line but the last ends with its break. */
function splitLines(pieces) {
    let line = [];
    const lines = [line];
    for (const piece of pieces) {
        line.push(piece);
        if (piece.kind === 'break')
            lines.push((line = []));
    }
    return lines;
}
function dropEndOfLineComments(line) {
    const afterEntry = line.slice(line.findLastIndex(piece => piece.kind === 'entry'));
    for (const piece of afterEntry)
        if (piece.kind === 'comment')
            piece.dropped = true;
}
/** Removes the dropped pieces. Of the spaces around each hole, one at most stays. */
function closeUp(line, { startsLine, meetsBracket }) {
    const kept = [];
    let hole = [];
    const close = (next) => {
        if (!hole.some(piece => piece.dropped)) {
            kept.push(...hole);
        }
        else if (next?.kind !== 'break') {
            const isIndent = startsLine && kept.length === 0;
            const keepsFarSide = next ? !isIndent && hole[0]?.kind === 'comma' : meetsBracket;
            const side = hole.at(keepsFarSide ? -1 : 0);
            if (side?.kind === 'space')
                kept.push(side);
        }
        hole = [];
    };
    for (const piece of line) {
        if (piece.dropped ?? piece.kind === 'space') {
            hole.push(piece);
        }
        else {
            close(piece);
            kept.push(piece);
        }
    }
    close(undefined);
    return kept;
}
/** A bracket that closed on the line of a removed entry moves up to the entry before. */
function withoutLastBreak(pieces) {
    const lastBreak = pieces.findLastIndex(piece => piece.kind === 'break');
    return pieces.filter((_, index) => index !== lastBreak);
}

;// CONCATENATED MODULE: ./src/json/printing/preserve/insert.ts


/** The gap with new entries in it. A comment at the end of a line, and one above the next entry, keep their owners. */
function insertEntries({ container, next, gap, print }, style) {
    const tokens = tokenize(gap);
    const indent = container.source.indentAt(next.start);
    const afterComma = tokens.findIndex(token => token.kind === 'comma') + 1;
    const lineEnd = tokens.findIndex((token, index) => index >= afterComma && token.kind === 'break');
    const splice = (at, spell) => joinTokens(tokens.slice(0, at)) + print(indent).map(spell).join('') + joinTokens(tokens.slice(at));
    if (lineEnd >= 0)
        return splice(lineEnd, entry => `${style.lineEnd}${indent}${entry},`);
    // A break that comes before the comma shows a file that starts its lines with commas.
    const comma = hasToken(tokens, 'break') ? `${style.lineEnd}${indent},` : ',';
    const separator = comma + spaceAfterComma(container, style);
    return splice(tokens[afterComma]?.kind === 'space' ? afterComma + 1 : afterComma, entry => entry + separator);
}

;// CONCATENATED MODULE: ./src/json/printing/preserve/refit.ts

/** Gives a value from another file this file's indentation and line ends. Its spelling and comments stay. */
function refit(value, indent, style) {
    if (!/[\r\n]/.test(value))
        return value;
    const tokens = tokenize(value);
    return style.isOneLine && !hasToken(tokens, 'comment') ? joinLines(tokens, style) : reindent(tokens, indent, style);
}
function joinLines(tokens, { colon, space }) {
    const spell = ({ kind, text }) => (kind === 'colon' ? colon : kind === 'comma' ? text + space : text);
    return tokens
        .filter(token => !isBlank(token))
        .map(spell)
        .join('');
}
function reindent(tokens, indent, { lineEnd, unit }) {
    /** For each open bracket, the indentation of its line. */
    const open = [];
    let result = '';
    let oldIndent = '';
    let newIndent = indent;
    let atLineStart = false;
    for (const { kind, text } of tokens) {
        if (kind === 'break') {
            result += lineEnd;
            oldIndent = '';
            atLineStart = true;
        }
        else if (atLineStart && kind === 'space') {
            oldIndent = text;
        }
        else {
            if (atLineStart) {
                newIndent = (open.at(-1) ?? indent) + (kind === 'close' ? '' : unit);
                result += newIndent;
                atLineStart = false;
            }
            if (kind === 'open')
                open.push(newIndent);
            if (kind === 'close')
                open.pop();
            result += kind === 'comment' ? shiftComment(text, oldIndent, newIndent, lineEnd) : text;
        }
    }
    return result;
}
/** The further lines of a block comment move as far as its first line did. */
function shiftComment(comment, from, to, lineEnd) {
    const shift = (line, index) => index > 0 && line !== '' && line.startsWith(from) ? to + line.slice(from.length) : line;
    return comment
        .split(/\r\n?|\n/)
        .map(shift)
        .join(lineEnd);
}

;// CONCATENATED MODULE: ./src/json/printing/preserve/print.ts








/** The file that `root` was read from, with the edits in `document`. Every span that no edit touches is copied. */
function printPreserved(root, document) {
    const printer = new Printer(root.source.text, 0, detectStyle(root));
    printer.applyToEntry(document);
    return printer.finish(root.source.text.length);
}
/** Copies a text from left to right, and splices edits into it on the way. */
class Printer {
    constructor(text, copiedTo, style) {
        this.text = text;
        this.copiedTo = copiedTo;
        this.style = style;
        this.parts = [];
    }
    finish(end) {
        this.splice(end, end, '');
        return this.parts.join('');
    }
    /** `owner` is the entry that holds the draft. */
    applyEdits(draft, owner) {
        if (draft.isReshaped)
            this.applyReshaping(draft, owner);
        else
            draft.reached.forEach(entry => entry && this.applyToEntry(entry));
    }
    applyReshaping(draft, owner) {
        const container = draft.original;
        let added = [];
        const print = (indent) => added.map(entry => this.printNewEntry(draft, entry, indent));
        let keptEnd = container.start + 1;
        let index = 0;
        let afterKept = 0;
        for (const entry of draft.allEntries) {
            const { span: next, isRemoved } = entry;
            if (!next) {
                if (!isRemoved)
                    added.push(entry);
            }
            else if (isRemoved) {
                index++;
            }
            else {
                if (afterKept < index || added.length > 0) {
                    const gap = afterKept < index ? cutEntries(container, afterKept, index) : this.text.slice(keptEnd, next.start);
                    const filled = added.length > 0 ? insertEntries({ container, next, gap, print }, this.style) : gap;
                    this.splice(keptEnd, next.start, filled);
                    added = [];
                }
                this.applyToEntry(entry);
                keptEnd = next.value.end;
                afterKept = ++index;
            }
        }
        const lostLastEntries = afterKept < container.entries.length;
        if (!lostLastEntries && added.length === 0)
            return;
        const closer = container.end - 1;
        const ending = lostLastEntries
            ? cutEntries(container, afterKept, container.entries.length)
            : this.text.slice(keptEnd, closer);
        if (added.length === 0) {
            this.splice(keptEnd, closer, afterKept === 0 && ending.trim() === '' ? '' : ending);
            return;
        }
        const prefersInline = container.entries.length === 0 && this.prefersInline(draft, added, owner);
        const newEntries = { container, ending, followsEntry: afterKept > 0, prefersInline, print };
        this.splice(keptEnd, closer, appendEntries(newEntries, this.style));
    }
    applyToEntry({ span: original, newKeyText, value }) {
        if (!original)
            return;
        if (newKeyText)
            this.splice(original.start, original.end, newKeyText);
        if (value === original.value)
            return;
        if (value instanceof draft_Draft && value.original === original.value) {
            this.applyEdits(value, original);
        }
        else {
            const { source, start, end } = original.value;
            this.splice(start, end, node_isContainer(value) ? this.printNewValue(value, source.indentAt(start)) : rawText(value));
        }
    }
    printNewEntry({ kind }, { keyText, value }, indent) {
        return (kind === 'object' ? keyText + this.style.colon : '') + this.printNewValue(value, indent);
    }
    /** A new value is a span of another text, and may have been edited since, as by a later layer. */
    printNewValue(value, indent) {
        if (!(value instanceof draft_Draft))
            return refit(rawText(value), indent, this.style);
        const printer = new Printer(value.original.source.text, value.original.start, this.style);
        printer.applyEdits(value);
        return refit(printer.finish(value.original.end), indent, this.style);
    }
    /** An empty container follows the line that it is in. An array also takes scalars as the transform wrote them. */
    prefersInline({ kind }, added, owner) {
        if (this.style.isOneLine || (owner && !startsLine(owner)))
            return true;
        return kind === 'array' && added.every(({ value }) => !node_isContainer(value) && !startsLine(value));
    }
    splice(start, end, text) {
        this.parts.push(this.text.slice(this.copiedTo, start), text);
        this.copiedTo = end;
    }
}

;// CONCATENATED MODULE: ./src/json/printing/strict.ts


/** Strict JSON, laid out as JSON.stringify would. Keys, strings and numbers keep their spelling. */
function printStrict(root, { indent = '', sortKeys = false } = {}) {
    if (!node_isContainer(root))
        return rawText(root);
    const colon = indent ? ': ' : ':';
    function print(node, margin) {
        if (!node_isContainer(node))
            return rawText(node);
        const isObject = node.kind === 'object';
        const inner = margin + indent;
        const entries = isObject && sortKeys ? node.entries.toSorted((a, b) => ordinal_compareOrdinal(a.key, b.key)) : node.entries;
        const lines = entries.map(entry => inner + (isObject ? entry.keyText + colon : '') + print(entry.value, inner));
        const body = lines.length > 0 ? lines.join() + margin : '';
        return isObject ? `{${body}}` : `[${body}]`;
    }
    return print(root, indent ? '\n' : '');
}

;// CONCATENATED MODULE: ./src/json/reading/syntax-causes.ts
const NUMBER_FIX = 'Write a number like 0.5 or 12, or put it in double quotes if it is text.';
const COMMENT_FIX = 'Start a comment with //.';
/** Mistakes that the text at the error shows by itself, whatever the parser expected there. */
const KNOWN_MISTAKES = [
    [/^(<{7}|={7}|>{7}|\|{7})/, 'There is a merge conflict marker here. Resolve the conflict.'],
    [/^```/, 'This is a Markdown code fence, copied along with the JSON. Delete the line.'],
    [/^['`]/, 'Single quotes are not JSON. Use straight double quotes.'],
    [/^[‘’‚“”„«»]/, 'Curly quotes, as word processors write them, are not JSON. Use straight double quotes.'],
    [/^\/\*/, 'This comment is never closed. End it with */.'],
    [/^(#\{|\$[{(]|\{\{|%\w|__\w)/, 'A placeholder without quotes is not JSON. Put it in double quotes.'],
    [/^(#|\/|<!--)/, `This is not a JSON comment. ${COMMENT_FIX}`],
    [/^</, 'This looks like XML or HTML, not JSON. Check that it is the right file.'],
    [/^(ï»¿)/, 'A byte-order mark was saved as text here. Delete these three characters.'],
    [/^[\p{Z}\p{C}]/u, 'There is an invisible character here, such as a no-break space. Delete it, or type a space.']
];
/** Names the cause of a syntax error in plain words. It quotes only a token's name, since text may be a secret. */
function explainSyntax(text, offset, expected) {
    const ahead = text.slice(offset, offset + 40);
    if (ahead === '') {
        return { offset, message: 'The file ends too early. Close every { and [, or restore the part that was cut off.' };
    }
    const wantsString = expected === 'key' || expected === 'value';
    if (wantsString && ahead.startsWith('"'))
        return explainString(text, offset);
    const [, token] = /^#\{([\w.-]+)(?::json)?\}#/.exec(text.slice(offset, offset + 200)) ?? [];
    if (token && expected === 'value') {
        const typed = `For a number, a boolean or a list, write "#{${token}:json}#".`;
        return { offset, message: `A token without quotes is not JSON. Put it in double quotes. ${typed}` };
    }
    const knownCause = KNOWN_MISTAKES.find(([pattern]) => pattern.test(ahead))?.[1];
    return { offset, message: knownCause ?? explainByExpectation(text.charAt(offset - 1), ahead, expected) };
}
/** The length of the escape whose backslash is at `offset`; 0 if it is none. */
function escapeLength(text, offset) {
    const letter = text.charAt(offset + 1);
    if (letter === 'u')
        return /^[\da-f]{4}$/i.test(text.slice(offset + 2, offset + 6)) ? 6 : 0;
    return letter !== '' && '"\\/bfnrt'.includes(letter) ? 2 : 0;
}
function explainString(text, start) {
    for (let offset = start + 1; offset < text.length && !/[\r\n]/.test(text.charAt(offset)); offset++) {
        if (text.charAt(offset) < ' ') {
            return { offset, message: 'A string cannot contain a tab or another control character. Write a tab as \\t.' };
        }
        if (text[offset] !== '\\')
            continue;
        if (escapeLength(text, offset) === 0) {
            return { offset, message: 'A lone backslash starts an escape. In a Windows path, write each backslash twice.' };
        }
        offset++;
    }
    const fix = 'Add the straight double quote; write a line break as \\n, and a backslash at the end twice.';
    return { offset: start, message: `This string has no closing quote on its line. ${fix}` };
}
function explainByExpectation(previous, ahead, expected) {
    switch (expected) {
        case 'end':
            return 'There is more text after the end of the settings. Remove it, or the } that closes them too early.';
        case 'colon':
            return 'A colon is missing between the key and its value. Add it.';
        case 'key':
            if (ahead.startsWith(','))
                return 'There is a comma too many. Remove it.';
            if (ahead.startsWith(']'))
                return 'This ] closes an object. Write }.';
            return 'A key in double quotes must come here. Put quotes around the key.';
        case 'value':
            return explainValue(ahead);
        case 'comma or }':
        case 'comma or ]':
            return explainSeparator(previous, ahead, expected.slice(-1));
    }
}
function explainValue(ahead) {
    if (/^[,}\]]/.test(ahead))
        return 'A value is missing here. Add it, or remove the extra comma.';
    if (/^(true|false|null|none)\b/i.test(ahead))
        return 'JSON spells these in lower case: true, false, null.';
    if (/^([-+.\d]|NaN\b|Infinity\b)/.test(ahead))
        return `This is not a JSON number. ${NUMBER_FIX}`;
    return 'This is not a JSON value. Put text in double quotes.';
}
function explainSeparator(previous, ahead, closer) {
    if (/^[}\]]/.test(ahead))
        return `This bracket does not match the one that is open. A ${closer} must come first.`;
    if (ahead.startsWith(';'))
        return 'A semicolon does not separate values. Write a comma.';
    if (ahead.startsWith(':'))
        return 'A colon is not allowed here. Check for a missing { or ] before it.';
    if (/\d/.test(previous) && /^[\w.:-]/.test(ahead))
        return `This is not a JSON number. ${NUMBER_FIX}`;
    if (previous === '"' && !ahead.startsWith('"')) {
        return 'The string ended at the quote before this. Write a quote inside a string as \\", or add a missing comma.';
    }
    return 'A comma is missing before this. Add it after the previous value.';
}

;// CONCATENATED MODULE: ./src/json/reading/parse.ts




const MAX_DEPTH = 256;
const MAX_FILE_BYTES = 32 * 2 ** 20;
/** Memory grows with the number of values, not of bytes. */
const MAX_VALUES = 4_000_000;
/** A text longer than this is checked before its tree is built, so that refusing it takes little memory. */
const LARGE_TEXT = 2 ** 21;
/** A settings file's top-level object or array, or undefined if it has only comments and white space. */
function parse_parseDocument(source) {
    if (source.text.length > LARGE_TEXT)
        checkSyntax(source);
    const root = new Parser(source, true).document();
    if (root === undefined || node_isContainer(root))
        return root;
    const message = `The file contains ${describeType(root)}, but settings must be an object or an array. Put them between { and }.`;
    throw new problem_ProblemError({ code: 'syntax', message, ...source.locate(root.start) });
}
/**
 * For a generated file that is too large for a tree. Each object or array at `depth` goes to `visit`, and is then
 * dropped: in the result it is empty. The top level has depth 1.
 */
function parseInParts(source, depth, visit) {
    return new Parser(source, true, { depth, visit }).document();
}
function refuseSize(file) {
    const message = `The file is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it, or move its data elsewhere.`;
    throw new problem_ProblemError({ code: 'limit', file, message });
}
/** A value of any type that comes from no file. */
function parseValue(text, { origin, isSecret, isVerbatim, definitions } = {}) {
    const parser = new Parser(new source_Source('', text, origin, isSecret, isVerbatim, definitions), true);
    return parser.document() ?? parser.fail('value');
}
function stringNode(content) {
    const text = JSON.stringify(content);
    return { kind: 'string', source: new source_Source('', text), start: 0, end: text.length };
}
/** Throws what parsing would throw, and keeps no tree. */
function checkSyntax(source) {
    new Parser(source, false).document();
}
// The runs of characters are left to regular expressions, which are fast before the engine has warmed up.
const PLAIN_STRING = /"[ !#-[\]-\uffff]*"/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const KEYWORD = /(?:true|false|null)(?![^ \t\r\n{}[\]":,/])/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
/** The node for a value that is not kept. Allocating nodes only to drop them doubles the time of a syntax check. */
const PLACEHOLDER = { kind: 'object', source: new source_Source('', ''), start: 0, end: 0, entries: [] };
/** No library's parser keeps every spelling, limits depth and size, and leaves the text out of its errors. */
class Parser {
    constructor(source, keepsTree, parts) {
        this.source = source;
        this.keepsTree = keepsTree;
        this.parts = parts;
        this.position = 0;
        this.values = 0;
        /** The entries of all open containers. Each takes its own as a slice, which has no spare capacity. */
        this.pending = [];
        this.text = source.text;
    }
    document() {
        if (this.peek() === undefined)
            return undefined;
        const root = this.value(0);
        return this.peek() === undefined ? root : this.fail('end');
    }
    fail(expected) {
        const { offset, message } = explainSyntax(this.text, this.position, expected);
        throw new problem_ProblemError({ code: 'syntax', message, ...source_locationAfter(this.source.name, this.text.slice(0, offset)) });
    }
    value(depth) {
        const first = this.peek();
        if (++this.values > MAX_VALUES) {
            this.refuse(`The file has more than ${MAX_VALUES / 1e6} million values. Split it, or move its data elsewhere.`);
        }
        if (first === '{')
            return this.container('object', '}', depth + 1);
        if (first === '[')
            return this.container('array', ']', depth + 1);
        const start = this.position;
        const kind = first === '"' ? this.string('value') : this.literal(first);
        return this.keepsTree ? { kind, source: this.source, start, end: this.position } : PLACEHOLDER;
    }
    container(kind, closer, depth) {
        if (depth > MAX_DEPTH) {
            this.refuse(`Values are nested more than ${MAX_DEPTH} levels deep. Flatten the settings.`);
        }
        const start = this.position++;
        const firstEntry = this.pending.length;
        const valuesBefore = this.values;
        while (this.peek() !== closer) {
            if (kind === 'object')
                this.member(depth);
            else
                this.item(depth);
            const next = this.peek();
            if (next === ',')
                this.position++;
            else if (next !== closer)
                this.fail(kind === 'object' ? 'comma or }' : 'comma or ]');
        }
        const end = ++this.position;
        if (!this.keepsTree)
            return PLACEHOLDER;
        const container = { kind, source: this.source, start, end, entries: this.pending.splice(firstEntry) };
        if (depth !== this.parts?.depth)
            return container;
        this.parts.visit(container);
        this.values = valuesBefore;
        return PLACEHOLDER;
    }
    member(depth) {
        if (this.peek() !== '"')
            this.fail('key');
        const start = this.position;
        this.string('key');
        const end = this.position;
        if (this.peek() !== ':')
            this.fail('colon');
        this.position++;
        const value = this.value(depth);
        if (!this.keepsTree)
            return;
        const key = stringValue({ source: this.source, start, end });
        this.pending.push(new ParsedEntry(this.source, start, end, key, value));
    }
    item(depth) {
        const value = this.value(depth);
        if (this.keepsTree)
            this.pending.push(new ParsedEntry(this.source, value.start, value.start, '', value));
    }
    literal(first) {
        if (this.take(NUMBER))
            return 'number';
        return this.take(KEYWORD) ? (first === 'n' ? 'null' : 'boolean') : this.fail('value');
    }
    string(expected) {
        if (this.take(PLAIN_STRING))
            return 'string';
        let at = this.position + 1;
        for (let character = this.text.charAt(at); character !== '"'; character = this.text.charAt(at)) {
            // Past the end of the text, the character is empty.
            const length = character === '\\' ? escapeLength(this.text, at) : Number(character >= ' ');
            if (length === 0)
                this.fail(expected);
            at += length;
        }
        this.position = at + 1;
        return 'string';
    }
    /** Moves past white space and comments, and returns the character that follows. */
    peek() {
        const { text } = this;
        for (let at = this.position; at < text.length; at++) {
            const code = text.charCodeAt(at);
            if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09)
                continue;
            this.position = at;
            if (text[at] !== '/' || !this.takeComment())
                return text[at];
            at = this.position - 1;
        }
        this.position = text.length;
        return undefined;
    }
    takeComment() {
        if (!this.text.startsWith('/*', this.position))
            return this.take(LINE_COMMENT);
        const end = this.text.indexOf('*/', this.position + 2);
        if (end < 0)
            this.fail('value');
        this.position = end + 2;
        return true;
    }
    take(pattern) {
        pattern.lastIndex = this.position;
        if (!pattern.test(this.text))
            return false;
        this.position = pattern.lastIndex;
        return true;
    }
    refuse(message) {
        const location = source_locationAfter(this.source.name, this.text.slice(0, this.position));
        throw new problem_ProblemError({ code: 'limit', message, ...location });
    }
}

;// CONCATENATED MODULE: ./src/json/reading/decode.ts



/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is refused, never guessed. */
function decode(file, bytes) {
    const refuse = (readable, cause) => {
        const message = `${cause} Save the file as UTF-8.`;
        throw new ProblemError({ code: 'encoding', message, ...locationAfter(file, withoutBom(readable)) });
    };
    if (isLockedByGitCrypt(bytes)) {
        throw new ProblemError({
            code: 'encoding',
            file,
            message: 'git-crypt has locked this file. Run git-crypt unlock first.'
        });
    }
    if (isUtf32(bytes))
        refuse('', 'The file is saved as UTF-32, which cannot be read.');
    const order = utf16ByteOrder(bytes);
    const text = order ? decodeUtf16(bytes, order) : bytes.toString('utf8');
    const badOffset = order ? firstBadUtf16(bytes, text) : firstBadUtf8(bytes, text);
    if (badOffset >= 0) {
        const cause = order
            ? 'The file starts as UTF-16, but has an invalid character here.'
            : 'This character is not UTF-8; the file is probably saved in a legacy code page such as Windows-1252.';
        refuse(text.slice(0, badOffset), cause);
    }
    const zero = text.indexOf('\0');
    if (zero >= 0)
        refuse(text.slice(0, zero), 'There is a zero byte here; the file is damaged or mixes two encodings.');
    return new Source(file, withoutBom(text));
}
function isLockedByGitCrypt(bytes) {
    return bytes.toString('latin1', 0, 9) === '\0GITCRYPT';
}
/** A text that someone else has decoded. */
function textToSource(name, text) {
    return text.length > MAX_FILE_BYTES ? refuseSize(name) : new source_Source(name, withoutBom(text));
}
/** Tools that add a mark without looking leave more than one. */
function withoutBom(text) {
    return text.replace(/^\uFEFF+/, '');
}
function isUtf32(bytes) {
    if (bytes.length < 4)
        return false;
    return [bytes.readUInt32LE(), bytes.readUInt32BE()].some(first => first === 0xfeff || (first > 0 && first < 0x80));
}
/** JSON starts with an ASCII character, so without a mark the zero half of that character tells the order. */
function utf16ByteOrder(bytes) {
    if (bytes.length < 2)
        return undefined;
    if (bytes.readUInt16LE() === 0xfeff || bytes[1] === 0)
        return 'little';
    if (bytes.readUInt16BE() === 0xfeff || bytes[0] === 0)
        return 'big';
    return undefined;
}
function decodeUtf16(bytes, order) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return (order === 'big' ? Buffer.from(whole).swap16() : whole).toString('utf16le');
}
function firstBadUtf16(bytes, text) {
    const loneSurrogate = text.search(/\p{Surrogate}/u);
    return loneSurrogate < 0 && bytes.length % 2 === 1 ? text.length : loneSurrogate;
}
/** Node puts U+FFFD for a bad byte. The first one that the file does not itself spell out is the damage. */
function firstBadUtf8(bytes, text) {
    let byte = 0;
    let scanned = 0;
    for (let at = text.indexOf('\uFFFD'); at >= 0; at = text.indexOf('\uFFFD', at + 1)) {
        byte += Buffer.byteLength(text.slice(scanned, at));
        scanned = at;
        if (bytes[byte] !== 0xef || bytes[byte + 1] !== 0xbf || bytes[byte + 2] !== 0xbd)
            return at;
    }
    return -1;
}
/** Undefined if the file has nothing but comments and white space. */
function parseBytes(bytes, name) {
    return parseDocument(decode(name, bytes));
}

;// CONCATENATED MODULE: ./src/json/tree/path.ts


function path_stepTo(parent, entry, index) {
    return parent.kind === 'array' ? index : entry.key;
}
/** A spread would leave spare room in each of the many paths that a run keeps. */
function pathTo(parent, step) {
    return parent.toSpliced(parent.length, 0, step);
}
/** The path as .NET writes it. */
function colonPath(path) {
    return path.join(':');
}
/** The path as a directive writes it, in which "$" is a whole file that is an array. */
function directivePath(path) {
    return colonPath(path) || '$';
}
function quotePath(path) {
    return path.length > 0 ? wording_quote(colonPath(path)) : 'the top level';
}
/** The name by which .NET knows a setting. It is the same however the keys are nested, and in any case. */
function settingName(path) {
    return foldCase(colonPath(path));
}
/** The same for all items of a list, whose indexes shift. */
function nameWithoutIndexes(path) {
    return settingName(path).replace(/:(0|[1-9]\d*)(?=:|$)/g, ':0');
}
/** The first segment of a key, as a `settingName`. */
function firstSegment(key) {
    const colon = key.indexOf(':');
    return foldCase(colon < 0 ? key : key.slice(0, colon));
}

;// CONCATENATED MODULE: ./src/json/tree/locate.ts




/** Enough to name in a message. A key may be there thousands of times. */
const MAX_CANDIDATES = 12;
const KEY_CASES = ['insensitive', 'sensitive'];
/** A setting that a key has led to. Its value follows later edits. */
class Found {
    constructor(parent, entry, path) {
        this.parent = parent;
        this.entry = entry;
        this.path = path;
        this.kind = 'found';
    }
    get value() {
        return this.entry.value;
    }
}
/**
 * Follows a key, which may be a colon path. At each level a literal key wins, the longest first.
 * Where two spellings lead on, the one that reaches the setting is taken.
 */
function locate(section, key, keyCase) {
    if (!key.includes(':'))
        return find(section, key, keyCase) ?? missingAt(section, key);
    let deadEnd;
    for (const head of pathsLeadingTo(key).reverse()) {
        const step = find(section, head, keyCase);
        if (!step)
            continue;
        if (head === key || step.kind === 'ambiguous')
            return step;
        const inner = enter(step);
        const target = inner && locate(inner, key.slice(head.length + 1), keyCase);
        if (target && target.kind !== 'missing')
            return target;
        deadEnd ??= target;
    }
    return deadEnd ?? missingAt(section, key);
}
/**
 * Every setting whose flattened path is `key`, ignoring case, followed by the places where one could be added.
 * To .NET they are all the same setting, because it merges sections of the same name.
 */
function locateAll(section, key) {
    const heads = pathsLeadingTo(key).reverse();
    const targets = heads.flatMap(head => findAll(section, head).flatMap(step => {
        if (head === key)
            return [step];
        const inner = enter(step);
        return inner ? locateAll(inner, key.slice(head.length + 1)) : [];
    }));
    return [...targets, missingAt(section, key)].sort((a, b) => Number(a.kind === 'missing') - Number(b.kind === 'missing'));
}
function findAll(parent, key) {
    if (parent.value.kind === 'object') {
        return parent.value.named(key, false).map(entry => found(parent, entry, entry.key));
    }
    const entry = isIndex(key) ? parent.value.entries[Number(key)] : undefined;
    return entry ? [found(parent, entry, Number(key))] : [];
}
/** Looks for one literal key, or one index. An exact match wins over one that ignores case. */
function find(parent, key, keyCase) {
    const { value: draft, path } = parent;
    if (draft.kind === 'array')
        return findAll(parent, key)[0];
    const exact = draft.named(key, true, MAX_CANDIDATES);
    const entries = exact.length > 0 || keyCase === 'sensitive' ? exact : draft.named(key, false, MAX_CANDIDATES);
    const candidates = entries.map(entry => found(parent, entry, entry.key));
    return candidates.length > 1 ? { kind: 'ambiguous', path: [...path, key], candidates } : candidates[0];
}
/** Reads a field of an array item. A field may be a colon path. */
function readField(item, field, keyCase) {
    if (!node_isContainer(item))
        return undefined;
    const target = locate({ value: item instanceof draft_Draft ? item : new draft_Draft(item), path: [] }, field, keyCase);
    if (target.kind === 'ambiguous')
        return 'ambiguous';
    return target.kind === 'found' ? target.value : undefined;
}
function found(parent, entry, step) {
    return new Found(parent, entry, pathTo(parent.path, step));
}
function missingAt(parent, key) {
    const step = parent.value.kind === 'array' && isIndex(key) ? Number(key) : key;
    return { kind: 'missing', parent, key, path: pathTo(parent.path, step) };
}
function arrayEnd(array) {
    return missingAt(array, String(array.value.entries.length));
}
/** An object has room for any key; an array only at its end. */
function hasRoom({ parent, key }) {
    return parent.value.kind === 'object' || key === String(parent.value.entries.length);
}
/** The setting as a section. Undefined if its value is a scalar. */
function enter({ entry, path, parent }) {
    const value = entry.open();
    return value && { value, path, entry, parent };
}
function listChildren(section) {
    return section.value.entries.map((entry, index) => found(section, entry, path_stepTo(section.value, entry, index)));
}
/** False once the setting, or any section around it, has been removed or replaced. */
function isStillThere({ entry, parent }) {
    if (!parent)
        return true;
    return !entry?.isRemoved && (parent.entry?.value ?? parent.value) === parent.value && isStillThere(parent);
}
function isIndex(key) {
    return /^(0|[1-9]\d*)$/.test(key);
}
/** The setting that .NET reads under this path, however the file nests or spells it. */
function settingAt(root, path) {
    const target = locate({ value: root instanceof draft_Draft ? root : new draft_Draft(root), path: [] }, colonPath(path), 'insensitive');
    if (target.kind === 'ambiguous')
        return target.candidates[0];
    return target.kind === 'found' ? target : undefined;
}

;// CONCATENATED MODULE: ./src/json/tree/setting.ts




function rootSetting(value) {
    return { value, path: [] };
}
function settingsIn(parent) {
    const { value } = parent;
    return isContainer(value)
        ? value.entries.map((entry, index) => childSetting(parent, entry, stepTo(value, entry, index)))
        : [];
}
function childSetting(parent, entry, step) {
    return { value: entry.value, path: pathTo(parent.path, step), entry, parent };
}
/** Follows exact keys. */
function follow(root, path) {
    return path.reduce((setting, step) => setting && stepInto(setting, step), rootSetting(root));
}
function stepInto(parent, step) {
    const { value } = parent;
    if (!isContainer(value) || (value.kind === 'array') !== (typeof step === 'number'))
        return undefined;
    const entry = typeof step === 'number' ? value.entries[step] : findMember(value, step);
    return entry && childSetting(parent, entry, step);
}
function findMember(object, key) {
    if (object instanceof Draft)
        return object.member(key);
    return object.entries[findPositions(object, key, true)[0] ?? -1];
}
/** The entries that lead to the setting, from the top. */
function entriesLeadingTo({ entry, parent }) {
    return entry && parent ? [...entriesLeadingTo(parent), entry] : [];
}
/** All settings below `parent`, in the order of the file. An entry that fails `isWanted` is skipped with all in it. */
function listDescendants(parent, isWanted = () => true, found = []) {
    const { value } = parent;
    if (!node_isContainer(value))
        return found;
    value.entries.forEach((entry, index) => {
        if (!isWanted(entry))
            return;
        const child = childSetting(parent, entry, path_stepTo(value, entry, index));
        found.push(child);
        listDescendants(child, isWanted, found);
    });
    return found;
}
/** The settings as .NET sees them: the scalars, and the containers with nothing in them. */
function listLeaves(root, isWanted) {
    return listDescendants(rootSetting(root), isWanted).filter(({ value }) => !hasChildren(value));
}

;// CONCATENATED MODULE: ./src/json/values/duplicates.ts



/**
 * The duplicate keys by .NET's rule: the same flattened path, ignoring case. Values that are known to have none are
 * skipped.
 */
function findDuplicates(root, isKnownClean = () => false) {
    const found = [];
    /** `seen` exists only below keys that could lead to the same path, which keeps the usual file cheap. */
    function visit(parent, container, seen) {
        const repeatedHeads = seen || container.kind === 'array' ? undefined : findRepeatedHeads(container);
        const shared = seen ?? (repeatedHeads && new Map());
        container.entries.forEach((entry, index) => {
            const { value } = entry;
            const seenPaths = seen ?? (repeatedHeads?.has(firstSegment(entry.key)) ? shared : undefined);
            if (!seenPaths && (!node_isContainer(value) || isKnownClean(value)))
                return;
            const setting = childSetting(parent, entry, path_stepTo(container, entry, index));
            if (node_isContainer(value) && node_hasChildren(value))
                return visit(setting, value, seenPaths);
            const first = seenPaths?.get(settingName(setting.path));
            if (first)
                found.push({ first, second: setting });
            else
                seenPaths?.set(settingName(setting.path), setting);
        });
    }
    visit(rootSetting(root), root, undefined);
    return found;
}
/** The first path segments that more than one key starts with. */
function findRepeatedHeads({ entries }) {
    const heads = new Set();
    let repeatedHeads;
    for (const { key } of entries) {
        const head = firstSegment(key);
        if (heads.has(head))
            (repeatedHeads ??= new Set()).add(head);
        else
            heads.add(head);
    }
    return repeatedHeads;
}

;// CONCATENATED MODULE: ./src/transform/editing/edit.ts


/** Filling a token does not make the value around it someone else's. */
function isFilling({ cause }) {
    return 'input' in cause && cause.span !== undefined;
}
/** Whether the edit fills a token from `$variables`. */
function isVariableFilling(edit) {
    return isFilling(edit) && definitionsIn(edit.after).length > definitionsIn(edit.before).length;
}
/** An option has no line in any file, so its problems name it, and go to the base that it was editing. */
function problemAt(cause, base, problem) {
    if ('input' in cause && !cause.span) {
        return { ...problem, message: `${problem.message} (From ${cause.input}.)`, file: base.source.name };
    }
    return { ...problem, ...toLocation(cause.span) };
}

;// CONCATENATED MODULE: ./src/transform/editing/duplicate-keys.ts







const duplicatesByBase = new WeakMap();
function findDuplicateKeys(editor) {
    const { base, edits } = editor;
    const inBase = cached(duplicatesByBase, base, () => new Set(findDuplicates(base).map(({ second }) => settingName(second.path))));
    return inBase.size > 0 || edits.some(addsKeys) ? searchOutput(editor, inBase) : [];
}
/** `inBase` are the names of the duplicates that the base has already. */
function searchOutput(editor, inBase) {
    const { base, root, edits } = editor;
    // Filling a token cannot be refused, so blaming it would repeat the work forever.
    const suspects = edits.filter(edit => addsKeys(edit) && !isFilling(edit));
    const editIndexes = new Map(suspects.map(({ entry }, index) => [entry, index]));
    /** The last edit that gave either of the two its path. Renaming a parent of both did not. */
    function findCulprit(first, second) {
        const entries = [...entriesLeadingTo(first), ...entriesLeadingTo(second)];
        const indexes = entries.map(entry => {
            const index = editIndexes.get(entry) ?? -1;
            const isParentOfBoth = entries.indexOf(entry) !== entries.lastIndexOf(entry);
            return suspects[index]?.kind === 'renamed' && isParentOfBoth ? -1 : index;
        });
        return suspects[Math.max(...indexes)]?.cause;
    }
    const isKnownClean = (node) => inBase.size === 0 && 'source' in node && node.source === base.source;
    return findDuplicates(root.value, isKnownClean).map(({ first, second }) => {
        const culprit = inBase.has(settingName(second.path)) ? undefined : findCulprit(first, second);
        return { culprit, problem: describeDuplicate(second, culprit, editor) };
    });
}
function describeDuplicate({ path, entry }, culprit, { base, secrets }) {
    const problem = `${secrets.subject(path)} ${culprit ? 'would be' : 'is'} a duplicate key, because .NET ignores case and reads "A:B" as B inside A.`;
    if (culprit) {
        return problemAt(culprit, base, { code: 'already-exists', path, message: `${problem} Change the existing one.` });
    }
    const message = `${problem} .NET refuses the file. Keep only one.`;
    return { code: 'duplicate-key', path, message, ...toLocation(entry?.span) };
}
function addsKeys({ kind, after }) {
    return kind === 'added' || kind === 'renamed' || (kind === 'replaced' && after !== undefined && node_isContainer(after));
}

;// CONCATENATED MODULE: ./src/json/values/decimal.ts

function isJsonNumber(text) {
    return /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/.test(text);
}
function toDecimal(text) {
    const [mantissa = '', power = '0'] = text.split(/[eE]/);
    const [whole = '', fraction = ''] = mantissa.replace('-', '').split('.');
    const digits = whole + fraction;
    const first = digits.search(/[1-9]/);
    if (first < 0)
        return { sign: 0, digits: '', exponent: 0n };
    let end = digits.length;
    while (digits[end - 1] === '0')
        end--;
    return {
        sign: text.startsWith('-') ? -1 : 1,
        digits: digits.slice(first, end),
        exponent: BigInt(power) + BigInt(whole.length - first)
    };
}
function compareDecimals(a, b) {
    if (a.sign !== b.sign)
        return a.sign - b.sign;
    if (a.exponent !== b.exponent)
        return a.exponent < b.exponent ? -a.sign : a.sign;
    return a.sign * compareOrdinal(a.digits, b.digits);
}
function isMultiple(value, step) {
    const scale = ({ digits, exponent }) => exponent - BigInt(digits.length);
    const shift = scale(value) - scale(step);
    // The digits end in no zero, so a value with more decimals than the step is no multiple of it.
    return value.sign === 0 || (shift >= 0n && (BigInt(value.digits) * 10n ** shift) % BigInt(step.digits) === 0n);
}

;// CONCATENATED MODULE: ./src/json/values/equality.ts



const SMALL_INTEGER = /^(0|-?[1-9]\d{0,14})$/;
/**
 * A text that two values share exactly when they are equal. Formatting, escapes and key order never count. The
 * language compares numbers by value; .NET reads them as text, so that 1.10 and 1.1 are different versions.
 */
function fingerprint(node, numbers = 'by value') {
    switch (node.kind) {
        case 'object':
            return `{${node.entries
                .map(({ key, value }) => `${JSON.stringify(key)}:${fingerprint(value, numbers)}`)
                .sort()
                .join()}}`;
        case 'array':
            return `[${node.entries.map(({ value }) => fingerprint(value, numbers)).join()}]`;
        case 'string':
            return JSON.stringify(stringValue(node));
        default:
            return node.kind === 'number' && numbers === 'by value' ? normalizeNumber(rawText(node)) : rawText(node);
    }
}
function normalizeNumber(number) {
    // Most are small whole numbers, of which there may be millions.
    if (SMALL_INTEGER.test(number))
        return number;
    const { sign, digits, exponent } = toDecimal(number);
    const isSmallInteger = exponent >= digits.length && exponent <= 15;
    return isSmallInteger
        ? String(sign * Number(digits.padEnd(Number(exponent), '0')))
        : `${sign}.${digits}e${exponent.toString(16)}`;
}
function areEqual(a, b) {
    return a === b || (a.kind === b.kind && fingerprint(a) === fingerprint(b));
}
/** Whether they are written alike, apart from white space and comments. */
function haveSameText(a, b) {
    if (!node_isContainer(a))
        return !node_isContainer(b) && rawText(a) === rawText(b);
    return a === b || (node_isContainer(b) && a.entries.length === b.entries.length && printStrict(a) === printStrict(b));
}

;// CONCATENATED MODULE: ./src/transform/advice/separators.ts


/** Nobody types a longer path, and the search is quadratic in its length. */
const MAX_SEPARATORS = 24;
/** The settings that `path` names when any of its separators may stand for a colon. */
function findByAnySeparator(section, path, keyCase) {
    const whole = findKeySpellings(section, path, keyCase);
    const inner = findSeparators(path).flatMap(({ start, end }) => findKeySpellings(section, path.slice(0, start), keyCase).flatMap(step => {
        const section = enter(step);
        return section ? findByAnySeparator(section, path.slice(end), keyCase) : [];
    }));
    return whole.concat(inner);
}
function findSeparators(path) {
    const found = [];
    SEPARATOR.lastIndex = 0;
    for (let match = SEPARATOR.exec(path); match && found.length < MAX_SEPARATORS; match = SEPARATOR.exec(path)) {
        found.push({ start: match.index, end: SEPARATOR.lastIndex });
    }
    return found;
}
/** A flat key has its colons first and its dots last, as in "LogLevel:Microsoft.AspNetCore". */
function findKeySpellings(section, key, keyCase) {
    const findSpelling = (spelling) => {
        const step = find(section, spelling, keyCase);
        return step?.kind === 'ambiguous' ? step.candidates : step ? [step] : [];
    };
    const flatKeys = findSeparators(key).map(({ end }) => asColonPath(key.slice(0, end)) + key.slice(end));
    return flatKeys.length === 0 ? findSpelling(key) : [...new Set([key, ...flatKeys])].flatMap(findSpelling);
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./src/transform/advice/vocabulary.ts


const MAX_EDITS = 2;
const GRAM = 3;
/** An edit changes at most three trigrams. So a word within two edits shares at least one of any seven. */
const TRIGRAMS_TO_SEARCH = MAX_EDITS * GRAM + 1;
/** Up to this many words, comparing with each is cheaper than an index. */
const MAX_WORDS_WITHOUT_INDEX = 64;
/** Finds a known word that is spelled almost like a new one, without comparing it with all. Each word has an entry. */
class Vocabulary {
    constructor() {
        this.words = [];
        this.known = new Set();
        /** The words by each run of three letters in them. */
        this.byGram = new Map();
        this.indexed = 0;
    }
    add(letters, entry) {
        if (this.known.has(letters))
            return;
        this.known.add(letters);
        this.words.push({ letters, entry });
    }
    /** Undefined if the word itself is known. The word must have five letters or more. */
    withinTwoEdits(letters, isWanted = () => true) {
        if (this.known.has(letters))
            return undefined;
        const isNear = (word) => isWanted(word.entry) && (0,mod/* distance */.Io)(word.letters, letters) <= MAX_EDITS;
        for (const candidates of this.candidatesFor(letters)) {
            const word = candidates.find(isNear);
            if (word)
                return word.entry;
        }
        return undefined;
    }
    /** The words that share one of the rarest trigrams of `letters`. */
    candidatesFor(letters) {
        if (this.words.length <= MAX_WORDS_WITHOUT_INDEX)
            return [this.words];
        for (const word of this.words.slice(this.indexed)) {
            for (const gram of splitTrigrams(word.letters))
                addTo(this.byGram, gram, word);
        }
        this.indexed = this.words.length;
        return splitTrigrams(letters)
            .map(gram => this.byGram.get(gram) ?? [])
            .sort((a, b) => a.length - b.length)
            .slice(0, TRIGRAMS_TO_SEARCH);
    }
}
/** With the padding, five letters give seven trigrams. */
function splitTrigrams(letters) {
    const padded = `\0\0${letters}\0\0`;
    return Array.from({ length: letters.length + GRAM - 1 }, (_, start) => padded.slice(start, start + GRAM));
}

;// CONCATENATED MODULE: ./src/transform/advice/spelling.ts




/** Nobody types a longer key, and edit distance is quadratic. */
const MAX_KEY_LENGTH = 200;
/** Suggestions stop after this many comparisons, so that countless mistakes stay fast. */
const SUGGESTION_BUDGET = 200_000;
const MIN_LETTERS = 5;
/** Finds keys that are spelled almost like a given one. */
class Speller {
    constructor() {
        this.budget = SUGGESTION_BUDGET;
    }
    /** The key that was most likely meant by one that does not exist. */
    nearest(object, key) {
        if (this.budget <= 0)
            return undefined;
        this.budget -= object.entries.length;
        const wanted = readings(key).map(foldCase);
        let best;
        for (const entry of object.entries) {
            if (entry.key.length > MAX_KEY_LENGTH)
                continue;
            for (const reading of wanted) {
                const edits = (0,mod/* distance */.Io)(reading, foldCase(entry.key));
                if (edits <= Math.max(2, reading.length / 2) && edits < (best?.edits ?? Infinity)) {
                    best = { key: entry.key, edits };
                }
            }
        }
        return best?.key;
    }
    /** A sibling so close to a new key that the new one is probably a typo. "Server2" beside "Server1" is none. */
    nearMiss(object, key) {
        const vocabulary = this.getVocabulary(object);
        for (const letters of readings(key).map(withoutDigits)) {
            const entry = letters.length >= MIN_LETTERS ? vocabulary.withinTwoEdits(letters, ({ isRemoved }) => !isRemoved) : undefined;
            if (entry)
                return entry;
        }
        return undefined;
    }
    getVocabulary(object) {
        this.vocabularies ??= new Map();
        const known = cached(this.vocabularies, object, () => ({ vocabulary: new Vocabulary(), entriesRead: 0 }));
        for (const entry of object.allEntries.slice(known.entriesRead)) {
            if (!entry.isRemoved && entry.key.length <= MAX_KEY_LENGTH)
                known.vocabulary.add(withoutDigits(entry.key), entry);
        }
        known.entriesRead = object.allEntries.length;
        return known.vocabulary;
    }
}
/** For names of variables. "Domian" is a typo of "Domain", but "DbPort" is none of "DbHost", nor "Db2" of "Db1". */
function isTypoOf(typed, name) {
    if (typed === name || Math.max(typed.length, name.length) > MAX_KEY_LENGTH)
        return false;
    if (foldCase(typed) === foldCase(name))
        return true;
    const [a = '', b = ''] = [typed, name].map(withoutDigits);
    const letters = Math.min(a.length, b.length);
    const edits = (0,mod/* distance */.Io)(a, b);
    if (edits === 1)
        return letters >= MIN_LETTERS - 1;
    if (edits !== 2)
        return false;
    const sorted = (text) => Array.from(text).sort().join('');
    return a.length === b.length ? letters >= MIN_LETTERS - 1 && sorted(a) === sorted(b) : letters >= MIN_LETTERS;
}
/** A key with colons may be a path whose first segment is the mistyped one. */
function readings(key) {
    const colon = key.indexOf(':');
    return (colon > 0 ? [key, key.slice(0, colon)] : [key]).filter(reading => reading.length <= MAX_KEY_LENGTH);
}
function withoutDigits(key) {
    return foldCase(key).replace(/\d/g, '');
}

;// CONCATENATED MODULE: ./src/transform/advice/advisor.ts








/** A key that is in more places than this is too common for a suggestion. */
const advisor_MAX_CANDIDATES = 50;
const keyIndexes = new WeakMap();
/** Explains a lookup by the keys that are there, but never names a key inside a secret. */
class Advisor {
    constructor(base, secrets, keyCase) {
        this.base = base;
        this.secrets = secrets;
        this.keyCase = keyCase;
        this.speller = new Speller();
    }
    /** "Did you mean …?", or whatever else helps to see why nothing is there. */
    hint(target) {
        const { value, path } = target.parent;
        if (!this.secrets.canNameKeysIn(path))
            return undefined;
        if (value.kind === 'array') {
            return `${quotePath(path)} is an array of ${count(value.entries.length, 'item')}. Use an index, counted from 0.`;
        }
        const otherwise = this.withOtherSeparators(target) ?? this.inOtherNotation(target);
        const nearest = this.pathIntoSection(target) ?? this.nearestKey(target);
        // A similar key that does not lead to the rest of the path is a worse guess than a setting that was moved.
        const leadsOn = nearest && (!target.key.includes(':') || settingAt(this.base, nearest));
        const meant = otherwise?.path ?? (leadsOn ? nearest : (this.elsewhere(target) ?? nearest));
        if (!meant)
            return undefined;
        const isSibling = !otherwise && !target.key.includes(':') && colonPath(meant.slice(0, -1)) === colonPath(path);
        return `Did you mean ${isSibling ? wording_quote(String(meant.at(-1))) : quotePath(meant)}?`;
    }
    /** Where the base has what was renamed or moved: the one section that has `inner`, or the one key of that name. */
    elsewhere({ key, path }, inner = []) {
        const wanted = inner.length > 0 ? inner : [key.slice(key.lastIndexOf(':') + 1)];
        const candidates = (settingsByKey(this.base).get(firstSegment(wanted[0] ?? '')) ?? []).slice(0, advisor_MAX_CANDIDATES);
        const [only, second] = candidates
            .map(candidate => (inner.length > 0 ? candidate.slice(0, -1) : candidate))
            .filter(one => one.length > 0 && inner.every(name => settingAt(this.base, [...one, name])));
        return only && !second && settingName(only) !== settingName(path) ? only : undefined;
    }
    /** The setting that a new key was probably meant to be, and the sentence that says so. */
    nearMiss(target) {
        const { parent, key, path } = target;
        if (parent.value.kind === 'array' || !this.secrets.canNameKeysIn(parent.path))
            return undefined;
        const otherwise = this.withOtherSeparators(target);
        const entry = otherwise?.entry ?? this.speller.nearMiss(parent.value, key);
        if (!entry)
            return undefined;
        const meant = otherwise?.path ?? corrected(target, entry.key);
        return { entry, meant, message: `${quotePath(path)} is new, and spelled almost like ${quotePath(meant)}.` };
    }
    /** For a new key such as "Api.Retries", where "Api" is a section and no other key has a dot. */
    dottedPath(target) {
        const { parent, key, path } = target;
        const meant = key.includes('.') && !key.includes(':') ? locate(parent, key.replace('.', ':'), this.keyCase) : target;
        const entersSection = meant.kind === 'missing' && meant.parent !== parent && meant.parent.value.kind === 'object';
        if (!entersSection || parent.value.entries.some(entry => entry.key.includes('.')))
            return undefined;
        if (!this.secrets.canNameKeysIn(meant.parent.path))
            return undefined;
        const fix = `For a key inside ${quotePath(meant.parent.path)}, write ${quotePath(meant.path)}.`;
        return `${quotePath(path)} is added as one key, because a dot does not separate keys. ${fix}`;
    }
    ambiguity({ path, candidates }, base) {
        const spellings = new Set(candidates.map(({ entry }) => wording_quote(entry.key)));
        return spellings.size > 1 && this.secrets.canName(path)
            ? `${quotePath(path)} could mean ${wording_formatList([...spellings])}. Spell it exactly like one of them.`
            : `${this.secrets.subject(path)} is a duplicate key in ${base}. Keep only one there.`;
    }
    /** Spaces around a key, as in "SET| Url", are as hard to see as a wrong separator. */
    withOtherSeparators({ parent, key }) {
        if (asColonPath(key.trim()) === key)
            return undefined;
        return findByAnySeparator(parent, key.trim(), this.keyCase).find(({ path }) => this.secrets.canName(path));
    }
    /** Azure Pipelines writes Api.Url as API_URL, and jq writes an item as Hosts[0]. */
    inOtherNotation({ parent, key }) {
        return [key.replace(/_+/g, ':'), fromJqPath(key)]
            .flatMap(path => (path === key ? [] : findByAnySeparator(parent, path, this.keyCase)))
            .find(({ path }) => this.secrets.canName(path));
    }
    nearestKey(target) {
        const nearest = this.speller.nearest(target.parent.value, target.key);
        return nearest === undefined ? undefined : corrected(target, nearest);
    }
    /** "Api.Timeuot" leads into "Api", whatever it then misses. */
    pathIntoSection({ parent, key }) {
        const deeper = locate(parent, asColonPath(key), this.keyCase);
        if (deeper.kind !== 'missing' || deeper.parent === parent || !this.secrets.canNameKeysIn(deeper.parent.path)) {
            return undefined;
        }
        return [...deeper.parent.path, this.speller.nearest(deeper.parent.value, deeper.key) ?? deeper.key];
    }
}
/** The path with `sibling` in place of the mistyped key, which may be the first segment of several. */
function corrected({ parent, key }, sibling) {
    const rest = key.includes(':') && !sibling.includes(':') ? [key.slice(key.indexOf(':') + 1)] : [];
    return [...parent.path, sibling, ...rest];
}
/** A path as it must be written in `section`. */
function spellFrom(section, path, verb = '') {
    const depth = section.path.length;
    const isInside = path.length > depth && settingName(path.slice(0, depth)) === settingName(section.path);
    return isInside ? wording_quote(verb + colonPath(path.slice(depth))) : `${wording_quote(verb + colonPath(path))} at the top level`;
}
function settingsByKey(base) {
    const paths = () => listDescendants(rootSetting(base)).map(({ path }) => path);
    return cached(keyIndexes, base, () => groupBy(paths(), path => settingName(path.slice(-1))));
}

;// CONCATENATED MODULE: ./src/transform/secrets/secret-paths.ts



const STRENGTH = [undefined, 'below', 'token', 'whole'];
/**
 * The places of an output that get a value from the pipeline. Such a value is marked as secret itself. The places hide
 * the keys inside it, and what was there before, which an earlier run in place may have written.
 * Indexes count as equal, because removals shift them.
 */
class SecretPaths {
    constructor() {
        this.written = [];
        /** Most outputs of a large run are never shown, so the index is built when it is first read. */
        this.unindexed = [];
    }
    /** The places of several outputs together. */
    static union(all) {
        const union = new SecretPaths();
        for (const one of all)
            for (const [name, write] of one?.writes ?? [])
                union.mark(name, write);
        return union;
    }
    /** Whether the output, as it is now, has a secret. */
    get isAnyLeft() {
        return this.written.some(isStillThere);
    }
    add(target, write) {
        this.written.push(target);
        this.unindexed.push({ path: target.path, write });
    }
    /** Only redaction/ may ask this, since it alone decides which values are shown. */
    pipelineWriteAt(path) {
        const { writes } = this;
        if (!writes)
            return undefined;
        const name = placeName(path);
        const around = pathsLeadingTo(name).map(section => writes.get(section));
        return around.includes('whole') ? 'whole' : around.includes('token') ? 'token' : writes.get(name);
    }
    /** The keys inside a secret object are secret too. */
    canNameKeysIn(section) {
        const write = this.pipelineWriteAt(section);
        return write === undefined || write === 'below';
    }
    canName(path) {
        return path.length === 0 || this.canNameKeysIn(path.slice(0, -1));
    }
    /** As much of the path as can be named. */
    clip(path) {
        return !this.writes || this.canName(path) ? path : this.clip(path.slice(0, -1));
    }
    /** The path for a message. */
    quote(path) {
        return quotePath(this.clip(path));
    }
    /** How a sentence about the setting at `path` starts. */
    subject(path) {
        if (this.clip(path).length < path.length)
            return `A setting inside ${this.quote(path)}`;
        return path.length > 0 ? quotePath(path) : 'The top level';
    }
    /** By `placeName`. Undefined if the pipeline writes nothing. */
    get writes() {
        for (const { path, write } of this.unindexed.splice(0)) {
            const name = placeName(path);
            for (const section of pathsLeadingTo(name))
                this.mark(section, section === name ? write : 'below');
        }
        return this.index;
    }
    mark(name, write) {
        this.index ??= new Map();
        if (STRENGTH.indexOf(write) > STRENGTH.indexOf(this.index.get(name)))
            this.index.set(name, write);
    }
}
/** As .NET names a setting, so that a secret is known however a file nests it. The top level is "$". */
function placeName(path) {
    return nameWithoutIndexes(['$', ...path]);
}

;// CONCATENATED MODULE: ./src/transform/editing/fold-fillings.ts





/** Writing a token and filling it from `$variables` is one change: the directive's, with the filled value. */
function foldFillings(edits, document) {
    if (!edits.some(isVariableFilling))
        return edits;
    const writes = groupBy(edits.filter(edit => (edit.kind === 'added' || edit.kind === 'replaced') && !isFilling(edit)), ({ entry }) => entry);
    const valuesByWrite = new Map();
    const folded = new Set();
    for (const filling of edits.filter(isVariableFilling)) {
        const around = [document, ...entriesLeadingTo(filling.parent), filling.entry].flatMap(entry => writes.get(entry) ?? []);
        const write = around.findLast(({ after }) => contains(after, filling.before));
        if (!write)
            continue;
        cached(valuesByWrite, write, () => new Map()).set(filling.before, filling.after);
        folded.add(filling);
    }
    return edits.flatMap(edit => {
        const values = valuesByWrite.get(edit);
        if (!values || !edit.after)
            return folded.has(edit) ? [] : edit;
        const after = substitute(edit.after, values);
        return { ...edit, after, kind: edit.before && haveSameText(edit.before, after) ? 'restated' : edit.kind };
    });
}
function contains(outer, inner) {
    if (!outer || !inner || !('source' in outer) || !('source' in inner))
        return false;
    return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}
function substitute(node, values) {
    if (!node_isContainer(node))
        return values.get(node) ?? node;
    const entries = node.entries.map(({ key, keyText, span, value }) => ({
        key,
        keyText,
        span,
        value: substitute(value, values)
    }));
    return { kind: node.kind, entries };
}

;// CONCATENATED MODULE: ./src/transform/editing/index-shifts.ts
/** Remembers where arrays have lost items, so that a later index into them can be doubted. */
class IndexShifts {
    constructor() {
        this.gaps = new Map();
    }
    noteRemoval({ parent, path }, cause) {
        const index = path.at(-1);
        if (typeof index !== 'number')
            return;
        const author = findAuthor(cause);
        const earlier = this.gaps.get(parent.value);
        this.gaps.set(parent.value, { author, lowest: earlier?.author === author ? Math.min(earlier.lowest, index) : index });
    }
    /**
     * The path of the step between `from` and `target` that counts items at or after one that the same author has
     * removed.
     */
    findShifted(from, target, cause) {
        const { parent, path } = target;
        if (!parent || path.length <= from.path.length)
            return undefined;
        const gap = this.gaps.get(parent.value);
        const index = path.at(-1);
        const isShifted = gap?.author === findAuthor(cause) && typeof index === 'number' && index >= gap.lowest;
        return isShifted ? path : this.findShifted(from, parent, cause);
    }
}
function findAuthor(cause) {
    return 'input' in cause ? 'option' : cause.source;
}

;// CONCATENATED MODULE: ./src/transform/editing/token-pattern.ts

const BRACKETS = /[{}()[\]<>]/g;
/** How tokens are written: a name between two fixed parts. */
class TokenPattern {
    constructor(opening, closing) {
        this.opening = opening;
        this.closing = closing;
        const brackets = (opening + closing).match(BRACKETS)?.join('');
        // Without brackets to end it, as in __NAME__, only what looks like a variable's name is one.
        const name = brackets ? `[^${escapeRegExp(brackets)}]+?` : '@?[A-Za-z][\\w.-]{0,200}?(?::json)?';
        this.expression = new RegExp(`${escapeRegExp(opening)}(${name})${escapeRegExp(closing)}`, 'g');
    }
    spell(name) {
        return this.opening + name + this.closing;
    }
    /** A quick look at JSON as it is written, where an escape may hide the opening. */
    mayBeIn(json) {
        return json.includes(this.opening) || json.includes(/["/\\]/.test(this.opening) ? '\\' : '\\u');
    }
    mayBeInValue(node) {
        return !('source' in node) || this.mayBeIn(rawText(node));
    }
    findIn(text) {
        return Array.from(text.matchAll(this.expression), ([whole, inner = '']) => toTokenUse(whole, inner));
    }
    /** Finds the tokens of `names` that lack a mark. */
    damagedTokenFinder(names) {
        const { opening, closing } = this;
        const forms = [
            ...withoutOneCharacter(opening).map(part => [part, closing]),
            ...[...withoutOneCharacter(closing), ''].map(part => [opening, part])
        ];
        // "{DB}" is a log template, and "%DB" may be anything.
        const distinctive = forms.filter(([start = '', end = '']) => start !== '' && !/^(.|\{\}|\(\)|\[\]|<>)$/.test(start + end));
        if (names.length === 0 || distinctive.length === 0)
            return () => [];
        const name = `(${names.map(escapeRegExp).join('|')})(?::json)?`;
        // "${DB}#" is another tool's token, and "__DB_HOST" another name.
        const patterns = distinctive.map(([start = '', end = '']) => {
            const before = /^\w/.test(start) ? '(?<!\\w)' : start.startsWith('{') ? '(?<!\\$)' : '';
            return before + escapeRegExp(start) + name + escapeRegExp(end) + (/^\w*$/.test(end) ? '(?![\\w.:-]*\\w)' : '');
        });
        const expression = new RegExp(patterns.join('|'), 'g');
        return text => {
            const rest = this.replaceIn(text, () => ' ');
            return Array.from(rest.matchAll(expression), match => ({
                name: match.slice(1).join(''),
                isWholeValue: match[0] === rest || rest[match.index - 1] === '='
            }));
        };
    }
    replaceIn(text, fill) {
        return text.replace(this.expression, (whole, inner) => fill(toTokenUse(whole, inner)));
    }
    /** The token, if the value is one and nothing else. */
    asToken(node) {
        const text = node.kind === 'string' ? stringValue(node) : '';
        return text.startsWith(this.opening) ? this.findIn(text).find(token => token.text === text) : undefined;
    }
}
const USUAL_TOKENS = new TokenPattern('#{', '}#');
/** Undefined unless the text has NAME once, between two other parts. It is never read as a regular expression. */
function parseTokenPattern(text) {
    if (text === USUAL_TOKENS.spell('NAME'))
        return USUAL_TOKENS;
    const [opening, closing, ...more] = text.split('NAME');
    return opening && closing && more.length === 0 ? new TokenPattern(opening, closing) : undefined;
}
function toTokenUse(text, inner) {
    const name = inner.trim().replace(/:json$/, '');
    return { text, name, isTyped: name !== inner.trim() };
}
function withoutOneCharacter(text) {
    return Array.from(text, (_, index) => text.slice(0, index) + text.slice(index + 1));
}
function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|/-]/g, '\\$&');
}

;// CONCATENATED MODULE: ./src/transform/editing/editor.ts












/** Edits the settings of one output. Every edit goes through here, so each is checked and recorded in the same way. */
class Editor {
    constructor(base, options) {
        this.base = base;
        this.options = options;
        this.edits = [];
        this.secrets = new SecretPaths();
        /** The names of the variables that have filled a token, or named a setting. */
        this.filled = new Set();
        /** The settings that keep their value because their variable is empty. */
        this.keptValues = [];
        /** The items that a directive would have appended, had the array not had them already. */
        this.confirmed = new Set();
        /** By name, the member of `$variables` that wins. */
        this.definitions = new Map();
        /** By `settingName`, the values that an overlay leaves under the name of a section. .NET keeps both; JSON cannot. */
        this.valuesBesideSections = new Map();
        this.shifts = new IndexShifts();
        const value = new draft_Draft(base);
        // The top level gets an entry of its own, so that it can be replaced like any value.
        const entry = new DraftEntry('', value, new ParsedEntry(base.source, base.start, base.start, '', base));
        this.root = { value, entry, path: [] };
        this.document = new Found({ value: new draft_Draft({ ...base, kind: 'array', entries: [] }), path: [] }, entry, []);
        this.keyCase = options.keyCase;
        this.advisor = new Advisor(base, this.secrets, this.keyCase);
    }
    /** The edits that have changed something. */
    changes() {
        this.knownChanges ??= foldFillings(this.edits, this.document.entry).filter(edit => edit.kind !== 'restated');
        return this.knownChanges;
    }
    /** Undefined if the key is ambiguous, which has then been reported. */
    locate(section, key, cause) {
        const isRootArray = section.path.length === 0 && section.value.kind === 'array';
        if (isRootArray && key === '$')
            return this.document;
        const target = locate(section, isRootArray ? key.replace(/^\$:/, '') : key, this.keyCase);
        if (target.kind === 'ambiguous') {
            this.report('ambiguous', target, cause, this.advisor.ambiguity(target, this.base.source.name));
            return undefined;
        }
        this.checkIndexes(section, target, cause);
        return target;
    }
    /** For a target that was reached from `section` by a path that someone typed. */
    checkIndexes(section, target, cause) {
        const shifted = this.shifts.findShifted(section, target, cause);
        if (!shifted)
            return;
        const problem = `${this.secrets.subject(shifted)} is counted after an earlier removal has moved the items.`;
        this.report('shifted-index', target, cause, `${problem} Remove the highest index first, or use MATCH.`);
    }
    add(target, value, cause) {
        const added = this.addParent(target, value, cause);
        if (added)
            this.record('added', added, cause, undefined, value);
        return added;
    }
    /** Adds an empty parent for a value that follows. Only that value is recorded as a change. */
    addParent(target, empty, cause) {
        if (!this.canAdd(target, cause))
            return undefined;
        return new Found(target.parent, target.parent.value.append(empty, ...memberKey(target, cause)), target.path);
    }
    /** Puts items before the one at `index`. */
    insert(array, index, items, directive) {
        if (!this.canAdd(arrayEnd(array), directive))
            return;
        const allowed = items.filter(item => !this.options.refused.has(item));
        const values = allowed.map(({ value }) => value);
        for (const [offset, entry] of array.value.insert(index, values).entries()) {
            this.record('added', found(array, entry, index + offset), allowed[offset] ?? directive, undefined, entry.value);
        }
    }
    /** Adds a key that its author may have taken for one that exists. */
    addCheckingName(target, value, cause) {
        const nearMiss = this.advisor.nearMiss(target);
        // If the same file has the other key too, its author knows the difference.
        if (nearMiss && asParsed(nearMiss.entry.value).source !== cause.source) {
            this.report('new-key', target, cause, `${nearMiss.message} Check the spelling.`);
        }
        this.addCheckingDots(target, value, cause);
    }
    /** Adds a key whose author may have taken a dot for a separator. */
    addCheckingDots(target, value, cause) {
        const message = this.advisor.dottedPath(target);
        if (message && !this.advisor.nearMiss(target))
            this.report('new-key', target, cause, message);
        this.add(target, value, cause);
    }
    replace(target, value, cause, fix) {
        const before = target.value;
        const changesType = before.kind !== value.kind && this.hasFixedType(before) && this.hasFixedType(value);
        if (changesType && target !== this.document && !this.options.refused.has(cause)) {
            const problem = `${this.secrets.subject(target.path)} changes from ${describeType(before)} to ${describeType(value)}.`;
            const token = isSecret(value) ? undefined : this.options.pattern.asToken(value);
            this.report('type-change', target, cause, `${problem} ${fix ?? `Write ${token ? wording_quote(this.options.pattern.spell(`${token.name}:json`)) : describeType(before)}.`}`);
        }
        this.overwrite(target, value, cause);
    }
    /** Replaces a value by one of any type. */
    overwrite(target, value, cause) {
        const before = target.value;
        if (this.options.refused.has(cause) || (value.kind !== 'array' && this.isWholeArray(target, cause)))
            return;
        if (haveSameText(before, value))
            return this.restate(target, cause);
        target.entry.value = value;
        if (target === this.document)
            this.root.value = target.entry.open() ?? this.root.value;
        this.record('replaced', target, cause, before, value);
    }
    /** Nothing changes, but the value is no longer just inherited. */
    restate(target, cause) {
        this.record('restated', target, cause, undefined, target.value);
    }
    remove(target, cause) {
        if (this.isWholeArray(target, cause))
            return;
        target.parent.value.remove(target.entry, target.path.at(-1));
        this.shifts.noteRemoval(target, cause);
        this.record('removed', target, cause, target.value, undefined);
    }
    rename(target, name, cause) {
        if (this.options.refused.has(cause) || target.entry.key === stringValue(name))
            return;
        target.parent.value.rename(target.entry, stringValue(name), rawText(name));
        this.record('renamed', target, cause, undefined, name);
    }
    report(code, { path }, cause, message) {
        this.options.report(problemAt(cause, this.base, { code, path, message }));
    }
    /** `text` is the rest of a sentence that starts with the setting's name. */
    reportSetting(code, target, cause, text) {
        this.report(code, target, cause, `${this.secrets.subject(target.path)} ${text}`);
    }
    /** `fix` is used only if the base has no similar key to suggest. */
    reportMissing(code, target, cause, fix = 'If the base no longer has it, delete this directive.') {
        this.reportSetting(code, target, cause, `does not exist. ${this.advisor.hint(target) ?? fix}`);
    }
    /** True if the new key is probably a typo. */
    warnOfNearMiss(target, cause) {
        const nearMiss = this.advisor.nearMiss(target);
        if (nearMiss)
            this.report('near-miss', target, cause, `${nearMiss.message} Check the spelling.`);
        return nearMiss !== undefined;
    }
    record(kind, { parent, entry, path }, cause, before, after) {
        this.edits.push({ kind, parent, entry, path, cause, before, after });
        this.knownChanges = undefined;
    }
    /** A typed token may become any type. */
    hasFixedType(value) {
        return value.kind !== 'null' && !this.isTypedToken(value);
    }
    /** `$variables` fill the usual pattern too, whatever the option says. */
    isTypedToken(value) {
        const token = this.options.pattern.asToken(value);
        if (token)
            return token.isTyped;
        const usual = USUAL_TOKENS.asToken(value);
        return usual !== undefined && usual.isTyped && this.definitions.has(usual.name);
    }
    /** True after reporting that the edit would leave a file without its array. */
    isWholeArray(target, cause) {
        const message = '"$" is the whole file, which must stay an array. To empty it, replace it with [].';
        if (target === this.document)
            this.report('wrong-type', target, cause, message);
        return target === this.document;
    }
    canAdd(target, cause) {
        if (target.path.length > MAX_DEPTH) {
            this.report('limit', target, cause, `This nests values more than ${MAX_DEPTH} levels deep. Flatten them.`);
            return false;
        }
        if (!hasRoom(target)) {
            const code = isIndex(target.key.split(':', 1)[0] ?? '') ? 'missing-target' : 'wrong-type';
            this.reportSetting(code, target, cause, 'cannot be added to the array. Add a whole item, at the index after the last.');
            return false;
        }
        return !this.options.refused.has(cause);
    }
}
/** A new member's key, and its text with the escapes that the transform used for it. */
function memberKey({ parent, key }, cause) {
    if (parent.value.kind === 'array')
        return [];
    if ('input' in cause || key === '' || !cause.key.endsWith(key))
        return [key];
    const written = cause.keyText.slice(1, -1);
    const characters = written.includes('\\') ? written.match(/\\u.{4}|\\.|[^]/g) : undefined;
    return characters ? [key, `"${characters.slice(-key.length).join('')}"`] : [key];
}

;// CONCATENATED MODULE: ./src/transform/language/verbs/add.ts



const ADD = {
    value: 'copied',
    adds: true,
    onKey({ editor, target, value, cause }) {
        if (target.kind === 'missing')
            editor.addCheckingName(target, value, cause);
        else if (areEqual(target.value, value))
            editor.restate(target, cause);
        else {
            const isList = target.value.kind === 'array' && value.kind === 'array';
            const fix = isList ? 'Use MERGE to add items to it, or REPLACE for a new list.' : 'Use REPLACE.';
            editor.reportSetting('already-exists', target, cause, `already exists, with another value. ${fix}`);
        }
    },
    onItem({ editor, array, matches, value, cause }) {
        const other = matches.find(match => !areEqual(match.value, value));
        if (matches.length === 0)
            editor.add(arrayEnd(array), value, cause);
        for (const match of matches)
            editor.confirmed.add(asParsed(match.value));
        if (other) {
            editor.reportSetting('already-exists', other, cause, 'matches this item, but differs from it. Use REPLACE.');
        }
    }
};

;// CONCATENATED MODULE: ./src/transform/language/verbs/default.ts
const DEFAULT = {
    value: 'copied',
    adds: true,
    onKey({ editor, target, value, cause }) {
        if (target.kind === 'missing')
            editor.addCheckingName(target, value, cause);
    }
};

;// CONCATENATED MODULE: ./src/transform/language/items.ts




/** The items that a directive lists. A value that is no array counts as one item. */
function items_listItems(directive) {
    return directive.value.kind === 'array' ? directive.value.entries : [directive];
}
/** The array that a directive needs, or undefined after reporting that there is none. */
function arrayAt({ editor, directive, target, cause }, neededBy) {
    const array = target.kind === 'found' ? enter(target) : undefined;
    if (array?.value.kind === 'array')
        return array;
    if (target.kind === 'missing')
        editor.reportMissing(directive.verb.whenMissing ?? 'missing-target', target, cause);
    else {
        editor.reportSetting('wrong-type', target, cause, `is ${describeType(target.value)}, but ${neededBy} needs an array. Name one.`);
    }
    return undefined;
}
/** The listed items that an array lacks, repeats included, those of its own that are listed, and whether it has any others. */
function compareItems(array, listed) {
    const identities = listed.map(({ value }) => fingerprint(value));
    const wanted = new Set(identities);
    const present = new Set();
    const matching = [];
    for (const { value } of array.entries) {
        const identity = fingerprint(value);
        if (!wanted.has(identity))
            continue;
        present.add(identity);
        matching.push(asParsed(value));
    }
    const lacking = listed.filter((_, index) => !present.has(identities[index] ?? ''));
    return { lacking, matching, hasOthers: matching.length < array.entries.length };
}

;// CONCATENATED MODULE: ./src/transform/language/verbs/insert.ts




const INSERT = {
    value: 'copied',
    fits({ target, directive, editor }) {
        const array = target.kind === 'found' ? enter(target) : undefined;
        return array?.value.kind === 'array' && indexesFor(array, directive.position, editor).length > 0;
    },
    onKey(step) {
        const { editor, directive, cause } = step;
        const { position } = directive;
        const array = arrayAt(step, 'INSERT');
        if (!array || !position)
            return;
        // At an index the value is one item, even if it is an array.
        const items = 'index' in position ? [cause] : items_listItems(cause);
        const { lacking } = compareItems(array.value, items);
        const [index, another] = indexesFor(array, position, editor);
        if (index === undefined) {
            const size = array.value.entries.length;
            const problem = 'index' in position
                ? `has only ${count(size, 'item')}. Use an index up to ${size}.`
                : 'has no item that fits this position. Write Field=text, or the text of a simple value, spelled exactly.';
            editor.reportSetting('missing-target', array, cause, problem);
        }
        else if (another !== undefined && lacking.length > 0) {
            editor.reportSetting('ambiguous', array, cause, 'has several items that fit this position. Use another field.');
        }
        else {
            if ('index' in position)
                editor.checkIndexes(array, missingAt(array, String(index)), cause);
            editor.insert(array, index, lacking, cause);
            const skipped = lacking.length > 0 && items.find((item, at) => item !== lacking[at]);
            const problem = 'already has this item, so only the others are inserted. To have it twice, REPLACE the array.';
            if (skipped)
                editor.reportSetting('skipped-item', array, skipped, problem);
        }
    }
};
/** Each index that the position could mean. */
function indexesFor(array, position, { keyCase }) {
    const { entries } = array.value;
    if (!position)
        return [];
    if ('index' in position)
        return position.index <= entries.length ? [position.index] : [];
    const { side, text } = position;
    const [, field = '', wanted] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    const spells = (node, spelling) => typeof node === 'object' && !node_isContainer(node) && scalarText(node) === spelling;
    return entries.flatMap(({ value }, index) => {
        const isAnchor = spells(value, text) || (wanted !== undefined && spells(readField(value, field.trim(), keyCase), wanted.trim()));
        return isAnchor ? [side === 'BEFORE' ? index : index + 1] : [];
    });
}

;// CONCATENATED MODULE: ./src/transform/language/item-index.ts





/** An array's items by the values of their fields, so that matching takes linear time. */
class ItemIndex {
    constructor(array, fields, keyCase) {
        this.array = array;
        this.fields = fields;
        this.keyCase = keyCase;
        this.items = new Map();
        this.initial = listChildren(array);
        for (const item of this.initial)
            this.addItem(item);
        this.length = this.initial.length;
        this.entriesRead = array.value.allEntries.length;
    }
    findMatches(identity) {
        return this.items.get(identity) ?? [];
    }
    /** An item that was there before and would match but for letter case, or "80" for 80. */
    findLookalike(item) {
        if (this.fields.length === 0)
            return undefined;
        const similarity = (node) => identify(node, this.fields, this.keyCase, looseText);
        this.lookalikes ??= groupBy(this.initial, ({ value }) => similarity(value));
        return this.lookalikes.get(similarity(item) ?? '')?.find(({ entry }) => !entry.isRemoved);
    }
    /** Indexes these matches again, since a verb may have changed their fields, and any item that it appended. */
    update(identity) {
        const matches = this.findMatches(identity);
        this.items.delete(identity);
        for (const match of matches)
            if (!match.entry.isRemoved)
                this.addItem(match);
        const { allEntries } = this.array.value;
        for (const entry of allEntries.slice(this.entriesRead))
            this.addItem(found(this.array, entry, this.length++));
        this.entriesRead = allEntries.length;
    }
    addItem(item) {
        const { value } = item;
        const identity = identify(value, this.fields, this.keyCase);
        const hasTwice = (field) => readField(value, field, this.keyCase) === 'ambiguous';
        if (identity !== undefined)
            addTo(this.items, identity, item);
        else if (this.fields.some(hasTwice))
            this.ambiguousItem ??= item;
    }
}
/** A text that items share when they match. Undefined for one that lacks a field, and so matches nothing. */
function identify(item, fields, keyCase, spell = fingerprint) {
    if (fields.length === 0)
        return spell(item);
    const values = fields.map(field => readField(item, field, keyCase));
    return values.every(value => typeof value === 'object') ? values.map(value => spell(value)).join() : undefined;
}
function looseText(value) {
    return JSON.stringify(foldCase(node_isContainer(value) ? fingerprint(value) : scalarText(value)));
}

;// CONCATENATED MODULE: ./src/transform/language/verbs/verb.ts
/** For a key that the base lacks, and that is like none of its keys. Most often the base has lost the setting. */
const MISSING_KEY_FIX = 'If the base no longer has it, delete this directive. If it is new, use ADD.';

;// CONCATENATED MODULE: ./src/transform/language/verbs/merge.ts









/** The fields by which people tell the items of an array apart. */
const NAMING_FIELDS = ['Name', 'Id'];
const MERGE = {
    value: 'merged',
    overwrites: true,
    takesLastWildcard: true,
    onKey({ language, editor, target, value, cause }) {
        const section = target.kind === 'found' ? enter(target) : undefined;
        if (target.kind === 'missing') {
            editor.reportMissing('missing-target', target, cause, MISSING_KEY_FIX);
        }
        else if (section?.value.kind === 'array') {
            const items = compareItems(section.value, items_listItems(cause));
            reportSameName(editor, section, items.lacking, cause);
            appendOnce(language, section, items_listItems(cause), items);
        }
        else if (section && value.kind === 'object') {
            language.warnOfDuplicateKeys(value, section.path);
            mergeObject(language, section, value);
        }
        else {
            const problem = `is ${describeType(target.value)}, so ${describeType(value)} cannot be merged into it. Use REPLACE, with ${describeType(target.value)}.`;
            editor.reportSetting('wrong-type', target, cause, problem);
        }
    },
    onItem({ language, editor, array, matches, noMatch, value, cause }) {
        if (matches.length > 0) {
            if (value.kind === 'object')
                language.warnOfDuplicateKeys(value, array.path);
            for (const match of matches)
                mergeValue(language, match, cause);
        }
        else if (language.containsDirective(value)) {
            editor.report('missing-target', array, cause, `${noMatch} Correct the item.`);
        }
        else {
            append(language, array, cause);
        }
    }
};
function mergeObject(language, section, object) {
    const { editor } = language;
    for (const entry of object.entries) {
        if (language.runIfDirective(section, entry))
            continue;
        const target = editor.locate(section, entry.key, entry);
        if (target?.kind === 'found')
            mergeValue(language, target, entry);
        else if (target && language.canCopy(entry.value))
            language.addPlainKey(target, entry);
    }
}
/** Two objects or two arrays merge in turn; otherwise the transform's value wins. */
function mergeValue(language, target, entry) {
    const { value } = entry;
    const section = target.value.kind === value.kind ? enter(target) : undefined;
    if (section && value.kind === 'object')
        mergeObject(language, section, value);
    else if (section)
        mergeArrayWithoutVerb(language, section, entry);
    else if (language.canCopy(value))
        language.editor.replace(target, value, entry);
}
/** The array's key has no verb, so the author may well have meant to give the whole list. */
function mergeArrayWithoutVerb(language, array, entry) {
    const items = compareItems(array.value, items_listItems(entry));
    if (items.hasOthers) {
        const fix = `Write ${wording_quote(`REPLACE|${entry.key}`)} for only the listed items.`;
        language.editor.reportSetting('kept-items', array, entry, `keeps its other items, because a merge only appends. ${fix}`);
    }
    appendOnce(language, array, items_listItems(entry), items);
}
/** An item that is named like one that is there was probably meant to change it. */
function reportSameName(editor, array, newItems, directive) {
    for (const field of NAMING_FIELDS) {
        const itemName = ({ value }) => identify(value, [field], editor.keyCase);
        const names = new Set(newItems.map(itemName).filter(Boolean));
        const index = names.size > 0 ? array.value.entries.findIndex(entry => names.has(itemName(entry))) : -1;
        if (index < 0)
            continue;
        const problem = `${quotePath([...array.path, index])} stays, and an item with the same ${wording_quote(field)} is appended.`;
        const fix = `Write ${wording_quote(directive.key.replace('|', `|MATCH(${field})|`))} to change it.`;
        editor.report('kept-items', array, directive, `${problem} ${fix}`);
        return;
    }
}
function appendOnce(language, array, listed, { lacking, matching }) {
    for (const item of matching)
        language.editor.confirmed.add(item);
    const firsts = new Set(Array.from(groupBy(listed, ({ value }) => fingerprint(value)).values(), ([first]) => first));
    const repeat = listed.find(item => !firsts.has(item));
    const problem = 'gets this item only once, although it is listed again. To have it twice, REPLACE the array.';
    if (repeat)
        language.editor.reportSetting('skipped-item', array, repeat, problem);
    for (const item of lacking)
        if (firsts.has(item))
            append(language, array, item);
}
function append(language, array, item) {
    if (language.canCopy(item.value))
        language.editor.add(arrayEnd(array), item.value, item);
}

;// CONCATENATED MODULE: ./src/transform/language/verbs/remove.ts




const REMOVE = {
    value: 'unused',
    whenMissing: 'nothing-to-remove',
    onKey({ editor, target, cause }) {
        if (target.kind === 'missing') {
            editor.reportMissing('nothing-to-remove', target, cause);
            return;
        }
        const fix = suggestPartialRemoval(target.value, cause);
        if (fix) {
            editor.reportSetting('removed-whole', target, cause, `is removed completely, not only what is listed. ${fix}.`);
        }
        editor.remove(target, cause);
    },
    onItem({ editor, array, matches, noMatch, cause }) {
        for (const match of matches)
            editor.remove(match, cause);
        if (matches.length === 0)
            editor.report('nothing-to-remove', array, cause, `${noMatch} Correct the item.`);
    }
};
/** The directive's value is ignored, but one that names a part of what is there shows that only that part was meant. */
function suggestPartialRemoval(present, directive) {
    const { key, value } = directive;
    if (!node_isContainer(present) || !(node_hasChildren(value) || value.kind === 'string'))
        return undefined;
    if (present.kind === 'array') {
        const { lacking, hasOthers } = compareItems(present, items_listItems(directive));
        const isPart = hasOthers && (value.kind === 'array' || lacking.length === 0);
        return isPart ? `Write ${wording_quote(key.replace('|', '|MATCH()|'))} to remove only those items` : undefined;
    }
    const names = value.kind === 'object'
        ? value.entries.map(entry => entry.key)
        : items_listItems(directive).map(({ value: item }) => (item.kind === 'string' ? stringValue(item) : ''));
    const named = new Set(names.map(foldCase));
    const hits = present.entries.filter(entry => named.has(foldCase(entry.key)));
    const isPart = hits[0] && hits.length < present.entries.length;
    return isPart ? `Write ${wording_quote(`${key}:${hits[0]?.key ?? ''}`)} to remove only that key` : undefined;
}

;// CONCATENATED MODULE: ./src/transform/language/verbs/rename.ts






const RENAME = {
    value: 'name',
    fits: step => step.target.kind === 'found' || (!step.target.key.includes(':') && findKeyWithNewName(step) !== undefined),
    onKey(step) {
        const { editor, target, cause } = step;
        if (target.parent.value.kind === 'array') {
            editor.reportSetting('wrong-type', target, cause, 'is an array item, which has no name. Rename a key.');
            return;
        }
        const newName = readNewName(step);
        const existing = findKeyWithNewName(step);
        if (target.kind === 'missing') {
            if (!existing)
                editor.reportMissing('missing-target', target, cause);
        }
        else if (!existing || (existing.kind === 'found' && existing.entry === target.entry)) {
            editor.rename(target, newName, cause);
        }
        else {
            const clash = `cannot be renamed, because ${wording_quote(stringValue(newName))} already exists. REMOVE that key first.`;
            editor.reportSetting('already-exists', target, cause, clash);
        }
    }
};
/** The sibling that already has the new name. */
function findKeyWithNewName(step) {
    return find(step.target.parent, stringValue(readNewName(step)), step.editor.keyCase);
}
/** "RENAME|Mail:Server": "Mail:Host" means "Host", and so does "Mail:*:Host" after "Mail:*:Server". */
function readNewName({ directive: { key }, target, value }) {
    if (value.kind !== 'string')
        return stringNode('');
    const text = stringValue(value);
    const parents = [colonPath(target.parent.path), key.includes('*:') ? key.slice(0, key.lastIndexOf(':')) : ''];
    const repeated = parents.find(path => path !== '' && text.length > path.length + 1 && foldCase(text).startsWith(foldCase(`${path}:`)));
    return repeated ? stringNode(text.slice(repeated.length + 1)) : value;
}

;// CONCATENATED MODULE: ./src/transform/language/verbs/replace.ts

const REPLACE = {
    value: 'copied',
    overwrites: true,
    takesLastWildcard: true,
    onKey({ editor, target, value, cause }) {
        if (target.kind === 'found')
            editor.replace(target, value, cause);
        else
            editor.reportMissing('missing-target', target, cause, MISSING_KEY_FIX);
    },
    onItem({ editor, array, matches, noMatch, value, cause }) {
        for (const match of matches)
            editor.replace(match, value, cause);
        if (matches.length === 0) {
            editor.report('missing-target', array, cause, `${noMatch} If the base no longer has it, delete this item. If it is new, use ADD.`);
        }
    }
};

;// CONCATENATED MODULE: ./src/transform/language/verbs/set.ts
const SET = {
    value: 'copied',
    adds: true,
    onKey({ editor, target, value, cause }) {
        if (target.kind === 'found') {
            editor.replace(target, value, cause);
        }
        else {
            editor.warnOfNearMiss(target, cause);
            editor.addCheckingDots(target, value, cause);
        }
    }
};

;// CONCATENATED MODULE: ./src/transform/language/verbs/index.ts








/** Every verb, by the name that a directive starts with. */
const VERBS = new Map(Object.entries({ REPLACE: REPLACE, ADD: ADD, REMOVE: REMOVE, MERGE: MERGE, SET: SET, DEFAULT: DEFAULT, RENAME: RENAME, INSERT: INSERT }));

;// CONCATENATED MODULE: ./src/transform/language/directive.ts





const directive_EXTENDS = '$extends';
const VARIABLES = '$variables';
/** What other tools call our verbs. */
const SYNONYMS = new Map(Object.entries({ DELETE: 'REMOVE', DEL: 'REMOVE', UNSET: 'REMOVE', UPDATE: 'REPLACE', APPEND: 'MERGE' }));
const LOCATOR = /^\s*(before|after|match)\s*\(/i;
function parseDirective(name) {
    const head = textBeforePipe(name);
    const verb = isDirective(name) ? VERBS.get(head) : undefined;
    if (!verb)
        return undefined;
    const rest = name.slice(head.length + 1);
    if (head === 'INSERT')
        return parseInsertion(verb, rest);
    if (!resemblesMatch(rest))
        return checkKey({ verb, key: rest });
    const [locator, list] = /^MATCH\(([^)]*)\)\|/.exec(rest) ?? [];
    if (locator === undefined || list === undefined) {
        return { reason: `has an incomplete MATCH. Write ${head}|MATCH(Field)|Key.` };
    }
    if (!verb.onItem) {
        const verbsWithMatch = [...VERBS].filter(([, other]) => other.onItem).map(([verbName]) => verbName);
        return { reason: `has MATCH, which ${head} does not take. Use one of ${wording_formatList(verbsWithMatch)}.` };
    }
    const fields = list.trim() === '' ? [] : list.split(',').map(field => field.trim());
    if (fields.includes(''))
        return { reason: 'has an empty field name. Remove the extra comma.' };
    return checkKey({ verb, key: rest.slice(locator.length), fields });
}
function isWellFormed(name) {
    const parsed = parseDirective(name);
    return parsed !== undefined && 'verb' in parsed;
}
function parseInsertion(verb, rest) {
    if (!LOCATOR.test(rest)) {
        const colon = rest.lastIndexOf(':');
        const position = { index: Number(rest.slice(colon + 1)) };
        return checkKey({ verb, key: colon < 0 ? '$' : rest.slice(0, colon), position });
    }
    const [, side, text = '', key = ''] = /^(BEFORE|AFTER)\((.+?)\)\|(.*)$/s.exec(rest) ?? [];
    if (side === 'BEFORE' || side === 'AFTER')
        return checkKey({ verb, key, position: { side, text } });
    return { reason: 'has an incomplete position. Write INSERT|BEFORE(Field=text)|Key, or the same with AFTER.' };
}
function checkKey(directive) {
    if (directive.key === '')
        return { reason: 'names no key. Write the key after the last pipe.' };
    if (isDirective(directive.key) && textBeforePipe(directive.key) !== 'INSERT') {
        return { reason: 'has two verbs. Keep only one.' };
    }
    return directive;
}
/** The verb that `name` starts with, even in the wrong case or with spaces around it. */
function intendedVerb(name) {
    const verb = textBeforePipe(name).trim().toUpperCase();
    return isVerbOf(verb, name) ? verb : undefined;
}
function resemblesDirective(name) {
    return name.includes('|') && intendedVerb(name) !== undefined;
}
/** Whether what follows a verb is read as MATCH, well written or not, and so not as a key. */
function resemblesMatch(text) {
    return /^\s*match\s*\(/i.test(text);
}
/** Why a name with a pipe in it is not a directive. */
function explainUnknownVerb(name) {
    const verb = intendedVerb(name);
    if (verb) {
        const corrected = wording_quote(verb + name.slice(textBeforePipe(name).length).replace(/\s*\|\s*/g, '|'));
        return `${wording_quote(name)} is not a directive: verbs are upper case, without spaces. Write ${corrected}.`;
    }
    if (textBeforePipe(name) === 'INSERT') {
        return `${wording_quote(name)} does not say where to insert. Add an index, as in INSERT|Key:0.`;
    }
    const synonym = SYNONYMS.get(textBeforePipe(name).trim().toUpperCase());
    const meant = synonym && wording_quote(synonym + name.slice(name.indexOf('|')));
    if (meant)
        return `${wording_quote(name)} has no known verb and is not a key of the base. Write ${meant}.`;
    return `${wording_quote(name)} has no known verb and is not a key of the base. Use one of ${wording_formatList([...VERBS.keys()])}.`;
}
/** The directive that "REPLACE:Url" or "REPLACE Url" would be with its pipe, or that "$Extend" is meant to be. */
function guessDirective(name) {
    const header = [directive_EXTENDS, VARIABLES].find(key => name.startsWith('$') && isTypoOf(name, key));
    if (header)
        return { name: header, key: name, isSurelyMeant: true };
    const [, word = '', key = ''] = /^([A-Za-z]{3,7})(?: *[:/\\!¦] *| +)(.+)$/.exec(name) ?? [];
    const directive = `${word.toUpperCase()}|${key}`;
    return isDirective(directive) ? { name: directive, key, isSurelyMeant: VERBS.has(word) } : undefined;
}
function isDirective(name) {
    return isVerbOf(textBeforePipe(name), name);
}
/** "INSERT|UPDATE" may be someone's key, so INSERT is a verb only before a locator or a last index. */
function isVerbOf(head, name) {
    if (head !== 'INSERT')
        return VERBS.has(head);
    const rest = name.slice(name.indexOf('|') + 1);
    return LOCATOR.test(rest) || isIndex(rest.slice(rest.lastIndexOf(':') + 1));
}
/** The verbs of Microsoft's JSON Document Transforms. */
function isJdtKey(name) {
    return name.startsWith('@') && /^@jdt\./i.test(name);
}
/** The first entry inside `node` whose key passes `test`. */
function findKey(node, test) {
    for (const entry of node_isContainer(node) ? node.entries : []) {
        const hit = test(entry.key) ? entry : findKey(entry.value, test);
        if (hit)
            return hit;
    }
    return undefined;
}
function containsKey(node, test) {
    return findKey(node, test) !== undefined;
}
function containsDirective(node) {
    return containsKey(node, isDirective);
}
/** The outermost entries inside `node` that are directives or resemble one. */
function directivesIn(node) {
    if (!node_isContainer(node))
        return [];
    return node.entries.flatMap(entry => (resemblesDirective(entry.key) ? [entry] : directivesIn(entry.value)));
}
/** What is before the first pipe; empty if there is none. */
function textBeforePipe(name) {
    return name.slice(0, Math.max(name.indexOf('|'), 0));
}

;// CONCATENATED MODULE: ./src/transform/language/header.ts







/** A transform's `$extends` and `$variables`. Where the base has a key of that name, it is an ordinary key. */
function findHeader(transform, readBase) {
    const isInBase = (key) => {
        const base = readBase();
        return base !== undefined && key_index_findPositions(base, key, false).length > 0;
    };
    return transform.entries.filter(({ key }) => (key === directive_EXTENDS || key === VARIABLES) && !isInBase(key));
}
/** The strings of `$extends`, as far as they are paths. `checkHeader` reports the others. */
function listExtendedPaths(header) {
    const items = header.filter(({ key }) => key === EXTENDS).flatMap(listItems);
    return items.map(({ value }) => value).filter(isPath);
}
/** The members of `$variables`. */
function listDefinitions(header) {
    return header.flatMap(({ key, value }) => (key === VARIABLES && value.kind === 'object' ? value.entries : []));
}
function checkHeader(header) {
    const refuse = (span, message) => ({ code: 'bad-directive', message, ...toLocation(span) });
    const findRepeated = (entries) => [...groupBy(entries, ({ key }) => key)].flatMap(([key, [, second]]) => second ? refuse(second, `${wording_quote(key)} is a duplicate key in this object. Keep only one.`) : []);
    const malformed = header.flatMap(entry => {
        if (entry.key === VARIABLES) {
            const message = `${wording_quote(VARIABLES)} takes an object of names and values. Write {"Name": "value"}.`;
            return entry.value.kind === 'object' ? [] : refuse(entry, message);
        }
        const message = `${wording_quote(directive_EXTENDS)} takes the path of a file, or a list of paths. Write one such as "/settings/shared.json".`;
        return items_listItems(entry).flatMap(item => (isPath(item.value) ? [] : refuse(item, message)));
    });
    const definitions = listDefinitions(header);
    const reserved = definitions
        .filter(({ key }) => key.startsWith('@'))
        .map(entry => refuse(entry, `${wording_quote(entry.key)} starts with "@", which only built-in variables do. Rename it.`));
    return [...findRepeated(header), ...malformed, ...findRepeated(definitions), ...reserved];
}
function isPath(value) {
    return value.kind === 'string' && stringValue(value).trim() !== '';
}

;// CONCATENATED MODULE: ./src/transform/injection/filling.ts






/** The fix for a variable that is empty or not set. */
function howToPass(name) {
    const fix = 'Define it, and pass it with env. One that is not defined arrives empty, or in Azure Pipelines as $(Name).';
    return /[.-]/.test(name) ? `${fix} sh, npx and npm run drop a variable with a dot or a hyphen in its name.` : fix;
}
/** The value with the tokens of known variables filled in its strings. What is filled in is never scanned again. */
function fillValue(value, tokenValues, filling) {
    const { text } = value.source;
    const parts = [];
    let copiedTo = value.start;
    let { isSecret } = value.source;
    const definitions = new Set(value.source.definitions);
    const visit = (node) => {
        if (node_isContainer(node))
            node.entries.forEach(entry => visit(entry.value));
        if (node.kind !== 'string')
            return;
        const known = findKnownTokens(node, tokenValues);
        parts.push(text.slice(copiedTo, node.start), fillString(node, known, tokenValues.pattern, filling));
        copiedTo = node.end;
        isSecret ||= known.some(isSecretVariable);
        for (const definition of known.flatMap(variable => definitionsIn(variable.node)))
            definitions.add(definition);
    };
    visit(value);
    const filled = parts.join('') + text.slice(copiedTo, value.end);
    return filled === rawText(value)
        ? value
        : parseValue(filled, { origin: value, isSecret, definitions: [...definitions] });
}
/** Fills from one source after the other. */
function fillFromAll(value, tokenSources, filling) {
    return tokenSources.reduce((filled, tokenValues) => fillValue(filled, tokenValues, filling), value);
}
function isSecretVariable(variable) {
    return variable !== undefined && variable.value !== '' && !variable.isPublic;
}
function findKnownTokens(string, { pattern, variables }) {
    return pattern.findIn(stringValue(string)).flatMap(token => {
        const variable = variables.get(token.name);
        return variable ? [{ ...token, ...variable }] : [];
    });
}
/** Returns JSON text. A string with a problem stays as it is. */
function fillString(string, known, pattern, filling) {
    const { editor, target, cause } = filling;
    const written = rawText(string);
    const content = stringValue(string);
    for (const { name } of known)
        editor.filled.add(name);
    const problems = known.flatMap(token => checkToken(token, content) ?? []);
    for (const { code, reason } of problems)
        editor.reportSetting(code, target, cause, reason);
    const [first] = known;
    if (!first || problems.length > 0)
        return written;
    if (first.isTyped)
        return rawText(first.node ?? parseValue(first.json ?? first.value));
    // The text around the tokens keeps its escapes, unless a token is itself written with some.
    const spelling = (text) => pattern
        .findIn(text)
        .map(token => token.text)
        .join('\n');
    let filled = 0;
    const take = ({ name }) => (known[filled]?.name === name ? known[filled++] : undefined);
    if (spelling(written.slice(1, -1)) !== spelling(content)) {
        return JSON.stringify(pattern.replaceIn(content, token => take(token)?.value ?? token.text));
    }
    const fill = (token) => {
        const { node, value = token.text } = take(token) ?? {};
        return (node?.kind === 'string' ? rawText(node) : JSON.stringify(value)).slice(1, -1);
    };
    return `"${pattern.replaceIn(written.slice(1, -1), fill)}"`;
}
function checkToken({ text, name, isTyped, value, isOptional, node, json = value }, content) {
    const needs = `needs the variable ${wording_quote(name)}`;
    if (value === '' && !isOptional) {
        return { code: 'missing-variable', reason: `${needs}, which is empty or not set. ${howToPass(name)}` };
    }
    if (!isTyped && node && node_isContainer(node)) {
        const fix = `Write ${wording_quote(text.replace(name, '$&:json'))} as the whole value.`;
        return { code: 'bad-variable', reason: `${needs} as text, but it is ${describeType(node)}. ${fix}` };
    }
    if (!isTyped)
        return undefined;
    if (text !== content) {
        return { code: 'bad-variable', reason: `has ${wording_quote(text)} inside a longer string. Remove ":json".` };
    }
    const parsed = node ?? attemptSilently(() => parseValue(json));
    if (parsed && !containsDirective(parsed))
        return undefined;
    const fix = parsed
        ? 'Remove the verbs in it.'
        : 'Correct the variable: true and false are lower case, and text needs double quotes.';
    return { code: 'bad-variable', reason: `${needs} as plain JSON, which it is not. ${fix}` };
}

;// CONCATENATED MODULE: ./src/transform/injection/tokens.ts






const ENVIRONMENT = '@environment';
/** Values that are in the files fill both patterns, so that a file means the same in every run. */
function withUsualPattern(pattern) {
    return [...new Set([USUAL_TOKENS, pattern])];
}
/** The environment's name, in the usual pattern and in `pattern`. None for a run that names no environment. */
function environmentNameTokens(environment, pattern) {
    if (environment === undefined)
        return [];
    const variables = new Map([[ENVIRONMENT, { value: environment, isOptional: false, isPublic: true }]]);
    return withUsualPattern(pattern).map(one => ({ pattern: one, variables }));
}
/** `files` are all that the settings were made of. Few have the token, and the others are not searched. */
function fillEnvironmentName(editor, tokenSources, files) {
    if (!files.some(({ source: { text } }) => text.includes(ENVIRONMENT) || text.includes('\\u')))
        return;
    for (const tokenValues of tokenSources) {
        forEachString(editor.root, [tokenValues.pattern], (target, span) => fillIn(editor, target, { input: ENVIRONMENT, span }, tokenValues));
    }
}
/** Fills every token in the string values. A token that names no listed variable is an error. */
function fillVariables(editor, tokenValues) {
    forEachString(editor.root, [tokenValues.pattern], (target, string) => {
        const cause = { input: 'variables', span: string };
        const names = new Set(tokenValues.pattern.findIn(stringValue(string)).map(({ name }) => name));
        // If a variable of the files has not filled its token, that has been reported.
        const unlisted = [...names].filter(one => !tokenValues.variables.has(one) && !editor.definitions.has(one));
        for (const name of unlisted) {
            const reason = name === ENVIRONMENT
                ? "needs the environment's name, but the run has none. Name it in environments."
                : `needs the variable ${wording_quote(name)}, which is not listed. Add it to variables.`;
            editor.reportSetting('missing-variable', target, cause, reason);
        }
        fillIn(editor, target, cause, tokenValues);
        if ([...names].some(name => isSecretVariable(tokenValues.variables.get(name))))
            editor.secrets.add(target, 'token');
    });
}
function fillIn(editor, target, cause, tokenValues) {
    const filled = fillValue(cause.span, tokenValues, { editor, target, cause });
    if (filled !== cause.span)
        editor.overwrite(target, filled, cause);
}
/** Opens only the parts that may hold a token. */
function forEachString(section, patterns, visit) {
    section.value.entries.forEach((entry, index) => {
        if (!patterns.some(pattern => pattern.mayBeInValue(entry.value)))
            return;
        const target = found(section, entry, path_stepTo(section.value, entry, index));
        const inner = enter(target);
        if (inner)
            forEachString(inner, patterns, visit);
        else if (entry.value.kind === 'string')
            visit(target, entry.value);
    });
}

;// CONCATENATED MODULE: ./src/transform/injection/file-variables.ts














/** The `$variables` of one output's layers, as a source of token values. */
class FileVariables {
    constructor(editor, layers, pipeline, environmentName, report) {
        this.editor = editor;
        this.pipeline = pipeline;
        this.environmentName = environmentName;
        this.report = report;
        /** Undefined for a variable that cannot be expanded, which has then been reported. */
        this.expanded = new Map();
        /** The variables that are being expanded, the outermost first. */
        this.open = [];
        /** Variables that use each other can double the text with each line, so all that is filled in counts. */
        this.room = MAX_FILE_BYTES;
        for (const definition of layers.flatMap(({ header }) => listDefinitions(header))) {
            const { key, value } = definition;
            if (value.kind !== 'null' || !editor.definitions.has(key))
                editor.definitions.set(key, definition);
        }
        const patterns = editor.definitions.size > 0 ? withUsualPattern(pipeline.values.pattern) : [];
        this.tokenSources = patterns.map(pattern => ({
            pattern,
            variables: { get: name => this.use(name) ?? this.handOver(name, pattern) }
        }));
    }
    /** Fills the tokens in the settings, and leaves those of the pipeline for it to fill. */
    fill() {
        const { editor, tokenSources } = this;
        if (tokenSources.length === 0)
            return;
        for (const definition of editor.definitions.values())
            this.checkGiven(definition);
        const patterns = tokenSources.map(({ pattern }) => pattern);
        forEachString(editor.root, patterns, (target, span) => {
            const cause = { input: VARIABLES, span };
            const filled = fillFromAll(span, tokenSources, { editor, target, cause });
            if (filled !== span)
                editor.overwrite(target, filled, cause);
        });
        checkFilledTypes(editor, patterns, this.report);
        forEachString(editor.root, patterns, (target, span) => this.checkSpelling(target, span));
    }
    use(name) {
        const definition = this.editor.definitions.get(name);
        if (!definition || definition.value.kind === 'null' || this.isFromPipeline(name) || this.room < 0)
            return undefined;
        if (!this.expanded.has(name))
            this.expanded.set(name, this.expand(definition));
        const variable = this.expanded.get(name);
        if (!variable?.node || this.room < 0)
            return undefined;
        this.room -= rawText(variable.node).length;
        if (this.room >= 0)
            return variable;
        const problem = `The variable ${wording_quote(name)} makes the settings larger than ${MAX_FILE_BYTES / 2 ** 20} MiB.`;
        this.reportAt(definition, 'limit', `${problem} Use it less often, or make it shorter.`);
        return undefined;
    }
    /** The pipeline fills only its own pattern, so it gets the token of a name that both define in that pattern. */
    handOver(name, pattern) {
        const wanted = this.pipeline.values.pattern;
        if (pattern === wanted || !this.editor.definitions.has(name) || !this.isFromPipeline(name))
            return undefined;
        return {
            value: wanted.spell(name),
            json: JSON.stringify(wanted.spell(`${name}:json`)),
            isOptional: true,
            isPublic: true
        };
    }
    expand(definition) {
        const { editor, open } = this;
        const { key, value } = definition;
        if (open.includes(key)) {
            const others = wording_formatList(open.slice(open.indexOf(key) + 1).map(wording_quote));
            const problem = `The variable ${wording_quote(key)} uses itself${others && `, through ${others}`}.`;
            this.reportAt(definition, 'bad-variable', `${problem} Write one value out.`);
            return undefined;
        }
        if (open.length >= MAX_DEPTH) {
            this.reportAt(definition, 'limit', `Variables use each other more than ${MAX_DEPTH} levels deep. Write one value out.`);
            return undefined;
        }
        open.push(key);
        const filling = { editor, target: missingAt(editor.root, `${VARIABLES}:${key}`), cause: definition };
        const filled = fillFromAll(value, [...this.tokenSources, ...this.environmentName], filling);
        open.pop();
        const node = parseValue(rawText(filled), { definitions: [definition, ...definitionsIn(filled)] });
        return { value: node_isContainer(node) ? '' : scalarText(node), isOptional: true, isPublic: true, node };
    }
    /** A listed variable wins, unless it is optional and empty. */
    isFromPipeline(name) {
        const variable = this.pipeline.values.variables.get(name);
        return variable !== undefined && (variable.value !== '' || !variable.isOptional);
    }
    checkGiven(definition) {
        const { key, value } = definition;
        const { listed, values } = this.pipeline;
        const mayComeFromPipeline = values.variables.has(key) ? this.isFromPipeline(key) : listed.has(key);
        if (value.kind !== 'null' || mayComeFromPipeline)
            return;
        const fix = `Give it a value in ${wording_quote(VARIABLES)} of the environment's transform.`;
        this.reportAt(definition, 'missing-variable', `The variable ${wording_quote(key)} is required, but no file gives it. ${fix}`);
    }
    /** `near-miss`, for the tokens that are left. */
    checkSpelling(target, string) {
        const { editor, pipeline } = this;
        const names = this.tokenSources.flatMap(({ pattern }) => pattern.findIn(stringValue(string)).map(({ name }) => name));
        for (const name of new Set(names)) {
            if (editor.definitions.has(name) || pipeline.listed.has(name) || name === ENVIRONMENT)
                continue;
            const meant = [...editor.definitions.keys()].find(defined => isTypoOf(name, defined));
            if (meant === undefined)
                continue;
            const message = `No variable is named ${wording_quote(name)}, so this token is not filled. Did you mean ${wording_quote(meant)}?`;
            this.report({ code: 'near-miss', path: target.path, message, ...toLocation(string) });
        }
    }
    reportAt(definition, code, message) {
        this.report({ code, message, ...toLocation(definition) });
    }
}
/** `type-change`: a typed token has become another type than the value that it has replaced. */
function checkFilledTypes({ edits }, patterns, report) {
    const isTypedToken = (value) => patterns.some(pattern => pattern.asToken(value)?.isTyped);
    const typed = edits.filter(edit => isVariableFilling(edit) && edit.before && isTypedToken(edit.before));
    const byEntry = groupBy(typed.length > 0 ? edits : [], ({ entry }) => entry);
    for (const { entry, path, after } of typed) {
        const replaced = byEntry.get(entry)?.findLast(({ before }) => before && !isTypedToken(before))?.before;
        const [definition] = definitionsIn(after);
        if (!replaced || !after || !definition || replaced.kind === 'null' || replaced.kind === after.kind)
            continue;
        if (isTypedToken(after))
            continue;
        const problem = `${quotePath(path)} changes from ${describeType(replaced)} to ${describeType(after)}.`;
        const message = `${problem} Make the variable ${wording_quote(definition.key)} ${describeType(replaced)}.`;
        report({ code: 'type-change', path, message, ...toLocation(definition) });
    }
}

;// CONCATENATED MODULE: ./src/json/tree/wildcards.ts

/** Whether the path stops at a "*" that is no key there. A last "*" counts only if `mayBeLast`. */
function isAtWildcard({ parent: { value: draft }, key }, mayBeLast) {
    if (!key.startsWith('*:') && !(mayBeLast && key === '*'))
        return false;
    return draft.kind === 'array' || !draft.member('*');
}
/** Where the rest of the path ends in each member or item. `search` follows a path as far as the next wildcard. */
function expandWildcard({ parent, key }, mayBeLast, search) {
    return listChildren(parent).flatMap(child => {
        if (key === '*')
            return child;
        const inner = enter(child);
        const target = inner && search(inner, key.slice('*:'.length));
        if (!target)
            return [];
        return target.kind === 'missing' && isAtWildcard(target, mayBeLast)
            ? expandWildcard(target, mayBeLast, search)
            : target;
    });
}

;// CONCATENATED MODULE: ./src/transform/injection/lookup.ts




/** The path as written wins. If no base has that, other separators are read as colons. */
function lookUp(editors, line) {
    const ends = editors.map(editor => ({ editor, target: editor.locate(editor.root, line.path, line) }));
    const misses = ends.flatMap(({ editor, target }) => (target?.kind === 'missing' ? [{ editor, target }] : []));
    const hits = ends.flatMap(({ editor, target }) => matchesAt(target, editor, line).map(one => ({ editor, target: one })));
    if (hits.length > 0 || misses.length < editors.length)
        return { hits, misses: [] };
    const readings = editors.map(editor => ({ editor, targets: readLoosely(editor, line) }));
    if (readings.every(({ targets }) => targets?.length === 0))
        return { hits: [], misses };
    return { hits: readings.flatMap(({ editor, targets = [] }) => targets.map(target => ({ editor, target }))), misses: [] };
}
function matchesAt(end, editor, line) {
    if (end?.kind !== 'missing')
        return end ? [end] : [];
    const targets = isAtWildcard(end, false)
        ? expandWildcard(end, false, (section, key) => editor.locate(section, key, line))
        : [];
    return targets.filter(target => target.kind === 'found');
}
/** Undefined if the path is ambiguous, which has then been reported. */
function readLoosely(editor, line) {
    const spellings = [...new Set([line.path, fromJqPath(line.path)])];
    const targets = spellings.map(path => findByAnySeparator(editor.root, path, editor.keyCase)).find(found => found.length > 0) ?? [];
    const [first, second] = targets;
    if (!first) {
        return line.path.includes('*')
            ? matchesAt(editor.locate(editor.root, asColonPath(line.path), line), editor, line)
            : [];
    }
    if (second) {
        const paths = wording_formatList([...new Set(targets.map(({ path }) => editor.secrets.quote(path)))]);
        editor.report('ambiguous', first, line, `${wording_quote(line.path)} could mean ${paths}. Write the path with colons.`);
        return undefined;
    }
    editor.checkIndexes(editor.root, first, line);
    return targets;
}
/** The hint of the base in which the path leads furthest. */
function bestHint({ misses }) {
    const deepestFirst = misses.toSorted((a, b) => b.target.parent.path.length - a.target.parent.path.length);
    return deepestFirst.map(({ editor, target }) => editor.advisor.hint(target)).find(Boolean);
}

;// CONCATENATED MODULE: ./src/transform/injection/new-key.ts



/** The keys of these sections are names of classes, such as Microsoft.AspNetCore. */
const HAS_DOTTED_KEYS = /^(LogLevel|Override)$/i;
/** "Mail.Port" is the key Port in the section Mail, if there is such a section. At the top, nothing would read it. */
function placeNewKey(editor, asWritten, { path, variable }) {
    if (!path.includes(':')) {
        for (const { start, end } of findSeparators(path).reverse()) {
            const key = path.slice(end);
            if (key === '' || key.includes(path.slice(start, end)))
                continue;
            const [section, second] = findByAnySeparator(editor.root, path.slice(0, start), editor.keyCase).flatMap(found => enter(found) ?? []);
            if (section && !second && hasRoom(missingAt(section, key)))
                return missingAt(section, key);
        }
    }
    if (variable === undefined)
        return asWritten;
    const isAppSettings = /(^|\/)appsettings[^/]*$/i.test(editor.base.source.name);
    const parts = path.split('.');
    if (isAppSettings && !/__|:/.test(path) && !parts.includes('')) {
        return placeDottedName(editor, editor.root, parts) ?? asWritten;
    }
    // In a variable's name, "__" always separates, as it does for .NET.
    const nested = locate(editor.root, path.replaceAll('__', ':'), editor.keyCase);
    return nested.kind === 'missing' ? nested : asWritten;
}
/** .NET would never read "ConnectionStrings.Orders" as one key, so the parts become sections. */
function placeDottedName(editor, section, parts) {
    const [first = '', ...rest] = parts;
    const dotted = section.value.entries.filter(({ key }) => key.includes('.'));
    const hasDottedSibling = dotted.some(({ key }) => foldCase(key).startsWith(foldCase(`${first}.`)));
    const isOneKey = HAS_DOTTED_KEYS.test(String(section.path.at(-1))) || hasDottedSibling;
    const step = isOneKey || rest.length === 0 ? undefined : find(section, first, editor.keyCase);
    const inner = step?.kind === 'found' ? enter(step) : undefined;
    if (inner)
        return placeDottedName(editor, inner, rest);
    const sections = isOneKey || dotted.length > 0 ? 0 : countSections(parts);
    const target = missingAt(section, [...parts.slice(0, sections), parts.slice(sections).join('.')].join(':'));
    return hasRoom(target) ? target : undefined;
}
/** All parts but the last, unless an earlier one is a section whose keys have dots. */
function countSections(parts) {
    const last = parts.slice(0, -1).findIndex(part => HAS_DOTTED_KEYS.test(part));
    return last < 0 ? parts.length - 1 : last + 1;
}

;// CONCATENATED MODULE: ./src/transform/injection/set-and-remove.ts











const JSON_FIXES = {
    array: 'Give the value as a JSON array, such as ["a", "b"].',
    object: 'Name a setting inside it, or give the value as a JSON object.'
};
/** Writes the value in each file that has the key, or adds it if there is only one base. */
function applySet({ editors, bases }, assignment, report, tokenSources) {
    const sourcesFor = (editor) => tokenSources?.get(editor) ?? [];
    const lookup = lookUp(editors, assignment);
    for (const { editor, target } of lookup.hits)
        replaceValue(editor, target, assignment, sourcesFor(editor));
    const only = lookup.misses.find(({ editor }) => bases.includes(editor));
    if (!only)
        return;
    const { input, path } = assignment;
    if (/:(\s|\/\/)/.test(path)) {
        // All before the first "=" was taken for the path, so a part of the value is in it.
        report({ code: 'input', message: `${input} is written like YAML. Write Path=value, with "=" right after the path.` });
    }
    else if (lookup.misses.some(({ target }) => isAtWildcard(target, false))) {
        const message = `${wording_quote(path)}, from ${input}, matches nothing. Correct the path.`;
        report({ code: 'missing-target', path: [path], message });
    }
    else if (bases.length > 1) {
        const problem = `${wording_quote(path)}, from ${input}, is in none of the ${count(bases.length, 'base')}.`;
        report({ code: 'ambiguous', message: `${problem} ${bestHint(lookup) ?? 'Add the key to the base that needs it.'}` });
    }
    else {
        add(only.editor, placeNewKey(only.editor, only.target, assignment), assignment, sourcesFor(only.editor));
    }
}
/** Removes the setting from each of an environment's bases that has it. */
function applyRemove(editors, line, report) {
    const lookup = lookUp(editors, line);
    for (const { editor, target } of lookup.hits)
        editor.remove(target, line);
    if (lookup.misses.length === 0)
        return;
    const message = `${wording_quote(line.path)}, from ${line.input}, does not exist. ${bestHint(lookup) ?? 'Correct the path.'}`;
    report({ code: 'nothing-to-remove', path: [line.path], message });
}
function replaceValue(editor, target, assignment, tokenSources) {
    const { isText, value } = assignment;
    const current = target.value;
    const filled = fillTokens(assignment, tokenSources, editor, target);
    const fix = isText && node_isContainer(current) ? JSON_FIXES[current.kind] : undefined;
    if (tokenSources.some(({ pattern }) => pattern.asToken(value)?.isTyped))
        editor.overwrite(target, filled, assignment);
    else
        editor.replace(target, isText ? convertToType(current, filled) : filled, assignment, fix);
    editor.secrets.add(target, 'whole');
}
function fillTokens(line, tokenSources, editor, target) {
    return fillFromAll(line.value, tokenSources, { editor, target, cause: line });
}
/** Text stays a string, unless it spells another value of the type that is there. */
function convertToType(current, value) {
    const text = value.kind === 'string' ? stringValue(value) : '';
    if (current.kind === 'number' && isJsonNumber(text))
        return parseValue(text, value.source);
    if (current.kind === 'boolean' && /^(true|false)$/i.test(text))
        return parseValue(text.toLowerCase(), value.source);
    const json = node_isContainer(current) ? attemptSilently(() => parseValue(text.trim(), value.source)) : undefined;
    return json?.kind === current.kind && !containsDirective(json) ? json : value;
}
function add(editor, target, assignment, tokenSources) {
    const isTypo = editor.warnOfNearMiss(target, assignment);
    const fix = editor.advisor.hint(target) ?? 'If that is intended, put the key in the base.';
    const value = fillTokens(assignment, tokenSources, editor, target);
    const place = makeParents(editor, target, assignment);
    const added = place && editor.add(place, value, assignment);
    if (!added)
        return;
    editor.secrets.add(added, 'whole');
    if (!isTypo)
        editor.reportSetting('new-key', target, assignment, `does not exist, so it is added. ${fix}`);
}
/** Where the value goes once its parents are there. */
function makeParents(editor, target, cause) {
    const parents = target.key.split(':');
    const key = parents.pop() ?? '';
    if (parents[0] === undefined || takesFlatKey(target.parent.value, parents[0]))
        return target;
    let section = target.parent;
    for (const name of parents) {
        const parent = section && editor.addParent(missingAt(section, name), parseValue('{}'), cause);
        section = parent && enter(parent);
    }
    return section && missingAt(section, key);
}
/** .NET reads a flat key the same. It is used beside a scalar that is in the way, and where all keys are flat. */
function takesFlatKey(draft, firstParent) {
    if (draft.kind === 'array')
        return false;
    const isFlat = draft.entries.every(({ value }) => !node_isContainer(value)) && draft.entries.some(({ key }) => key.includes(':'));
    return isFlat || draft.named(firstParent, false, 1).length > 0;
}

;// CONCATENATED MODULE: ./src/transform/language/overwrites.ts









/**
 * The items of one MATCH that would undo an earlier one, because both match the same items and set the same value.
 * Their author meant two items, and would get one.
 */
function findOverwrites({ verb, fields }, directive, keyCase) {
    if (!fields || !verb.overwrites)
        return [];
    const candidates = items_listItems(directive).filter(({ value }) => !rewritesField(value, fields));
    const groups = groupBy(candidates, ({ value }) => identify(value, fields, keyCase));
    groups.delete(undefined);
    const message = `This item and an earlier one of ${wording_quote(directive.key)} match the same items. Add a field to MATCH that is different in the two.`;
    return [...groups.values()].flatMap(items => {
        if (items.length < 2)
            return [];
        const written = new Map();
        return items.flatMap(item => {
            const writes = verb.value === 'merged' ? mergedWrites(item.value, '') : [['', fingerprint(item.value)]];
            const undoes = writes.some(([path, value]) => (written.get(path) ?? value) !== value);
            for (const [path, value] of writes)
                written.set(path, value);
            return undoes ? [{ code: 'ambiguous', message, ...toLocation(item) }] : [];
        });
    });
}
/** What a merge sets at each path. Objects and arrays merge in turn, so only their kind counts. */
function mergedWrites(value, path) {
    if (value.kind !== 'object')
        return [[path, value.kind === 'array' ? value.kind : fingerprint(value)]];
    const inner = value.entries.flatMap(entry => {
        const directive = asDirective(entry);
        const innerPath = `${path}:${foldCase(directive?.key ?? entry.key)}`;
        const isMerged = !directive || directive.verb.value === 'merged' || directive.fields;
        return isMerged ? mergedWrites(entry.value, innerPath) : [[innerPath, fingerprint(entry.value)]];
    });
    return [[path, value.kind], ...inner];
}
/** An item that changes its own field no longer matches what comes after it. */
function rewritesField(item, fields) {
    const isField = (key) => fields.some(field => foldCase(field) === foldCase(key ?? ''));
    return node_isContainer(item) && item.entries.some(entry => isField(asDirective(entry)?.key));
}
function asDirective({ key }) {
    const parsed = parseDirective(key);
    return parsed && 'verb' in parsed ? parsed : undefined;
}

;// CONCATENATED MODULE: ./src/transform/language/compile.ts









const REPEATED = { reason: 'is a duplicate key in this object. Keep only one.' };
/** Whether the file has no directive. The header counts as one. */
function isPlain({ directives, header }) {
    return directives.size === 0 && header.length === 0;
}
/** `header` is what `findHeader` has found in the file. */
function compile(file, keyCase, report, header = []) {
    const root = header.length > 0 ? { ...file, entries: file.entries.filter(entry => !header.includes(entry)) } : file;
    checkHeader(header).forEach(report);
    const directives = new Map();
    // The same name is in many sections.
    const parsedNames = new Map();
    function visit(node) {
        if (!node_isContainer(node))
            return;
        const names = node.entries.length > 1 ? new Set() : undefined;
        for (const entry of node.entries) {
            const parsed = entry.key.includes('|')
                ? cached(parsedNames, entry.key, () => parseDirective(entry.key))
                : undefined;
            if (!parsed) {
                visit(entry.value);
                continue;
            }
            directives.set(entry, check(entry, names?.has(entry.key) ? REPEATED : parsed));
            names?.add(entry.key);
        }
    }
    function check(entry, parsed) {
        if ('reason' in parsed) {
            report(badDirective(entry, `${wording_quote(entry.key)} ${parsed.reason}`));
            return 'invalid';
        }
        const inValue = checkValue(parsed, entry);
        const problems = parsed.fields
            ? [...inValue, ...checkItems(parsed, entry, keyCase), ...findOverwrites(parsed, entry, keyCase)]
            : inValue;
        problems.forEach(report);
        if (parsed.verb.value === 'merged')
            visit(entry.value);
        return problems.length > 0 ? 'invalid' : parsed;
    }
    const topLevelProblem = checkTopLevel(root);
    if (topLevelProblem)
        report(topLevelProblem);
    else
        visit(root);
    return { root: topLevelProblem ? { ...root, entries: [] } : root, header, directives };
}
/** Why no part of the file can be a transform. */
function checkTopLevel(root) {
    if (root.kind !== 'object') {
        const message = 'A transform must be an object. To change a base that is an array, write {"REPLACE|$": […]}.';
        return { code: 'syntax', message, ...toLocation(root) };
    }
    const jdtKey = root.source.text.includes('@') ? findKey(root, isJdtKey) : undefined;
    const fix = 'Apply it with JDT once, and convert the result with derive --from complete.';
    return jdtKey && badDirective(jdtKey, `${wording_quote(jdtKey.key)} belongs to JDT, another transform language. ${fix}`);
}
function checkValue({ verb, fields }, entry) {
    const { key, value } = entry;
    switch (verb.value) {
        case 'copied':
            return checkCopiedValue(value);
        case 'unused':
            return fields ? checkCopiedValue(value) : [];
        case 'merged':
            // Which of its parts are copied depends on the base.
            return [];
        case 'name': {
            const name = value.kind === 'string' ? stringValue(value) : '';
            if (name !== '' && !name.split(':').some(isDirective))
                return [];
            return [badDirective(entry, `${wording_quote(key)} needs the new name as its value. Write a string without a verb.`)];
        }
    }
}
function checkItems({ fields }, entry, keyCase) {
    if (!fields)
        return [];
    return items_listItems(entry).flatMap(item => {
        const missingField = fields.find(field => typeof readField(item.value, field, keyCase) !== 'object');
        if (missingField === undefined)
            return [];
        return badDirective(item, `This item of ${wording_quote(entry.key)} needs exactly one ${wording_quote(missingField)} to match by.`);
    });
}
/** A problem for each directive inside a value that is copied whole, where the directive would reach the output. */
function checkCopiedValue(value) {
    return directivesIn(value).map(entry => {
        const misplaced = `${wording_quote(entry.key)} is inside a value that is copied as it is. Remove the verb.`;
        return badDirective(entry, isDirective(entry.key) ? misplaced : explainUnknownVerb(entry.key));
    });
}
function badDirective(entry, message) {
    return { code: 'bad-directive', message, ...toLocation(entry) };
}

;// CONCATENATED MODULE: ./src/transform/language/match.ts





/**
 * Runs `VERB|MATCH(fields)|key`: the verb gets each listed item with the array items that it matches. There is a step
 * for each array, and so several only under a wildcard.
 */
function applyToMatches(steps, fields, { isWildcard = false } = {}) {
    const matchers = steps.flatMap(step => {
        const array = arrayAt(step, 'MATCH');
        return array ? [new Matcher(step, array, fields)] : [];
    });
    const [first] = matchers;
    if (!first)
        return;
    const { editor, directive, cause } = first.step;
    const { verb } = directive;
    for (const item of items_listItems(cause)) {
        if (!matchers.every(matcher => matcher.isUnambiguous()))
            return;
        const identity = identify(item.value, fields, editor.keyCase) ?? '';
        // Under a wildcard, an item is a condition: the arrays that it does not match are left alone.
        const applicable = isWildcard && !verb.adds ? matchers.filter(matcher => matcher.has(identity)) : matchers;
        for (const matcher of applicable)
            matcher.apply(item, identity);
        if (applicable.length > 0)
            continue;
        const message = `${describeNoMatch(wording_quote(directive.key), fields)} Correct the item; a wildcard appends nothing.`;
        editor.report(verb.whenMissing ?? 'missing-target', first.step.target, item, message);
    }
}
/** Applies items to one array. */
class Matcher {
    constructor(step, array, fields) {
        this.step = step;
        this.array = array;
        this.fields = fields;
        this.lastApplied = new WeakMap();
        this.index = new ItemIndex(array, fields, step.editor.keyCase);
    }
    /** False after reporting an item that has a MATCH field twice. */
    isUnambiguous() {
        const { ambiguousItem } = this.index;
        if (!ambiguousItem)
            return true;
        const { editor, cause } = this.step;
        editor.reportSetting('ambiguous', ambiguousItem, cause, `has a field of this MATCH twice. Keep one in ${editor.base.source.name}.`);
        return false;
    }
    has(identity) {
        return this.index.findMatches(identity).length > 0;
    }
    apply(item, identity) {
        const { array, index, lastApplied } = this;
        const { language, editor, directive } = this.step;
        const matches = index.findMatches(identity);
        // An item that is listed again has nothing more to do, however many it matches.
        if (matches.length > 0 && lastApplied.get(matches) === rawText(item.value))
            return;
        const lookalike = matches.length === 0 ? index.findLookalike(item.value) : undefined;
        const hint = lookalike ? ` ${quotePath(lookalike.path)} differs only in letter case or type.` : '';
        const noMatch = matches.length === 0 ? describeNoMatch(quotePath(array.path), this.fields) + hint : '';
        const editsBefore = editor.edits.length;
        directive.verb.onItem?.({ language, editor, array, matches, noMatch, value: item.value, cause: item });
        if (editor.edits.slice(editsBefore).every(({ kind }) => kind === 'restated')) {
            lastApplied.set(matches, rawText(item.value));
            return;
        }
        index.update(identity);
        if (lookalike)
            editor.report('near-miss', array, item, `${noMatch} Spell it the same, or it is appended.`);
    }
}
function describeNoMatch(array, fields) {
    return `No item of ${array} ${fields.length > 0 ? `has this item's ${wording_formatList(fields.map(wording_quote))}` : 'equals this one'}.`;
}

;// CONCATENATED MODULE: ./src/transform/language/wildcards.ts






/** Runs a directive whose path has led to a wildcard, at `start`. */
function applyEverywhere(step, start) {
    const { editor, directive, cause } = step;
    const { verb, fields } = directive;
    const adds = verb.adds === true && !fields;
    const targets = adds && isMeantLiterally(start)
        ? []
        : expandWildcard(start, verb.takesLastWildcard ?? false, (section, key) => editor.locate(section, key, cause));
    const steps = targets
        .map(target => ({ ...step, target }))
        .filter(one => (adds ? canTakeKey(one.target) : (verb.fits ?? isFound)(one)));
    if (steps.length > 0) {
        if (fields)
            applyToMatches(steps, fields, { isWildcard: true });
        else
            steps.forEach(verb.onKey);
    }
    else if (adds && start.parent.value.kind === 'object') {
        const problem = `The "*" in ${quotePath(start.path)} matches nothing, so ${wording_quote(start.key)} is added as one key.`;
        editor.report('new-key', start, cause, `${problem} Check the path.`);
        editor.add(start, cause.value, cause);
    }
    else {
        const deepest = targets.find(target => target.kind === 'missing');
        const fix = (deepest && editor.advisor.hint(deepest)) ?? 'Correct the path.';
        editor.reportSetting(verb.whenMissing ?? 'missing-target', start, cause, `matches nothing. ${fix}`);
    }
}
function isFound({ target }) {
    return target.kind === 'found';
}
/** The key is there, or its parent is. */
function canTakeKey(target) {
    return target.kind === 'found' || (hasRoom(target) && !target.key.includes(':'));
}
/** Rate limiters have keys such as "*:/api". That is a wildcard only where the members have keys such as "/api". */
function isMeantLiterally({ parent: { value: draft }, key }) {
    const hasRouteKeys = ({ value }) => node_isContainer(value) && value.entries.some(inner => inner.key.startsWith('/'));
    return key.startsWith('*:/') && draft.kind === 'object' && !draft.entries.some(hasRouteKeys);
}

;// CONCATENATED MODULE: ./src/transform/language/interpreter.ts











/** Runs the directives of one transform on one output. */
class Interpreter {
    constructor(editor, transform, report, 
    /** Whether the app may load this file itself, so that advice to write a directive would not work. */
    isLoadedByDotnet) {
        this.editor = editor;
        this.transform = transform;
        this.report = report;
        this.isLoadedByDotnet = isLoadedByDotnet;
    }
    runIfDirective(section, entry) {
        const directive = this.transform.directives.get(entry);
        if (!directive)
            return resemblesDirective(entry.key) && this.rejectIfMisspelled(section, entry);
        if (directive === 'invalid')
            return true;
        const { editor } = this;
        // A key of the settings that only looks like an INSERT stays a key.
        if (directive.position && section.value.member(entry.key))
            return false;
        const target = editor.locate(section, directive.key, entry);
        if (!target)
            return true;
        const step = { language: this, editor, directive, target, value: entry.value, cause: entry };
        if (target.kind === 'missing' && isAtWildcard(target, directive.verb.takesLastWildcard ?? false)) {
            applyEverywhere(step, target);
        }
        else if (directive.fields)
            applyToMatches([step], directive.fields);
        else
            directive.verb.onKey(step);
        return true;
    }
    /** Reports a plain name with a pipe in it, unless the settings have such a key. */
    rejectIfMisspelled(section, entry) {
        if (!entry.key.includes('|'))
            return false;
        if (section && locate(section, entry.key, this.editor.keyCase).kind !== 'missing')
            return false;
        this.report({ code: 'bad-directive', message: explainUnknownVerb(entry.key), ...toLocation(entry) });
        return true;
    }
    containsDirective(value) {
        return containsDirective(value);
    }
    canCopy(value) {
        const problems = checkCopiedValue(value);
        problems.forEach(this.report);
        return problems.length === 0;
    }
    addPlainKey(target, entry) {
        const meant = guessDirective(entry.key);
        if (!meant?.isSurelyMeant)
            return this.editor.addCheckingName(target, entry.value, entry);
        this.editor.reportSetting('new-key', target, entry, `is not a directive, so it is added as a key. Write ${wording_quote(meant.name)}.`);
        this.editor.add(target, entry.value, entry);
    }
    warnOfDuplicateKeys(value, section) {
        for (const { second } of findDuplicates(value)) {
            // A repeated directive has been reported already.
            if (entriesLeadingTo(second).some(entry => isDirective(entry.key)))
                continue;
            const message = `${quotePath(second.path)} is a duplicate key, and .NET refuses a file that has one. Keep only one.`;
            const path = [...section, ...second.path];
            this.report({ code: 'duplicate-key', path, message, ...toLocation(second.entry?.span) });
        }
    }
}

;// CONCATENATED MODULE: ./src/transform/language/plain-keys.ts







const OVERLAY_FIX = 'To apply plain files as .NET does, set plain-keys: overlay. To convert them, use derive.';
/** `plain-keys: ignore`. A plain key only leads the way to the directives inside it. */
function followPlainKeys(interpreter, transform, adviseOnPlainFile) {
    const { editor } = interpreter;
    const root = withoutSchemaReference(transform.root);
    if (!isPlain(transform))
        return followKeys(interpreter, editor.root, root);
    const [first] = root.entries;
    if (!first || rejectMisspelledDirectives(interpreter, editor.root, root))
        return;
    const problem = "The file has no directives, so this environment would get the base's values.";
    const mistyped = findKey(root, key => guessDirective(key)?.isSurelyMeant ?? false);
    const meant = mistyped && guessDirective(mistyped.key);
    const addVerbs = suggestVerb(editor, first);
    const fix = meant
        ? `Write ${wording_quote(meant.name)}.`
        : (adviseOnPlainFile?.(root.source.name, addVerbs) ?? `${addVerbs} ${OVERLAY_FIX}`);
    editor.report('no-directives', editor.root, mistyped ?? first, `${problem} ${fix}`);
}
/** REPLACE on a section would drop its other keys, so the example is the first single value. */
function suggestVerb(editor, first) {
    const toPath = ({ key, value }) => {
        const [inner] = value.kind === 'object' ? value.entries : [];
        return inner ? `${key}:${toPath(inner)}` : key;
    };
    const path = toPath(first);
    const verb = locate(editor.root, path, editor.keyCase).kind === 'missing' ? 'SET' : 'REPLACE';
    return `Give each change a verb, as in ${wording_quote(`${verb}|${path}`)}.`;
}
/** At the top level, this tells a text editor how to check the transform itself. It never reaches an output. */
function isSchemaReference({ key, value }) {
    return key === '$schema' && value.kind === 'string';
}
function withoutSchemaReference(root) {
    return root.entries.some(isSchemaReference)
        ? { ...root, entries: root.entries.filter(entry => !isSchemaReference(entry)) }
        : root;
}
function followKeys(interpreter, section, object) {
    const { editor } = interpreter;
    for (const entry of object.entries) {
        if (interpreter.runIfDirective(section, entry) || interpreter.rejectIfMisspelled(section, entry))
            continue;
        const { key, value } = entry;
        const target = value.kind === 'object' ? editor.locate(section, key, entry) : locate(section, key, editor.keyCase);
        if (!target)
            continue;
        const inner = target.kind === 'found' ? enter(target) : undefined;
        if (value.kind === 'object' && inner?.value.kind === 'object') {
            followKeys(interpreter, inner, value);
            continue;
        }
        const hasMisspelled = node_isContainer(value) && rejectMisspelledDirectives(interpreter, inner, value);
        if (target.kind !== 'ambiguous' && interpreter.containsDirective(value)) {
            reportUnreachable(editor, target, entry);
        }
        else if (!hasMisspelled) {
            const fix = target.kind === 'missing' ? fixForNewKey(editor, target, entry) : `Write ${wording_quote(`REPLACE|${key}`)}.`;
            editor.reportSetting('ignored-key', target, entry, `has no verb, so it is ignored. ${fix}`);
        }
    }
}
/** ADD comes last, because it passes and would leave a setting that was meant at the base's value. */
function fixForNewKey(editor, target, entry) {
    const meant = guessDirective(entry.key);
    if (meant && (meant.isSurelyMeant || locate(target.parent, meant.key, editor.keyCase).kind !== 'missing')) {
        return `Write ${wording_quote(meant.name)}.`;
    }
    const { advisor } = editor;
    const add = wording_quote(`ADD|${entry.key}`);
    const other = advisor.nearMiss(target)?.meant ?? advisor.elsewhere(target, keysIn(entry.value));
    if (!other)
        return `Write ${add}.`;
    const verb = entry.value.kind === 'object' ? 'MERGE' : 'REPLACE';
    return `Write ${spellFrom(target.parent, other, `${verb}|`)}, or ${add} if it is new.`;
}
/** The keys that an object names, with a verb or without. */
function keysIn(value) {
    return (value.kind === 'object' ? value.entries : []).flatMap(({ key }) => {
        const directive = parseDirective(key);
        return directive && 'verb' in directive ? (directive.verb.adds ? [] : directive.key) : key;
    });
}
/** A plain key has directives inside, but leads to no object for them to act on. */
function reportUnreachable(editor, target, entry) {
    if (target.kind === 'missing') {
        return editor.reportSetting('missing-target', target, entry, `does not exist. ${fixForSection(editor, target, entry)}`);
    }
    const fix = target.value.kind === 'array'
        ? `Write ${wording_quote(`MERGE|MATCH(Field)|${entry.key}`)} to reach its items.`
        : `Write ${wording_quote(`REPLACE|${entry.key}`)} with the whole new value.`;
    editor.reportSetting('wrong-type', target, entry, `is ${describeType(target.value)}, so the directives inside cannot apply. ${fix}`);
}
function fixForSection({ advisor }, target, entry) {
    const meant = guessDirective(entry.key);
    if (meant?.isSurelyMeant)
        return `Write ${wording_quote(meant.name)}.`;
    const moved = advisor.elsewhere(target, keysIn(entry.value));
    if (moved)
        return `The base has these keys under ${quotePath(moved)}. Write ${spellFrom(target.parent, moved)}.`;
    return (advisor.hint(target) ??
        'If the base no longer has it, delete this section. If it is new, ADD it without verbs inside.');
}
/** Looks through a part that is not applied for names that were meant as directives. True if there are any. */
function rejectMisspelledDirectives(interpreter, section, container) {
    const areMisspelled = container.entries.map((entry, index) => {
        if (isDirective(entry.key))
            return false;
        if (interpreter.rejectIfMisspelled(section, entry))
            return true;
        if (!node_isContainer(entry.value))
            return false;
        const key = container.kind === 'array' ? String(index) : entry.key;
        const target = section && locate(section, key, interpreter.editor.keyCase);
        return rejectMisspelledDirectives(interpreter, target?.kind === 'found' ? enter(target) : undefined, entry.value);
    });
    return areMisspelled.includes(true);
}

;// CONCATENATED MODULE: ./src/transform/language/overlay.ts





/**
 * `plain-keys: overlay`. The output holds what .NET would load from both files. To .NET a setting is its flattened
 * path, however the two files nest it, so every key is looked up by that path from the top, and ignoring case.
 */
function overlayPlainKeys(interpreter, { root }) {
    interpreter.warnOfDuplicateKeys(root, []);
    overlayChildren(interpreter, withoutSchemaReference(root), '', interpreter.editor.root);
}
/** `section` is where directives act; there is none if it exists only as flat keys. */
function overlayChildren(interpreter, overlay, prefix, section) {
    overlay.entries.forEach((entry, index) => {
        if (section && interpreter.runIfDirective(section, entry))
            return;
        overlayEntry(interpreter, entry, `${prefix}${path_stepTo(overlay, entry, index)}`);
    });
}
function overlayEntry(interpreter, entry, path) {
    const { editor } = interpreter;
    const { value } = entry;
    const target = targetFor(interpreter, entry, path);
    if (!target)
        return;
    if (!node_hasChildren(value))
        editor.checkIndexes(editor.root, target, entry);
    if (target.kind === 'found' &&
        (node_hasChildren(target.value) || (node_isContainer(value) && target.value.kind === value.kind))) {
        warnOfStaleItems(interpreter, target, entry);
        if (!node_hasChildren(value))
            keepBesideSection(editor, target, entry);
        if (node_isContainer(value))
            overlayChildren(interpreter, value, `${colonPath(target.path)}:`, enter(target));
    }
    else if (interpreter.containsDirective(value)) {
        reportUnreachable(editor, target, entry);
    }
    else if (interpreter.canCopy(value)) {
        if (node_isContainer(value) && meetsFlatKeys(editor, value, path))
            overlayChildren(interpreter, value, `${path}:`);
        else if (target.kind === 'found')
            replace(interpreter, target, entry);
        else
            interpreter.addPlainKey(target, entry);
    }
}
function replace({ editor, isLoadedByDotnet }, target, entry) {
    if (node_hasChildren(entry.value))
        keepBesideSection(editor, target, target.entry);
    const loss = node_hasChildren(entry.value) && isValue(target.value) ? `${describeLoss("the base's value")} ` : '';
    const fix = isLoadedByDotnet || node_isContainer(entry.value) ? `${loss}Use the same type here and in the base.` : undefined;
    editor.replace(target, entry.value, entry, fix);
}
function keepBesideSection({ valuesBesideSections }, { path }, { value, span }) {
    const key = colonPath(path);
    if (isValue(value))
        valuesBesideSections.set(settingName(path), { key, keyText: JSON.stringify(key), value, span });
    else
        valuesBesideSections.delete(settingName(path));
}
function isValue(node) {
    return !node_isContainer(node) && node.kind !== 'null';
}
function describeLoss(value) {
    return `.NET would keep ${value} beside the section, but in the output it is lost.`;
}
/**
 * A section goes onto a section and a value onto a value, if the base has both under one name. What an array has
 * no room for, such as a named child, becomes a flat key beside it, which .NET reads the same.
 */
function targetFor(interpreter, entry, path) {
    const { editor } = interpreter;
    const isSection = node_hasChildren(entry.value);
    const targets = locateAll(editor.root, path);
    const alike = targets.filter(target => target.kind === 'found' && node_hasChildren(target.value) === isSection);
    const mustBeOne = !isSection || interpreter.containsDirective(entry.value);
    if (alike.length > 1 && mustBeOne)
        return editor.locate(editor.root, path, entry);
    // Only an array at the top has no room for a flat key. Adding there says why.
    return alike[0] ?? targets.find(target => target.kind === 'found' || hasRoom(target)) ?? targets[0];
}
/** Whether a part of a section that is not there exists all the same, under a key such as "Section:Part". */
function meetsFlatKeys(editor, section, path) {
    return section.entries.some((entry, index) => {
        const inner = `${path}:${path_stepTo(section, entry, index)}`;
        if (locateAll(editor.root, inner).some(({ kind }) => kind === 'found'))
            return true;
        return node_isContainer(entry.value) && meetsFlatKeys(editor, entry.value, inner);
    });
}
/** .NET never clears a section, which surprises people who expect the overlay's value to replace it. */
function warnOfStaleItems({ editor, isLoadedByDotnet }, { value: present, path }, entry) {
    const given = entry.value;
    if (!node_isContainer(present) || present.entries.length === 0)
        return;
    if (given.kind === 'object' && given.entries.length > 0) {
        if (present.kind === 'object' || given.entries.every(({ key }) => isIndex(key) || key.includes('|')))
            return;
    }
    const isByIndex = present.kind === 'array' && given.kind === 'array';
    if (isByIndex && given.entries.length >= present.entries.length)
        return;
    const reason = isByIndex
        ? `its items from index ${given.entries.length} on, because .NET overlays arrays by index`
        : `its ${present.kind === 'array' ? 'items' : 'children'}, because in .NET ${describeType(given)} does not clear a section`;
    const directive = entry.key === '' ? `${wording_quote(`REPLACE|${colonPath(path)}`)} at the top level` : wording_quote(`REPLACE|${entry.key}`);
    const fix = isLoadedByDotnet
        ? `Keep the ${present.kind === 'array' ? 'list' : 'section'} out of the base, and put it in each environment's file.`
        : `Write ${directive} to replace it.`;
    const loss = isValue(given) ? `${describeLoss('this value')} ` : '';
    editor.reportSetting('stale-items', { path }, entry, `keeps ${reason}. ${loss}${fix}`);
}

;// CONCATENATED MODULE: ./src/transform/environment.ts










const PLAIN_KEYS = ['ignore', 'overlay'];
function emptyBase(file) {
    return { code: 'syntax', file, line: 1, column: 1, message: 'The base file is empty. Write {} at least.' };
}
function emptyTransform(file) {
    return { code: 'no-effect', file, line: 1, column: 1, message: 'The transform is empty. Write {} if that is intended.' };
}
function editOne(environment, input, editOptions, report) {
    const [editor] = editEnvironment(environment, [input], editOptions, report);
    if (!editor)
        throw new Error('A base has no output.');
    return editor;
}
/**
 * Edits several bases of one environment, together because `set` looks for its key in each of them.
 * Whether an edit makes a duplicate key shows only at the end; the work is then done again without that edit.
 */
function editEnvironment(environment, inputs, editOptions, report) {
    const refused = new Set();
    for (;;) {
        const problems = [];
        const editors = edit(environment, inputs, editOptions, refused, problem => problems.push(problem));
        const refusedBefore = refused.size;
        for (const { culprit, problem } of editors.flatMap(findDuplicateKeys)) {
            if (culprit) {
                refused.add(culprit);
                report(problem);
            }
            else {
                problems.push(problem);
            }
        }
        if (refused.size > refusedBefore)
            continue;
        problems.forEach(report);
        return editors;
    }
}
function edit(environment, inputs, editOptions, refused, report) {
    const { keyCase, tokenValues = { pattern: USUAL_TOKENS, variables: new Map() }, appMayLoadPlainFiles = false } = editOptions;
    const names = environmentNameTokens(environment, tokenValues.pattern);
    const pipeline = { values: tokenValues, listed: editOptions.listedVariables ?? new Set() };
    const tokenSources = new Map();
    const editors = inputs.map(({ base, layers, sharedFiles, adviseOnPlainFile }) => {
        const reportInOutput = problem => {
            const isInSharedFile = sharedFiles?.has(problem.file ?? '') ?? false;
            report({ ...problem, output: { base: base.source.name, environment, isInSharedFile } });
        };
        const editor = new Editor(base, { keyCase, report: reportInOutput, refused, pattern: tokenValues.pattern });
        const variables = new FileVariables(editor, layers, pipeline, names, one => reportInOutput({ ...one, environment }));
        for (const layer of layers) {
            const interpreter = new Interpreter(editor, layer, reportInOutput, appMayLoadPlainFiles && isPlain(layer));
            if (editOptions.plainKeys === 'overlay')
                overlayPlainKeys(interpreter, layer);
            else
                followPlainKeys(interpreter, layer, adviseOnPlainFile);
        }
        variables.fill();
        fillEnvironmentName(editor, names, [base, ...layers.map(({ root }) => root)]);
        if (tokenValues.variables.size > 0)
            fillVariables(editor, tokenValues);
        tokenSources.set(editor, [...variables.tokenSources, ...names, tokenValues]);
        return editor;
    });
    const reportHere = problem => report({ ...problem, environment });
    const bases = editors.filter((_, index) => !inputs[index]?.isOverlay);
    editOptions.namedVariables?.apply({ editors, bases }, reportHere);
    for (const assignment of editOptions.set ?? []) {
        applySet({ editors, bases }, assignment, reportHere, tokenSources);
    }
    for (const line of editOptions.remove ?? [])
        applyRemove(editors, line, reportHere);
    return editors;
}

;// CONCATENATED MODULE: ./src/index.ts















const DEFAULTS = {
    strictness: 'standard',
    keyCase: 'insensitive',
    plainKeys: 'ignore',
    environment: ''
};
const CHOICES = {
    strictness: STRICTNESS,
    keyCase: KEY_CASES,
    plainKeys: PLAIN_KEYS
};
/** Applies one transform, or several layers in order, to a base. It touches no file, and never throws. */
function transform(base, transforms, options = {}) {
    const layers = [transforms].flat();
    const given = listGivenOptions(options);
    const errors = checkArguments([base, ...layers], given);
    const settings = { ...DEFAULTS, ...(errors.length === 0 && Object.fromEntries(given)) };
    const log = new ProblemLog({ strictness: settings.strictness, rules: [] });
    for (const message of errors)
        log.report({ code: 'input', message });
    const built = errors.length > 0 ? undefined : attempt(log.report, () => build(base, layers, settings, log.report));
    const { diagnostics, notices } = log.findings();
    const result = log.hasErrors() ? undefined : built;
    return {
        text: result?.text,
        changes: result?.changes.flatMap(describe) ?? [],
        diagnostics: [...diagnostics, ...notices]
    };
}
function listGivenOptions(options) {
    return Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
}
/** A caller in JavaScript can pass anything, and a mistyped option must not pass for its default. */
function checkArguments(texts, options) {
    const errors = options.flatMap(([name, value]) => {
        if (!Object.hasOwn(DEFAULTS, name)) {
            return `${wording_quote(name)} is not an option. Use ${wording_formatList(Object.keys(DEFAULTS))}.`;
        }
        const isValid = CHOICES[name]?.includes(value) ?? typeof value === 'string';
        return isValid ? [] : `${name} must be ${CHOICES[name] ? `one of ${CHOICES[name].join(', ')}` : 'a string'}.`;
    });
    return texts.every(text => typeof text === 'string')
        ? errors
        : [...errors, 'The base and each transform must be a string.'];
}
/** Undefined if the base cannot be read, which has then been reported. */
function build(baseText, layerTexts, options, report) {
    const read = (name, text, whenEmpty) => attempt(report, () => {
        const root = parse_parseDocument(textToSource(name, text));
        if (!root)
            report(whenEmpty(name));
        return root;
    });
    const base = read('base', baseText, emptyBase);
    const layers = layerTexts.flatMap((text, index) => {
        const root = read(`transform ${index + 1}`, text, emptyTransform);
        if (!root)
            return [];
        const header = findHeader(root, () => base);
        for (const entry of header.filter(({ key }) => key === directive_EXTENDS)) {
            const message = `The library reads no files, so it cannot follow ${wording_quote(directive_EXTENDS)}. Pass the transforms as a list.`;
            report({ code: 'bad-directive', message, ...toLocation(entry) });
        }
        return compile(root, options.keyCase, report, header);
    });
    if (!base)
        return undefined;
    const editor = editOne(options.environment || undefined, { base, layers }, options, report);
    const text = printPreserved(base, editor.document.entry);
    checkSyntax(new source_Source('result', text));
    return { text, changes: editor.changes() };
}
function describe({ kind, path, cause, before, after }) {
    if (kind === 'restated')
        return [];
    const { file, line } = toLocation(cause.span);
    const was = kind === 'renamed' ? JSON.stringify(path.at(-1)) : before && printStrict(before);
    return { kind, path: directivePath(path), file, line, before: was, after: after && printStrict(after) };
}

var __webpack_exports__transform = __webpack_exports__.p;
export { __webpack_exports__transform as transform };
