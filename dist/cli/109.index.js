"use strict";
exports.id = 109;
exports.ids = [109];
exports.modules = {

/***/ 7109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderSummary: () => (/* binding */ renderSummary)
});

// EXTERNAL MODULE: ./src/diagnostics/wording.ts
var wording = __webpack_require__(5324);
// EXTERNAL MODULE: ./src/report/changes.ts
var changes = __webpack_require__(9059);
// EXTERNAL MODULE: ./src/report/problem-list.ts
var problem_list = __webpack_require__(3042);
// EXTERNAL MODULE: ./src/report/verdict.ts
var report_verdict = __webpack_require__(687);
// EXTERNAL MODULE: ./src/report/review.ts
var review = __webpack_require__(2392);
// EXTERNAL MODULE: ./src/report/printable.ts
var printable = __webpack_require__(9073);
// EXTERNAL MODULE: ./src/report/redaction/redactor.ts + 2 modules
var redaction_redactor = __webpack_require__(4803);
;// CONCATENATED MODULE: ./src/report/summary/markdown.ts



const INHERITED = '🔸 **inherited**';
/** Text from the user's files, for a table cell. Nothing in a code span is markup, a link or a mention. */
function code(text, longest = 200) {
    const safe = (0,printable/* printable */.g)((0,wording/* clip */.$Q)(text, longest));
    if (safe.trim() === '')
        return `\`"${safe}"\``;
    // A table takes the backslash from "\|", and renderers disagree on a backslash before that.
    const cell = safe.replace(/(\\?)\|/g, (_, backslash) => (backslash ? backslash + (0,printable/* unicodeEscape */.R)('|') : '\\|'));
    if (!cell.includes('`'))
        return `\`${cell}\``;
    const fence = '`'.repeat(Math.max(...cell.split(/[^`]+/).map(run => run.length)) + 1);
    return `${fence} ${cell} ${fence}`;
}
/** No escape keeps an address from becoming a link, or a name from becoming a mention, so those are set as code. */
function plain(text) {
    const escape = (words) => (0,printable/* printable */.g)(words).replace(/[\\`*_[\]<>&|~$#]|:(?=\S)|(?<=www)\./gi, '\\$&');
    return text
        .split(' ')
        .map(word => (word.includes('@') ? code(word) : escape(word)))
        .join(' ');
}
/** One of our sentences, for a table cell. What it quotes becomes code. */
function sentence(text) {
    const parts = (0,wording/* clip */.$Q)(text, 2000).split(/"((?:[^"\\]|\\.)*)"/);
    return parts.map((part, index) => (index % 2 === 0 ? plain(part) : code(part))).join('');
}
function value(shown, longest) {
    if (!shown)
        return '';
    return shown.text === redaction_redactor/* MASK */.v5 ? '_hidden_' : code(shown.text, longest);
}
/** For places where Markdown is not read, such as the title of a collapsed part. */
function htmlCode(text) {
    return `<code>${(0,printable/* printable */.g)((0,wording/* clip */.$Q)(text, 200)).replace(/[&<>"`]/g, character => `&#${character.charCodeAt(0)};`)}</code>`;
}
function row(cells) {
    return `| ${cells.join(' | ')} |`;
}
function tableHead(titles) {
    return `${row(titles)}\n${row(titles.map(() => ':--'))}`;
}
function collapsed(title, isOpen) {
    return { opening: `<details${isOpen ? ' open' : ''}><summary>${title}</summary>\n\n`, closing: '\n\n</details>' };
}

;// CONCATENATED MODULE: ./src/report/summary/comparison.ts




/** Two values and a setting's name must fit side by side. */
const LONGEST_VALUE = 60;
/** A longer table shows this many rows, and has the rest collapsed. */
const OPEN_ROWS = 15;
/** One table must leave room for the next. */
const MOST_ROWS = 200;
const MOST_PLACES = 8;
const ORIGINS = { transform: '', inherited: `${INHERITED} from `, reverted: '⚠️ **no longer overridden** ' };
function addComparison(page, comparison, redactor) {
    const { revision, commit } = comparison;
    const id = code(commit.slice(0, 7));
    const since = commit.startsWith(revision) ? id : `${code(revision)} (${id})`;
    const { headline, remarks, groups } = (0,review/* reviewOf */.Q)(comparison, redactor);
    page.add(headline ? `## 🔶 ${plain(headline)}` : `## ✅ No environment changes since ${since}`);
    const lead = [...remarks.map(sentence), ...(headline ? [`Compared with ${since}.`] : [])];
    if (lead.length > 0)
        page.add(lead.join(' '));
    for (const { title, rows } of groups)
        addGroup(page, title, rows);
}
function addGroup(page, environments, rows) {
    page.add(`### ${plain(environments)}`);
    const table = { head: tableHead(['Setting', 'Before', 'After', 'From']), row: rowOf };
    const open = rows.length > OPEN_ROWS + 5 ? OPEN_ROWS : rows.length;
    page.addTable({ ...table, items: rows.slice(0, open) });
    if (open === rows.length)
        return;
    const sections = [...new Set(rows.slice(open).map(({ path }) => path.replace(/:.*/s, '')))];
    const title = `${(0,wording/* count */.U9)(rows.length - open, 'more setting')}, in ${(0,wording/* listOf */.c3)(sections.map(htmlCode), 6)}`;
    page.addTable({ ...table, ...collapsed(title, false), items: rows.slice(open, MOST_ROWS) });
    if (rows.length > MOST_ROWS)
        page.add(`_The last ${rows.length - MOST_ROWS} are only in \`report-file\`._`);
}
function rowOf(change) {
    const { kind, path, origin, places, isLocal, lacking } = change;
    const [before = '', after = ''] = (0,changes/* contrast */.v2)(change, LONGEST_VALUE).map(shown => value(shown, LONGEST_VALUE));
    const local = isLocal ? "<br>⚠️ **points at a developer's machine**" : '';
    const missing = lacking.length > 0 ? `<br>_not set in_ ${plain((0,wording/* listOf */.c3)(lacking))}` : '';
    return row([
        path ? code(path) : '_the file_',
        kind === 'added' ? '_new_' : before,
        kind === 'removed' ? '_removed_' : after + local + missing,
        ORIGINS[origin] +
            (0,wording/* listOf */.c3)(places.map(place => code(place)), MOST_PLACES)
    ]);
}

