"use strict";
exports.id = 759;
exports.ids = [759];
exports.modules = {

/***/ 3759:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  comparer: () => (/* binding */ comparer)
});

// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var diagnostics_problem = __webpack_require__(9087);
// EXTERNAL MODULE: ./src/diagnostics/rules.ts
var rules = __webpack_require__(1407);
// EXTERNAL MODULE: ./src/diagnostics/wording.ts
var wording = __webpack_require__(5324);
// EXTERNAL MODULE: ./src/json/tree/locate.ts
var locate = __webpack_require__(5445);
// EXTERNAL MODULE: ./src/json/tree/path.ts
var tree_path = __webpack_require__(8016);
// EXTERNAL MODULE: ./src/json/values/ordinal.ts
var ordinal = __webpack_require__(9836);
// EXTERNAL MODULE: ./src/pipeline/build/build.ts
var build = __webpack_require__(9161);
// EXTERNAL MODULE: ./src/pipeline/build/plan.ts + 7 modules
var build_plan = __webpack_require__(832);
// EXTERNAL MODULE: ./src/pipeline/checks/local-values.ts
var local_values = __webpack_require__(1148);
// EXTERNAL MODULE: ./src/pipeline/sources/environment-names.ts
var environment_names = __webpack_require__(3175);
// EXTERNAL MODULE: ./src/json/values/grouping.ts
var grouping = __webpack_require__(7020);
// EXTERNAL MODULE: ./src/pipeline/sources/names.ts
var names = __webpack_require__(3123);
// EXTERNAL MODULE: ./src/pipeline/sources/roles.ts
var roles = __webpack_require__(2182);
;// CONCATENATED MODULE: ./src/pipeline/compare/changed-files.ts





/** The names of the settings files that differ between two revisions, or that only one of them has. */
function findChangedFiles(plans) {
    const files = plans.flatMap(({ sources }) => [
        ...new Set([...sources.files, ...unclaimedIn(sources).map(one => one.file)])
    ]);
    const versions = [...(0,grouping/* groupBy */.$)(files, ({ name }) => name)];
    return new Set(versions.filter(([, [one, other]]) => !one.hasTextOf(other)).map(([name]) => name));
}
/** The files that are named like transforms and reach no environment, although the user has not excluded them. */
function findUnusedFiles({ sources, environments }, options) {
    const used = new Set((0,build_plan/* outputsOf */.Yz)(environments).flatMap(({ transforms }) => transforms));
    const excluded = options['exclude-environments'].map(names/* nameKey */.Rc);
    const isSelected = (name) => options.environments.length === 0 || !(0,environment_names/* isValidEnvironment */.eD)(name) || (0,roles/* isLayerOf */.XE)(name, options.environments);
    return [...sources.families.flatMap(family => [...family.transforms, ...family.siblings]), ...unclaimedIn(sources)]
        .filter(({ file, environment }) => !used.has(file) && isSelected(environment) && !excluded.includes((0,names/* nameKey */.Rc)(environment)))
        .map(({ file }) => file.name);
}
/** The skipped files, and those like appsettings-QA.json. One such as test.json may be anything. */
function unclaimedIn({ skipped, misnamed }) {
    return [...skipped, ...misnamed.filter(one => one.file.key.includes(one.base.key) && (0,environment_names/* isCertainName */.qX)(one.environment))];
}

;// CONCATENATED MODULE: ./src/pipeline/compare/old-problems.ts



/**
 * Tells whether a problem was there before the change, and is about nothing that the change has touched. `touched` are
 * the names of the changed files and of the bases that were built again, and `earlier` what their past build found.
 */
