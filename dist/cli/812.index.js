"use strict";
exports.id = 812;
exports.ids = [812];
exports.modules = {

/***/ 3812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  comparer: () => (/* binding */ comparer)
});

// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(9087);
// EXTERNAL MODULE: ./src/diagnostics/wording.ts
var wording = __webpack_require__(5324);
// EXTERNAL MODULE: ./src/json/values/ordinal.ts
var ordinal = __webpack_require__(9836);
// EXTERNAL MODULE: ./src/pipeline/build/build.ts
var build = __webpack_require__(9161);
// EXTERNAL MODULE: ./src/pipeline/sources/names.ts
var names = __webpack_require__(3123);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/problem-log.ts
var problem_log = __webpack_require__(7444);
// EXTERNAL MODULE: ./src/pipeline/build/plan.ts + 7 modules
var build_plan = __webpack_require__(6199);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/pipeline/files/io-problem.ts
var io_problem = __webpack_require__(9334);
;// CONCATENATED MODULE: ./src/pipeline/files/git.ts





const FETCH_CURE = 'For a pull request, give actions/checkout fetch-depth: 2 and set compare-to: HEAD^; for any other revision, fetch-depth: 0.';
/** One commit, read from git's objects. Nothing is checked out, fetched or written. */
class GitCommit {
    /** `folder` is any folder in the repository. `revision` must not start with a dash. */
    constructor(revision, folder) {
        const { output, hasFailed, complaint } = git(folder, [
            'rev-parse',
            '--show-toplevel',
            '--verify',
            '--quiet',
            `${revision}^{commit}`
        ]);
        const [top, id = ''] = output.toString().split(/\r?\n/);
        if (!top) {
            throw refusal(`needs the settings to be in a git repository, but git says: ${complaint}. Check one out first. ${FETCH_CURE}`);
        }
        if (hasFailed || !/^[\da-f]{40,}$/.test(id)) {
            throw refusal(`names ${(0,wording/* quote */.hD)(revision)}, which is no commit of this clone. ${FETCH_CURE}`);
        }
        this.top = external_node_path_default().resolve(top);
        this.id = id;
    }
    listFiles() {
        const { output, hasFailed, complaint } = git(this.top, ['ls-tree', '-r', '-z', this.id]);
        if (hasFailed)
            throw this.incomplete(complaint);
        return output
            .toString()
            .split('\0')
            .flatMap(record => {
            const [, mode, id, file] = /^(\d+) blob (\w+)\t(.*)$/s.exec(record) ?? [];
            return id && file ? [{ path: file, id, isLink: mode === '120000' }] : [];
        });
    }
    /** Any number of files in one process. */
    readBlobs(ids) {
        const blobs = new Map();
        if (ids.length === 0)
            return blobs;
        const { output, complaint } = git(this.top, ['cat-file', '--batch', '--buffer'], ids.join('\n') + '\n');
        let at = 0;
        for (const id of ids) {
            const start = output.indexOf('\n', at) + 1;
            const [, type, size] = output.toString('latin1', at, start).split(' ');
            if (type !== 'blob')
                throw this.incomplete(complaint);
            at = start + Number(size) + 1;
            blobs.set(id, output.subarray(start, at - 1));
        }
        return blobs;
    }
    incomplete(complaint) {
        const cure = 'Clone without a filter: in actions/checkout, leave out filter and sparse-checkout.';
        return refusal(`needs files of ${this.id.slice(0, 7)} that this clone lacks${complaint && ` (${complaint})`}. ${cure}`);
    }
}
function git(folder, args, input) {
    const { error, status, stdout, stderr } = (0,external_node_child_process_.spawnSync)('git', ['-C', folder, ...args], {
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
    // A git that gives up early leaves its input unread, which is no failure to start.
    if (error && (0,io_problem/* errorCode */.CA)(error) !== 'EPIPE') {
        throw refusal(`needs git, which could not be started (${(0,io_problem/* errorCode */.CA)(error) ?? ''}). Install it before the checkout, and put it on the PATH.`);
    }
    const lines = stderr.toString().trim().split(/\r?\n/);
    const complaint = (0,wording/* clip */.$Q)(lines.find(line => line.startsWith('fatal: ')) ?? lines[0] ?? '', 200).replace(/^fatal: /, '');
    return { output: stdout, hasFailed: status !== 0, complaint };
}
function refusal(reason) {
    return new problem/* ProblemError */.Mm({ code: 'input', message: `compare-to ${reason}` });
}

// EXTERNAL MODULE: ./src/pipeline/files/workspace.ts
var files_workspace = __webpack_require__(1435);
;// CONCATENATED MODULE: ./src/pipeline/files/revision.ts




const MOST_LINKS = 40;
/** The files of a commit, at the paths where a checkout of it would have them. Nothing is outside the repository. */
class RevisionTree {
    /** `aliases` are folders as the run names them, each with its real path. The first that leads into the repository is used. */
    constructor(commit, aliases) {
        this.commit = commit;
        this.aliases = aliases;
        this.top = new Map();
        const files = commit.listFiles();
        for (const file of files)
            this.plant(file);
        this.blobs = commit.readBlobs(files.filter(({ isLink }) => isLink).map(({ id }) => id));
    }
    list(folder) {
        const { node } = this.resolve(folder);
        if (!(node instanceof Map))
            throw (0,io_problem/* systemError */.Oj)('ENOTDIR');
        return Array.from(node, ([name, inner]) => ({
            name,
            kind: inner instanceof Map ? 'folder' : inner.isLink ? 'link' : 'file'
        }));
    }
    isFolder(absolute) {
        return (0,problem/* attemptSilently */.Ud)(() => this.resolve(absolute))?.node instanceof Map;
    }
    realPath(absolute) {
        return this.resolve(absolute).real;
    }
    read(file, mostBytes) {
        const { node } = this.resolve(file);
        if (node instanceof Map)
            throw (0,io_problem/* systemError */.Oj)('EFTYPE');
        const bytes = this.blobs.get(node.id) ?? this.commit.readBlobs([node.id]).get(node.id);
        return bytes && bytes.length <= mostBytes ? bytes : undefined;
    }
    expect(files) {
        const nodes = files.map(file => (0,problem/* attemptSilently */.Ud)(() => this.resolve(file))?.node);
        const ids = new Set(nodes.flatMap(node => (node && !(node instanceof Map) ? [node.id] : [])));
        for (const [id, bytes] of this.commit.readBlobs([...ids]))
            this.blobs.set(id, bytes);
    }
    plant(file) {
        const names = file.path.split('/');
        const fileName = names.pop() ?? '';
        let folder = this.top;
        for (const name of names) {
            const known = folder.get(name);
            const inner = known instanceof Map ? known : new Map();
            folder.set(name, inner);
            folder = inner;
        }
        folder.set(fileName, file);
    }
    resolve(absolute, linksFollowed = 0) {
        const { top } = this.commit;
        const spellings = this.aliases.flatMap(([named, real]) => (0,files_workspace/* isWithin */.UO)(named, absolute) ? [real + absolute.slice(named.length)] : []);
        const wanted = [...spellings, absolute].find(one => (0,files_workspace/* isWithin */.UO)(top, one));
        // The workspace may be a folder above the repository.
        if (wanted === undefined)
            return this.above([...spellings, absolute]);
        let [node, real] = [this.top, top];
        for (const name of (0,files_workspace/* below */.Gz)(top, wanted).split((external_node_path_default()).sep).filter(Boolean)) {
            const inner = node instanceof Map ? node.get(name) : undefined;
            if (!inner)
                throw (0,io_problem/* systemError */.Oj)('ENOENT');
            if (inner instanceof Map || !inner.isLink)
                [node, real] = [inner, (0,files_workspace/* inside */.nx)(real, name)];
            else if (linksFollowed >= MOST_LINKS)
                throw (0,io_problem/* systemError */.Oj)('ELOOP');
            else
                ({ node, real } = this.resolve(external_node_path_default().resolve(real, String(this.blobs.get(inner.id))), linksFollowed + 1));
        }
        return { node, real };
    }
    above(spellings) {
        const real = spellings.find(one => (0,files_workspace/* isWithin */.UO)(one, this.commit.top));
        if (real === undefined)
            throw (0,io_problem/* systemError */.Oj)('ENOENT');
        return { node: new Map(), real };
    }
}

;// CONCATENATED MODULE: ./src/pipeline/compare/past.ts






async function findPast(present, context) {
    const { options, workspace } = context;
    const { files } = workspace;
    // The repository is the one that holds the settings, which may be checked out below the workspace.
    let home = present.sources.root;
    while (!files.isFolder(home))
        home = external_node_path_default().dirname(home);
    const commit = new GitCommit(options['compare-to'], home);
    const tree = new RevisionTree(commit, [workspace.root, home].filter(folder => files.isFolder(folder)).map(folder => [folder, files.realPath(folder)]));
    const log = new problem_log/* ProblemLog */.m(options);
    const report = problem => {
        // That a folder, a base or an environment was not there yet is a result, not a fault.
        if (problem.code !== 'no-files' && problem.code !== 'skipped-file')
            log.report(problem);
    };
    const pastContext = { ...context, workspace: new files_workspace/* Workspace */.aR(workspace.root, tree), report };
    const plan = await (0,build_plan/* makePlan */.Cs)(pastContext);
    return { commit: commit.id, environments: plan?.environments ?? [], context: pastContext, log };
}

// EXTERNAL MODULE: ./src/pipeline/compare/setting-changes.ts
var setting_changes = __webpack_require__(1126);
;// CONCATENATED MODULE: ./src/pipeline/compare/comparison.ts







/** Finds the past's files now, so that comparing need not wait while the bases are locked. */
async function comparer(plan, context) {
    const past = await findPast(plan, context);
    return present => compare(past, present, context);
}
function compare(past, present, context) {
    const [earlier, later] = [byName(past.environments), byName(present)];
    // An output whose files are byte for byte the same need not be built again.
    const before = byName(rebuild(past.environments, later, past.context));
    const [fault] = past.log.findings().diagnostics.filter(({ severity }) => severity === 'error');
    if (fault) {
        const problem = `The settings at ${(0,wording/* quote */.hD)(context.options['compare-to'])} do not build (${fault.code}${fault.file ? ` in ${(0,wording/* quote */.hD)((0,wording/* placeOf */.$t)(fault))}` : ''})`;
        context.report({
            code: 'no-comparison',
            message: `${problem}, so every environment counts as affected. Review this change by its files.`
        });
        return undefined;
    }
    const after = byName(rebuild(present, earlier, { ...context, report: problem/* ignore */.Xe }));
    const environments = [...new Map([...earlier, ...later])].map(([key, { name }]) => {
        if (!earlier.has(key) || !later.has(key))
            return { name, status: later.has(key) ? 'added' : 'removed', changes: [] };
        const [was, is] = [byBase(before.get(key)?.outputs), byBase(after.get(key)?.outputs)];
        const shipped = byBase(later.get(key)?.outputs);
        const changes = [...new Set([...is.keys(), ...was.keys()])].flatMap(base => {
            // An earlier in-place run may have left its secrets in the base.
            const secrets = shipped.get(base)?.editor.secrets;
            return (0,setting_changes/* compareOutputs */.O)(was.get(base), is.get(base), secrets ? [secrets] : []);
        });
        return { name, status: changes.length > 0 ? 'changed' : 'unchanged', changes };
    });
    return {
        revision: context.options['compare-to'],
        commit: past.commit,
        environments: environments.sort((a, b) => (0,ordinal/* compareOrdinal */.X)(a.name, b.name))
    };
}
/** Builds the outputs that `others` do not have from the same bytes, without the values from the pipeline. */
function rebuild(environments, others, context) {
    const differing = environments.map(environment => {
        const counterparts = byBase(others.get((0,names/* nameKey */.Rc)(environment.name))?.outputs);
        return {
            ...environment,
            outputs: environment.outputs.filter(output => !haveSameFiles(output, counterparts.get(output.base.name)))
        };
    });
    return (0,build/* build */.j)(differing, { ...context, options: { ...context.options, variables: [], set: [], remove: [] } });
}
function haveSameFiles(a, b) {
    const [left, right] = [[a.base, ...a.transforms], b ? [b.base, ...b.transforms] : []];
    return left.length === right.length && left.every((file, index) => file.hasBytesOf(right[index]));
}
function byName(environments) {
    return new Map(environments.map(environment => [(0,names/* nameKey */.Rc)(environment.name), environment]));
}
function byBase(outputs = []) {
    return new Map(outputs.map(output => [output.base.name, output]));
}


/***/ })

};
;