;// CONCATENATED MODULE: ./src/report/summary/page.ts

/** For the closing note and closing tags. */
const MARGIN = 512;
/** A Markdown page that stays within the size limit by leaving out what comes last. */
class Page {
    constructor(mostBytes) {
        this.blocks = [];
        this.size = 0;
        this.isFull = false;
        this.hasDropped = false;
        this.capacity = this.limit = mostBytes - MARGIN;
    }
    /** Runs `write`, which may fill no more than its share of the page, so that later sections get room too. */
    section(share, write, mostBytes = Infinity) {
        this.limit = Math.min(this.size + Math.min(share * this.capacity, mostBytes), this.capacity);
        this.isFull = false;
        write();
    }
    /** All that `write` adds goes into a part that starts collapsed. */
    collapse(title, write) {
        const { opening, closing } = collapsed(title, false);
        this.blocks.push(opening.trim());
        write();
        this.blocks.push(closing.trim());
    }
    /** Asked before work that would only be dropped. */
    hasRoom() {
        return !this.isFull;
    }
    add(block) {
        if (this.fits(block))
            this.blocks.push(block);
    }
    /** Rows are rendered only as long as there is room for them. */
    addTable({ opening = '', head, items, row, closing = '' }) {
        if (!this.fits(opening + head + closing))
            return;
        const lines = [opening + head];
        for (const item of items) {
            const line = row(item);
            if (!this.fits(line))
                break;
            lines.push(line);
        }
        this.blocks.push(lines.join('\n') + closing);
    }
    toString() {
        const note = '_Some detail is left out to keep this page short. `report-file` lists everything._';
        return [...this.blocks, ...(this.hasDropped ? [note] : [])].join('\n\n') + '\n';
    }
    fits(text) {
        const size = this.size + Buffer.byteLength(text) + 2;
        this.isFull ||= size > this.limit;
        this.hasDropped ||= this.isFull;
        if (!this.isFull)
            this.size = size;
        return !this.isFull;
    }
}