function oldProblemTest(plan, environments, touched, earlier) {
    const identityOf = ({ code, file, message }) => [code, file, message].join('\n');
    const known = new Set(earlier.map(identityOf));
    const owners = new Map();
    for (const { base, transforms } of plan.sources.families) {
        for (const { file, environment } of transforms)
            owners.set(file.name, { base: base.name, layer: environment });
    }
    const all = environments.flatMap(({ name, changes }) => changes.map(change => ({ ...change, environment: name })));
    const changes = (0,grouping/* groupBy */.$)(all, change => change.base);
    return problem => {
        const { file, path, environment } = problem;
        if (file === undefined)
            return false;
        if (path === undefined)
            return !touched.files.has(file);
        const { base = file, layer = environment } = owners.get(file) ?? {};
        if (!touched.bases.has(base))
            return true;
        // The earlier build is not checked as a whole. What such a check finds is new if its environment or setting is.
        const wasThere = environment
            ? environments.some(one => one.name === environment && one.status !== 'added')
            : known.has(identityOf(problem));
        const own = `${(0,tree_path/* settingName */.QX)(path)}:`;
        const isTouched = changes.get(base)?.some(change => {
            const changed = `${(0,tree_path/* settingName */.QX)(change.path)}:`;
            const isReached = layer === undefined || (0,roles/* isLayerOf */.XE)(layer, [change.environment]);
            return isReached && (own.startsWith(changed) || changed.startsWith(own));
        });
        return wasThere && !isTouched;
    };
}

;// CONCATENATED MODULE: ./src/pipeline/compare/pairing.ts