// EXTERNAL MODULE: ./src/json/tree/draft.ts
var draft = __webpack_require__(4864);
// EXTERNAL MODULE: ./src/json/tree/path.ts
var tree_path = __webpack_require__(8016);
// EXTERNAL MODULE: ./src/json/tree/spot.ts
var spot = __webpack_require__(4659);
// EXTERNAL MODULE: ./src/json/values/equality.ts
var equality = __webpack_require__(4085);
// EXTERNAL MODULE: ./src/json/values/grouping.ts
var grouping = __webpack_require__(7020);
// EXTERNAL MODULE: ./src/json/tree/node.ts
var tree_node = __webpack_require__(4639);
;// CONCATENATED MODULE: ./src/report/summary/settings-rows.ts




const settings_rows_MOST_ROWS = 100;
/**
 * The settings that any of one base's outputs changes, in the base's order. If they are too many,
 * those that some environment leaves alone are kept first, since those are what the table is for.
 */
function chooseRows(files) {
    const wholes = new Set(files.flatMap(({ changes, before }) => changes.flatMap(change => reshapedArray(change, before))));
    const rows = new Map();
    for (const file of files) {
        for (const changed of file.changes.flatMap(pathsOf).map(path => file.secrets.clip(path))) {
            const end = changed.findIndex((step, depth) => typeof step === 'number' && wholes.has((0,tree_path/* colonPath */.Bb)(changed.slice(0, depth))));
            const path = end < 0 ? changed : changed.slice(0, end);
            const identity = path.join('\0');
            const row = rows.get(identity) ?? { path, changedIn: new Set() };
            rows.set(identity, row);
            row.changedIn.add(file);
        }
    }
    const paths = [...rows.values()]
        .sort((a, b) => a.changedIn.size - b.changedIn.size)
        .slice(0, settings_rows_MOST_ROWS)
        .map(({ path }) => ({ path, offset: offsetIn(files[0]?.before, path) }))
        .sort((a, b) => a.offset - b.offset)
        .map(({ path }) => path);
    return { paths, leftOut: rows.size - paths.length };
}
/** Once an array is replaced or its items shift, an index no longer means the same everywhere; its row is the whole. */
function reshapedArray({ kind, path, before, after }, base) {
    const shifts = kind === 'removed' || (kind === 'added' && (0,spot/* follow */.e6)(base, path) !== undefined);
    if (shifts && typeof path.at(-1) === 'number')
        return [(0,tree_path/* colonPath */.Bb)(path.slice(0, -1))];
    return (after ?? before)?.kind === 'array' ? [(0,tree_path/* colonPath */.Bb)(path)] : [];
}
/** A section that is added or removed gets a row for each setting. */
function pathsOf({ kind, path, before, after }) {
    if (kind === 'renamed' && after?.kind === 'string')
        return [path, [...path.slice(0, -1), (0,tree_node/* stringOf */.Je)(after)]];
    const node = after ?? before;
    return kind !== 'replaced' && node?.kind === 'object' ? (0,redaction_redactor/* settingsIn */.RV)({ node, path }).map(one => one.path) : [path];
}
/** A setting that the base lacks goes at the end of the nearest parent that it has. */
function offsetIn(base, path) {
    for (let depth = path.length; base && depth >= 0; depth--) {
        const node = (0,spot/* follow */.e6)(base, path.slice(0, depth))?.node;
        if (node && 'end' in node)
            return depth === path.length ? node.start : node.end;
    }
    return 0;
}

;// CONCATENATED MODULE: ./src/report/summary/settings-table.ts









/** With more environments, a column for each would not fit the page, so those that agree share a row. */
const MOST_COLUMNS = 3;
/** The characters of all values in a row. */
const ROW_CHARACTERS = 102;
/** For each base, the settings that some environment changes, and what every environment ends up with. */
function addSettingsTables(page, environments, redactor) {
    const changed = (environments[0]?.files ?? [])
        .map((_, index) => environments.flatMap(({ name, files }) => (files[index] ? [{ name, file: files[index] }] : [])))
        .filter(columns => columns.some(({ file }) => file.changes.length > 0));
    if (environments.length < 2 || changed.length === 0)
        return;
    page.add('### Settings by environment');
    page.add(`${INHERITED} marks a setting that keeps the base's value, although another environment changes it.`);
    for (const columns of changed)
        if (page.hasRoom())
            addTable(page, columns, redactor);
}
function addTable(page, columns, redactor) {
    const files = columns.map(({ file }) => file);
    const [first] = files;
    if (!first)
        return;
    const { paths, leftOut } = chooseRows(files);
    const isWide = columns.length <= MOST_COLUMNS;
    const longest = Math.floor(ROW_CHARACTERS / (isWide ? columns.length + 1 : 2));
    const show = (spot, holders) => redactor.show(spot, holders.map(({ secrets }) => secrets));
    /** `text` tells values apart that are cut to the same `cell`. */
    function outcomeOf(file, path, base) {
        const own = (0,spot/* follow */.e6)(file.after, path);
        if (!own)
            return { cell: base ? 'removed' : '–' };
        if (base && isInherited(own, base, file))
            return { cell: INHERITED };
        const shown = show(own, [file]);
        return shown.text === redaction_redactor/* MASK */.v5 ? { cell: base ? 'changed' : 'added' } : { cell: value(shown, longest), text: shown.text };
    }
    page.add(`#### ${code(first.base)}`);
    page.addTable({
        head: tableHead(isWide ? ['Setting', 'Base', ...columns.map(({ name }) => plain(name))] : ['Setting', 'Value', 'Environments']),
        items: paths,
        row(path) {
            const base = (0,spot/* follow */.e6)(first.before, path);
            const [setting, baseCell] = [code((0,tree_path/* directivePath */.B)(path)), base ? value(show(base, files), longest) : '–'];
            const outcomes = columns.map(({ name, file }) => ({ name, ...outcomeOf(file, path, base) }));
            return isWide
                ? row([setting, baseCell, ...outcomes.map(({ cell }) => cell)])
                : rowsByValue(setting, baseCell, outcomes);
        }
    });
    if (leftOut > 0)
        page.add(`_The table leaves out ${(0,wording/* count */.U9)(leftOut, 'more setting')}._`);
}
/** The base's value comes first, with the environments that keep it. */
function rowsByValue(setting, baseCell, outcomes) {
    const namesOf = (group) => plain(group.map(({ name }) => name).join(', '));
    const groups = (0,grouping/* groupBy */.$)(outcomes, ({ cell, text }) => text ?? cell);
    const heirs = groups.get(INHERITED);
    const others = [...groups.values()].filter(group => group !== heirs);
    const baseRow = baseCell === '–' ? [] : [[baseCell, heirs ? `${INHERITED} by ${namesOf(heirs)}` : '_the base only_']];
    const rows = [...baseRow, ...others.map(group => [group[0].cell, namesOf(group)])];
    return rows.map((cells, index) => row([index === 0 ? setting : '', ...cells])).join('\n');
}
/** A value that a transform spells out is its own, even if it equals the base's. */
function isInherited(own, base, { restated, secrets }) {
    const read = own.node instanceof draft/* Draft */.KO ? own.node.original : own.node;
    if (read !== base.node || secrets.touches(own.path) || (0,spot/* trailOf */.Q0)(own).some(entry => restated.has(entry)))
        return false;
    return (0,equality/* areSpelledAlike */.wd)(base.node, own.node);
}

;// CONCATENATED MODULE: ./src/report/summary/summary.ts