/** Sorted by name. `base` is production as it runs without a file of its own. */
function pairEnvironments(past, present, options) {
    const earlier = byName(past);
    const later = byName(present);
    const wasAlone = past && baseAlone(past, options);
    const isAlone = baseAlone(present, options);
    const pairs = Array.from(new Map([...earlier, ...later]), ([key, { name }]) => {
        const before = earlier.get(key);
        const after = later.get(key);
        if (before)
            return { name, before, after, status: after ? undefined : 'removed' };
        return { name, before: (0,environment_names/* isProduction */.KV)(name) ? wasAlone : undefined, after, status: 'added' };
    });
    const before = wasAlone ?? past?.environments.find(({ name }) => (0,environment_names/* isProduction */.KV)(name));
    return {
        pairs: pairs.sort((a, b) => (0,ordinal/* compareOrdinal */.X)(a.name, b.name)),
        base: isAlone && { name: 'Production', before, after: isAlone, status: before ? undefined : 'added' }
    };
}
function byName(plan) {
    return new Map(plan?.environments.map(environment => [(0,names/* nameKey */.Rc)(environment.name), environment]));
}
/** Undefined if production has a file, or is not asked for. A run in place already covers the base. */
function baseAlone({ sources: { families } }, options) {
    const names = families.flatMap(({ transforms }) => transforms.map(({ environment }) => environment));
    const isCovered = [...names, ...options['exclude-environments']].some(environment_names/* isProduction */.KV);
    if (isCovered || options.environments.length > 0 || options['in-place'])
        return undefined;
    return { name: '', directory: '', files: families.map(({ base }) => ({ base, transforms: [], target: '' })) };
}
/** The bases that may give other settings in any environment. No other needs to be built again. */
function findTouchedBases(pairs) {
    const touched = new Set();
    for (const { before, after } of pairs) {
        const outputs = [...(before?.files ?? []), ...(after?.files ?? [])];
        for (const [base, [one, other]] of (0,grouping/* groupBy */.$)(outputs, output => output.base.name)) {
            // The environment's name counts too, because it fills a token.
            if (before?.name !== after?.name || !other || !haveSameFiles(one, other))
                touched.add(base);
        }
    }
    return touched;
}
function haveSameFiles(a, b) {
    if (a.transforms.length !== b.transforms.length)
        return false;
    return a.base.hasTextOf(b.base) && a.transforms.every((file, index) => file.hasTextOf(b.transforms[index]));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/pipeline/files/io-problem.ts
var io_problem = __webpack_require__(9334);
;// CONCATENATED MODULE: ./src/pipeline/files/git.ts






const KINDS = { '120000': 'link', '160000': 'submodule' };
/** A git repository on the disk. It is only read: nothing is checked out, fetched or written. */
class Repository {
    constructor(
    /** The real path of its top folder. */
    top, 
    /** Whether it is read even if another user owns it. */
    isTrusted) {
        this.top = top;
        this.isTrusted = isTrusted;
    }
    /** The repository that has `folder` in it. For a submodule in the workspace, that is the one around it. */
    static around(folder, workspace) {
        const open = (top) => new Repository(top, workspace.isTrusted && workspace.holds(top));
        const outermost = (top) => {
            const outer = workspace.holds(external_node_path_default().dirname(top)) && findTop(external_node_path_default().dirname(top));
            const isSubmodule = outer && open(outer).text(['ls-files', '--stage', '--', top]).startsWith('160000');
            return isSubmodule ? outermost(outer) : open(top);
        };
        const top = process.env.GIT_WORK_TREE ? workspace.files.realPath(process.env.GIT_WORK_TREE) : findTop(folder);
        if (top)
            return outermost(top);
        throw refusal('needs the settings to be in a git repository. Run actions/checkout first, with fetch-depth: 2.');
    }
    /** The commit's id. As in git diff, "main..." is the merge base of main and HEAD. `revision` must not start with "-". */
    resolve(revision) {
        const [left = '', right] = revision.split('...');
        if (right === undefined)
            return this.commitOf(revision);
        const base = this.text(['merge-base', this.commitOf(left || 'HEAD'), this.commitOf(right || 'HEAD')]);
        if (base === '')
            throw refusal(`finds no merge base for ${(0,wording/* quote */.hD)(revision)}. Give actions/checkout fetch-depth: 0.`);
        return base;
    }
    /** Undefined if it is not checked out. */
    submoduleAt(folder) {
        return findTop(folder) === folder ? new Repository(folder, this.isTrusted) : undefined;
    }
    /** Without the files that a sparse checkout leaves out. Undefined if the clone lacks the commit. */
    listFiles(commit) {
        const { output, hasFailed } = this.git(['ls-tree', '-r', '-z', commit]);
        if (hasFailed)
            return undefined;
        const skipped = Array.from(`\0${this.text(['ls-files', '-t', '-z'])}`.matchAll(/\0S ([^\0]+)/g), ([, file = '']) => file);
        const absent = new Set(skipped.filter(file => !external_node_fs_default().existsSync(external_node_path_default().join(this.top, file))));
        const records = output.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g);
        const files = Array.from(records, ([, mode = '', id = '', file = '']) => ({
            path: file,
            id,
            kind: KINDS[mode] ?? 'file'
        }));
        return files.filter(file => !absent.has(file.path));
    }
    /** Any number of files in one process. */
    readBlobs(ids) {
        const blobs = new Map();
        const { output } = this.git(['cat-file', '--batch', '--buffer'], ids.join('\n') + '\n');
        let at = 0;
        for (const id of ids) {
            const start = output.indexOf('\n', at) + 1;
            const [, type, size] = output.toString('latin1', at, start).split(' ');
            if (type !== 'blob')
                throw incompleteClone();
            at = start + Number(size) + 1;
            blobs.set(id, output.subarray(start, at - 1));
        }
        return blobs;
    }
    commitOf(revision) {
        const find = (name) => this.text(['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
        const id = revision.startsWith('-') ? '' : find(revision);
        if (/^[\da-f]{40,}$/.test(id))
            return id;
        const { hasFailed, complaint } = this.git(['rev-parse', '--git-dir']);
        if (hasFailed) {
            const fix = complaint.includes('safe.directory')
                ? "If you trust it, add it to git's safe.directory."
                : 'Clone it again.';
            throw refusal(`cannot read the git repository: ${(0,wording/* clip */.$Q)(complaint.replace(/^fatal: |\r?\n.*/gs, ''), 200)}. ${fix}`);
        }
        const remote = `origin/${revision.replace(/^refs\/heads\//, '')}`;
        const fix = find(`refs/remotes/${remote}`)
            ? `Write ${(0,wording/* quote */.hD)(remote)}.`
            : 'Give actions/checkout fetch-depth: 2 for HEAD^, or fetch-depth: 0 for any other revision.';
        throw refusal(`names ${(0,wording/* quote */.hD)(revision)}, which is not a commit in this clone. ${fix}`);
    }
    /** Empty if git fails. */
    text(args) {
        const { output, hasFailed } = this.git(args);
        return hasFailed ? '' : output.toString().trim();
    }
    git(args, input) {
        // Git checks the owner only of a repository that it has searched for. That is so in every version.
        const place = this.isTrusted ? [`--git-dir=${external_node_path_default().join(this.top, '.git')}`, `--work-tree=${this.top}`] : [];
        const flags = ['-C', this.top, ...place, '-c', 'core.fsmonitor=', '--literal-pathspecs'];
        const { error, status, stdout, stderr } = (0,external_node_child_process_.spawnSync)('git', [...flags, ...args], {
            input,
            maxBuffer: Infinity,
            // Windows looks for the program in this folder first, so it must not be one of the repository's.
            cwd: external_node_path_default().dirname(process.execPath),
            env: {
                ...process.env,
                // A hook is given GIT_DIR alone, with which git would take any folder for the top.
                GIT_DIR: process.env.GIT_WORK_TREE && process.env.GIT_DIR,
                // A partial clone would fetch what it lacks. Older versions know only the second way to forbid that.
                GIT_NO_LAZY_FETCH: '1',
                GIT_ALLOW_PROTOCOL: 'none'
            }
        });
        // A git that gives up early leaves its input unread, which is not a failure to start.
        if (error && (0,io_problem/* errorCode */.CA)(error) !== 'EPIPE') {
            throw refusal(`needs git, which cannot start (${(0,io_problem/* errorCode */.CA)(error) ?? ''}). Install it before the checkout.`);
        }
        return { output: stdout, hasFailed: status !== 0, complaint: stderr.toString() };
    }
}
function incompleteClone() {
    return refusal('needs files that this partial clone lacks. Give actions/checkout filter: blob:limit=1m.');
}
function findTop(folder) {
    if (external_node_fs_default().existsSync(external_node_path_default().join(folder, '.git')))
        return folder;
    return external_node_path_default().dirname(folder) === folder ? undefined : findTop(external_node_path_default().dirname(folder));
}
function refusal(reason) {
    return new diagnostics_problem/* ProblemError */.Mm({ code: 'input', message: `compare-to ${reason}` });
}

// EXTERNAL MODULE: ./src/pipeline/files/disk.ts
var disk = __webpack_require__(6985);
// EXTERNAL MODULE: ./src/pipeline/files/workspace.ts
var files_workspace = __webpack_require__(1435);
;// CONCATENATED MODULE: ./src/pipeline/files/revision.ts








const MOST_LINKS = 40;
/** The files of a commit, at the paths where a checkout of it would have them. Nothing is outside the repository. */
class RevisionTree {
    constructor(repository, commit, 
    /** Folders as the run names them, each with its real path. The first that leads into the repository is used. */
    aliases) {
        this.repository = repository;
        this.aliases = aliases;
        this.blobs = new Map();
        const files = repository.listFiles(commit);
        if (!files)
            throw incompleteClone();
        this.top = this.plant(files, repository);
    }
    list(folder) {
        const { node } = this.resolve(folder);
        if (!(node instanceof Map))
            throw (0,io_problem/* systemError */.Oj)('ENOTDIR');
        return Array.from(node, ([name, inner]) => ({
            name,
            kind: inner instanceof Map || inner.kind === 'submodule' ? 'folder' : inner.kind
        }));
    }
    isFolder(absolute) {
        return this.find(absolute) instanceof Map;
    }
    realPath(absolute) {
        return this.resolve(absolute).real;
    }
    read(file, mostBytes) {
        const { node } = this.resolve(file);
        if (node instanceof Map)
            throw (0,io_problem/* systemError */.Oj)('EFTYPE');
        const bytes = this.contentOf(node);
        return bytes && bytes.length <= mostBytes ? bytes : undefined;
    }
    expect(files) {
        this.load(files.map(file => this.find(file)).flatMap(node => (!node || node instanceof Map ? [] : node)));
    }
    load(items) {
        for (const [repository, own] of (0,grouping/* groupBy */.$)(items, item => item.repository)) {
            for (const [id, bytes] of repository.readBlobs([...new Set(own.map(item => item.id))]))
                this.blobs.set(id, bytes);
        }
    }
    contentOf(item) {
        if (!this.blobs.has(item.id))
            this.load([item]);
        return this.blobs.get(item.id);
    }
    plant(files, repository) {
        const top = new Map();
        const items = files.map(file => ({ ...file, repository }));
        for (const item of items) {
            const names = item.path.split('/');
            const fileName = names.pop() ?? '';
            let folder = top;
            for (const name of names) {
                const known = folder.get(name);
                const inner = known instanceof Map ? known : new Map();
                folder.set(name, inner);
                folder = inner;
            }
            folder.set(fileName, item);
        }
        // One process for all links saves one for each. If a partial clone lacks some, each is read when it is needed.
        (0,diagnostics_problem/* attemptSilently */.Ud)(() => this.load(items.filter(({ kind }) => kind === 'link')));
        return top;
    }
    /** The commit that is pinned. A submodule that is not checked out is an empty folder on both sides. */
    openSubmodule({ id, path: name, repository }, folder) {
        const submodule = repository.submoduleAt(folder);
        if (!submodule && disk/* DISK */.K.isFolder(folder) && disk/* DISK */.K.list(folder).length === 0)
            return new Map();
        const files = submodule?.listFiles(id);
        if (submodule && files)
            return this.plant(files, submodule);
        const problem = `The submodule ${(0,wording/* quote */.hD)(name)} lacks its earlier commit ${id.slice(0, 7)}, so every environment counts as affected.`;
        throw new diagnostics_problem/* ProblemError */.Mm({ code: 'no-comparison', message: `${problem} Give actions/checkout fetch-depth: 0.` });
    }
    /** Undefined if nothing is there. What is there but cannot be read must not pass for that. */
    find(absolute) {
        try {
            return this.resolve(absolute).node;
        }
        catch (error) {
            if (error instanceof diagnostics_problem/* ProblemError */.Mm)
                throw error;
            return undefined;
        }
    }
    resolve(absolute, linksFollowed = 0) {
        const { top } = this.repository;
        const aliases = [...this.aliases].filter(([named]) => (0,files_workspace/* isWithin */.UO)(named, absolute));
        const spellings = [...aliases.map(([named, real]) => real + absolute.slice(named.length)), absolute];
        const wanted = spellings.find(one => (0,files_workspace/* isWithin */.UO)(top, one));
        if (wanted === undefined) {
            // The workspace may be a folder above the repository.
            const above = spellings.find(one => (0,files_workspace/* isWithin */.UO)(one, top));
            if (above === undefined)
                throw (0,io_problem/* systemError */.Oj)('ENOENT');
            return { node: new Map(), real: above };
        }
        let place = { node: this.top, real: top };
        for (const name of (0,files_workspace/* below */.Gz)(top, wanted).split((external_node_path_default()).sep).filter(Boolean)) {
            const { node: folder, real } = place;
            let node = folder instanceof Map ? folder.get(name) : undefined;
            if (!node || !(folder instanceof Map))
                throw (0,io_problem/* systemError */.Oj)('ENOENT');
            if (!(node instanceof Map) && node.kind === 'submodule') {
                folder.set(name, (node = this.openSubmodule(node, (0,files_workspace/* inside */.nx)(real, name))));
            }
            if (node instanceof Map || node.kind !== 'link')
                place = { node, real: (0,files_workspace/* inside */.nx)(real, name) };
            else if (linksFollowed >= MOST_LINKS)
                throw (0,io_problem/* systemError */.Oj)('ELOOP');
            else
                place = this.resolve(external_node_path_default().resolve(real, String(this.contentOf(node))), linksFollowed + 1);
        }
        return place;
    }
}

;// CONCATENATED MODULE: ./src/pipeline/compare/past.ts





async function findPast(present, context) {
    const { options, workspace } = context;
    const { files } = workspace;
    // The repository is the one that has the settings, which may be checked out below the workspace.
    let home = present.sources.root;
    while (!files.isFolder(home))
        home = external_node_path_default().dirname(home);
    const repository = Repository.around(files.realPath(home), workspace);
    const commit = repository.resolve(options['compare-to']);
    const folders = [workspace.root, home].filter(folder => files.isFolder(folder));
    const tree = new RevisionTree(repository, commit, new Map(folders.map(folder => [folder, files.realPath(folder)])));
    const problems = [];
    const report = problem => {
        // That a folder, a base or an environment was not there yet is a result, not a problem.
        if (problem.code !== 'no-files' && problem.code !== 'skipped-file')
            problems.push(problem);
    };
    const pastContext = { ...context, workspace: new files_workspace/* Workspace */.aR(workspace.root, tree), report };
    return { commit, plan: await (0,build_plan/* makePlan */.Cs)(pastContext), context: pastContext, problems };
}

// EXTERNAL MODULE: ./src/pipeline/compare/setting-changes.ts
var setting_changes = __webpack_require__(1126);
;// CONCATENATED MODULE: ./src/pipeline/compare/comparison.ts















/** Finds the past's files now, so that comparing need not wait for git while the bases are locked. */
async function comparer(plan, context) {
    const past = await findPast(plan, context);
    return shipped => compare(past, plan, shipped, context);
}
function compare(past, plan, shipped, context) {
    const { options } = context;
    const { pairs, base } = pairEnvironments(past.plan, plan, options);
    const touched = findTouchedBases(base ? [...pairs, base] : pairs);
    // With no environment, nothing else has looked at the bases.
    const present = { ...context, report: plan.environments.length === 0 ? context.report : diagnostics_problem/* ignore */.Xe };
    const edits = [];
    function rebuild(environment, side) {
        const files = environment?.files.filter(output => touched.has(output.base.name)) ?? [];
        const withoutInputs = { ...side, options: { ...options, variables: [], set: [], remove: [] } };
        const built = environment ? (0,build_plan/* outputsOf */.Yz)((0,build/* build */.j)([{ ...environment, files }], withoutInputs, output => output)) : [];
        for (const { editor } of built)
            edits.push(editor.changes());
        return new Map(built.map(output => [output.base.name, output]));
    }
    function comparePair({ name, status, ...sides }) {
        const before = rebuild(sides.before, past.context);
        const after = rebuild(sides.after, present);
        // An earlier run in place may have left its secrets in the base.
        const secrets = new Map(shipped.find(one => one.name === name)?.files.map(one => [one.base, [one.secrets]]));
        const bases = sides.before && sides.after ? new Set([...after.keys(), ...before.keys()]) : [];
        const changes = [...bases].flatMap(one => (0,setting_changes/* compareOutputs */.O)(before.get(one), after.get(one), secrets.get(one) ?? []));
        return {
            name,
            status: status ?? (changes.length > 0 ? 'changed' : 'unchanged'),
            isProduction: (0,environment_names/* isProduction */.KV)(name),
            changes,
            lacks(file, path) {
                const root = after.get(file)?.editor.root;
                return root !== undefined && (0,locate/* locate */.x5)(root, (0,tree_path/* colonPath */.Bb)(path), options['key-case']).kind === 'missing';
            },
            isLocal: setting => !(0,environment_names/* isDevelopersEnvironment */.Hw)(name) &&
                (0,local_values/* isLocalValue */.p)(setting) &&
                (0,rules/* levelOf */.I)({ code: 'local-value', path: setting.path }, options) !== 'off'
        };
    }
    const environments = pairs.map(comparePair);
    const alone = base && comparePair(base);
    const failure = past.problems.find(problem => (0,rules/* levelOf */.I)(problem, options) === 'error');
    if (failure) {
        const cause = failure.code + (failure.file ? ` in ${(0,wording/* quote */.hD)((0,wording/* formatLocation */.j$)(failure))}` : '');
        const problem = `The settings at ${(0,wording/* quote */.hD)(options['compare-to'])} do not build (${cause}), so every environment counts as affected.`;
        context.report({ code: 'no-comparison', message: `${problem} Review the changed files yourself.` });
        return undefined;
    }
    const plans = past.plan ? [past.plan, plan] : [plan];
    const changedFiles = findChangedFiles(plans);
    const unused = new Set(plans.flatMap(one => findUnusedFiles(one, options)));
    return {
        revision: options['compare-to'],
        commit: past.commit,
        environments,
        base: alone,
        uncompared: [...unused].filter(file => changedFiles.has(file)).sort(ordinal/* compareOrdinal */.X),
        edits: edits.flat(),
        isOld: oldProblemTest(plan, environments, { files: changedFiles, bases: touched }, past.problems)
    };
}


/***/ }),