/** With more changes than this in a run, each file's list starts collapsed. */
const FEW_CHANGES = 12;
const summary_LONGEST_VALUE = 120;
const SIGNS = { error: '❌', warning: '⚠️', notice: '💡' };
/** GitHub drops a job summary over 1 MiB whole. */
const JOB_SUMMARY_SIZE = 2 ** 20 - 4096;
/** Some five hundred rows. Nobody reads more on a page, and the report has them all. */
const DETAIL_SIZE = 2 ** 16;
/** GitHub refuses a comment of more than 65,536 characters. The margin is for what a workflow adds. */
const COMMENT_SIZE = 59_000;
/** The summary, as GitHub-flavoured Markdown. In a comment, a comparison comes without the rest of the build. */
function renderSummary(result, mode, { isComment = false } = {}) {
    const page = new Page(isComment ? COMMENT_SIZE : JOB_SUMMARY_SIZE);
    const redactor = (0,changes/* redactorFor */.sD)(result, mode);
    const { comparison, diagnostics, notices } = result;
    const isDoubtful = diagnostics.length > 0 || notices.some(notice => notice.code === 'no-comparison');
    const verdict = `${(0,report_verdict/* hasFailed */.WN)(result) ? '❌' : isDoubtful ? '⚠️' : '✅'} ${(0,report_verdict/* verdictOf */.Vj)(result)}`;
    if (!comparison || (0,report_verdict/* hasFailed */.WN)(result))
        page.add(`## ${verdict}`);
    if (comparison)
        page.section(0.7, () => addComparison(page, comparison, redactor));
    page.section(comparison ? 0.15 : 0.3, () => addProblems(page, 'Problem', diagnostics.filter(one => !one.isFolded)));
    page.section(0.1, () => addProblems(page, 'Notice', notices.filter(one => !one.isFolded)));
    const folded = (0,report_verdict/* countProblems */._k)([...diagnostics, ...notices].filter(one => one.isFolded));
    if (folded)
        page.section(0.05, () => page.add(`_The log has ${folded} about things that this change does not touch._`));
    if (!comparison)
        addBuild(page, result, redactor);
    else if (!isComment)
        page.collapse(verdict, () => addBuild(page, result, redactor));
    return page.toString();
}
function addBuild(page, result, redactor) {
    page.section(0.05, () => result.notes.forEach(note => page.add(sentence(note))));
    if (result.environments.length === 0)
        return;
    page.section(0.2, () => addEnvironments(page, result.environments));
    page.section(0.3, () => addSettingsTables(page, result.environments, redactor), DETAIL_SIZE);
    page.section(1, () => addChanges(page, (0,report_verdict/* filesOf */.R8)(result), redactor), DETAIL_SIZE);
}
function addProblems(page, title, diagnostics) {
    if (diagnostics.length === 0)
        return;
    const { shown, overflow } = (0,problem_list/* shortlist */.d)(diagnostics);
    page.add(`### ${title}s`);
    page.addTable({
        head: tableHead([title, 'What to do']),
        items: shown,
        row(diagnostic) {
            const place = (0,wording/* lineOf */.cA)(diagnostic);
            return row([
                `${SIGNS[diagnostic.severity]} **${diagnostic.code}**${place && `<br>${code(place)}`}`,
                sentence(diagnostic.message)
            ]);
        }
    });
    for (const line of overflow)
        page.add(`_${line}_`);
}
function addEnvironments(page, environments) {
    const hasArtifacts = environments.some(({ artifact }) => artifact);
    page.add('### Environments');
    page.addTable({
        head: tableHead(['Environment', 'Folder', 'Files', 'Changes', ...(hasArtifacts ? ['Artifact'] : [])]),
        items: environments,
        row({ name, directory, files, artifact }) {
            const copies = files.filter(report_verdict/* isCopy */.sN).length;
            const fileCount = copies > 0 ? `${files.length} (${copies} copied from the base)` : files.length;
            const link = artifact ? `[${plain(artifact.name)}](${artifact.url})` : '❌ not uploaded';
            const title = name ? `**${plain(name)}**` : '_in place_';
            return row([title, code(directory), fileCount, (0,report_verdict/* countChanges */.xS)(files), ...(hasArtifacts ? [link] : [])]);
        }
    });
}
function addChanges(page, files, redactor) {
    const isOpen = (0,report_verdict/* countChanges */.xS)(files) <= FEW_CHANGES;
    page.add('### Changes');
    for (const file of files) {
        if (!page.hasRoom())
            return;
        const title = htmlCode(file.output);
        if (file.changes.length === 0) {
            page.add(`<p>${title}: ${(0,report_verdict/* isCopy */.sN)(file) ? 'copied from the base, which has no transform here' : 'no changes'}</p>`);
            continue;
        }
        page.addTable({
            ...collapsed(`${title}: ${(0,wording/* count */.U9)(file.changes.length, 'change')}`, isOpen),
            head: tableHead(['Change', 'Setting', 'Before', 'After', 'From']),
            items: (0,changes/* showEdits */.Fw)(file, redactor),
            row({ kind, path, before, after, input, file: transform = '', line }) {
                const origin = input ?? code((0,wording/* lineOf */.cA)({ file: transform.slice(transform.lastIndexOf('/') + 1), line }));
                return row([kind, code(path), value(before, summary_LONGEST_VALUE), value(after, summary_LONGEST_VALUE), origin]);
            }
        });
    }
}


/***/ })

};
;