/***/ 1126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ compareOutputs)
/* harmony export */ });
/* harmony import */ var _json_tree_setting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6591);
/* harmony import */ var _json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2926);
/* harmony import */ var _json_values_differences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7302);
/* harmony import */ var _transform_editing_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7007);




/** A base that one side lacks has all its settings added or removed. */
function compareOutputs(before, after, secrets) {
    const either = after ?? before;
    if (!either)
        return [];
    const { base, editor } = either;
    const nothing = { kind: editor.root.value.kind, entries: [] };
    const differences = (0,_json_values_differences_js__WEBPACK_IMPORTED_MODULE_1__/* .findDifferences */ .c)(before ? loadedBy(before.editor) : nothing, after ? loadedBy(after.editor) : nothing, editor.keyCase);
    if (differences.length === 0 && before && after)
        return [];
    if (differences.length === 0) {
        differences.push({
            kind: after ? 'added' : 'removed',
            path: [],
            [after ? 'after' : 'before']: (0,_json_tree_setting_js__WEBPACK_IMPORTED_MODULE_0__/* .topOf */ .HX)(editor.root.value)
        });
    }
    const earlier = before && new _transform_editing_history_js__WEBPACK_IMPORTED_MODULE_2__/* .History */ .B(before.editor);
    const later = after && new _transform_editing_history_js__WEBPACK_IMPORTED_MODULE_2__/* .History */ .B(after.editor);
    return differences.map(difference => {
        const origin = originOf(difference, authorOf(difference, 'before', earlier), authorOf(difference, 'after', later), base.name);
        const path = secrets.reduce((shown, one) => one.clip(shown), difference.path);
        return { ...difference, path, base: base.name, secrets, ...origin };
    });
}
/** The output, and as flat keys the values that .NET would load from plain files although the output cannot hold them. */
function loadedBy({ root: { value: draft }, displaced }) {
    return displaced.size === 0 ? draft : { kind: draft.kind, entries: [...draft.entries, ...displaced.values()] };
}
function authorOf(difference, side, history) {
    const { kind, within } = difference;
    const own = difference[side];
    const other = difference[side === 'before' ? 'after' : 'before'];
    if (own)
        return history?.writerOf(own) ?? (kind === 'replaced' ? undefined : history?.renamerOf(own));
    return within && other && history?.removerOf(within[side], other);
}
function originOf({ after }, past, present, base) {
    const written = after?.entry?.span;
    if (present) {
        const { span } = present.cause;
        // Within a value that was copied whole, the setting has a line of its own.
        return { origin: 'transform', location: (0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(written?.source === span?.source ? written : span) };
    }
    if (written && written.source.name !== base)
        return { origin: 'transform', location: (0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(written) };
    if (!after && past)
        return { origin: 'transform', location: { file: (0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(past.cause.span).file } };
    return { origin: past ? 'reverted' : 'inherited', location: written ? (0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(written) : { file: base } };
}


/***/ })

};
;