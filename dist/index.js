import * as __WEBPACK_EXTERNAL_MODULE__undici_lazy_js_492e38e5__ from "./undici/lazy.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 21916:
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


/***/ }),

/***/ 20770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(20218);


/***/ }),

/***/ 20218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var net = __nccwpck_require__(69278);
var tls = __nccwpck_require__(64756);
var http = __nccwpck_require__(58611);
var https = __nccwpck_require__(65692);
var events = __nccwpck_require__(24434);
var assert = __nccwpck_require__(42613);
var util = __nccwpck_require__(39023);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
exports.debug = debug; // for test


/***/ }),

/***/ 29087:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   H8: () => (/* binding */ toProblem),
/* harmony export */   Mm: () => (/* binding */ ProblemError),
/* harmony export */   Ud: () => (/* binding */ attemptSilently),
/* harmony export */   Xe: () => (/* binding */ ignore),
/* harmony export */   mx: () => (/* binding */ attemptAsync)
/* harmony export */ });
/** For looking at something whose faults are not this run's concern. */
const ignore = () => undefined;
/** Thrown where a problem leaves nothing to go on with, such as a file that does not parse. */
class ProblemError extends Error {
    constructor(problem) {
        super(problem.message);
        this.problem = problem;
    }
}
/** Whatever was thrown, as a problem: a run never ends in a stack trace. */
function toProblem(error) {
    if (error instanceof ProblemError)
        return error.problem;
    // Other errors, such as those of JSON.parse, quote their input.
    const cause = error instanceof RangeError || error instanceof TypeError || !(error instanceof Error) ? String(error) : error.name;
    return {
        code: 'io',
        message: `The run stopped on an unexpected error (${cause.slice(0, 200)}). Please report this as a bug.`
    };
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


/***/ }),

/***/ 72558:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FE: () => (/* binding */ isMultiple),
/* harmony export */   OD: () => (/* binding */ isJsonNumber),
/* harmony export */   YL: () => (/* binding */ compareDecimals),
/* harmony export */   nI: () => (/* binding */ toDecimal)
/* harmony export */ });
/* harmony import */ var _ordinal_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9836);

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
    return a.sign * (0,_ordinal_js__WEBPACK_IMPORTED_MODULE_0__/* .compareOrdinal */ .XZ)(a.digits, b.digits);
}
function isMultiple(value, step) {
    const scale = ({ digits, exponent }) => exponent - BigInt(digits.length);
    const shift = scale(value) - scale(step);
    // The digits end in no zero, so a value with more decimals than the step is no multiple of it.
    return value.sign === 0 || (shift >= 0n && (BigInt(value.digits) * 10n ** shift) % BigInt(step.digits) === 0n);
}


/***/ }),

/***/ 9836:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ isAscii),
/* harmony export */   SP: () => (/* binding */ foldCase),
/* harmony export */   XZ: () => (/* binding */ compareOrdinal)
/* harmony export */ });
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
function compareOrdinal(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 93757:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
module.exports = x({ ["ProxyAgent"]: () => (__WEBPACK_EXTERNAL_MODULE__undici_lazy_js_492e38e5__.ProxyAgent), ["fetch"]: () => (__WEBPACK_EXTERNAL_MODULE__undici_lazy_js_492e38e5__.fetch) });

/***/ }),

/***/ 4500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("./undici/lazy.js");

/***/ }),

/***/ 42613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 49140:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("constants");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 91943:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs/promises");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 51455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 44708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 98995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 46193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 87016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 43106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ }),

/***/ 70819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  ExitCode: () => (/* binding */ ExitCode),
  addPath: () => (/* binding */ addPath),
  debug: () => (/* binding */ debug),
  endGroup: () => (/* binding */ endGroup),
  error: () => (/* binding */ error),
  exportVariable: () => (/* binding */ exportVariable),
  getBooleanInput: () => (/* binding */ getBooleanInput),
  getIDToken: () => (/* binding */ getIDToken),
  getInput: () => (/* binding */ getInput),
  getMultilineInput: () => (/* binding */ getMultilineInput),
  getState: () => (/* binding */ getState),
  group: () => (/* binding */ group),
  info: () => (/* binding */ info),
  isDebug: () => (/* binding */ isDebug),
  markdownSummary: () => (/* reexport */ markdownSummary),
  notice: () => (/* binding */ notice),
  platform: () => (/* reexport */ platform_namespaceObject),
  saveState: () => (/* binding */ saveState),
  setCommandEcho: () => (/* binding */ setCommandEcho),
  setFailed: () => (/* binding */ setFailed),
  setOutput: () => (/* binding */ setOutput),
  setSecret: () => (/* binding */ setSecret),
  startGroup: () => (/* binding */ startGroup),
  summary: () => (/* reexport */ summary),
  toPlatformPath: () => (/* reexport */ toPlatformPath),
  toPosixPath: () => (/* reexport */ toPosixPath),
  toWin32Path: () => (/* reexport */ toWin32Path),
  warning: () => (/* binding */ warning)
});

// NAMESPACE OBJECT: ./node_modules/@actions/core/lib/platform.js
var platform_namespaceObject = {};
__nccwpck_require__.r(platform_namespaceObject);
__nccwpck_require__.d(platform_namespaceObject, {
  arch: () => (arch),
  getDetails: () => (getDetails),
  isLinux: () => (isLinux),
  isMacOS: () => (isMacOS),
  isWindows: () => (isWindows),
  platform: () => (platform)
});

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(70857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
// EXTERNAL MODULE: external "crypto"
var external_crypto_ = __nccwpck_require__(76982);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(79896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(16928);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __nccwpck_require__(44942);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/auth.js
var auth = __nccwpck_require__(92145);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new lib/* HttpClient */.Qq('actions/oidc-client', [new auth/* BearerCredentialHandler */.tZ(OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return __awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return __awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = _summary;
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, external_path_.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(24434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(42613);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var io_util_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return io_util_awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${external_path_.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map

/***/ }),

/***/ 92145:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   tZ: () => (/* binding */ BearerCredentialHandler)
/* harmony export */ });
/* unused harmony exports BasicCredentialHandler, PersonalAccessTokenCredentialHandler */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map

/***/ }),

/***/ 44942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qq: () => (/* binding */ HttpClient),
  Hv: () => (/* binding */ HttpCodes)
});

// UNUSED EXPORTS: Headers, HttpClientError, HttpClientResponse, MediaTypes, getProxyUrl, isHttps

// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(58611);
var external_http_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_http_, 2);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(65692);
var external_https_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_https_, 2);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ./node_modules/tunnel/index.js
var tunnel = __nccwpck_require__(20770);
// EXTERNAL MODULE: external "./undici/lazy.js"
var lazy_js_ = __nccwpck_require__(93757);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? external_https_namespaceObject : external_http_namespaceObject;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || external_http_.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new external_https_.Agent(options) : new external_http_.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new lazy_js_.ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map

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
/******/ 		id: moduleId,
/******/ 		loaded: false,
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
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
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __nccwpck_require__(70819);
;// CONCATENATED MODULE: ./src/collections/maps.ts
/** `Map.groupBy`, which Node 20 lacks. */
function maps_groupBy(items, getKey) {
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

;// CONCATENATED MODULE: ./src/diagnostics/codes.ts
/** Every diagnostic code, with the class that decides whether it fails a run. */
const CODES = {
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
    'test-host': 'notice'
};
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

;// CONCATENATED MODULE: ./src/diagnostics/wording.ts
const MAX_QUOTE_LENGTH = 200;
/** Marks a key, a path or a name that came from the user. */
function quote(text) {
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
function formatList(names, max = 12) {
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

;// CONCATENATED MODULE: ./src/diagnostics/rules.ts



const LEVELS = ['off', 'notice', 'warning', 'error'];
const LEVEL_BY_CLASS = {
    error: { lenient: 'error', standard: 'error', strict: 'error' },
    mismatch: { lenient: 'warning', standard: 'error', strict: 'error' },
    warning: { lenient: 'warning', standard: 'warning', strict: 'error' },
    notice: { lenient: 'notice', standard: 'notice', strict: 'notice' }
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
    return { code, path: comparable(path.trim()), level };
}
/** The rule with the longest path decides, and of two alike the later one. With none, strictness does. */
function decideLevel({ code, path = [], isCertain }, { strictness, rules }) {
    let winner;
    for (const rule of rules) {
        if (rule.code === code && rule.path.length >= (winner?.path.length ?? 0) && covers(rule, path))
            winner = rule;
    }
    return winner?.level ?? LEVEL_BY_CLASS[isCertain ? 'warning' : CODES[code]][strictness];
}
function covers(rule, path) {
    return rule.path === '' || pathsLeadingTo(path.join(':')).some(section => comparable(section) === rule.path);
}
/** A gate whose path is typed with dots must still work. */
function comparable(path) {
    return asColonPath(path.toUpperCase());
}

;// CONCATENATED MODULE: ./src/pipeline/building/output.ts
function findLockedFiles({ base, transforms }) {
    return [base, ...transforms].filter(file => file.isLocked());
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var diagnostics_problem = __nccwpck_require__(29087);
;// CONCATENATED MODULE: ./src/files/disk-path.ts

// These paths are normalised already. node:path would do that again, for each of thousands.
/** A folder is within itself. */
function isWithin(folder, candidate) {
    if (!candidate.startsWith(folder))
        return false;
    return candidate.length === folder.length || candidate[folder.length] === (external_node_path_default()).sep || folder.endsWith((external_node_path_default()).sep);
}
function inside(folder, name) {
    if (name === '')
        return folder;
    return (folder.endsWith((external_node_path_default()).sep) ? folder + name : folder + (external_node_path_default()).sep + name);
}
/** The path of a companion, such as a backup. */
function withEnding(file, ending) {
    return (file + ending);
}
/** The way from `folder` to a path within it. */
function below(folder, within) {
    return within.slice(folder.length + Number(!folder.endsWith((external_node_path_default()).sep)));
}
/** The top of a drive is its own parent. */
function parentFolder(absolute) {
    return external_node_path_default().dirname(absolute);
}

// EXTERNAL MODULE: ./src/json/values/ordinal.ts
var ordinal = __nccwpck_require__(9836);
;// CONCATENATED MODULE: ./src/json/tree/path.ts


function stepTo(parent, entry, index) {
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
    return path.length > 0 ? quote(colonPath(path)) : 'the top level';
}
/** The name by which .NET knows a setting. It is the same however the keys are nested, and in any case. */
function settingName(path) {
    return (0,ordinal/* foldCase */.SP)(colonPath(path));
}
/** The same for all items of a list, whose indexes shift. */
function nameWithoutIndexes(path) {
    return settingName(path).replace(/:(0|[1-9]\d*)(?=:|$)/g, ':0');
}
/** The first segment of a key, as a `settingName`. */
function firstSegment(key) {
    const colon = key.indexOf(':');
    return (0,ordinal/* foldCase */.SP)(colon < 0 ? key : key.slice(0, colon));
}

;// CONCATENATED MODULE: ./src/json/tree/node.ts
/** As a span, it is the key. */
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
function isContainer(node) {
    return node.kind === 'object' || node.kind === 'array';
}
function hasChildren(node) {
    return isContainer(node) && node.entries.length > 0;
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

;// CONCATENATED MODULE: ./src/json/tree/key-index.ts


/** Up to this many keys, a search is cheaper than an index. */
const MAX_KEYS_WITHOUT_INDEX = 32;
/** A parsed object never changes, so one index serves every environment. */
const indexes = new WeakMap();
/** The positions of the members of a parsed object whose key is `key`: exactly, or else ignoring case. */
function findPositions(object, key, isExact) {
    const { entries } = object;
    if (entries.length > MAX_KEYS_WITHOUT_INDEX) {
        const index = cached(indexes, object, () => maps_groupBy(entries.keys(), at => (0,ordinal/* foldCase */.SP)(entries[at]?.key ?? '')));
        const positions = index.get((0,ordinal/* foldCase */.SP)(key)) ?? [];
        return isExact ? positions.filter(at => entries[at]?.key === key) : positions;
    }
    const positions = [];
    for (let at = 0; at < entries.length; at++) {
        const other = entries[at]?.key ?? '';
        // Folding keeps a key's length, and is slow.
        if (other === key || (!isExact && other.length === key.length && (0,ordinal/* foldCase */.SP)(other) === (0,ordinal/* foldCase */.SP)(key))) {
            positions.push(at);
        }
    }
    return positions;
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
    /** Its value as a draft, or undefined if that is a scalar. */
    open() {
        if (this.value instanceof Draft)
            return this.value;
        return isContainer(this.value) ? (this.value = new Draft(this.value)) : undefined;
    }
}
/**
 * An editable view of a parsed object or array. It records edits and leaves the parsed tree alone.
 * It copies an entry only when that is reached, so an edit's cost does not grow with the file.
 */
class Draft {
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
    /** Up to `most` members whose key is `key`: exactly, or else ignoring case. */
    named(key, isExact, max = Infinity) {
        const found = [];
        for (const position of findPositions(this.original, key, isExact)) {
            const parsed = this.original.entries[position];
            const entry = parsed && this.reach(parsed, position);
            if (entry && !entry.isRemoved && entry.newKeyText === undefined && found.push(entry) === max)
                return found;
        }
        for (const entry of this.newNames?.get((0,ordinal/* foldCase */.SP)(key)) ?? []) {
            const fits = isExact ? entry.key === key : (0,ordinal/* foldCase */.SP)(entry.key) === (0,ordinal/* foldCase */.SP)(key);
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
            addTo((this.newNames ??= new Map()), (0,ordinal/* foldCase */.SP)(key), entry);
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
        if (!this.newNames.get((0,ordinal/* foldCase */.SP)(key))?.includes(entry))
            addTo(this.newNames, (0,ordinal/* foldCase */.SP)(key), entry);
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
    return value instanceof Draft ? value.original : value;
}
function isSecret(value) {
    return findSource(value)?.isSecret ?? false;
}
function isVerbatim(value) {
    return findSource(value)?.isVerbatim ?? false;
}
function findSource(value) {
    const parsed = value instanceof Draft ? value.original : value;
    return 'source' in parsed ? parsed.source : undefined;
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
/** The entries that lead to it, from the top. */
function entriesLeadingTo({ entry, parent }) {
    return entry && parent ? [...entriesLeadingTo(parent), entry] : [];
}
/** All settings below `parent`, in the order of the file. An entry that fails `isWanted` is skipped with all in it. */
function listDescendants(parent, isWanted = () => true, found = []) {
    const { value } = parent;
    if (!isContainer(value))
        return found;
    value.entries.forEach((entry, index) => {
        if (!isWanted(entry))
            return;
        const child = childSetting(parent, entry, stepTo(value, entry, index));
        found.push(child);
        listDescendants(child, isWanted, found);
    });
    return found;
}
/** The settings as .NET sees them: the scalars, and the containers with nothing in them. */
function listLeaves(root, isWanted) {
    return listDescendants(rootSetting(root), isWanted).filter(({ value }) => !hasChildren(value));
}

;// CONCATENATED MODULE: ./src/json/values/loaded-values.ts



/** What .NET loads from the files, each on top of those before it, by `settingName`. */
function loadValues(...files) {
    const settings = files.flatMap(file => listLeaves(file));
    return new Map(settings.map(setting => [settingName(setting.path), { text: loadedText(setting.value), setting }]));
}
/** The values of `wanted` that `actual` lacks or has otherwise, and then those that only `actual` has. */
function findUnequalValues(wanted, actual) {
    // A binder reads an empty text as it reads no value, and an empty array is such a text.
    const differs = (name) => (wanted.get(name)?.text ?? '') !== (actual.get(name)?.text ?? '');
    const names = [...new Set([...wanted.keys(), ...actual.keys()])].filter(differs);
    return names.flatMap(name => (wanted.get(name) ?? actual.get(name))?.setting ?? []);
}
function loadedText(value) {
    if (isContainer(value))
        return value.kind === 'array' ? '' : undefined;
    return value.kind === 'null' ? undefined : scalarText(value);
}

;// CONCATENATED MODULE: ./src/hosts/angular.ts
const ANGULAR = {
    fileName: 'ngsw.json',
    mayBeAbove: true,
    algorithm: 'sha1',
    encoding: 'hex',
    entryFor: file => `/${file}":`,
    fix: 'Run ngsw-config again after this step.'
};

;// CONCATENATED MODULE: ./src/hosts/app-service.ts
/** As `az webapp config appsettings set --settings @file` reads it. */
const APP_SERVICE = {
    extension: '.app-service.json',
    // With "slotSetting": false, az would take a setting off the sticky list, and the next swap would move it.
    print: (variables, indent) => JSON.stringify(variables, ['name', 'value'], indent) + '\n',
    read: text => new Map(JSON.parse(text).map(({ name, value }) => [name, value])),
    check({ name, inFile, path }, reportSetting) {
        // A setting that keeps the base's value still gets it from the deployed file.
        if (inFile === 'same' || !/\W/.test(name))
            return;
        const problem = 'gets a name that App Service on Linux alters, so the value would not reach it.';
        const fix = inFile === 'no file' ? 'Use only letters, digits and "_" in its name.' : 'Deploy it in the JSON file.';
        reportSetting('wrong-for-host', path, `${problem} ${fix}`);
    }
};

;// CONCATENATED MODULE: ./src/hosts/blazor.ts
const BLAZOR = {
    fileName: 'service-worker-assets.js',
    mayBeAbove: false,
    algorithm: 'sha256',
    encoding: 'base64',
    entryFor: file => `"${file}"`,
    fix: 'Exclude the file in service-worker.js.'
};

;// CONCATENATED MODULE: ./src/hosts/env-file.ts
const KUBECTL_NAME = /^(?!\.$|\.\.)[A-Za-z_.-][\w.-]{0,252}$/;
const MAX_LINE_BYTES = 64 * 1024;
/** As `docker run --env-file` and `kubectl create configmap --from-env-file` read it: no quotes, and no escapes. */
const ENV_FILE = {
    extension: '.env',
    print: variables => variables.map(({ name, value }) => `${name}=${value}\n`).join(''),
    read: text => new Map(Array.from(text.matchAll(/^([^#=\r\n][^=\r\n]*)=([^\r\n]*)/gm), ([, name = '', value = '']) => [name, value])),
    check({ name, value, path }, reportSetting) {
        if (/\s|^#/.test(name))
            reportSetting('cannot-export', path, 'has a space or a leading "#" in its key. Rename it.');
        else if (/[\r\n]/.test(value)) {
            reportSetting('cannot-export', path, 'has a line break in its value. Put it on one line.');
        }
        else if (!KUBECTL_NAME.test(name)) {
            reportSetting('wrong-for-host', path, 'gets a name that kubectl refuses. Rename it.');
        }
        else if (Buffer.byteLength(`${name}=${value}`) >= MAX_LINE_BYTES) {
            const problem = 'makes a line of 64 KiB or more, after which kubectl drops the remaining keys.';
            reportSetting('wrong-for-host', path, `${problem} Move the value to a file of its own.`);
        }
    }
};

;// CONCATENATED MODULE: ./src/hosts/index.ts




/** By the value of `format` that selects it. */
const VARIABLE_HOSTS = new Map([
    ['env', ENV_FILE],
    ['app-service', APP_SERVICE]
]);
const HASH_MANIFESTS = [BLAZOR, ANGULAR];

;// CONCATENATED MODULE: ./src/options/run-kind.ts
function toRunKind(inputs) {
    const { layout, environments, check, 'dry-run': isDryRun, 'compare-to': revision } = inputs;
    return {
        ...(inputs['in-place'] ? { target: 'in-place', environment: environments[0] } : { target: 'folder', layout }),
        effect: check ? 'check' : isDryRun ? 'dry-run' : 'write',
        compareTo: revision || undefined,
        isReview: isDryRun && revision !== ''
    };
}
function isFlat(kind) {
    return kind.target === 'folder' && kind.layout === 'flat';
}
/** The options through which a pipeline edits settings, each with no entries. */
const NO_PIPELINE_EDITS = { variables: [], 'set-from-env': [], set: [], remove: [] };
function hasPipelineEdits(options) {
    return [options.variables, options['set-from-env'], options.set, options.remove].some(({ length }) => length > 0);
}

;// CONCATENATED MODULE: ./src/pipeline/sources/names.ts

/** Names of files, bases and environments are compared in this form. macOS stores accents decomposed. */
function nameKey(name) {
    return (0,ordinal/* foldCase */.SP)(name.normalize());
}
function hasOnlyLetters(name) {
    return (0,ordinal/* isAscii */.ER)(name) ? /^[A-Za-z]+$/.test(name) : consistsOf('\\p{L}', name);
}
function isValidEnvironment(name) {
    return name
        .split('.')
        .every(part => ((0,ordinal/* isAscii */.ER)(part) ? /^[\w-]+$/.test(part) : consistsOf('\\p{L}\\p{M}\\p{N}_-', part)));
}
/** Unicode's classes are slow to load, and as literals they would be loaded in every run. */
function consistsOf(characters, name) {
    return new RegExp(`^[${characters}]+$`, 'u').test(name);
}
const EXTENSIONS = ['.json', '.jsonc'];
function isJsonName(name) {
    return /\.jsonc?$/i.test(name);
}
/** A name without one has the usual extension. */
function jsonExtension(name) {
    return /\.jsonc$/i.test(name) ? '.jsonc' : '.json';
}
function withoutExtension(name) {
    return name.replace(/\.jsonc?$/i, '');
}
function extendsName(longer, shorter) {
    return longer.startsWith(`${shorter}.`);
}
/** "A" and "A.B" for "A.B.C". */
function shorterNames(name) {
    const names = [];
    for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1))
        names.push(name.slice(0, dot));
    return names;
}
/** What a file's stem adds to the name of `base`, as the file spells it. */
function nameSuffix(stem, base) {
    return stem.split('.').slice(base.split('.').length).join('.');
}
/** Whether `key` is one of `roots`, or extends one. */
function isNamedAfter(key, roots) {
    return roots.some(root => key === root || extendsName(key, root));
}
function isProjectName(name) {
    return /\.(cs|fs|vb)proj$/i.test(name);
}
/** Whether one of `names` is this environment, or has it as a layer. */
function isLayerOf(environment, names) {
    return names.some(name => isNamedAfter(nameKey(name), [nameKey(environment)]));
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(21916);
;// CONCATENATED MODULE: ./src/pipeline/sources/purpose.ts



/** A strong word means an environment wherever it is in a name. A weak one may be part of something else. */
const STRONG_WORD = /^(dev|develop|development|qa|uat|staging|stg|preprod|preproduction|prd|prod|production)\d*$/i;
const WEAK_WORD = /^(local|localhost|debug|docker|compose|tests?|testing|ci|sit|stage|acceptance|integration|sandbox|demo|live|release)\d*$/i;
const SAMPLE_WORD = /^(schema|example|sample|template)$/i;
const PRIVATE_WORD = /^(secrets|overrides)$/i;
const DEVELOPERS_WORD = /^(development|develop|dev|local|localhost|debug|docker|compose|test|tests|testing|ci)$/i;
const DEPLOYED_WORD = /^(production|prod|prd|live|release)$/i;
/** The usual spellings of one environment. Unlike a guess at a typo, these are sure enough to fail a run. */
const SYNONYMS = [
    ['PRODUCTION', 'PROD', 'PRD', 'LIVE'],
    ['PREPRODUCTION', 'PREPROD'],
    ['STAGING', 'STAGE', 'STG', 'STAG'],
    ['ACCEPTANCE', 'ACC'],
    ['INTEGRATION', 'INT'],
    ['SANDBOX', 'SBX'],
    ['TESTING', 'TEST', 'TST'],
    ['DEVELOPMENT', 'DEVELOP', 'DEV']
];
/** The same text for names that differ only by synonyms, such as "aks_prod" and "aks_Production". */
function standardName(name) {
    return nameKey(name).replace(/[A-Z]+/g, word => SYNONYMS.find(words => words.includes(word))?.[0] ?? word);
}
/** Whether the word is Production, Staging or the like, and so is not the name of a component. */
function isEnvironmentWord(word) {
    return STRONG_WORD.test(word);
}
function guessPurpose(name) {
    const isStrong = name.split(/[._-]/).some(part => STRONG_WORD.test(part));
    return {
        stage: guessStage(name),
        evidence: isStrong ? 'strong' : WEAK_WORD.test(name) ? 'weak' : 'none',
        isDevelopment: /^development(\.|$)/i.test(name)
    };
}
/** "aks_prod" and "ProdEU" are production, but "pre-production", "LocalProd" and "LiveChat" are not. */
function guessStage(name) {
    const words = splitWords(name);
    if (words.some(word => DEVELOPERS_WORD.test(word))) {
        return words.some(word => DEPLOYED_WORD.test(word)) ? 'test' : 'developer';
    }
    const isProduction = /(?<!\b(pre|non) )\b(production|prod|prd)\b/i.test(words.join(' ')) ||
        /(^|(?<!pre|non)[._-])live\d*($|[._-])/i.test(name);
    return isProduction ? 'production' : 'test';
}
/** Whether it is Production, Staging, QA or the like, which no test or tool has. */
function isDeployedStage({ stage, evidence }) {
    return stage === 'production' || (stage === 'test' && evidence === 'strong');
}
/** Whether `typed` is probably another way to write `name`: "PROD" or "Prodution" for "Production", but not "PreProd". */
function meansTheSame(typed, name) {
    const [short = '', long = ''] = [nameKey(typed), nameKey(name)].sort((a, b) => a.length - b.length);
    if (short.length < 3 || !hasOnlyLetters(short + long))
        return false;
    const own = guessPurpose(typed);
    const other = guessPurpose(name);
    if (own.evidence === 'none' && own.stage === 'test' && short.length >= 5 && (0,mod/* distance */.Io)(short, long) <= 2)
        return true;
    if (own.stage !== other.stage)
        return false;
    if (own.stage === 'production' && own.evidence !== 'none' && other.evidence !== 'none')
        return true;
    // One is the other with letters left out.
    let at = -1;
    return long.startsWith(short.charAt(0)) && Array.from(short).every(letter => (at = long.indexOf(letter, at + 1)) >= 0);
}
/** Whether it has a layer that is never taken for a component. */
function hasUsualLayer(name) {
    return name.split('.').some(part => STRONG_WORD.test(part) || /^test$/i.test(part));
}
/** Whether it is the name of a schema, a sample or a developer's private file. */
function isOtherName(name) {
    return name.split('.').some(part => SAMPLE_WORD.test(part) || PRIVATE_WORD.test(part));
}
/** Whether it is the name of a file with secrets or overrides, which an app may load, and not of a sample of one. */
function isPrivateName(name) {
    const parts = name.split('.');
    return parts.some(part => PRIVATE_WORD.test(part)) && !parts.some(part => SAMPLE_WORD.test(part));
}
/** Whether a path has the name of a deployed environment as a word. */
function namesDeployment(path) {
    return splitWords(path).some(word => /^(prod|production|prd|live|preprod|staging|stage|uat|qa)$/i.test(word));
}

;// CONCATENATED MODULE: ./src/pipeline/sources/environments.ts





/** The environments to build, each spelled as the first of its files spells it. */
function selectEnvironments(sources, options, report) {
    const transforms = sources.families
        .flatMap(family => family.transforms)
        .sort((a, b) => (0,ordinal/* compareOrdinal */.XZ)(a.file.name, b.file.name));
    const known = maps_groupBy(transforms, ({ environment }) => nameKey(environment));
    const spell = (keys) => [...keys].flatMap(key => known.get(key)?.[0].environment ?? []).sort(ordinal/* compareOrdinal */.XZ);
    const listing = known.size > 0 ? ` The environments are ${formatList(spell(known.keys()), 50)}.` : '';
    const unknown = options.environments.filter(name => !known.has(nameKey(name)));
    for (const name of unknown) {
        const fix = fixForUnknown(name, Array.from(known.values(), ([first]) => first), sources, options);
        report({ code: 'no-files', message: `environments names ${quote(name)}, which has no transform. ${fix}${listing}` });
    }
    const chosen = new Set(options.environments.length > 0 ? options.environments.map(nameKey) : known.keys());
    const notes = sources.others.map(({ name }) => `${quote(name)} is left out: its name shows that it is not an environment. If it is one, list it in environments.`);
    for (const name of options['exclude-environments']) {
        chosen.delete(nameKey(name));
        if (!known.has(nameKey(name)) && !isOtherName(name)) {
            notes.push(`exclude-environments names ${quote(name)}, which has no transform.`);
        }
    }
    const development = spell(chosen).find(name => nameKey(name) === 'DEVELOPMENT');
    if (development && options.environments.length === 0 && options['plain-keys'] === 'ignore') {
        const isPlain = ({ file }) => (options.kind.isReview && file.isLocked()) || (file.read(report) !== undefined && !file.hasDirectives());
        if (known.get(nameKey(development))?.every(isPlain)) {
            chosen.delete(nameKey(development));
            notes.push(`${development} is left out: its files have no directives. To build it, set plain-keys: overlay.`);
        }
    }
    const names = spell(chosen);
    // A review needs no environment, because it covers the bases alone.
    if (names.length === 0 && unknown.length === 0 && !options.kind.isReview) {
        const problem = listing ? `Every environment is left out.${listing}` : explainNone(sources, options);
        report({ code: 'no-files', message: [problem, ...notes].join(' ') });
    }
    return { names, notes };
}
function fixForUnknown(name, known, sources, options) {
    const renaming = suggestRename(sources, one => nameKey(one.environment) === nameKey(name));
    if (renaming)
        return renaming;
    const [meant, second] = known.filter(({ environment }) => meansTheSame(name, environment));
    // A second file would be empty, and would ship the base's values in place of the first one's.
    if (meant)
        return second ? 'Correct the name.' : `Write ${quote(meant.environment)}.`;
    if (known.length === 0 && options.kind.target === 'in-place' && options['transform-directory'] === '') {
        return `If an earlier run has deleted ${exampleFor(sources, name)}, start from a new copy of the published folder.`;
    }
    return `Correct the name, or add ${exampleFor(sources, name)} ${whereTransformsAre(options)}.`;
}
function whereTransformsAre(options) {
    return options['transform-directory'] === '' ? 'beside the base' : `in ${quote(options['transform-directory'])}`;
}
function explainNone(sources, options) {
    const bases = formatList(sources.families.map(({ base }) => quote(base.name)));
    const fix = suggestRename(sources, one => one.purpose.evidence !== 'none') ??
        `Add a transform ${whereTransformsAre(options)}, such as ${exampleFor(sources, 'Staging')}.`;
    return `No environment was found for ${bases}. ${fix}`;
}
/** For a file such as QA.json or appsettings-QA.json. An empty transform beside it would ship the base's values. */
function suggestRename({ misnamed }, isWanted) {
    const meant = misnamed.find(isWanted);
    return (meant &&
        `Rename ${quote(meant.file.name)} to ${quote(`${meant.base.stem}.${meant.environment}${meant.base.extension}`)}.`);
}
function exampleFor({ families: [family] }, environment) {
    return quote(`${family?.base.stem ?? ''}.${environment}${family?.base.extension ?? ''}`);
}

;// CONCATENATED MODULE: ./src/pipeline/sources/family.ts

function namedFile(file, environment) {
    return { file, environment, purpose: guessPurpose(environment) };
}

;// CONCATENATED MODULE: ./src/pipeline/sources/roles/classifier.ts






/** Whether the name or the content of a file leaves no doubt that it is for an environment. */
function showsEnvironment({ file, purpose }) {
    return purpose.evidence !== 'none' || file.hasDirectives();
}
/** The fix for a file that could be a component or an environment. */
function howToNameRole(file, environment) {
    return `If it is a component, ${howToListBase(file)}. If not, list ${quote(environment)} with the others in environments.`;
}
/** With the component alone in the list, its base would no longer be built. */
function howToListBase({ stem }) {
    return `list ${quote(`${shorterNames(stem)[0] ?? ''}, ${stem}`)} and any other bases in base-file-name`;
}
function reportCaseClash(first, second, report) {
    const message = `${quote(second.fileName)} and ${quote(first.fileName)} differ only in case. Rename one of them.`;
    report({ code: 'ambiguous', file: second.name, message });
}
/** Gives each file its role: base, component, environment or other. */
class Classifier {
    constructor(context) {
        this.context = context;
        /** Schemas, samples and secrets. They are never built, rewritten or deleted. */
        this.others = [];
        /** Files that are named like transforms, but have no base or no valid name. */
        this.skipped = [];
        /** The files in `transform-directory`, by the `nameKey` of their environment. */
        this.inTransformDirectory = new Map();
        this.knownSections = new Map();
    }
    classify(listing) {
        const { beside, inTransformDirectory, roots, hasOpenComponents } = listing;
        const families = new Map();
        const findBaseKey = ({ key }) => shorterNames(key).findLast(name => families.has(name) || roots.includes(name)) ?? '';
        const all = [...beside, ...(inTransformDirectory ?? [])].filter(file => this.hasValidName(file, roots));
        const isInTransformDirectory = new Set(inTransformDirectory);
        const extending = new Map();
        for (const file of all)
            for (const name of shorterNames(file.key))
                addTo(extending, name, file);
        // Shorter names first, so that a component is known before the files that extend its name.
        for (const file of all
            .filter(one => !isInTransformDirectory.has(one))
            .sort((a, b) => a.key.length - b.key.length)) {
            const sameName = families.get(file.key);
            const isGuessed = !roots.includes(file.key);
            if (sameName) {
                reportCaseClash(sameName.base, file, this.context.report);
            }
            else if (!isGuessed ||
                this.isComponent(file, nameSuffix(file.stem, findBaseKey(file)), extending.get(file.key))) {
                const siblings = [];
                const transforms = inTransformDirectory ? [] : siblings;
                const isBuilt = listing.isBuilt(file);
                families.set(file.key, { base: file, isGuessed, isBuilt, hasOpenComponents, transforms, siblings });
            }
        }
        const orphans = [];
        // Those in transform-directory first, because they confirm the files beside the base.
        const others = all.filter(({ key }) => !families.has(key));
        for (const file of others.sort((a, b) => Number(isInTransformDirectory.has(b)) - Number(isInTransformDirectory.has(a)))) {
            const family = families.get(findBaseKey(file));
            const named = namedFile(file, nameSuffix(file.stem, findBaseKey(file)));
            if (this.isOther(file, named.environment))
                this.others.push(file);
            else if (family)
                this.addEnvironmentFile(family, named, isInTransformDirectory.has(file));
            else
                orphans.push(named);
        }
        reportOrphans(orphans, this.context);
        this.skipped.push(...orphans);
        return [...families.values()].sort((a, b) => (0,ordinal/* compareOrdinal */.XZ)(a.base.fileName, b.base.fileName));
    }
    addEnvironmentFile(family, named, isInTransformDirectory) {
        const { file, environment } = named;
        const certainty = () => {
            if (this.isCertain(named))
                return 'certain';
            const sections = file.sections();
            const fitsBase = sections.length === 0 || sections.some(section => this.listKnownSections(family).has(section));
            return fitsBase && !isNamedAfterOwnSection(named) ? 'guess' : 'suspect';
        };
        const list = isInTransformDirectory ? family.transforms : family.siblings;
        list.push({ ...named, certainty });
        if (isInTransformDirectory)
            addTo(this.inTransformDirectory, nameKey(environment), file);
    }
    /** The top-level keys of a base, and of the certain environment files beside it. */
    listKnownSections(family) {
        return cached(this.knownSections, family, () => {
            const certain = family.siblings.filter(one => this.isCertain(one)).map(({ file }) => file);
            return new Set([family.base, ...certain].flatMap(file => file.sections()));
        });
    }
    isCertain(named) {
        const { file, environment, purpose } = named;
        if (this.isConfirmed(environment))
            return true;
        return (purpose.evidence !== 'none' && !isNamedAfterOwnSection(named)) || file.hasDirectives();
    }
    /** By `environments`, or by a file in `transform-directory` that is not the project's own copy of a component. */
    isConfirmed(environment) {
        const key = nameKey(environment);
        const isTransform = (file) => file.hasDirectives() || !file.sections().includes(key);
        return (isLayerOf(environment, this.context.options.environments) ||
            (this.inTransformDirectory.get(key) ?? []).some(isTransform));
    }
    isOther(file, suffix) {
        return isOtherName(suffix) && !this.isConfirmed(suffix) && !file.hasDirectives();
    }
    /** A wrong guess would copy one environment's values into all the others. */
    isComponent(file, suffix, extending = []) {
        const { options, report } = this.context;
        const isOverlay = options['plain-keys'] === 'overlay';
        const isItsTransform = (other) => {
            if (this.isOther(other, nameSuffix(other.stem, file.key)))
                return false;
            return !isOtherName(suffix) || other.hasDirectives() || (!isOverlay && other.sections().length === 0);
        };
        if (hasUsualLayer(suffix) || !extending.some(isItsTransform))
            return false;
        // Its content is not known, so its name decides. A run that needs the file says that it is locked.
        if (file.isLocked())
            return true;
        if (!file.read(report)?.root?.entries.length || file.hasDirectives())
            return false;
        if (!isOverlay)
            return true;
        // A plain component looks the same as a plain environment file.
        if (isLayerOf(suffix, [...options.environments, ...options['exclude-environments']]))
            return false;
        const problem = `${quote(file.fileName)} could be a component or an environment.`;
        report({ code: 'ambiguous', file: file.name, message: `${problem} ${howToNameRole(file, suffix)}` });
        return true;
    }
    hasValidName(file, roots) {
        const root = shorterNames(file.key).findLast(name => roots.includes(name));
        const environment = nameSuffix(file.stem, root ?? '');
        if (roots.includes(file.key) || isValidEnvironment(environment))
            return true;
        if (!isOtherName(environment))
            this.skipped.push(namedFile(file, environment));
        const message = 'The file is skipped: an environment name has only letters, digits, "_", "-" and single dots. Rename it.';
        this.context.report({ code: 'skipped-file', file: file.name, message });
        return false;
    }
}
/** As appsettings.Integration.json is, if it has {"Integration": …}. That is how components are named. */
function isNamedAfterOwnSection({ file, environment }) {
    const words = [environment, ...environment.split(/[._-]/), ...splitWords(environment)];
    return words.some(word => !isEnvironmentWord(word) && file.sections().includes(nameKey(word)));
}
function reportOrphans(orphans, { options, report }) {
    const [first] = orphans;
    if (!first)
        return;
    const names = formatList(orphans.map(({ file }) => quote(file.fileName)));
    const how = options['transform-directory'] === ''
        ? 'name this one in transform-directory'
        : "move the files to that folder's place in transform-directory";
    const fix = `If the base is in another folder, ${how}. Otherwise add the base.`;
    report({ code: 'skipped-file', file: first.file.name, message: `This folder has no base for ${names}. ${fix}` });
}

;// CONCATENATED MODULE: ./src/diagnostics/problem-log.ts


/** Collects a run's problems, and gives each its severity. One that many environments share is kept once. */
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
    /** Those with a `foldable` severity are folded if they are old in every environment. */
    findings(getRelevance = () => undefined, foldable = []) {
        const all = Array.from(this.seen.values(), ({ severity, problems }) => {
            const [{ code, message, file, line, column }] = problems;
            const environments = [...new Set(problems.map(({ environment }) => environment ?? ''))].filter(Boolean);
            const suffix = environments.length > 0 ? ` (In ${formatList(environments)}.)` : '';
            const diagnostic = { severity, code, message: message + suffix, file, line, column };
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

;// CONCATENATED MODULE: ./src/pipeline/context.ts

/** The log starts with what was wrong with the options. */
function createContext({ options, problems }, workspace, variables) {
    const log = new ProblemLog(options);
    problems.forEach(log.report);
    return { options, workspace, variables, log, report: log.report };
}
/** The absolute paths that `schema` names. Such a file is neither a source nor an output, whatever it is called. */
function schemaFiles({ options, workspace }) {
    return options.schema.map(({ file }) => workspace.resolve(file));
}

;// CONCATENATED MODULE: ./src/pipeline/sources/roles/bases.ts




/** The bases that a folder is searched for, each with its extension. */
function wantedBases(options) {
    const listed = options['base-file-name'];
    return listed.length > 0 ? listed.map(name => withoutExtension(name) + jsonExtension(name)) : ['appsettings.json'];
}
function chooseBases(folder, files, extension, options) {
    const isListed = options['base-file-name'].length > 0;
    const wanted = wantedBases(options).flatMap(name => jsonExtension(name) === extension ? nameKey(withoutExtension(name)) : []);
    const picked = files.filter(file => file.extension === extension && folder.picked.has(file.fileName));
    const implied = [...new Set(impliedBases(picked, files, folder))];
    const isPicked = ({ key }) => implied.includes(key) || picked.some(file => file.key === key);
    const isWanted = ({ key }) => wanted.some(name => name === key || (!isListed && extendsName(key, name)));
    return {
        roots: [...(folder.isWhole || isListed ? wanted : []), ...implied],
        hasOpenComponents: folder.isWhole && !isListed,
        isBuilt: base => isListed
            ? isWanted(base) && (folder.isWhole || isPicked(base))
            : (folder.isWhole && isWanted(base)) || isPicked(base)
    };
}
/**
 * The bases that the files of a source line stand for. A file is a base unless its name extends another of those files.
 * If a wildcard matches only a transform, as config.*.json does, it stands for that transform's base.
 */
function impliedBases(picked, files, folder) {
    const pickedKeys = new Set(picked.map(({ key }) => key));
    return picked.flatMap(file => {
        const shorter = shorterNames(file.key);
        if (shorter.some(name => pickedKeys.has(name)))
            return [];
        const owner = shorter.findLast(name => files.some(({ key, extension }) => key === name && extension === file.extension)) ??
            shorter.at(-1);
        const isTransform = owner !== undefined &&
            folder.picked.get(file.fileName) === 'fitted' &&
            showsEnvironment(namedFile(file, nameSuffix(file.stem, owner)));
        return isTransform ? owner : file.key;
    });
}
/** Whether a file with this name could be a base or a transform, as far as the options alone tell. */
function mayBeSettings(fileName, options) {
    const named = options['source-directory']
        .filter(isJsonName)
        .map(line => external_node_path_default().posix.basename(line).replace(/[*?[].*/, ''));
    const roots = [...wantedBases(options), ...named].map(name => nameKey(withoutExtension(name).replace(/\.$/, '')));
    return isJsonName(fileName) && isNamedAfter(nameKey(withoutExtension(fileName)), roots);
}

;// CONCATENATED MODULE: ./src/pipeline/sources/roles/lookalikes.ts




// What a file without a role may be, going by its name alone.
/** The extension may be mistyped too. */
const LIKE_A_TRANSFORM = /(?:^|\/)([^./]+)\.([^/]+)\.j[son]{2,3}[c5]?$/i;
const OTHER_FORMATS = [
    /^\.env(\..+)?$|^env\.(?![cm]?[jt]s$)[^.]+$|\.env$/i,
    /\.(tfvars|bicepparam)$|parameters.*\.json$/i,
    /^ocelot.*\.json$|^web\..+\.config$/i
];
/** The two parts of a name such as "appsettings.QA.json". Undefined for any other name, a sample's included. */
function readTransformName(file) {
    const [, stem, environment = ''] = LIKE_A_TRANSFORM.exec(file) ?? [];
    return stem === undefined || isOtherName(environment) ? undefined : { stem, environment };
}
/** As appsettings-QA.json does. A file such as test.json may be anything. */
function looksLikeMisnamedTransform({ file, base, purpose }) {
    return file.key.includes(base.key) && purpose.evidence !== 'none';
}
function isSpelledLikeBase(stem, baseFileName) {
    return (0,mod/* distance */.Io)(nameKey(stem), nameKey(withoutExtension(baseFileName))) <= Math.min(2, stem.length / 5);
}
/** Whether a file has settings for a deployed environment that we do not build, as .env.prod has. */
function isOtherSettings(file) {
    const fileName = external_node_path_default().posix.basename(file);
    const isInDotFolder = /(^|\/)\.[^/]*\//.test(file);
    const isYaml = /\.ya?ml$/i.test(file) && !isInDotFolder;
    const isPrivateJson = isJsonName(fileName) && isPrivateName(fileName);
    return (isYaml || isPrivateJson || OTHER_FORMATS.some(format => format.test(fileName))) && namesDeployment(file);
}
/** The environment that a file with another naming habit may be for: "QA" for QA.json and for appsettings-QA.json. */
function intendedEnvironment({ stem }, base) {
    const at = nameKey(stem).indexOf(base.key);
    if (at < 0)
        return /[._-]/.test(stem) ? '' : stem;
    return (stem.slice(0, at) + stem.slice(at + base.key.length)).replace(/^[._ -]|[._ -]$/g, '');
}

;// CONCATENATED MODULE: ./src/pipeline/sources/roles/named-overlays.ts



/** In place with no environment, a plain file that a source line names is edited, whatever its role. */
function findNamedOverlays(contents, families, { kind }) {
    if (kind.target !== 'in-place' || kind.environment !== undefined)
        return [];
    return contents.flatMap(({ folder, related }) => {
        const isNamed = ({ folder: own, fileName }) => own === folder && folder.picked.get(fileName) === 'named' && !folder.excluded.has(fileName);
        return related.filter(isNamed).flatMap(file => {
            const family = families.find(({ base }) => base.folder === folder && base.extension === file.extension && extendsName(file.key, base.key));
            const content = file.read(diagnostics_problem/* ignore */.Xe);
            const isEmpty = content !== undefined && !content.root;
            return family && !file.hasDirectives() && !isEmpty
                ? { ...namedFile(file, nameSuffix(file.stem, family.base.key)), family }
                : [];
        });
    });
}

;// CONCATENATED MODULE: ./src/json/tree/source.ts
/** A text and the name under which messages refer to it. */
class source_Source {
    constructor(name, text, 
    /** For a text that was made from a value of a file: that value, which is where a reader should look. */
    origin, 
    /** Whether it has text from the pipeline. Its values are then secret, wherever they are copied to. */
    isSecret = false, 
    /** Whether it is a variable's whole value, which is never scanned for tokens. */
    isVerbatim = false) {
        this.name = name;
        this.text = text;
        this.origin = origin;
        this.isSecret = isSecret;
        this.isVerbatim = isVerbatim;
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
/** Where the text after `prefix` starts. */
function locationAfter(file, prefix) {
    return new source_Source(file, prefix).locate(prefix.length);
}

;// CONCATENATED MODULE: ./src/json/reading/syntax-causes.ts
const NUMBER_FIX = 'Write a number like 0.5 or 12, or put it in double quotes if it is text.';
const COMMENT_FIX = 'Start a comment with //.';
/** Mistakes that the text at the stop gives away, whatever was wanted there. */
const GIVEAWAYS = [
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
/** Names the cause of a syntax error in plain words. It never quotes the text, which may be a secret. */
function explainSyntax(text, offset, expected) {
    const ahead = text.slice(offset, offset + 40);
    if (ahead === '') {
        return { offset, message: 'The file ends too early. Close every { and [, or restore the part that was cut off.' };
    }
    const wantsString = expected === 'key' || expected === 'value';
    if (wantsString && ahead.startsWith('"'))
        return explainString(text, offset);
    const giveaway = GIVEAWAYS.find(([pattern]) => pattern.test(ahead))?.[1];
    return { offset, message: giveaway ?? explainByExpectation(text.charAt(offset - 1), ahead, expected) };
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
const parse_MAX_FILE_BYTES = 32 * 2 ** 20;
/** Memory grows with the number of values, not of bytes. */
const MAX_VALUES = 4_000_000;
/** A text longer than this is checked before its tree is built, so that refusing it takes little memory. */
const LARGE_TEXT = 2 ** 21;
/** A settings file's top-level object or array, or undefined if it has only comments and white space. */
function parseDocument(source) {
    if (source.text.length > LARGE_TEXT)
        checkSyntax(source);
    const root = new Parser(source, true).document();
    if (root === undefined || isContainer(root))
        return root;
    const message = `The file contains ${describeType(root)}, but settings must be an object or an array. Put them between { and }.`;
    throw new diagnostics_problem/* ProblemError */.Mm({ code: 'syntax', message, ...source.locate(root.start) });
}
function parse_refuseSize(file) {
    const message = `The file is larger than ${parse_MAX_FILE_BYTES / 2 ** 20} MiB. Split it, or move its data elsewhere.`;
    throw new diagnostics_problem/* ProblemError */.Mm({ code: 'limit', file, message });
}
/** A value of any type that comes from no file. */
function parseValue(text, { origin, isSecret, isVerbatim } = {}) {
    const parser = new Parser(new source_Source('', text, origin, isSecret, isVerbatim), true);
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
/** What a parse that keeps no tree returns for everything. Allocating nodes only to drop them doubles its time. */
const UNKEPT = { kind: 'object', source: new source_Source('', ''), start: 0, end: 0, entries: [] };
/** No library's parser keeps every spelling, limits depth and size, and leaves the text out of its errors. */
class Parser {
    constructor(source, keepsTree) {
        this.source = source;
        this.keepsTree = keepsTree;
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
        throw new diagnostics_problem/* ProblemError */.Mm({ code: 'syntax', message, ...locationAfter(this.source.name, this.text.slice(0, offset)) });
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
        return this.keepsTree ? { kind, source: this.source, start, end: this.position } : UNKEPT;
    }
    container(kind, closer, depth) {
        if (depth > MAX_DEPTH) {
            this.refuse(`Values are nested more than ${MAX_DEPTH} levels deep. Flatten the settings.`);
        }
        const start = this.position++;
        const firstEntry = this.pending.length;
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
        return this.keepsTree ? { kind, source: this.source, start, end, entries: this.pending.splice(firstEntry) } : UNKEPT;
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
        const location = locationAfter(this.source.name, this.text.slice(0, this.position));
        throw new diagnostics_problem/* ProblemError */.Mm({ code: 'limit', message, ...location });
    }
}

;// CONCATENATED MODULE: ./src/files/io-problem.ts

const NO_PERMISSION = 'permission is denied. Check the owner and the permissions of the file and its folder';
const IN_THE_WAY = 'a file is where a folder is needed. Move that file';
const CAUSES = {
    EACCES: NO_PERMISSION,
    EPERM: `${NO_PERMISSION}, and that no other program has it open`,
    EBUSY: 'another program has it open. Close that program, and run again',
    EROFS: 'the disk is read-only. Choose a folder that can be written',
    ENOSPC: 'the disk is full. Free some space, and run again',
    EDQUOT: 'the disk quota is used up. Free some space, and run again',
    EFBIG: 'the file is larger than this system allows. Raise the limit',
    ENOENT: 'it is not there, or is a link that leads nowhere. Check the path',
    EEXIST: IN_THE_WAY,
    ENOTDIR: IN_THE_WAY,
    EISDIR: 'a folder has that name. Move the folder away',
    EFTYPE: 'it is not a regular file. Rename it',
    ELOOP: 'its links form a loop. Fix the link',
    ENAMETOOLONG: 'the path is too long. Use shorter names'
};
/** A failure as Node would throw it. */
function systemError(code) {
    return Object.assign(new Error(code), { code });
}
function errorCode(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
/** Runs file system calls, and explains their failure for the user. `doing` completes "Cannot …". */
function withIo(doing, file, work) {
    try {
        return work();
    }
    catch (error) {
        throw asIoProblem(doing, file, error);
    }
}
function asIoProblem(doing, file, error) {
    const code = errorCode(error);
    if (code === undefined)
        return error;
    const cause = CAUSES[code] ?? 'the system refuses. Check the disk, and run again';
    return ioProblem(file, `Cannot ${doing} this path: ${cause} (${code}).`);
}
function ioProblem(file, message) {
    return new diagnostics_problem/* ProblemError */.Mm({ code: 'io', file, message });
}

;// CONCATENATED MODULE: ./src/files/file-tree.ts


/** `name` is the file as messages call it. */
function readBytes(files, absolute, name) {
    return withIo('read', name, () => files.read(absolute, parse_MAX_FILE_BYTES)) ?? parse_refuseSize(name);
}

;// CONCATENATED MODULE: ./src/json/reading/decode.ts



/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is refused, never guessed. */
function decode(file, bytes) {
    const refuse = (readable, cause) => {
        const message = `${cause} Save the file as UTF-8.`;
        throw new diagnostics_problem/* ProblemError */.Mm({ code: 'encoding', message, ...locationAfter(file, withoutMark(readable)) });
    };
    if (isLockedByGitCrypt(bytes)) {
        throw new diagnostics_problem/* ProblemError */.Mm({
            code: 'encoding',
            file,
            message: 'git-crypt has locked this file. Run git-crypt unlock first.'
        });
    }
    if (isUtf32(bytes))
        refuse('', 'The file is saved as UTF-32, which cannot be read.');
    const order = utf16ByteOrder(bytes);
    const text = order ? decodeUtf16(bytes, order) : bytes.toString('utf8');
    const damage = order ? firstBadUtf16(bytes, text) : firstBadUtf8(bytes, text);
    if (damage >= 0) {
        const cause = order
            ? 'The file starts as UTF-16, but has an invalid character here.'
            : 'This character is not UTF-8; the file is probably saved in a legacy code page such as Windows-1252.';
        refuse(text.slice(0, damage), cause);
    }
    const zero = text.indexOf('\0');
    if (zero >= 0)
        refuse(text.slice(0, zero), 'There is a zero byte here; the file is damaged or mixes two encodings.');
    return new source_Source(file, withoutMark(text));
}
function isLockedByGitCrypt(bytes) {
    return bytes.toString('latin1', 0, 9) === '\0GITCRYPT';
}
/** A text that someone else has decoded. */
function textToSource(name, text) {
    return text.length > MAX_FILE_BYTES ? refuseSize(name) : new Source(name, withoutMark(text));
}
/** Tools that add a mark without looking leave more than one. */
function withoutMark(text) {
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
    if (!isContainer(item))
        return undefined;
    const target = locate({ value: item instanceof Draft ? item : new Draft(item), path: [] }, field, keyCase);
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
/** Undefined if it is a scalar. */
function enter({ entry, path, parent }) {
    const value = entry.open();
    return value && { value, path, entry, parent };
}
function listChildren(section) {
    return section.value.entries.map((entry, index) => found(section, entry, stepTo(section.value, entry, index)));
}
/** False once it, or anything around it, has been removed or replaced. */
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
    const target = locate({ value: root instanceof Draft ? root : new Draft(root), path: [] }, colonPath(path), 'insensitive');
    if (target.kind === 'ambiguous')
        return target.candidates[0];
    return target.kind === 'found' ? target : undefined;
}

;// CONCATENATED MODULE: ./src/json/printing/strict.ts


/** Strict JSON, laid out as JSON.stringify would. Keys, strings and numbers keep their spelling. */
function printStrict(root, { indent = '', sortKeys = false } = {}) {
    if (!isContainer(root))
        return rawText(root);
    const colon = indent ? ': ' : ':';
    function print(node, margin) {
        if (!isContainer(node))
            return rawText(node);
        const isObject = node.kind === 'object';
        const inner = margin + indent;
        const entries = isObject && sortKeys ? node.entries.toSorted((a, b) => (0,ordinal/* compareOrdinal */.XZ)(a.key, b.key)) : node.entries;
        const lines = entries.map(entry => inner + (isObject ? entry.keyText + colon : '') + print(entry.value, inner));
        const body = lines.length > 0 ? lines.join() + margin : '';
        return isObject ? `{${body}}` : `[${body}]`;
    }
    return print(root, indent ? '\n' : '');
}

// EXTERNAL MODULE: ./src/json/values/decimal.ts
var decimal = __nccwpck_require__(72558);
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
    const { sign, digits, exponent } = (0,decimal/* toDecimal */.nI)(number);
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
    if (!isContainer(a))
        return !isContainer(b) && rawText(a) === rawText(b);
    return a === b || (isContainer(b) && a.entries.length === b.entries.length && printStrict(a) === printStrict(b));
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
        else
            editor.reportSetting('already-exists', target, cause, 'already exists, with another value. Use REPLACE.');
    },
    onItem({ editor, array, matches, value, cause }) {
        const other = matches.find(match => !areEqual(match.value, value));
        if (matches.length === 0)
            editor.add(arrayEnd(array), value, cause);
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
function listItems(directive) {
    return directive.value.kind === 'array' ? directive.value.entries : [directive];
}
/** The array that a directive needs, or undefined after reporting that there is none. `user` is what needs it. */
function arrayAt({ editor, directive, target, cause }, user) {
    const array = target.kind === 'found' ? enter(target) : undefined;
    if (array?.value.kind === 'array')
        return array;
    if (target.kind === 'missing')
        editor.reportMissing(directive.verb.whenMissing ?? 'missing-target', target, cause);
    else {
        editor.reportSetting('wrong-type', target, cause, `is ${describeType(target.value)}, but ${user} needs an array. Name one.`);
    }
    return undefined;
}
/** The listed items that an array lacks, repeats included, and whether it has any that are not listed. */
function compareItems(array, listed) {
    const identities = listed.map(({ value }) => fingerprint(value));
    const wanted = new Set(identities);
    const present = new Set();
    let hasOthers = false;
    for (const { value } of array.entries) {
        const identity = fingerprint(value);
        if (wanted.has(identity))
            present.add(identity);
        else
            hasOthers = true;
    }
    return { lacking: listed.filter((_, index) => !present.has(identities[index] ?? '')), hasOthers };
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
        const items = 'index' in position ? [cause] : listItems(cause);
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
    const spells = (node, spelling) => typeof node === 'object' && !isContainer(node) && scalarText(node) === spelling;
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
            this.file(item);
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
        this.lookalikes ??= maps_groupBy(this.initial, ({ value }) => similarity(value));
        return this.lookalikes.get(similarity(item) ?? '')?.find(({ entry }) => !entry.isRemoved);
    }
    /** Files these matches again, since a verb may have changed their fields, and any that it appended. */
    update(identity) {
        const matches = this.findMatches(identity);
        this.items.delete(identity);
        for (const match of matches)
            if (!match.entry.isRemoved)
                this.file(match);
        const { allEntries } = this.array.value;
        for (const entry of allEntries.slice(this.entriesRead))
            this.file(found(this.array, entry, this.length++));
        this.entriesRead = allEntries.length;
    }
    file(item) {
        const { value } = item;
        const identity = identify(value, this.fields, this.keyCase);
        if (identity !== undefined)
            addTo(this.items, identity, item);
        else if (this.fields.some(field => readField(value, field, this.keyCase) === 'ambiguous'))
            this.unclear ??= item;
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
    return JSON.stringify((0,ordinal/* foldCase */.SP)(isContainer(value) ? fingerprint(value) : scalarText(value)));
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
            const { lacking } = compareItems(section.value, listItems(cause));
            reportSameName(editor, section, lacking, cause);
            appendOnce(language, section, listItems(cause), lacking);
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
        mergeUnaskedArray(language, section, entry);
    else if (language.canCopy(value))
        language.editor.replace(target, value, entry);
}
/** Its key has no verb, so its author may well have meant to give the whole list. */
function mergeUnaskedArray(language, array, entry) {
    const { lacking, hasOthers } = compareItems(array.value, listItems(entry));
    if (hasOthers) {
        const fix = `Write ${quote(`REPLACE|${entry.key}`)} for only the listed items.`;
        language.editor.reportSetting('kept-items', array, entry, `keeps its other items, because a merge only appends. ${fix}`);
    }
    appendOnce(language, array, listItems(entry), lacking);
}
/** An item that is named like one that is there was probably meant to change it. */
function reportSameName(editor, array, newItems, directive) {
    for (const field of NAMING_FIELDS) {
        const itemName = ({ value }) => identify(value, [field], editor.keyCase);
        const names = new Set(newItems.map(itemName).filter(Boolean));
        const index = names.size > 0 ? array.value.entries.findIndex(entry => names.has(itemName(entry))) : -1;
        if (index < 0)
            continue;
        const problem = `${quotePath([...array.path, index])} stays, and an item with the same ${quote(field)} is appended.`;
        const fix = `Write ${quote(directive.key.replace('|', `|MATCH(${field})|`))} to change it.`;
        editor.report('kept-items', array, directive, `${problem} ${fix}`);
        return;
    }
}
function appendOnce(language, array, listed, lacking) {
    const firsts = new Set(Array.from(maps_groupBy(listed, ({ value }) => fingerprint(value)).values(), ([first]) => first));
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
        const fix = fixForTakingMore(target.value, cause);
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
function fixForTakingMore(present, directive) {
    const { key, value } = directive;
    if (!isContainer(present) || !(hasChildren(value) || value.kind === 'string'))
        return undefined;
    if (present.kind === 'array') {
        const { lacking, hasOthers } = compareItems(present, listItems(directive));
        const isPart = hasOthers && (value.kind === 'array' || lacking.length === 0);
        return isPart ? `Write ${quote(key.replace('|', '|MATCH()|'))} to remove only those items` : undefined;
    }
    const names = value.kind === 'object'
        ? value.entries.map(entry => entry.key)
        : listItems(directive).map(({ value: item }) => (item.kind === 'string' ? stringValue(item) : ''));
    const named = new Set(names.map(ordinal/* foldCase */.SP));
    const hits = present.entries.filter(entry => named.has((0,ordinal/* foldCase */.SP)(entry.key)));
    const isPart = hits[0] && hits.length < present.entries.length;
    return isPart ? `Write ${quote(`${key}:${hits[0]?.key ?? ''}`)} to remove only that key` : undefined;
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
            const clash = `cannot be renamed, because ${quote(stringValue(newName))} already exists. REMOVE that key first.`;
            editor.reportSetting('already-exists', target, cause, clash);
        }
    }
};
/** What has the new name already. */
function findKeyWithNewName(step) {
    return find(step.target.parent, stringValue(readNewName(step)), step.editor.keyCase);
}
/** "RENAME|Mail:Server": "Mail:Host" means "Host", and so does "Mail:*:Host" after "Mail:*:Server". */
function readNewName({ directive: { key }, target, value }) {
    if (value.kind !== 'string')
        return stringNode('');
    const text = stringValue(value);
    const parents = [colonPath(target.parent.path), key.includes('*:') ? key.slice(0, key.lastIndexOf(':')) : ''];
    const repeated = parents.find(path => path !== '' && text.length > path.length + 1 && (0,ordinal/* foldCase */.SP)(text).startsWith((0,ordinal/* foldCase */.SP)(`${path}:`)));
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
            editor.add(target, value, cause);
        }
    }
};

;// CONCATENATED MODULE: ./src/transform/language/verbs/index.ts








/** Every verb, by the name that a directive starts with. */
const VERBS = new Map(Object.entries({ REPLACE: REPLACE, ADD: ADD, REMOVE: REMOVE, MERGE: MERGE, SET: SET, DEFAULT: DEFAULT, RENAME: RENAME, INSERT: INSERT }));

;// CONCATENATED MODULE: ./src/transform/language/directive.ts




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
        const verbsWithMatch = [...VERBS].filter(([, other]) => other.onItem).map(([taker]) => taker);
        return { reason: `has MATCH, which ${head} does not take. Use one of ${formatList(verbsWithMatch)}.` };
    }
    const fields = list.trim() === '' ? [] : list.split(',').map(field => field.trim());
    if (fields.includes(''))
        return { reason: 'has an empty field name. Remove the extra comma.' };
    return checkKey({ verb, key: rest.slice(locator.length), fields });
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
        const corrected = quote(verb + name.slice(textBeforePipe(name).length).replace(/\s*\|\s*/g, '|'));
        return `${quote(name)} is not a directive: verbs are upper case, without spaces. Write ${corrected}.`;
    }
    if (textBeforePipe(name) === 'INSERT') {
        return `${quote(name)} does not say where to insert. Add an index, as in INSERT|Key:0.`;
    }
    return `${quote(name)} has no known verb and is not a key of the base. Use one of ${formatList([...VERBS.keys()])}.`;
}
/** The directive that "REPLACE:Url" or "REPLACE Url" would be with its pipe. */
function guessDirective(name) {
    const [, word = '', key = ''] = /^([A-Za-z]{3,7})(?: *[:/\\!¦] *| +)(.+)$/.exec(name) ?? [];
    const directive = `${word.toUpperCase()}|${key}`;
    return isDirective(directive) ? { name: directive, key, isUpperCase: VERBS.has(word) } : undefined;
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
    for (const entry of isContainer(node) ? node.entries : []) {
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
    if (!isContainer(node))
        return [];
    return node.entries.flatMap(entry => (resemblesDirective(entry.key) ? [entry] : directivesIn(entry.value)));
}
/** What is before the first pipe; empty if there is none. */
function textBeforePipe(name) {
    return name.slice(0, Math.max(name.indexOf('|'), 0));
}

;// CONCATENATED MODULE: ./src/pipeline/sources/settings-file.ts









/** A JSON file in a source folder. It is read when first needed. */
class SettingsFile {
    constructor(folder, entry, realFolder, workspace) {
        this.folder = folder;
        this.realFolder = realFolder;
        this.workspace = workspace;
        this.fileName = entry.name;
        this.kind = entry.kind;
        this.extension = jsonExtension(entry.name);
        this.absolute = inside(folder.absolute, entry.name);
        this.name = workspace.display(this.absolute);
        this.stem = withoutExtension(entry.name);
        this.key = nameKey(this.stem);
    }
    bytes() {
        return (this.content ??= readBytes(this.workspace.files, this.realPath(), this.name));
    }
    /** Undefined if it cannot be read, which has then been reported. A file with only comments has no `root`. */
    read(report) {
        return (this.parsed ??= (0,diagnostics_problem/* attempt */.CD)(report, () => ({ root: parseBytes(this.bytes(), this.name) })));
    }
    /** The top-level settings, as `nameKey`s. None if the file cannot be read. */
    sections() {
        const entries = this.read(diagnostics_problem/* ignore */.Xe)?.root?.entries ?? [];
        return entries.filter(({ key }) => key !== '$schema').map(({ key }) => nameKey(firstSegment(key)));
    }
    /** A misspelled verb counts, and so does one in a file that does not parse: neither must pass for a plain file. */
    hasDirectives() {
        const content = this.read(diagnostics_problem/* ignore */.Xe);
        if (!content)
            return /"[A-Z]{3,7}\|/.test(this.content?.toString() ?? '');
        return content.root !== undefined && containsKey(content.root, key => resemblesDirective(key) || isJdtKey(key));
    }
    isLocked() {
        return (0,diagnostics_problem/* attemptSilently */.Ud)(() => isLockedByGitCrypt(this.bytes())) ?? false;
    }
    /** Lets go of the parsed tree, which is many times larger than the file. */
    release() {
        this.parsed = undefined;
    }
    /** Another run may have changed the file since it was read. */
    forget() {
        this.content = this.parsed = undefined;
    }
    /** Line ends do not count, because git converts them. Parses neither file. */
    hasSameText(other) {
        const normalizedText = (file) => file.bytes().toString('latin1').replaceAll('\r\n', '\n');
        if (!other)
            return false;
        return ((0,diagnostics_problem/* attemptSilently */.Ud)(() => other.bytes().equals(this.bytes()) || normalizedText(other) === normalizedText(this)) ??
            false);
    }
    /** Refuses a link that would let a repository publish any file of the machine. */
    realPath() {
        const { files } = this.workspace;
        return withIo('read', this.name, () => {
            const real = this.kind === 'link' ? files.realPath(this.absolute) : inside(this.realFolder, this.fileName);
            if (this.workspace.contains(real) || isWithin(files.realPath(this.folder.anchor), real))
                return real;
            throw ioProblem(this.name, 'The file links to outside the workspace and its source folder. Replace it with a copy.');
        });
    }
}
/** In ordinal order. */
function listJsonFiles(folder, workspace) {
    return withIo('list', workspace.display(folder.absolute), () => {
        const entries = workspace.files.list(folder.absolute).filter(({ name }) => isJsonName(name));
        if (entries.length === 0)
            return [];
        const realFolder = workspace.files.realPath(folder.absolute);
        return entries
            .sort((a, b) => (0,ordinal/* compareOrdinal */.XZ)(a.name, b.name))
            .map(entry => new SettingsFile(folder, entry, realFolder, workspace));
    });
}

;// CONCATENATED MODULE: ./src/pipeline/sources/walker.ts







const NEVER_ENTERED = /^(\..*|node_modules|bin|obj)$/is;
function isWildcard(segment) {
    return /[*?[]/.test(segment);
}
/** Tells whether a name fits one segment of a pattern. */
async function matcherFor(segment) {
    // Loaded late, because the toolkit takes as long to load as a usual run of the CLI.
    const { create } = await __nccwpck_require__.e(/* import() */ 377).then(__nccwpck_require__.bind(__nccwpck_require__, 42377));
    // Its walk would search the disk, which a git revision is not on. Only the pattern that it has parsed is used.
    const { patterns } = (await create(external_node_path_default().resolve('/', segment)));
    return name => Boolean(patterns[0].match(external_node_path_default().resolve('/', name)));
}
/**
 * Expands a pattern one segment at a time. Given the whole pattern, @actions/glob would walk all of node_modules,
 * even with that excluded.
 */
class Walker {
    constructor(workspace, closed) {
        this.workspace = workspace;
        /** Several lines, and a line that is tried for folders and then for files, walk the same ground. */
        this.listings = new Map();
        this.closed = closed.map(folder => workspace.resolve(folder));
    }
    async expand(anchor, segments, keyCase = 'sensitive') {
        let folders = this.workspace.files.isFolder(anchor) ? [anchor] : [];
        for (const segment of segments)
            folders = [...new Set(folders.flatMap(await this.stepFor(segment, keyCase)))];
        return folders;
    }
    filesIn(folder) {
        return this.list(folder).flatMap(({ name, kind }) => (kind === 'folder' ? [] : name));
    }
    /** A sentence that lists the subfolders of the nearest folder that exists. */
    describe(folder) {
        const parent = parentFolder(folder);
        if (!this.workspace.files.isFolder(folder) && parent !== folder)
            return this.describe(parent);
        const names = this.subfolders(folder, true).map(inner => external_node_path_default().basename(inner));
        const listing = names.length > 0 ? `the folders ${formatList(names.sort(ordinal/* compareOrdinal */.XZ))}` : 'no folders to search';
        return `"${this.workspace.display(folder)}" has ${listing}.`;
    }
    async stepFor(segment, keyCase) {
        if (segment === '**')
            return folder => this.descendants(folder);
        if (segment === '*')
            return folder => this.subfolders(folder, true);
        const spell = keyCase === 'insensitive' ? nameKey : String;
        const fits = isWildcard(segment) ? await matcherFor(spell(segment)) : undefined;
        return folder => {
            const names = keyCase === 'insensitive' ? this.list(folder).map(({ name }) => name) : [];
            const literals = [segment, ...names.filter(name => spell(name) === spell(segment))]
                .map(name => this.workspace.resolve(name, folder))
                .filter(literal => this.workspace.files.isFolder(literal));
            if (literals.length > 0 || !fits)
                return literals;
            return this.subfolders(folder, true).filter(inner => fits(spell(external_node_path_default().basename(inner))));
        };
    }
    /** As in a shell, "**" follows no link, so it cannot loop. */
    descendants(folder) {
        return [folder, ...this.subfolders(folder, false).flatMap(inner => this.descendants(inner))];
    }
    list(folder) {
        const { workspace } = this;
        return cached(this.listings, folder, () => withIo('list', workspace.display(folder), () => workspace.files.list(folder)));
    }
    subfolders(folder, followsLinks) {
        const { files } = this.workspace;
        return this.list(folder).flatMap(({ name, kind }) => {
            const inner = inside(folder, name);
            const isFolder = kind === 'folder' || (followsLinks && kind === 'link' && files.isFolder(inner));
            return isFolder && !NEVER_ENTERED.test(name) && !this.closed.includes(inner) ? [inner] : [];
        });
    }
}

;// CONCATENATED MODULE: ./src/pipeline/sources/source-lines.ts



/** A folder that the user meant to exclude is never built or pruned, however its name was typed. */
async function expandExclusion(line, walker, workspace) {
    const exact = await expandLine(line, walker, workspace);
    return exact.matches.length > 0 ? exact : expandLine(line, walker, workspace, 'insensitive');
}
/** A line that ends in .json names files, unless it fits a folder such as "Newtonsoft.Json". */
async function expandLine(line, walker, workspace, keyCase = 'sensitive') {
    const { anchor, segments } = splitPattern(line, workspace, keyCase);
    const folders = await walker.expand(anchor, segments, keyCase);
    const asFolders = { line, anchor, hasWildcard: segments.length > 0, matches: folders.map(folder => ({ folder })) };
    if (folders.length > 0)
        return asFolders;
    const last = external_node_path_default().posix.basename(line);
    const parent = splitPattern(line.slice(0, line.lastIndexOf(last)), workspace, keyCase);
    // As everywhere in the names of settings files, case is ignored.
    const wanted = nameKey(last);
    const fits = isWildcard(last) ? await matcherFor(wanted) : undefined;
    const matches = (await walker.expand(parent.anchor, parent.segments, keyCase)).flatMap(folder => walker.filesIn(folder).flatMap(name => {
        const how = nameKey(name) === wanted ? 'named' : fits?.(nameKey(name)) ? 'fitted' : undefined;
        return how ? [{ folder, file: { name, how } }] : [];
    }));
    if (!isJsonName(line))
        return { ...asFolders, unusable: matches[0]?.file.name };
    return { line, anchor: parent.anchor, hasWildcard: parent.segments.length > 0 || fits !== undefined, matches };
}
/** A segment that names an existing folder is taken literally, even if it looks like a wildcard. */
function splitPattern(line, workspace, keyCase) {
    const { root } = external_node_path_default().parse(line);
    const segments = line.slice(root.length).split('/').filter(Boolean);
    let anchor = workspace.resolve(root);
    for (let next = segments[0]; next !== undefined; next = segments[0]) {
        if (keyCase === 'insensitive' || (isWildcard(next) && !workspace.files.isFolder(workspace.resolve(next, anchor)))) {
            break;
        }
        anchor = workspace.resolve(next, anchor);
        segments.shift();
    }
    return { anchor, segments };
}

;// CONCATENATED MODULE: ./src/pipeline/sources/source-folders.ts






/** Expands the lines of `source-directory`. As in @actions/glob, "!" takes out again and "#" starts a comment. */
async function findSourceFolders(walker, { options, workspace, report }) {
    const anchors = [];
    const found = new Map();
    const unmatched = [];
    const exclusions = [];
    for (const line of options['source-directory']) {
        const isLiteral = workspace.files.isFolder(workspace.resolve(line));
        if (!isLiteral && line.startsWith('#'))
            continue;
        const excludes = !isLiteral && line.startsWith('!');
        if (excludes) {
            exclusions.push(exclude(found, await expandExclusion(line.slice(1).trim(), walker, workspace)));
            continue;
        }
        const expansion = await expandLine(line, walker, workspace);
        if (expansion.matches.length === 0)
            unmatched.push(expansion);
        anchors.push(expansion.anchor);
        include(found, expansion);
    }
    for (const expansion of unmatched) {
        // A wildcard may rightly match nothing while other lines do. A plain name that is not there is a mistake.
        const code = found.size > 0 && expansion.hasWildcard ? 'skipped-file' : 'no-files';
        report({ code, message: explainNoMatch(expansion, walker) });
    }
    if (found.size === 0 && unmatched.length === 0) {
        report({ code: 'no-files', message: 'source-directory leaves no folder to search. Exclude less.' });
    }
    const ancestor = commonAncestor(anchors, anchors[0] ?? workspace.root);
    const folders = [...found].map(([absolute, one]) => ({ ...one, absolute, relative: placeBelow(ancestor, absolute) }));
    folders.sort((a, b) => (0,ordinal/* compareOrdinal */.XZ)(workspace.display(a.absolute), workspace.display(b.absolute)));
    return { folders, ancestor, excluded: exclusions.flat() };
}
function include(found, { anchor, hasWildcard, matches }) {
    for (const { folder, file } of matches) {
        const isNamed = !hasWildcard && !file;
        const selection = found.get(folder) ?? { anchor, isNamed, isWhole: false, picked: new Map(), excluded: new Set() };
        found.set(folder, selection);
        selection.isWhole ||= !file;
        if (file && selection.picked.get(file.name) !== 'named')
            selection.picked.set(file.name, file.how);
        if (file)
            selection.excluded.delete(file.name);
    }
}
/** Returns the paths that it names. */
function exclude(found, { matches }) {
    for (const { folder, file } of matches) {
        if (file)
            found.get(folder)?.excluded.add(file.name);
        else
            for (const other of found.keys())
                if (isWithin(folder, other))
                    found.delete(other);
    }
    return matches.map(({ folder, file }) => inside(folder, file?.name ?? ''));
}
function explainNoMatch({ line, anchor, unusable }, walker) {
    const subject = `source-directory ${quote(line)}`;
    if (unusable)
        return `${subject} matches the file ${quote(unusable)}, ${explainUnusable(unusable, line)}`;
    const problem = `${subject} matches no ${isJsonName(line) ? 'file' : 'folder'}.`;
    if (/[,{]/.test(line))
        return `${problem} Commas and braces do not make a list. Put each entry on its own line.`;
    return `${problem} ${walker.describe(anchor)} Check the spelling and the case.`;
}
function explainUnusable(fileName, line) {
    const folder = external_node_path_default().posix.dirname(line);
    if (isProjectName(fileName))
        return `which is a project. Name its folder: ${quote(folder)}.`;
    if (/\.sln[xf]?$/i.test(fileName)) {
        return `which is a solution. Name the folders of its projects: ${quote(external_node_path_default().posix.join(folder, '**'))}.`;
    }
    if (isJsonName(fileName))
        return 'but a pattern for files must end in .json. Add that.';
    if (/\.(zip|nupkg|tar|gz|tgz|7z)$/i.test(fileName)) {
        return 'which is an archive. Extract it first, and name that folder.';
    }
    const fix = /\.(config|xml)$/i.test(fileName) ? 'Use XDT for XML files.' : 'Move its settings into a .json file.';
    return `which is not a JSON file. ${fix}`;
}
function commonAncestor(folders, candidate) {
    const isFound = candidate === parentFolder(candidate) || folders.every(folder => isWithin(candidate, folder));
    return isFound ? candidate : commonAncestor(folders, parentFolder(candidate));
}
/** Folders on different drives have no common ancestor, so the drive becomes a folder. */
function placeBelow(ancestor, folder) {
    return isWithin(ancestor, folder) ? below(ancestor, folder) : folder.replace(':', '');
}

;// CONCATENATED MODULE: ./src/pipeline/sources/transform-directory.ts





/** The files in a source folder's transform directory. Undefined if its transforms are beside its bases. */
function listTransformFolder({ absolute, relative }, { options, workspace }) {
    if (options['transform-directory'] === '')
        return undefined;
    const anchor = workspace.resolve(options['transform-directory']);
    const folder = { absolute: workspace.resolve(relative, anchor), relative, anchor };
    const { files } = workspace;
    if (!files.isFolder(folder.absolute))
        return [];
    return files.realPath(folder.absolute) === files.realPath(absolute) ? undefined : listJsonFiles(folder, workspace);
}
/** Finds and reports transforms in a mistyped folder. They would never be applied, and their base would be copied. */
async function findStrayTransforms(families, root, walker, { options, workspace, report }) {
    const given = options['transform-directory'];
    if (given === '')
        return [];
    const anchor = workspace.resolve(given);
    if (!workspace.files.isFolder(anchor)) {
        const problem = `transform-directory ${quote(given)} is not a folder.`;
        report({ code: 'no-files', message: `${problem} ${walker.describe(anchor)} Check the spelling.` });
        return [];
    }
    const used = new Set(families.map(({ base }) => base.folder.relative));
    // With one plain source, the subfolders may belong to other services.
    if (used.size === 1 && used.has(''))
        return [];
    const bases = [...new Set(families.map(({ base }) => base.key))];
    const example = quote(workspace.display(inside(anchor, [...used].at(-1) ?? '')));
    const message = `No source folder matches this transform, so it is not applied. Move it to a folder such as ${example}.`;
    return (await walker.expand(anchor, ['**'])).flatMap(absolute => {
        const relative = below(anchor, absolute);
        const hasSource = used.has(relative) || (relative !== '' && workspace.files.isFolder(workspace.resolve(relative, root)));
        if (hasSource || (absolute !== anchor && isWithin(root, absolute) && isWithin(anchor, root)))
            return [];
        const strays = listJsonFiles({ absolute, relative, anchor }, workspace).flatMap(file => {
            const base = bases.find(key => extendsName(file.key, key));
            return base ? namedFile(file, nameSuffix(file.stem, base)) : [];
        });
        if (strays[0])
            report({ code: 'skipped-file', file: strays[0].file.name, message });
        return strays;
    });
}

;// CONCATENATED MODULE: ./src/pipeline/sources/sources.ts













/** Undefined if there is no base, which has then been reported. */
async function findSources(context) {
    const { options, workspace, report } = context;
    const closed = [options['output-directory'], options['transform-directory']].filter(Boolean);
    const walker = new Walker(workspace, closed);
    const { folders, ancestor, excluded } = await findSourceFolders(walker, context);
    if (folders.length === 0)
        return undefined;
    const contents = folders.map(folder => listSettings(folder, context));
    const files = contents.flatMap(({ related }) => related);
    workspace.files.expect?.(files.map(({ absolute }) => absolute));
    const classifier = new Classifier(context);
    const all = contents.flatMap(({ listings }) => listings.flatMap(listing => classifier.classify(listing)));
    const families = all.filter(({ isBuilt }) => isBuilt);
    const jsonFiles = contents.flatMap(content => content.jsonFiles);
    const hasOrphans = classifier.skipped.length > 0;
    // A review of environment files without a base passes, and lists them as not compared.
    const needsBase = families.length > 0 || !hasOrphans || !options.kind.isReview;
    if (needsBase)
        reportMissingBases(families, jsonFiles, hasOrphans, context);
    if (needsBase && families.length === 0)
        return undefined;
    for (const { folder } of contents.filter(content => content.folder.isNamed && content.related.length === 0)) {
        const message = `The folder ${quote(workspace.display(folder.absolute))} has no settings. Correct source-directory.`;
        report({ code: 'skipped-file', message });
    }
    const strays = await findStrayTransforms(families, ancestor, walker, context);
    const unrelated = new Map(contents.map(content => [content.folder, content.unrelated]));
    return {
        families,
        unbuilt: all.filter(({ isBuilt }) => !isBuilt),
        namedOverlays: findNamedOverlays(contents, families, options),
        others: classifier.others.sort((a, b) => (0,ordinal/* compareOrdinal */.XZ)(a.name, b.name)),
        files,
        skipped: [...classifier.skipped, ...strays],
        misnamed: families.flatMap(({ base }) => (unrelated.get(base.folder) ?? []).map(file => ({ ...namedFile(file, intendedEnvironment(file, base)), base }))),
        excluded,
        root: ancestor
    };
}
/** `related` are the files that are named after a base, and `listings` those of them that get a role. */
function listSettings(folder, context) {
    const schemas = schemaFiles(context);
    // A schema and an excluded file have no role, whatever they are called.
    const isUsed = (file) => !schemas.includes(file.absolute) && !(file.folder === folder && folder.excluded.has(file.fileName));
    const present = listJsonFiles(folder, context.workspace);
    const inTransformDirectory = listTransformFolder(folder, context);
    const jsonFiles = present.filter(isUsed);
    const related = new Set();
    const listings = EXTENSIONS.map(extension => {
        const choice = chooseBases(folder, jsonFiles, extension, context.options);
        const isRelated = (file) => file.extension === extension && isNamedAfter(file.key, choice.roots);
        for (const file of [...present, ...(inTransformDirectory ?? [])].filter(isRelated))
            related.add(file);
        return {
            ...choice,
            beside: jsonFiles.filter(isRelated),
            apart: inTransformDirectory?.filter(isRelated).filter(isUsed)
        };
    });
    return { folder, listings, jsonFiles, related: [...related], unrelated: jsonFiles.filter(file => !related.has(file)) };
}
function reportMissingBases(families, files, hasOrphans, context) {
    const { options, report } = context;
    // Unless bases are listed, any is enough.
    if (options['base-file-name'].length === 0 && families.length > 0)
        return;
    const found = new Set(families.map(({ base }) => nameKey(base.fileName)));
    const where = formatList(options['source-directory'].map(quote));
    const orphans = hasOrphans ? ', and the folder of its transforms in transform-directory' : '';
    const advice = files.length > 0
        ? `The JSON files there are ${formatList(files.map(file => quote(file.name)))}. Name the base in source-directory${orphans}.`
        : 'There is no JSON file there. To search subfolders, use a pattern such as src/**.';
    for (const name of wantedBases(options).filter(one => !found.has(nameKey(one)))) {
        report({ code: 'no-files', message: `No ${quote(name)} was found in ${where}. ${advice}` });
    }
}

;// CONCATENATED MODULE: ./src/pipeline/building/plan.ts











const MAX_OUTPUTS = 10_000;
function allOutputs(environments) {
    return environments.flatMap(({ files }) => files);
}
/** Undefined if there is an error in the options, nothing to build or too much, which has then been reported. */
async function makePlan(context) {
    const { options, workspace, report } = context;
    const sources = context.log.hasErrors() ? undefined : await findSources(context);
    if (!sources)
        return undefined;
    const { families } = sources;
    const { kind } = options;
    const inPlace = kind.target === 'in-place';
    const outputFolder = inPlace ? sources.root : workspace.resolve(options['output-directory']);
    const { names, notes } = inPlace && kind.environment === undefined ? { names: [''], notes: [] } : selectEnvironments(sources, options, report);
    if (names.length * families.length > MAX_OUTPUTS) {
        const size = `${count(families.length, 'base')} in ${count(names.length, 'environment')}`;
        report({ code: 'limit', message: `${size} make more than ${MAX_OUTPUTS} outputs. Split the job.` });
        return undefined;
    }
    const layered = families.map(family => ({ family, transformFor: transformFinder(family, report) }));
    const environments = names.map(name => {
        const directory = inPlace || isFlat(kind) ? outputFolder : inside(outputFolder, name);
        // For "PROD.eu": a base's "PROD" transform and then its "PROD.eu" transform, whichever it has.
        const layers = [...shorterNames(name), name].map(nameKey);
        const purpose = guessPurpose(name);
        const files = layered.map(({ family, transformFor }) => {
            const { base } = family;
            const fileName = base.stem + (isFlat(kind) ? `.${name}` : '') + outputExtension(base, options);
            const target = inPlace ? base.absolute : inside(inside(directory, base.folder.relative), fileName);
            return { environment: name, purpose, family, base, transforms: layers.flatMap(transformFor), target };
        });
        return { name, purpose, directory, files: withNamedOverlays(files, sources) };
    });
    return { sources, outputFolder, environments, notes };
}
/** The same plan with only some of its outputs. */
function filterOutputs(plan, isWanted) {
    return { ...plan, environments: plan.environments.map(one => ({ ...one, files: one.files.filter(isWanted) })) };
}
/** A review runs on pull requests, which do not have the key. It writes nothing, so it can go on without such files. */
function withoutLockedFiles(plan) {
    const locked = new Set(allOutputs(plan.environments).flatMap(findLockedFiles));
    const notes = Array.from(locked, ({ name }) => `git-crypt has locked ${quote(name)}, so nothing is built from it.`);
    return { ...filterOutputs(plan, output => findLockedFiles(output).length === 0), notes: [...plan.notes, ...notes] };
}
/** Only a run in place with no environment has any. One that is a base already keeps its place. */
function withNamedOverlays(outputs, { namedOverlays }) {
    const overlays = namedOverlays.map(({ family, file }) => {
        const purpose = guessPurpose('');
        return { environment: '', purpose, family, base: file, isOverlay: true, transforms: [], target: file.absolute };
    });
    return [...new Map([...outputs, ...overlays].map(output => [output.base, output])).values()];
}
function outputExtension(base, { kind, format }) {
    const extension = VARIABLE_HOSTS.get(format)?.extension ?? base.fileName.slice(base.stem.length);
    return isFlat(kind) ? extension.toLowerCase() : extension;
}
function transformFinder({ transforms }, report) {
    const byLayer = maps_groupBy(transforms, ({ environment }) => nameKey(environment));
    return layer => {
        const [file, other] = byLayer.get(layer)?.map(one => one.file) ?? [];
        if (file && other)
            reportCaseClash(file, other, report);
        return file ? [file] : [];
    };
}
/** Also for a run that stops before it has a plan. */
function findOutputFolder(plan, { options, workspace }) {
    return plan?.outputFolder ?? workspace.resolve(options['output-directory']);
}

;// CONCATENATED MODULE: ./src/compare/changed-files.ts












function findChangedFiles(previous, plan, { touchedOutputs, outputs }, context) {
    const { options, workspace } = context;
    const plans = previous.plan ? [previous.plan, plan] : [plan];
    const versions = maps_groupBy(plans.flatMap(listSettingsFiles), ({ name }) => name);
    const unused = plans.flatMap(findUnusedFiles).filter(({ file, environment }) => {
        const [one = file, other] = versions.get(file.name) ?? [];
        return isSelected(environment, options) && !one.hasSameText(other);
    });
    const outputFolder = workspace.resolve(options['output-directory']);
    const changed = previous.changedFiles
        .filter(inRepository => readTransformName(inRepository) !== undefined || isOtherSettings(inRepository))
        .map(inRepository => ({ inRepository, name: workspace.displayReal(workspace.resolve(inRepository, previous.top)) }))
        .filter(({ name }) => !isWithin(outputFolder, workspace.resolve(name)));
    const strays = changed.filter(({ name }) => !versions.has(name) && isStrayTransform(workspace.resolve(name), plans, previous, context));
    const neverBuilt = new Set(plans.flatMap(({ sources }) => sources.others.map(({ name }) => name)));
    const others = changed.filter(({ inRepository, name }) => isOtherSettings(inRepository) && (!versions.has(name) || neverBuilt.has(name)));
    const unpaired = [...versions].flatMap(([name, { length }]) => (length === 1 ? name : []));
    const byCaselessName = maps_groupBy(unpaired, name => name.replace(/[^/]+$/, nameKey));
    return {
        uncompared: sortedNames([...unused.map(({ file }) => file), ...strays]),
        otherFiles: sortedNames(others),
        locked: sortedNames(touchedOutputs.flatMap(findLockedFiles)),
        hiddenByLayer: sortedNames(options['plain-keys'] === 'overlay' ? outputs.flatMap(findHiddenByLayer) : []),
        recased: [...byCaselessName.values()].flatMap(([before, after]) => (after ? { before, after } : []))
    };
}
function sortedNames(files) {
    return [...new Set(files.map(({ name }) => name))].sort(ordinal/* compareOrdinal */.XZ);
}
/** The environment's own file, if it has changed a value that .NET loads and that our layers leave the same. */
function findHiddenByLayer({ before, after, environment }) {
    if (!before || !after || Math.max(before.transforms.length, after.transforms.length) < 2)
        return [];
    const findOwnFile = ({ base, transforms }) => transforms.find(({ stem }) => nameKey(nameSuffix(stem, base.key)) === nameKey(environment));
    const [oldFile, newFile] = [before, after].map(findOwnFile);
    if (newFile?.hasSameText(oldFile) || oldFile?.hasDirectives() || newFile?.hasDirectives())
        return [];
    const asDotnet = ({ editor }, file) => loadValues(editor.base, ...[file?.read(diagnostics_problem/* ignore */.Xe)?.root ?? []].flat());
    const inOurLayers = findUnequalValues(loadValues(before.editor.root.value), loadValues(after.editor.root.value));
    const shown = new Set(inOurLayers.map(({ path }) => settingName(path)));
    const inDotnet = findUnequalValues(asDotnet(before, oldFile), asDotnet(after, newFile));
    return inDotnet.every(({ path }) => shown.has(settingName(path))) ? [] : (newFile ?? oldFile ?? []);
}
/** Every file that is named after a base, or nearly, once. */
function listSettingsFiles({ sources }) {
    const files = [...findUnclaimedFiles(sources).map(({ file }) => file), ...sources.files];
    return [...new Map(files.map(file => [file.name, file])).values()];
}
function findUnusedFiles({ sources, environments }) {
    const used = new Set(allOutputs(environments).flatMap(({ transforms }) => transforms));
    const named = sources.families.flatMap(family => [...family.transforms, ...family.siblings]);
    return [...named, ...findUnclaimedFiles(sources)].filter(({ file }) => !used.has(file));
}
/** The files that seem to be meant as transforms, but that no base gets. */
function findUnclaimedFiles({ skipped, misnamed }) {
    return [...skipped, ...misnamed.filter(looksLikeMisnamedTransform)];
}
function isSelected(environment, { environments, 'exclude-environments': excluded }) {
    if (excluded.some(name => nameKey(name) === nameKey(environment)))
        return false;
    return environments.length === 0 || !isValidEnvironment(environment) || isLayerOf(environment, environments);
}
/** A file is not stray if it has a base beside it that this run does not build: another run may apply it. */
function isStrayTransform(file, plans, previous, { options, workspace }) {
    const name = readTransformName(external_node_path_default().basename(file));
    if (!name || !isSelected(name.environment, options))
        return false;
    const families = plans.flatMap(({ sources }) => sources.families);
    const isAlike = (fileName) => isSpelledLikeBase(name.stem, fileName);
    const meant = [...wantedBases(options), ...families.map(({ base }) => base.fileName)].find(isAlike);
    if (!meant || plans.some(({ sources }) => sources.excluded.some(one => isWithin(one, file))))
        return false;
    const folder = parentFolder(file);
    const hasBase = ({ files }) => (0,diagnostics_problem/* attemptSilently */.Ud)(() => files.list(folder))?.some(({ name }) => isJsonName(name) && isAlike(name)) ?? false;
    const isBesideBuilt = families.some(({ base }) => base.folder.absolute === folder && base.fileName === meant);
    return isBesideBuilt || ![workspace, previous.context.workspace].some(hasBase);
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
        const name = placeName(target.path);
        for (const section of pathsLeadingTo(name))
            this.mark(section, section === name ? write : 'below');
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
    mark(name, write) {
        this.writes ??= new Map();
        if (STRENGTH.indexOf(write) > STRENGTH.indexOf(this.writes.get(name)))
            this.writes.set(name, write);
    }
}
/** As .NET names a setting, so that a secret is known however a file nests it. The top level is "$". */
function placeName(path) {
    return nameWithoutIndexes(['$', ...path]);
}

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
const MAX_EDITS = 1000;
const MAX_COMPARISONS = 10_000;
/**
 * The items in which two arrays differ, given a text for each that equal items share. An item that is put into the
 * middle is one difference. `likeness` says how much two unequal items have in common.
 */
function align(before, after, similarity) {
    // Items that only one side has cannot be kept, and leaving them out keeps the search short.
    const inBefore = new Set(before);
    const inAfter = new Set(after);
    const left = [...before.keys()].filter(index => inAfter.has(before[index] ?? ''));
    const right = [...after.keys()].filter(index => inBefore.has(after[index] ?? ''));
    const runs = diffArrays(left.map(index => before[index]), right.map(index => after[index]), { maxEditLength: MAX_EDITS });
    const pairings = [];
    let i = 0;
    let j = 0;
    let nextBefore = 0;
    let nextAfter = 0;
    const closeGap = (keptBefore, keptAfter) => {
        for (const pairing of pairUp(range(nextBefore, keptBefore), range(nextAfter, keptAfter), similarity)) {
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
function pairUp(before, after, similarity) {
    if (before.length < after.length) {
        return pairUp(after, before, (a, b) => similarity(b, a)).map(one => ({ before: one.after, after: one.before }));
    }
    if (before.length === after.length || before.length * after.length > MAX_COMPARISONS || after.length === 0) {
        return before.map((item, index) => ({ before: item, after: after[index] }));
    }
    // best[i][j] is the most that before[i…] and after[j…] can have in common.
    const best = [...before, 0].map(() => [...after.map(() => -Infinity), 0]);
    const bestScore = (i, j) => best[i]?.[j] ?? -Infinity;
    const ifPaired = (i, j) => j < after.length ? similarity(before[i] ?? 0, after[j] ?? 0) + bestScore(i + 1, j + 1) : -Infinity;
    for (let i = before.length - 1; i >= 0; i--) {
        best[i] = [...after, 0].map((_, j) => Math.max(ifPaired(i, j), bestScore(i + 1, j)));
    }
    let j = 0;
    return before.map((item, i) => ({
        before: item,
        after: ifPaired(i, j) >= bestScore(i + 1, j) ? after[j++] : undefined
    }));
}
function range(from, to) {
    return Array.from({ length: to - from }, (_, index) => from + index);
}

;// CONCATENATED MODULE: ./src/json/values/differences.ts






/**
 * Compares by value, but numbers by their text, as .NET does. With `insensitive`, keys are read as .NET reads them: case is ignored, and "A:B" is B inside A.
 * Differences come in the order of the later document, with what it has lost at the end of each object.
 */
function findDifferences(before, after, keyCase) {
    return differencesBetween({ before: rootSetting(before), after: rootSetting(after) }, keyCase);
}
/** The two may be at different paths. */
function differencesBetween({ before, after }, keyCase) {
    const found = [];
    function compare(before, after, within) {
        // What no edit has touched need not be looked into.
        if (before &&
            after &&
            'source' in before.value &&
            'source' in after.value &&
            rawText(before.value) === rawText(after.value)) {
            return;
        }
        if (before && after && isContainer(before.value) && before.value.kind === after.value.kind) {
            const sides = { before, after };
            const pairs = before.value.kind === 'array' ? pairItems(sides, keyCase) : pairMembers(sides, keyCase);
            for (const [was, is] of pairs)
                compare(was, is, sides);
        }
        else if (!before || !after || comparableText(before.value, keyCase) !== comparableText(after.value, keyCase)) {
            const kind = !before ? 'added' : after ? 'replaced' : 'removed';
            found.push({ kind, path: (after ?? before)?.path ?? [], before, after, within });
        }
    }
    compare(before, after);
    return found;
}
/** The items that differ. */
function pairItems(sides, keyCase) {
    const before = settingsIn(sides.before);
    const after = settingsIn(sides.after);
    const parts = new Map();
    const getParts = (item) => cached(parts, item, () => new Set(item?.value.kind === 'object' ? comparableMembers(item.value, keyCase) : []));
    const similarity = (i, j) => [...getParts(before[i])].filter(part => getParts(after[j]).has(part)).length;
    const pairings = align(before.map(({ value }) => comparableText(value, keyCase)), after.map(({ value }) => comparableText(value, keyCase)), similarity);
    return pairings.map(one => [before[one.before ?? -1], after[one.after ?? -1]]);
}
function pairMembers(sides, keyCase) {
    const earlier = settingsIn(sides.before);
    const later = settingsIn(sides.after);
    // Where a section is spread over several keys, only its single settings can be paired.
    const spread = new Set(keyCase === 'sensitive' ? [] : [earlier, later].flatMap(spreadSections));
    const byName = (members, { length: depth }) => maps_groupBy(members.flatMap(member => (spread.has(sectionName(member)) ? flatten(member) : member)), ({ path }) => (keyCase === 'sensitive' ? String(path[depth]) : settingName(path.slice(depth))));
    const before = byName(earlier, sides.before.path);
    const after = byName(later, sides.after.path);
    return [...new Set([...after.keys(), ...before.keys()])].flatMap(name => {
        const was = before.get(name) ?? [];
        const is = after.get(name) ?? [];
        return Array.from({ length: Math.max(was.length, is.length) }, (_, index) => [was[index], is[index]]);
    });
}
function spreadSections(members) {
    return [...maps_groupBy(members, sectionName)].flatMap(([section, keys]) => keys.length > 1 || keys[0].entry?.key.includes(':') ? [section] : []);
}
function sectionName({ entry }) {
    return firstSegment(entry?.key ?? '');
}
function flatten(setting) {
    return setting.value.kind === 'object' && hasChildren(setting.value)
        ? settingsIn(setting).flatMap(flatten)
        : [setting];
}
/** The fingerprint of the value with its keys read as `keyCase` says. */
function comparableText(node, keyCase) {
    if (keyCase === 'sensitive' || !isContainer(node))
        return fingerprint(node, 'as text');
    if (node.kind === 'array')
        return `[${node.entries.map(({ value }) => comparableText(value, keyCase)).join()}]`;
    return `{${comparableMembers(node, keyCase).sort().join()}}`;
}
function comparableMembers(object, keyCase) {
    return settingsIn(rootSetting(object))
        .flatMap(flatten)
        .map(({ path, value }) => `${JSON.stringify(settingName(path))}:${comparableText(value, keyCase)}`);
}

;// CONCATENATED MODULE: ./src/transform/editing/edit.ts

/** Filling a token does not make the value around it someone else's. */
function isFilling({ cause }) {
    return 'input' in cause && cause.span !== undefined;
}
/** An option has no line in any file, so its problems name it, and go to the base that it was editing. */
function problemAt(cause, base, problem) {
    if ('input' in cause && !cause.span) {
        return { ...problem, message: `${problem.message} (From ${cause.input}.)`, file: base.source.name };
    }
    return { ...problem, ...toLocation(cause.span) };
}

;// CONCATENATED MODULE: ./src/transform/editing/history.ts







/** Who wrote what in a finished output. Where no edit is the answer, the base is. Lists are in the order of the edits. */
class History {
    constructor(editor) {
        this.editor = editor;
        this.withinEntry = new Map();
        /** For each container, what has left it: members by name, items by value. */
        this.losses = new Map();
        const { edits } = editor;
        this.editIndexes = new Map(edits.map((edit, turn) => [edit, turn]));
        this.onEntry = maps_groupBy(edits, ({ entry }) => entry);
        this.byName = maps_groupBy(edits, ({ path }) => settingName(path));
        for (const edit of edits) {
            const { kind, entry, parent, path } = edit;
            for (const outer of [editor.document.entry, ...entriesLeadingTo(parent)])
                addTo(this.withinEntry, outer, edit);
            if (kind !== 'removed' && kind !== 'renamed')
                continue;
            const lost = this.losses.get(parent.value) ?? new Map();
            this.losses.set(parent.value, lost.set(removalKey({ path, value: entry.value }), edit));
        }
    }
    /** The edits of a setting and of what holds it. Entries tell those even where indexes have shifted. */
    leadingTo(setting) {
        return this.inOrder([this.editor.document.entry, ...entriesLeadingTo(setting)].flatMap(entry => this.onEntry.get(entry) ?? []));
    }
    within({ entry = this.editor.document.entry }) {
        return this.withinEntry.get(entry) ?? [];
    }
    /** By name, for a setting that may be gone. */
    at(path) {
        return this.byName.get(settingName(path)) ?? [];
    }
    atOrAround(path) {
        return this.inOrder(path.flatMap((_, depth) => this.at(path.slice(0, depth + 1))));
    }
    /** The last edit that wrote the value, or something around it. */
    findWriter(setting) {
        return this.leadingTo(setting).findLast(edit => edit.kind !== 'renamed' && !isFilling(edit));
    }
    findRenamer({ entry }) {
        return this.onEntry.get(entry)?.findLast(({ kind }) => kind === 'renamed');
    }
    /** `missing` is where some other output has what `container` lacks. */
    findRemover(container, missing) {
        return this.losses.get(container.value)?.get(removalKey(missing)) ?? this.findWriter(container);
    }
    /** Where to fix a setting: at the edit that last wrote or removed it, else in the base. `input` is that edit's option. */
    blame(steps) {
        const { root, base } = this.editor;
        let setting = root;
        for (const step of steps) {
            const inner = stepInto(setting, setting.value.kind === 'array' ? Number(step) : String(step));
            if (!inner)
                break;
            setting = inner;
        }
        const path = [...setting.path, ...steps.slice(setting.path.length)];
        const nearby = path.length > setting.path.length ? this.at(path) : this.within(setting);
        const lastWrite = this.leadingTo(setting).findLast(({ kind }) => kind !== 'renamed');
        const lastChange = nearby.findLast(({ kind }) => kind !== 'restated');
        const cause = this.inOrder([lastWrite, lastChange].filter(edit => edit !== undefined)).at(-1)?.cause;
        const inBase = entriesLeadingTo(setting).findLast(({ span }) => span?.source === base.source)?.span ?? base;
        return {
            path,
            location: toLocation(cause?.span ?? inBase),
            input: cause && 'input' in cause ? cause.input : undefined
        };
    }
    inOrder(edits) {
        return [...new Set(edits)].sort((a, b) => (this.editIndexes.get(a) ?? 0) - (this.editIndexes.get(b) ?? 0));
    }
}
function removalKey({ path, value }) {
    const step = path.at(-1);
    return typeof step === 'string' ? (0,ordinal/* foldCase */.SP)(step) : fingerprint(value);
}

;// CONCATENATED MODULE: ./src/compare/setting-changes.ts





const histories = new WeakMap();
function getHistory({ editor }) {
    return cached(histories, editor, () => new History(editor));
}
/** A base that one side lacks has all its settings added or removed. With `renamed`, only that setting is compared. */
function compareOutputs(before, after, secrets, renamed) {
    const either = after ?? before;
    if (!either)
        return [];
    const { base, editor } = either;
    const topSetting = (side) => rootSetting(side ? loadedBy(side.editor) : { kind: editor.root.value.kind, entries: [] });
    const differences = differencesBetween(renamed ?? { before: topSetting(before), after: topSetting(after) }, editor.keyCase);
    if (differences.length === 0 && before && after)
        return [];
    if (differences.length === 0) {
        differences.push({
            kind: after ? 'added' : 'removed',
            path: [],
            [after ? 'after' : 'before']: rootSetting(editor.root.value)
        });
    }
    const earlier = before && getHistory(before);
    const later = after && getHistory(after);
    return differences.map(difference => {
        const previousEdit = findCausingEdit(difference, 'before', earlier);
        const currentEdit = findCausingEdit(difference, 'after', later);
        const origin = findOrigin(difference.after, previousEdit, currentEdit, base.name);
        const findOriginOfPart = (part) => findOrigin(part, previousEdit, later?.findWriter(part) ?? currentEdit, base.name);
        const path = secrets.clip(difference.path);
        return { ...difference, path, base: base.name, secrets, ...origin, findOriginOfPart };
    });
}
/** The line that gives an output this setting. */
function findLine(output, setting) {
    return findOrigin(setting, undefined, getHistory(output).findWriter(setting), output.base.name).location;
}
/** Whether a transform writes the setting or a part of it, even with the base's value. */
function isSetBy(output, setting) {
    const history = getHistory(output);
    return setting !== undefined && (history.findWriter(setting) !== undefined || history.within(setting).length > 0);
}
/** The output, and as flat keys the values that .NET would load from plain files although the output cannot hold them. */
function loadedBy({ root: { value: draft }, valuesBesideSections }) {
    return valuesBesideSections.size === 0
        ? draft
        : { kind: draft.kind, entries: [...draft.entries, ...valuesBesideSections.values()] };
}
function findCausingEdit(difference, side, history) {
    const { kind, within } = difference;
    const own = difference[side];
    const other = difference[side === 'before' ? 'after' : 'before'];
    if (own)
        return history?.findWriter(own) ?? (kind === 'replaced' ? undefined : history?.findRenamer(own));
    return within && other && history?.findRemover(within[side], other);
}
function findOrigin(after, previousEdit, currentEdit, base) {
    const written = after?.entry?.span;
    if (currentEdit) {
        const { span } = currentEdit.cause;
        // Within a value that was copied whole, the setting has a line of its own.
        return { origin: 'transform', location: toLocation(written?.source === span?.source ? written : span) };
    }
    if (written && written.source.name !== base)
        return { origin: 'transform', location: toLocation(written) };
    if (!after && previousEdit)
        return { origin: 'transform', location: { file: toLocation(previousEdit.cause.span).file } };
    return { origin: previousEdit ? 'reverted' : 'inherited', location: written ? toLocation(written) : { file: base } };
}

;// CONCATENATED MODULE: ./src/compare/compared-outputs.ts




const BASE_ALONE = '';
/** The environment for the report, and its outputs for a reviewer, who follows a base that has moved. */
function compareEnvironment(pair, touched, rebuilds) {
    const locked = new Set(touched.flatMap(output => (findLockedFiles(output).length > 0 ? output.base.name : [])));
    const bases = rebuilds.bases.filter(({ before, after }) => ![before, after].some(file => file && locked.has(file.name)));
    const outputs = bases.flatMap(files => compareBase(pair, files, rebuilds) ?? []);
    const isOnBothSides = pair.before !== undefined && pair.after !== undefined;
    const changes = isOnBothSides ? listChangesByPath(pair, outputs) : [];
    // What a locked file does is not known, so its environment must count as affected.
    const hasChanged = changes.length > 0 || locked.size > 0;
    return {
        environment: { name: pair.name, status: pair.status ?? (hasChanged ? 'changed' : 'unchanged'), changes },
        outputs
    };
}
function compareBase(pair, files, { previous, current }) {
    const later = current.find(pair.after?.name ?? BASE_ALONE, files.after?.name);
    const earlier = pair.before
        ? previous.find(pair.before.name, files.before?.name)
        : current.find(BASE_ALONE, files.before && files.after?.name);
    const before = earlier.output;
    const after = later.output;
    const base = (after ?? before)?.base;
    if (!base)
        return undefined;
    const status = pair.before && pair.after ? undefined : pair.status;
    const secrets = SecretPaths.union([earlier.secrets, later.secrets]);
    const differences = compareOutputs(before, after, secrets);
    // Against the base alone, only what the environment itself sets is of interest.
    const changes = status && before && after ? differences.filter(({ origin }) => origin !== 'inherited') : differences;
    return { environment: pair.name, purpose: guessPurpose(pair.name), status, before, after, base, changes, secrets };
}
/** The bases that are there now come first, and then those that are gone. */
function listChangesByPath(pair, outputs) {
    const hasMoved = ({ before, after }) => !!before && !!after && before.base.name !== after.base.name;
    const present = outputs.flatMap(output => {
        if (!output.after)
            return [];
        return hasMoved(output) ? compareOutputs(undefined, output.after, output.secrets) : output.changes;
    });
    const gone = new Map(outputs.filter(output => !output.after || hasMoved(output)).map(one => [one.before?.base, one]));
    const removals = (pair.before?.files ?? []).flatMap(({ base }) => {
        const output = gone.get(base);
        if (!output)
            return [];
        return hasMoved(output) ? compareOutputs(output.before, undefined, output.secrets) : output.changes;
    });
    return [...present, ...removals];
}

;// CONCATENATED MODULE: ./src/collections/similarity.ts

/** How much of the larger set the two have in common, from 0 to 1. */
function overlapRatio(a, b) {
    if (a.size > b.size)
        return overlapRatio(b, a);
    return [...a].filter(member => b.has(member)).length / Math.max(b.size, 1);
}
/** Of those that have more than half in common, the ones that have most. */
function mostSimilar(candidates, similarity) {
    const byLikeness = maps_groupBy(candidates, similarity);
    const best = Math.max(0, ...byLikeness.keys());
    return best > 0.5 ? (byLikeness.get(best) ?? []) : [];
}

;// CONCATENATED MODULE: ./src/compare/moves.ts








/** Past this, looking for alike content would be quadratic. */
const moves_MAX_COMPARISONS = 40_000;
/** Pairs by path, then by the names of file and folder, then by content. A pair needs no second candidate. */
function pairBases(before, after) {
    const gone = new Set(before);
    const previousFiles = new Map();
    const unpaired = () => after.filter(file => !previousFiles.has(file));
    function pair(file, [former, second] = []) {
        if (former && !second && gone.delete(former))
            previousFiles.set(file, former);
    }
    const folderAndName = ({ folder, key }) => `${nameKey(external_node_path_default().basename(folder.absolute))}/${key}`;
    for (const getKey of [({ name }) => name, folderAndName]) {
        const candidates = maps_groupBy(gone, getKey);
        for (const [key, [file, second]] of maps_groupBy(unpaired(), getKey))
            if (!second)
                pair(file, candidates.get(key));
    }
    const contents = new Map();
    const getSettings = (file) => cached(contents, file, () => readSettings(file));
    for (const file of gone.size * unpaired().length > moves_MAX_COMPARISONS ? [] : unpaired()) {
        const candidates = [...gone].filter(({ key }) => key === file.key);
        pair(file, mostSimilar(candidates, previousFile => overlapRatio(getSettings(previousFile), getSettings(file))));
    }
    return [
        ...after.map(file => ({ before: previousFiles.get(file), after: file })),
        ...Array.from(gone, file => ({ before: file }))
    ];
}
function readSettings(file) {
    const root = file.read(diagnostics_problem/* ignore */.Xe)?.root;
    return new Set(root ? listLeaves(root).map(one => `${settingName(one.path)}=${fingerprint(one.value)}`) : []);
}

;// CONCATENATED MODULE: ./src/compare/pairing.ts




/** `pairs` are sorted by name. `productionWithoutFile` is set if production now runs on the bases alone. */
function pairEnvironments(previous, current, options) {
    const earlier = byName(previous);
    const later = byName(current);
    const aloneBefore = previous && findProductionWithoutFile(previous, options);
    const aloneNow = findProductionWithoutFile(current, options);
    const pairs = Array.from(new Map([...earlier, ...later]), ([key, { name }]) => {
        const before = earlier.get(key);
        const after = later.get(key);
        if (before)
            return { name, before, after, status: after ? undefined : 'removed' };
        return { name, before: isProduction(name) ? aloneBefore : undefined, after, status: 'added' };
    });
    const before = aloneBefore ?? previous?.environments.find(({ name }) => isProduction(name));
    return {
        pairs: pairs.sort((a, b) => (0,ordinal/* compareOrdinal */.XZ)(a.name, b.name)),
        productionWithoutFile: aloneNow && {
            name: 'Production',
            before,
            after: aloneNow,
            status: before ? undefined : 'added'
        }
    };
}
function byName(plan) {
    return new Map(plan?.environments.map(environment => [nameKey(environment.name), environment]));
}
/** Undefined if production has a file, or is not asked for. A run in place already covers the base. */
function findProductionWithoutFile({ sources }, options) {
    const { families } = sources;
    const names = families.flatMap(({ transforms }) => transforms.map(({ environment }) => environment));
    const isCovered = [...names, ...options['exclude-environments']].some(isProduction);
    if (isCovered || families.length === 0 || options.environments.length > 0 || options.kind.target === 'in-place') {
        return undefined;
    }
    return withoutTransforms(sources);
}
function withoutTransforms({ families, root }) {
    const purpose = guessPurpose('Production');
    const files = families.map(family => {
        const { base } = family;
        return { environment: '', purpose, family, base, transforms: [], target: base.absolute };
    });
    return { name: '', purpose, directory: root, files };
}
/** The outputs of each base whose files differ between the two sides: two, or one if a side lacks the base. */
function findTouchedOutputs({ before, after }) {
    const byBase = maps_groupBy([...(before?.files ?? []), ...(after?.files ?? [])], output => output.base.name);
    // The environment's name counts too, because it fills a token.
    const isSameName = before?.name === after?.name;
    return [...byBase.values()].filter(([one, other]) => !(isSameName && other && haveSameFiles(one, other))).flat();
}
function haveSameFiles(a, b) {
    if (a.transforms.length !== b.transforms.length)
        return false;
    return a.base.hasSameText(b.base) && a.transforms.every((file, index) => file.hasSameText(b.transforms[index]));
}
function isProduction(name) {
    return guessPurpose(name).stage === 'production';
}

;// CONCATENATED MODULE: ./src/hosts/azure-functions.ts




/** Whether it is a local.settings.json. That file is never deployed, and its `Values` are the app's variables. */
function isFunctionsFile(base) {
    const has = (key) => base.entries.some(entry => (0,ordinal/* foldCase */.SP)(entry.key) === key);
    return has('VALUES') && (has('ISENCRYPTED') || /(^|\/)local\.settings\.json$/i.test(base.source.name));
}
/** The path by which the Functions host knows a setting of that file. Undefined if it is only for local tools. */
function pathInFunctionsHost(path) {
    const name = colonPath(path);
    if (/^(Host|IsEncrypted|\$schema)(:|$)/i.test(name))
        return undefined;
    if (/^ConnectionStrings:.+:ProviderName$/i.test(name))
        return undefined;
    return name
        .replace(/^(ConnectionStrings:.+):ConnectionString$/i, '$1')
        .replace(/^Values:/i, '')
        .replaceAll('__', ':');
}
/** Only the machine that encrypted the values can read them. */
function checkNotEncrypted(root, reportSetting) {
    const { value, path = [] } = settingAt(root, ['IsEncrypted']) ?? {};
    if (!value || isContainer(value) || !/^true$/i.test(scalarText(value)))
        return;
    reportSetting('cannot-export', path, 'is true, so the values are encrypted for one machine. Run func settings decrypt.');
}

;// CONCATENATED MODULE: ./src/hosts/dotnet.ts






/** .NET moves a variable with such a name below ConnectionStrings. */
const CONNECTION_STRING = /^(sql|sqlazure|mysql|postgresql|custom|apihub|docdb|eventhub|notificationhub|rediscache|servicebus)connstr_/i;
const READABLE = { boolean: /^(true|false)$/i, number: /^([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|(0x|#)[\da-f]+)$/i };
const ON_TOP = {
    variables: "variables cannot remove, and the app's own file still has it. Delete it from the base and here, and ADD it where it is needed.",
    flat: '.NET loads this output on top of the base in that folder, which still has it. Use in-place on that folder.'
};
/** The settings as .NET reads them from the environment, on top of the deployed base. */
function exportVariables(root, base, reportSetting) {
    const isFunctions = isFunctionsFile(base);
    const inBase = indexValues(base);
    const variables = listScalars(root).flatMap(({ value: scalar, path }) => {
        const key = isFunctions ? pathInFunctionsHost(path) : colonPath(path);
        const earlier = inBase.get(settingName(path))?.value;
        const isNull = scalar.kind === 'null';
        // .NET 10 cannot bind "" to a number, a boolean or an enum.
        if (key === undefined || (isNull && !earlier))
            return [];
        const name = key.replaceAll(':', '__');
        const value = isNull ? '' : scalarText(scalar);
        const reason = findFault(name, key, value);
        if (reason)
            reportSetting('cannot-export', path, reason);
        if (isNull) {
            reportSetting('wrong-for-host', path, 'is null, but its variable can only be empty. Make it null in the base.');
        }
        if (CONNECTION_STRING.test(name)) {
            reportSetting('wrong-for-host', path, 'is read as a connection string. Rename it.');
        }
        const inFile = isFunctions ? 'no file' : earlier && scalarText(earlier) === value ? 'same' : 'other';
        return reason ? [] : { name, value, path, inFile };
    });
    if (isFunctions)
        checkNotEncrypted(root, reportSetting);
    else
        checkRemovals(root, base, 'variables', reportSetting);
    return variables;
}
/** What .NET loads on top of the base cannot take anything out of it. */
function checkRemovals(root, base, output, reportSetting) {
    const kept = new Set(listScalars(root).map(({ path }) => settingName(path)));
    for (const [name, { path }] of indexValues(base)) {
        if (kept.has(name))
            continue;
        // The outermost setting that is gone is named, or the array that is shorter.
        const depth = path.findIndex((_, index) => !follow(root, path.slice(0, index + 1)));
        const isItem = typeof path[depth] === 'number';
        const gone = depth < 0 ? path : path.slice(0, isItem ? depth : depth + 1);
        const problem = isItem ? "is shorter than the base's" : 'is removed';
        reportSetting('wrong-for-host', gone, `${problem}, but ${ON_TOP[output]}`);
    }
}
/** Whether .NET can read `value` as what the base has there, if that is a number or a boolean. */
function isReadableAs(value, { kind }) {
    if (value.kind === 'null' || (kind !== 'number' && kind !== 'boolean'))
        return true;
    return !isContainer(value) && READABLE[kind].test(scalarText(value).trim());
}
function indexValues(base) {
    const values = listScalars(base).filter(({ value }) => value.kind !== 'null');
    return new Map(values.map(setting => [settingName(setting.path), setting]));
}
function listScalars(root) {
    return listLeaves(root).filter((setting) => !isContainer(setting.value));
}
function findFault(name, key, value) {
    if (name.replaceAll('__', ':') !== key)
        return 'has a "_" that .NET would read as part of a separator. Rename it.';
    if (name === '' || name.includes('='))
        return 'has a key that is empty or contains "=". Rename it.';
    return /[\0\p{Surrogate}]/u.test(name + value) ? 'has a zero or invalid character. Remove it.' : undefined;
}
/** Whether the app gets the same from both. To .NET, 25 and "25" are the same, and so are true and "True". */
function readsTheSame(a, b) {
    if (isContainer(a) || isContainer(b) || a.kind === 'null' || b.kind === 'null')
        return areEqual(a, b);
    const ignoresCase = a.kind === 'boolean' || b.kind === 'boolean';
    return ignoresCase ? (0,ordinal/* foldCase */.SP)(scalarText(a)) === (0,ordinal/* foldCase */.SP)(scalarText(b)) : scalarText(a) === scalarText(b);
}

;// CONCATENATED MODULE: ./src/hosts/key-vault.ts



const REFERENCE = '@Microsoft.KeyVault(';
/** Only App Service resolves a Key Vault reference, and only in its own settings. `text` is the JSON of `settings`. */
function checkKeyVaultReferences(text, settings, base, reportSetting) {
    if (!text.includes(REFERENCE) || isFunctionsFile(base))
        return;
    for (const { value: node, path } of listLeaves(settings)) {
        // A list of names and values is itself meant for App Service.
        const isAppSetting = typeof path.at(-2) === 'number' && /^value$/i.test(String(path.at(-1)));
        if (node.kind !== 'string' || !stringValue(node).startsWith(REFERENCE) || isAppSetting)
            continue;
        reportSetting('wrong-for-host', path, 'is a Key Vault reference, which is not resolved in a JSON file. Use format: app-service.');
    }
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



/** Every environment asks for its base's. */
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
function appendEntries(appendix, style) {
    const { container, ending, prefersInline } = appendix;
    const tokens = tokenize(ending);
    const siblings = container.entries.length;
    const isInline = siblings > 0 ? !hasToken(gapBefore(container, siblings - 1), 'break') : prefersInline && !hasToken(tokens, 'break');
    // Behind a comment at the end of a line, an entry would be swallowed by it or would take it from its owner.
    const endsInComment = hasToken(tokens, 'comment') && hasToken(tokens, 'break');
    const contentEnd = tokens.findLastIndex(token => !isBlank(token)) + 1;
    const parts = {
        content: joinTokens(tokens.slice(0, contentEnd)),
        blanks: tokens.slice(contentEnd),
        comma: appendix.followsEntry && !hasToken(tokens, 'comma') ? ',' : '',
        trailingComma: hasToken(gapBefore(container, siblings), 'comma') ? ',' : ''
    };
    return isInline && !endsInComment ? appendInline(appendix, parts, style) : appendLines(appendix, parts, style);
}
function appendInline({ container, followsEntry, print }, parts, style) {
    const { source, entries } = container;
    const space = spaceAfterComma(container, style);
    const opening = gapBefore(container, 0);
    const lead = followsEntry || parts.content ? space : joinTokens(opening.every(isBlank) ? opening : []);
    const added = print(source.indentAt(entries.at(-1)?.start ?? container.start)).join(`,${space}`);
    return parts.content + parts.comma + lead + added + parts.trailingComma + joinTokens(parts.blanks);
}
function appendLines({ container, print }, parts, { lineEnd, unit }) {
    const { source, start, entries } = container;
    const last = entries.at(-1);
    const hasLinedSibling = last && source.locate(last.start).line > source.locate(start).line;
    const indent = hasLinedSibling ? source.indentAt(last.start) : source.indentAt(start) + unit;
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
    const leadsLine = pieces.find(piece => piece.kind === 'comma' || piece.kind === 'break')?.kind === 'break';
    const survivor = keepsOne ? commas.at(leadsLine ? -1 : 0) : undefined;
    for (const comma of commas)
        comma.dropped = comma !== survivor;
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
/** Takes out what is dropped. Of the spaces around each hole, one at most stays. */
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
        const appendix = { container, ending, followsEntry: afterKept > 0, prefersInline, print };
        this.splice(keptEnd, closer, appendEntries(appendix, this.style));
    }
    applyToEntry({ span: original, newKeyText, value }) {
        if (!original)
            return;
        if (newKeyText)
            this.splice(original.start, original.end, newKeyText);
        if (value === original.value)
            return;
        if (value instanceof Draft && value.original === original.value) {
            this.applyEdits(value, original);
        }
        else {
            const { source, start, end } = original.value;
            this.splice(start, end, isContainer(value) ? this.printNewValue(value, source.indentAt(start)) : rawText(value));
        }
    }
    printNewEntry({ kind }, { keyText, value }, indent) {
        return (kind === 'object' ? keyText + this.style.colon : '') + this.printNewValue(value, indent);
    }
    /** A new value is a span of another text, and may have been edited since, as by a later layer. */
    printNewValue(value, indent) {
        if (!(value instanceof Draft))
            return refit(rawText(value), indent, this.style);
        const printer = new Printer(value.original.source.text, value.original.start, this.style);
        printer.applyEdits(value);
        return refit(printer.finish(value.original.end), indent, this.style);
    }
    /** An empty container follows the line that it is in. An array also takes scalars as the transform wrote them. */
    prefersInline({ kind }, added, owner) {
        if (this.style.isOneLine || (owner && !startsLine(owner)))
            return true;
        return kind === 'array' && added.every(({ value }) => !isContainer(value) && !startsLine(value));
    }
    splice(start, end, text) {
        this.parts.push(this.text.slice(this.copiedTo, start), text);
        this.copiedTo = end;
    }
}

;// CONCATENATED MODULE: ./src/json/printing/sort-arrays.ts





function parseSortRule(line) {
    const [path = '', list, ...more] = line.split('=').map(part => part.trim());
    const fields = list?.split(',').map(field => field.trim()) ?? [];
    const isWhole = path !== '' && !fields.includes('') && more.length === 0;
    return isWhole
        ? { path, fields }
        : { reason: 'is not a rule. Write Path=Field1,Field2, or only Path for an array of simple values.' };
}
/** Values of different types sort in this order. `none` is what is not a scalar, or not there. */
const KINDS = ['null', 'boolean', 'number', 'string', 'none'];
/** A copy of `root` with arrays in order. `onUse` is called for each rule that finds something to sort by. */
function sortArrays(root, rules, keyCase, onUse) {
    if (rules.length === 0)
        return root;
    const spell = keyCase === 'sensitive' ? (key) => key : ordinal/* foldCase */.SP;
    function advance(searches, key) {
        const segments = spell(key).split(':');
        return searches
            .filter(({ rest }) => segments.every((segment, i) => rest[i] === '*' || rest[i] === segment))
            .map(({ rule, rest }) => ({ rule, rest: rest.slice(segments.length) }));
    }
    function visit(node, searches) {
        if (searches.length === 0 || !isContainer(node))
            return node;
        let items = node.entries.map((entry, index) => ({
            source: entry.value,
            key: entry.key,
            keyText: entry.keyText,
            value: visit(entry.value, advance(searches, String(stepTo(node, entry, index))))
        }));
        for (const { rule, rest } of node.kind === 'array' ? searches : []) {
            if (rest.length > 0)
                continue;
            const keyed = items.map(item => ({ item, keys: readSortKeys(item.source, rule.fields, keyCase) }));
            if (keyed.length === 0 || keyed.some(({ keys }) => keys.some(key => key.kind !== 'none')))
                onUse(rule);
            items = keyed.sort((a, b) => compareSortKeys(a.keys, b.keys)).map(({ item }) => item);
        }
        return { kind: node.kind, entries: items };
    }
    return visit(root, rules.map(rule => ({ rule, rest: rule.path === '$' && root.kind === 'array' ? [] : spell(rule.path).split(':') })));
}
function readSortKeys(item, fields, keyCase) {
    const values = fields.length > 0 ? fields.map(field => readField(item, field, keyCase)) : [item];
    return values.map(value => toSortKey(value === 'ambiguous' ? undefined : value));
}
function toSortKey(node) {
    if (!node || isContainer(node))
        return { kind: 'none', text: '' };
    const text = scalarText(node);
    return { kind: node.kind, text, number: node.kind === 'number' ? (0,decimal/* toDecimal */.nI)(text) : undefined };
}
/** The first pair that differs decides. */
function compareSortKeys(left, right) {
    return left.map((key, index) => compare(key, right[index] ?? key)).find(order => order !== 0) ?? 0;
}
function compare(a, b) {
    if (a.kind !== b.kind)
        return KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind);
    return a.number && b.number ? (0,decimal/* compareDecimals */.YL)(a.number, b.number) : (0,ordinal/* compareOrdinal */.XZ)(a.text, b.text);
}

;// CONCATENATED MODULE: ./src/pipeline/building/print.ts
















/** The bytes of each output, in the format that was asked for. */
function printOutputs(outputs, context) {
    const unusedRules = new Set(context.options['sort-arrays']);
    const printed = new Map(outputs.map(output => [output, Buffer.from(printOutput(output, unusedRules, context))]));
    for (const { path, fields } of unusedRules) {
        const wanted = fields.length > 0 ? `with the fields ${quote(fields.join())}` : 'of simple values';
        const message = `sort-arrays finds no array ${wanted} at ${quote(path)}. Correct the line.`;
        context.report({ code: 'no-effect', message });
    }
    return printed;
}
/** Each rule that sorts something is taken out of `unusedRules`. */
function printOutput(output, unusedRules, context) {
    const { editor, environment, target } = output;
    const { options, workspace } = context;
    const { format, indent, 'sort-keys': sortKeys } = options;
    const { base, root, document, secrets } = editor;
    const report = problem => context.report({ ...problem, environment });
    let history;
    const reportSetting = (code, path, text) => {
        const { location } = (history ??= new History(editor)).blame(path);
        report({ code, path, message: `${secrets.subject(path)} ${text}`, ...location });
    };
    checkTypedVariables(editor, options['token-pattern'], reportSetting);
    const host = VARIABLE_HOSTS.get(format);
    if (host) {
        const variables = exportVariables(root.value, base, reportSetting);
        for (const variable of variables)
            host.check(variable, reportSetting);
        return host.print(variables, indent);
    }
    const sorted = sortArrays(root.value, options['sort-arrays'], options['key-case'], rule => unusedRules.delete(rule));
    const text = format === 'preserve'
        ? printPreserved(base, document.entry)
        : printStrict(sorted, { indent: format === 'pretty' ? indent : '', sortKeys }) + '\n';
    const file = base.source.name;
    const reportUnreadable = ({ code, message }) => report({ code, file, message: `The result cannot be read. ${message}` });
    (0,diagnostics_problem/* attempt */.CD)(reportUnreadable, () => checkSyntax(new source_Source(file, text)));
    checkKeyVaultReferences(text, root.value, base, reportSetting);
    if (isFlat(options.kind) && workspace.exists(inside(parentFolder(target), output.base.fileName))) {
        checkRemovals(root.value, base, 'flat', reportSetting);
    }
    return text;
}
/** A typed token may become any JSON, and so gets no `type-change`. */
function checkTypedVariables({ edits, base, root }, pattern, reportSetting) {
    for (const { path, cause, before, after } of edits) {
        if (!after || !isSecret(after))
            continue;
        const token = ('input' in cause ? cause.value : undefined) ?? before;
        const original = token && pattern.asToken(token)?.isTyped && settingAt(base, path)?.value;
        const final = original && settingAt(root.value, path)?.value;
        if (!final || isReadableAs(final, original))
            continue;
        const problem = `gets a variable that .NET cannot read as ${describeType(original)}, as the base has it.`;
        reportSetting('wrong-for-host', path, `${problem} Set the variable to ${original.kind === 'number' ? 'a number' : 'true or false'}.`);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/checks/earlier-outputs.ts




/** `unclear-name`: a wildcard has led into what an earlier run wrote, such as golden/QA/appsettings.json. */
function checkForEarlierOutputs(plan, { workspace, report }) {
    const { families } = plan.sources;
    const known = new Set(families.flatMap(({ transforms }) => transforms.map(({ environment }) => environment)));
    const sameNamed = maps_groupBy(families, ({ base }) => base.key);
    for (const { base } of families.filter(({ transforms }) => transforms.length === 0)) {
        const { anchor, absolute } = base.folder;
        const segments = below(anchor, absolute).split((external_node_path_default()).sep);
        const at = segments.findIndex(segment => known.has(segment));
        if (at < 0 || !containsOnlyJson(absolute, workspace))
            continue;
        const tail = ['', ...segments.slice(at + 1)].join((external_node_path_default()).sep);
        const isOriginal = ({ base: other, transforms }) => transforms.length > 0 && other.folder.absolute.endsWith(tail) && resemble(base, other);
        if (!sameNamed.get(base.key)?.some(isOriginal))
            continue;
        const folder = workspace.display(inside(anchor, segments.slice(0, Math.max(at, 1)).join((external_node_path_default()).sep)));
        const problem = `${quote(folder)} looks like the outputs of an earlier run, but its files are taken for sources.`;
        report({ code: 'unclear-name', message: `${problem} Add the line ${quote(`!${folder}`)} to source-directory.` });
    }
}
/** A project that is merely named like an environment has code beside its settings. */
function containsOnlyJson(folder, { files }) {
    return files.list(folder).every(({ name, kind }) => kind === 'folder' || /\.jsonc?(\.|$)|^\./i.test(name));
}
function resemble(a, b) {
    const left = new Set(a.sections());
    const right = new Set(b.sections());
    return [...left].filter(section => right.has(section)).length * 2 >= Math.min(left.size, right.size);
}

;// CONCATENATED MODULE: ./src/pipeline/checks/local-values.ts






const HINT = /localhost|127\.0\.0\.1|\[::1\]|\(local|sqlexpress|UseDevelopmentStorage|docker\.internal|= ?\.[;"]/i;
const DEVELOPERS_MACHINE = [
    // As a host, and not as a word in a sentence, a file name or a part of another host.
    /(^|\/\/|[=;,@] ?|tcp:|\.)(localhost|127\.0\.0\.1|\[::1\]|host\.docker\.internal)($|[:;,/\\])/i,
    /\(localdb\)|\.\\SQLEXPRESS|UseDevelopmentStorage ?= ?true|\b(server|data source) ?= ?(\(local\)|\.(;|$))/i
];
/** A proxy on the same machine is normal in production. An address in such a list has no scheme. */
const ALLOWED_CALLERS = /(known|trusted)[-_ ]?(ip)?(prox|networks)|(allow|white|safe)[-_ ]?list|(allowed|trusted)[-_ ]?(client|remote)?(ip|address|network)/i;
const localValues = new WeakMap();
/** `local-value`: an environment inherits a value that points at a developer's machine. */
function checkLocalValues({ editor: { base, edits }, environment, purpose }, { report }) {
    const inBase = cached(localValues, base, () => HINT.test(base.source.text) ? listLeaves(base).filter(isLocalValue) : []);
    if (inBase.length === 0 || environment === '' || purpose.stage === 'developer')
        return;
    const overrides = edits.filter(edit => edit.kind !== 'renamed' && !isFilling(edit));
    const overridden = new Set(overrides.map(({ entry }) => entry.span?.value));
    const isInherited = ({ value, parent }) => !overridden.has(value) && (!parent || isInherited(parent));
    for (const { path, entry } of inBase.filter(isInherited)) {
        const message = `${quotePath(path)} points at a developer's machine, and is inherited from the base. Override it.`;
        report({ code: 'local-value', path, message, environment, ...toLocation(entry?.span) });
    }
}
function isLocalValue({ value, path }) {
    if (value.kind !== 'string' || !DEVELOPERS_MACHINE.some(pattern => pattern.test(stringValue(value))))
        return false;
    return stringValue(value).includes('//') || !ALLOWED_CALLERS.test(colonPath(path));
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(73136);
;// CONCATENATED MODULE: ./src/pipeline/checks/schema/translation.ts
const DATA_KEYWORDS = /^(enum|const|default|examples)$/;
const SCHEMA_MAP_KEYWORDS = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;
/**
 * The schema, written in `from`, as a validator for `to` must see it. A validator knows one dialect, and Ajv's also
 * enforce keywords beside a $ref, which the drafts before 2019 ignore.
 */
function translate(schema, from, to, isEnforced) {
    const crosses = (year) => from.year < year && year <= to.year;
    function visit(value) {
        if (Array.isArray(value))
            return value.map(visit);
        if (typeof value !== 'object' || value === null)
            return value;
        let keywords = mapValues(value, (inner, keyword) => {
            if (DATA_KEYWORDS.test(keyword))
                return inner;
            return SCHEMA_MAP_KEYWORDS.test(keyword) && typeof inner === 'object' && inner
                ? mapValues(inner, visit)
                : visit(inner);
        });
        if (from.year < 2019 && typeof keywords.$ref === 'string') {
            keywords = Object.fromEntries(Object.entries(keywords).filter(([keyword]) => keyword === '$ref' || !isEnforced(keyword)));
        }
        if (crosses(2018))
            keywords = fromDraft4(keywords);
        if (crosses(2019))
            keywords = withAnchor(keywords);
        return crosses(2020) ? withPrefixItems(keywords) : keywords;
    }
    // Ajv knows each draft by one spelling of its address only; and with $async, any settings would seem to pass.
    return { ...visit(schema), $schema: undefined, $async: undefined };
}
function fromDraft4({ id, minimum, exclusiveMinimum, maximum, exclusiveMaximum, ...rest }) {
    return {
        ...rest,
        $id: id,
        [exclusiveMinimum === true ? 'exclusiveMinimum' : 'minimum']: minimum,
        [exclusiveMaximum === true ? 'exclusiveMaximum' : 'maximum']: maximum
    };
}
function withAnchor(keywords) {
    const { $id, ...rest } = keywords;
    return typeof $id === 'string' && /^#[A-Za-z]/.test($id) ? { ...rest, $anchor: $id.slice(1) } : keywords;
}
function withPrefixItems(keywords) {
    const { items, additionalItems, ...rest } = keywords;
    return Array.isArray(items) ? { ...rest, prefixItems: items, items: additionalItems } : keywords;
}
function mapValues(object, change) {
    const entries = Object.entries(object).filter(([, value]) => value !== undefined);
    return Object.fromEntries(entries.map(([key, value]) => [key, change(value, key)]));
}

;// CONCATENATED MODULE: ./src/pipeline/checks/schema/compile-schema.ts








/** Thrown on meeting a file of a newer draft than the validator's. Older ones can be translated; newer ones cannot. */
class NewerDialect extends Error {
    constructor(dialect) {
        super();
        this.dialect = dialect;
    }
}
async function compileSchema(file, workspace) {
    // Loaded late: Ajv takes longer to start than a usual run takes in all.
    const { createValidator, DIALECTS } = await Promise.all(/* import() */[__nccwpck_require__.e(641), __nccwpck_require__.e(769)]).then(__nccwpck_require__.bind(__nccwpck_require__, 27769));
    const read = (absolute) => readSchema(absolute, file, workspace, DIALECTS);
    const root = read(file);
    const home = (0,external_node_url_.pathToFileURL)(file).href;
    const id = [root.schema.$id, root.schema.id].find(one => typeof one === 'string' && URL.canParse(one));
    /** References are resolved against the schema's id, whose folder represents the folder that the file is in. */
    function follow(uri) {
        const idFolder = id?.slice(0, id.lastIndexOf('/') + 1);
        const local = new URL(idFolder && uri.startsWith(idFolder) ? `./${uri.slice(idFolder.length)}` : uri, home);
        if (local.protocol === 'file:' && local.host === '')
            return read(workspace.resolve((0,external_node_url_.fileURLToPath)(local)));
        const fix = 'Save that schema beside this one, and refer to the file.';
        throw inputError(root.name, `refers to ${quote(uri)}, and nothing is ever fetched. ${fix}`);
    }
    /** `assumed` is the dialect of the files that name none. */
    async function compile(assumed, target) {
        const isEnforced = (keyword) => keyword === 'type' || (ajv.getKeyword(keyword) !== false && !/^(\$?id|definitions|\$defs)$/.test(keyword));
        const prepare = ({ name, schema, dialect = assumed }) => {
            if (dialect.year > target.year)
                throw new NewerDialect(dialect);
            const translated = translate(schema, dialect, target, isEnforced);
            if (ajv.validateSchema(translated) === true)
                return translated;
            throw invalid(name, ajv.errorsText(ajv.errors, { dataVar: '#' }));
        };
        const ajv = createValidator(target, uri => Promise.resolve(prepare(follow(uri))));
        try {
            return await ajv.compileAsync({ ...prepare(root), [ajv.opts.schemaId]: id ?? home });
        }
        catch (error) {
            if (error instanceof NewerDialect)
                return compile(assumed, error.dialect);
            if (error instanceof diagnostics_problem/* ProblemError */.Mm)
                throw error;
            const reason = String(error).replace(/^\w*Error: /, '');
            throw invalid(root.name, reason.replaceAll(home, root.name));
        }
    }
    const faults = [];
    for (const dialect of root.dialect ? [root.dialect] : DIALECTS) {
        const validate = await compile(dialect, dialect).catch((error) => void faults.push(error));
        if (validate)
            return validate;
    }
    throw faults[0];
}
function readSchema(absolute, rootFile, workspace, dialects) {
    const { files } = workspace;
    const name = workspace.display(absolute);
    const refuse = (reason) => inputError(workspace.display(rootFile), `file ${quote(name)} ${reason}`);
    const real = (0,diagnostics_problem/* attemptSilently */.Ud)(() => files.realPath(absolute));
    if (real === undefined)
        throw refuse('does not exist. Check the path.');
    if (!workspace.contains(real) && !isWithin(files.realPath(parentFolder(rootFile)), real)) {
        throw refuse("is outside the workspace and the schema's folder. Put a copy there.");
    }
    const root = parseBytes(readBytes(files, real, name), name);
    if (root?.kind !== 'object')
        throw refuse('has no object. Write a JSON Schema in it.');
    const schema = JSON.parse(printStrict(root));
    const dialect = dialects.find(({ address }) => address.test(schema.$schema ?? ''));
    // Only the schema that was asked for must name a known draft; a part of it may name a meta-schema of its own.
    if (dialect !== undefined || schema.$schema === undefined || absolute !== rootFile)
        return { name, schema, dialect };
    throw inputError(name, 'names a draft in $schema that is not known. Use draft 4, 6, 7, 2019-09 or 2020-12.');
}
function invalid(file, reason) {
    return inputError(file, `is not valid: ${clip(reason, 300)}. Check that $schema names the right draft.`);
}
function inputError(file, reason) {
    return new diagnostics_problem/* ProblemError */.Mm({ code: 'input', file, message: `The schema ${reason}` });
}

;// CONCATENATED MODULE: ./src/pipeline/checks/schema/schemas.ts






async function loadSchemas({ sources }, { options, workspace, report }) {
    const lines = options.schema;
    const bases = sources.families.map(({ base }) => base);
    const schemas = [];
    for (const { base, file } of lines) {
        const appliesTo = ({ key }) => base === undefined || key === nameKey(withoutExtension(base));
        if (!bases.some(appliesTo)) {
            const known = formatList([...new Set(bases.map(({ stem }) => quote(stem)))]);
            report({ code: 'input', message: `schema names the base ${quote(base ?? '')}, which is not built. Use ${known}.` });
            continue;
        }
        const absolute = workspace.resolve(file);
        const validate = await (0,diagnostics_problem/* attemptAsync */.mx)(report, () => compileSchema(absolute, workspace));
        if (validate)
            schemas.push({ name: workspace.display(absolute), validate, appliesTo });
    }
    return schemas;
}
function checkSchemas({ base, editor, environment, isOverlay }, schemas, { report }) {
    for (const { name, validate, appliesTo } of isOverlay ? [] : schemas) {
        if (!appliesTo(base) || validate(JSON.parse(printStrict(editor.root.value))))
            continue;
        const history = new History(editor);
        // These two only repeat that the errors beside them occurred.
        for (const error of (validate.errors ?? []).filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames')) {
            const { child, demand } = interpret(error);
            const steps = error.instancePath.split('/').slice(1).map(unescapePointer);
            const { path, location, input } = history.blame(child === undefined ? steps : [...steps, child]);
            const fix = input ? `Correct the value from ${input}.` : 'Correct the setting.';
            const message = `${editor.secrets.subject(path)} ${demand}, according to ${name}. ${fix}`;
            report({ code: 'schema', message, environment, ...location });
        }
    }
}
/** Ajv's messages quote the schema and never the data. An error about one key is moved onto that key. */
function interpret(error) {
    const { keyword, message = 'is not valid', propertyName } = error;
    const params = error.params;
    if (params.missingProperty !== undefined)
        return { child: params.missingProperty, demand: 'is required' };
    const extra = params.additionalProperty ?? params.unevaluatedProperty;
    if (extra !== undefined)
        return { child: extra, demand: 'is not allowed' };
    if (propertyName !== undefined)
        return { child: propertyName, demand: `has a name that ${message}` };
    if (keyword === 'enum')
        return { demand: `must be one of ${clip(JSON.stringify(params.allowedValues), 200)}` };
    return { demand: keyword === 'false schema' ? 'is not allowed' : clip(message, 200) };
}
function unescapePointer(segment) {
    return segment.replaceAll('~1', '/').replaceAll('~0', '~');
}

;// CONCATENATED MODULE: ./src/pipeline/checks/unclear-names.ts





/** `unclear-name`: a file's name may not mean what the run took it for. */
function checkEnvironmentNames(plan, { report }) {
    const transforms = plan.sources.families.flatMap(family => family.transforms.map(one => ({ ...one, family })));
    const byEnvironment = maps_groupBy(transforms, ({ environment }) => nameKey(environment));
    const usual = Array.from(byEnvironment.values(), ([{ environment }]) => environment).filter(hasOnlyLetters);
    const notify = (file, message) => report({ code: 'unclear-name', file: file.name, message });
    for (const { name, purpose } of plan.environments) {
        const files = byEnvironment.get(nameKey(name));
        if (!files)
            continue;
        const [{ file, family }] = files;
        const [layer] = shorterNames(name);
        const meant = layer && !byEnvironment.has(nameKey(layer)) && usual.find(one => meansTheSame(layer, one));
        if (meant) {
            notify(file, `${quote(name)} gets nothing from ${quote(meant)}, because its layer is ${quote(layer)}. Rename one of them.`);
        }
        else if (files.every(one => one.family.isGuessed) && purpose.evidence === 'none') {
            const problem = `${quote(name)} is an environment only because this file is taken for a component, which every environment gets.`;
            notify(family.base, `${problem} If it is a component, ${howToListBase(family.base)}.`);
        }
        else if (files.every(one => one.certainty() === 'suspect')) {
            const problem = `${quote(name)} is built as an environment, but this file looks like a component.`;
            notify(file, `${problem} ${howToNameRole(file, name)}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/pipeline/checks/check-outputs.ts




/** The checks that hold wherever the settings go. */
function checkOutputs(plan, outputs, schemas, context) {
    checkEnvironmentNames(plan, context);
    checkForEarlierOutputs(plan, context);
    for (const output of outputs)
        checkSchemas(output, schemas, context);
    for (const output of outputs)
        checkLocalValues(output, context);
}

;// CONCATENATED MODULE: ./src/pipeline/checks/delivery/overlays.ts






/** The overlays for the selected environment; with none selected, for every environment but a developer's. */
function findOverlays(sources, outputs, { kind }) {
    if (kind.target !== 'in-place')
        return [];
    const selected = kind.environment;
    const editors = new Map(outputs.map(({ base, editor }) => [base, editor]));
    const readSettings = (file) => {
        // A file that is not built must not fail the run.
        const root = editors.get(file)?.root.value ?? file.read(diagnostics_problem/* ignore */.Xe)?.root;
        return root ? listLeaves(root, ({ key }) => !isDirective(key)) : [];
    };
    return outputs
        .filter(({ isOverlay }) => !isOverlay)
        .flatMap(output => {
        const named = sources.namedOverlays.filter(({ family }) => family === output.family);
        const files = new Map([...output.family.siblings, ...named].map(one => [one.file, one]));
        return [...files.values()]
            .filter(one => mayBeLoaded(one, selected))
            .map(({ file, environment, purpose }) => ({
            file,
            environment,
            purpose,
            output,
            isSelected: selected !== undefined && nameKey(environment) === nameKey(selected),
            isEdited: editors.has(file),
            settings: () => readSettings(file)
        }));
    });
}
/** An app that is built for "Prod.eu" may well run as "Production". */
function mayBeLoaded({ environment, purpose }, selected) {
    if (selected === undefined)
        return purpose.stage !== 'developer';
    return isLayerOf(standardName(environment), [standardName(selected)]);
}
/** The fix for an environment file that a run in place has passed over. */
function howToApply({ environment, file }, options) {
    if (options['transform-directory'] !== '') {
        return `Move its settings to transform-directory, and set environments to ${quote(environment)}.`;
    }
    const needsOverlay = options['plain-keys'] === 'ignore' && !file.hasDirectives();
    return `To apply it, set environments to ${quote(environment)}${needsOverlay ? ' and plain-keys to overlay' : ''}.`;
}
function howToEdit({ name }) {
    return `Name ${quote(name)} in source-directory too.`;
}

;// CONCATENATED MODULE: ./src/pipeline/checks/publishing.ts





const NEVER_PUBLISHED = /^(\..*|bin|obj)$/is;
/** `would-publish`: a .NET project would take the output folder for content of its own. */
function checkPublishing(plan, { options, workspace, report }) {
    // A review of a pull request publishes nothing, and neither is an env file ever published.
    if (options.kind.target === 'in-place' || options.kind.isReview || options.format === 'env')
        return;
    const project = findProject(plan.outputFolder, workspace);
    if (!project)
        return;
    const folder = workspace.display(plan.outputFolder);
    const problem = `${quote(folder)} is inside this project, so dotnet publish would include every environment's settings.`;
    report({
        code: 'would-publish',
        file: workspace.display(project),
        message: `${problem} Move output-directory out of it.`
    });
}
function projectIn(folder, { files }) {
    const entries = files.isFolder(folder) ? (0,diagnostics_problem/* attemptSilently */.Ud)(() => files.list(folder)) : undefined;
    const project = entries?.find(({ name, kind }) => kind !== 'folder' && isProjectName(name));
    return project && inside(folder, project.name);
}
function findProject(folder, workspace) {
    const project = projectIn(folder, workspace);
    if (project)
        return project;
    const parent = parentFolder(folder);
    const isLast = folder === workspace.root || parent === folder || NEVER_PUBLISHED.test(external_node_path_default().basename(folder));
    return isLast ? undefined : findProject(parent, workspace);
}

;// CONCATENATED MODULE: ./src/pipeline/checks/delivery/overrides.ts










const MAX_NAMED_SETTINGS = 5;
/** `shadowed`: an environment file stays beside the result, and overrides it. */
function checkOverrides(overlay, context) {
    const { file, output, isSelected } = overlay;
    const overrides = findOverrides(overlay);
    const report = (effect, details) => {
        const problem = `.NET loads this file on top of ${quote(output.base.fileName)} in that environment, so ${effect}.`;
        const message = `${problem} ${suggestFix(overlay, overrides, context)}`;
        context.report({ code: 'shadowed', message, file: file.name, ...details });
    };
    const [first] = overrides;
    if (first) {
        const names = overrides.map(({ path }) => output.editor.secrets.quote(path));
        const details = { path: first.path, isCertain: isSelected, ...toLocation(first.entry?.span) };
        report(`it overrides the new ${formatList(names, MAX_NAMED_SETTINGS)}`, details);
    }
    else if (output.transforms.includes(file) && file.hasDirectives()) {
        report('its directives become settings', {});
    }
}
/** The overlay's settings that give the app something else than the run has written. */
function findOverrides({ settings, output: { editor } }) {
    return filterByEdits(settings(), editor.edits).filter(({ value, path }) => {
        const written = settingAt(editor.root.value, path)?.value;
        // To .NET, null and an empty section are no value: they clear a value, but not a section.
        const isNoValue = isContainer(value) || value.kind === 'null';
        if (isNoValue)
            return written !== undefined && !isContainer(written) && written.kind !== 'null';
        return !written || !readsTheSame(written, value);
    });
}
/** The settings that are at or below one of the edits. */
function filterByEdits(settings, edits) {
    const edited = new Set(edits.map(({ path }) => settingName(path)));
    return settings.filter(({ path }) => pathsLeadingTo(settingName(path)).some(name => edited.has(name)));
}
/** `prune` is named only where it loses nothing: for a copy of a file that has been applied. */
function suggestFix(overlay, overrides, { options, workspace }) {
    const { file, output, isEdited } = overlay;
    if (output.environment === '') {
        if (file.hasDirectives())
            return howToApply(overlay, options);
        // A variable fills only its token, so editing this file too would leave its value as it is.
        const overridesToken = filterByEdits(overrides, output.editor.edits.filter(isFilling)).length > 0;
        return isEdited || overridesToken ? 'Delete the setting from this file.' : howToEdit(file);
    }
    if (projectIn(file.folder.absolute, workspace)) {
        return 'This folder has your sources. Run dotnet publish first, and use the published folder as source-directory.';
    }
    if (output.transforms.includes(file))
        return options.prune ? 'Deploy without this file.' : 'Set prune to delete it.';
    return `Move its settings to the transform for ${quote(output.environment)}, and delete it.`;
}

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __nccwpck_require__(98995);
var external_node_module_default = /*#__PURE__*/__nccwpck_require__.n(external_node_module_);
;// CONCATENATED MODULE: ./src/files/late-modules.ts

// Most runs need neither of these, and loading them adds several percent to a usual run of the CLI.
const load = external_node_module_default().createRequire(process.execPath);
const childProcess = () => load('node:child_process');
function computeHash(bytes, algorithm, encoding) {
    return load('node:crypto').createHash(algorithm).update(bytes).digest(encoding);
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
        const name = brackets ? `[^${literally(brackets)}]+?` : '@?[A-Za-z][\\w.-]{0,200}?(?::json)?';
        this.expression = new RegExp(`${literally(opening)}(${name})${literally(closing)}`, 'g');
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
    /** Finds the tokens of `names` that lack a mark, such as #{DB}. It returns their names. */
    damagedTokenFinder(names) {
        const { opening, closing } = this;
        const forms = [
            ...withoutOneCharacter(opening).map(part => [part, closing]),
            ...[...withoutOneCharacter(closing), ''].map(part => [opening, part])
        ];
        // "{DB}" is a log template, and "%DB" may be anything.
        const telling = forms.filter(([start = '', end = '']) => start !== '' && !/^(.|\{\}|\(\)|\[\]|<>)$/.test(start + end));
        if (names.length === 0 || telling.length === 0)
            return () => [];
        const name = `(${names.map(literally).join('|')})(?::json)?`;
        // "${DB}#" is another tool's token, and "__DB_HOST" another name.
        const patterns = telling.map(([start = '', end = '']) => {
            const before = /^\w/.test(start) ? '(?<!\\w)' : start.startsWith('{') ? '(?<!\\$)' : '';
            return before + literally(start) + name + literally(end) + (/^\w*$/.test(end) ? '(?![\\w.:-]*\\w)' : '');
        });
        const expression = new RegExp(patterns.join('|'), 'g');
        return text => Array.from(this.replaceIn(text, () => ' ').matchAll(expression), match => match.slice(1).join(''));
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
function literally(text) {
    return text.replace(/[\\^$.*+?()[\]{}|/-]/g, '\\$&');
}

;// CONCATENATED MODULE: ./src/options/readers.ts


/** Drops the spaces and the pair of quotes that a pasted value brings along. */
function clean(text) {
    return unquote(text.trim()).trim();
}
function readers_splitLines(text) {
    return text.split(/\r\n?|\n/);
}
function toForwardSlashes(path) {
    return path.replaceAll('\\', '/');
}
function readers_text(placeholder) {
    return {
        placeholder,
        read(given, reject) {
            if (/[\r\n]/.test(given.trim()))
                reject('has several lines. Give one value.');
            return clean(given);
        }
    };
}
function action_path(placeholder) {
    return { placeholder, read: (given, reject) => toForwardSlashes(readers_text(placeholder).read(given, reject)) };
}
const revision = {
    placeholder: 'revision',
    read(given, reject) {
        const name = readers_text('').read(given, reject);
        // Git would take it for an option.
        if (name.startsWith('-'))
            reject(`cannot be ${quote(name)}. Name a commit, a branch or a tag, such as HEAD~1.`);
        return name;
    }
};
function choice(choices) {
    return {
        placeholder: choices.join('|'),
        read(given, reject) {
            const chosen = choices.find(one => one === clean(given).toLowerCase());
            if (!chosen)
                reject(`cannot be ${quote(clean(given))}. Use one of ${formatList(choices)}.`);
            return chosen ?? choices[0];
        }
    };
}
const flag = {
    read: (given, reject) => choice(['false', 'true']).read(given, reject) === 'true'
};
/** Empty text gives undefined. */
function wholeNumber(min, max) {
    return {
        placeholder: 'number',
        read(given, reject) {
            const digits = clean(given);
            if (/^\d+$/.test(digits) && Number(digits) >= min && Number(digits) <= max)
                return Number(digits);
            if (digits !== '')
                reject(`cannot be ${quote(digits)}. Use a whole number from ${min} to ${max}.`);
            return undefined;
        }
    };
}
const indentation = {
    placeholder: 'number|tab',
    read(given, reject) {
        if (clean(given).toLowerCase() === 'tab')
            return '\t';
        const spaces = wholeNumber(0, 10).read(given, reason => reject(reason.replace(/\.$/, ', or tab.')));
        return ' '.repeat(spaces ?? 0);
    }
};
function list(placeholder) {
    return {
        placeholder,
        repeats: true,
        read: given => [...new Set(readers_splitLines(given).flatMap(line => clean(line).split(',').map(clean)))].filter(Boolean)
    };
}
/** Names that never contain a space. PowerShell passes QA,Staging as "QA Staging", so spaces separate them too. */
const names = {
    placeholder: 'names',
    repeats: true,
    read(given, reject) {
        const entries = list('').read(given, reject);
        return [...new Set(entries.flatMap(entry => entry.split(/\s+/).map(clean)))].filter(Boolean);
    }
};
/** "NAME?" may be empty. */
const variableNames = {
    placeholder: 'names',
    repeats: true,
    read: (given, reject) => names.read(given, reject).map(entry => ({ name: entry.replace(/\?$/, ''), isOptional: entry.endsWith('?') }))
};
const tokenPattern = {
    placeholder: 'pattern',
    read(given, reject) {
        const pattern = parseTokenPattern(readers_text('').read(given, reject));
        if (!pattern) {
            reject(`cannot be ${quote(clean(given))}. Write NAME once, between two other parts, as in \${NAME} or __NAME__.`);
        }
        return pattern ?? USUAL_TOKENS;
    }
};
function isMalformed(parsed) {
    return typeof parsed === 'object' && parsed !== null && 'reason' in parsed;
}
/** One value on each line that is not blank. A fault names the line by its number alone. */
function lines(placeholder, parse, commentMark) {
    return {
        placeholder,
        repeats: true,
        read: (given, reject) => readers_splitLines(given).flatMap((line, index) => {
            if (clean(line) === '' || (commentMark && /^\s*#(\s|$)/.test(line)))
                return [];
            const parsed = parse(clean(line), index + 1);
            if (!isMalformed(parsed))
                return [parsed];
            reject(`line ${index + 1} ${parsed.reason}`);
            return [];
        })
    };
}

;// CONCATENATED MODULE: ./src/pipeline/checks/delivery/service-workers.ts








/** `shadowed`: a service worker has the hash of a file that is rewritten in place, and would reject the new content. */
function checkServiceWorkers(writes, { options, workspace, report }) {
    if (options.kind.target !== 'in-place')
        return;
    for (const write of writes) {
        const file = workspace.resolve(write.name);
        for (const manifest of HASH_MANIFESTS) {
            const stale = findStaleManifest(manifest, parentFolder(file), write, workspace);
            if (!stale)
                continue;
            const problem = `The service worker has the hash of the old ${quote(external_node_path_default().basename(file))}, and would reject the new one.`;
            report({ code: 'shadowed', file: workspace.display(stale), message: `${problem} ${manifest.fix}` });
        }
    }
}
function findStaleManifest(manifest, folder, write, workspace) {
    const file = inside(folder, manifest.fileName);
    const text = (0,diagnostics_problem/* attemptSilently */.Ud)(() => workspace.files.read(file, parse_MAX_FILE_BYTES))
        ?.toString()
        .replaceAll('\\/', '/');
    const listsHash = (content) => text?.includes(computeHash(content, manifest.algorithm, manifest.encoding)) ?? false;
    const entry = manifest.entryFor(toForwardSlashes(below(folder, workspace.resolve(write.name))));
    const listsFile = text?.includes(entry) === true || listsHash(write.existing?.bytes ?? write.bytes);
    if (listsFile && !listsHash(write.bytes))
        return file;
    const mayGoUp = manifest.mayBeAbove && folder !== workspace.root && isWithin(workspace.root, folder);
    return mayGoUp ? findStaleManifest(manifest, parentFolder(folder), write, workspace) : undefined;
}

;// CONCATENATED MODULE: ./src/pipeline/checks/delivery/unapplied-files.ts









/** `not-applied`, for the environments that are built. */
function findMissedFiles(plan, outputs, options) {
    const excluded = new Set(options['exclude-environments'].map(nameKey));
    const isWanted = ({ environment, file }) => !excluded.has(nameKey(environment)) && file.kind !== 'folder';
    const applied = new Set(allOutputs(plan.environments).flatMap(({ transforms }) => transforms));
    const built = new Set(plan.environments.map(({ name }) => nameKey(name)));
    return [...maps_groupBy(outputs, ({ family }) => family)].flatMap(([family, own]) => {
        if (own[0].environment === '')
            return [];
        const files = [...new Set([...family.transforms, ...family.siblings])].filter(isWanted);
        const byStandardName = maps_groupBy(files, ({ environment }) => standardName(environment));
        const unused = family.siblings.filter(sibling => isWanted(sibling) && !applied.has(sibling.file));
        const unbuilt = unused.filter(({ environment }) => options.environments.length === 0 && !built.has(nameKey(environment)));
        return [
            ...own.flatMap(output => [
                ...findUnderOtherName(output, byStandardName, plan.sources.families, options),
                ...unused.flatMap(sibling => checkSibling(sibling, output, options) ?? [])
            ]),
            ...unbuilt.flatMap(({ file }) => options['transform-directory'] && file.hasDirectives() ? notMoved(file, false) : [])
        ];
    });
}
/** The base has no file for "Production", but has one for "Prod". */
function findUnderOtherName({ environment, transforms, family }, byStandardName, families, options) {
    const layers = [...shorterNames(environment), environment];
    const lastApplied = nameSuffix(transforms.at(-1)?.stem ?? '', family.base.key);
    const missingLayers = layers.slice(layers.findIndex(layer => nameKey(layer) === nameKey(lastApplied)) + 1);
    return missingLayers.flatMap(layer => (byStandardName.get(standardName(layer)) ?? []).flatMap(({ file, environment: other, purpose }) => {
        if (families.some(one => hasFileFor(one, layer) && hasFileFor(one, other)))
            return [];
        // Every project has a plain Development file, which is for a developer's machine and not for a server called Dev.
        if ((purpose.isDevelopment || guessPurpose(layer).isDevelopment) && !file.hasDirectives())
            return [];
        const isInPlace = options.kind.target === 'in-place';
        const staysUsable = !options.prune && options['plain-keys'] === 'ignore' && !file.hasDirectives();
        const problem = `This file is for ${quote(other)}, so ${quote(layer)} is built without it.`;
        const fix = `Rename it to ${quote(`${family.base.stem}.${layer}${file.extension}`)}.`;
        return missed(file, `${problem} ${fix}`, isInPlace && !staysUsable);
    }));
}
function hasFileFor({ transforms, siblings }, name) {
    return [...transforms, ...siblings].some(({ environment }) => nameKey(environment) === nameKey(name));
}
/** A file beside the base that no output uses. */
function checkSibling({ file, environment }, output, options) {
    const selected = output.environment;
    if (!isMeantFor(environment, selected) || isCoveredByTransform(file, output))
        return undefined;
    const isLayer = isLayerOf(environment, [selected]);
    const isFurtherLayer = extendsName(nameKey(environment), nameKey(selected));
    if (isLayer && file.hasDirectives())
        return notMoved(file, !output.transforms.some(({ key }) => key === file.key));
    // .NET or the app's own code may load a plain file, so it matters only if it would be deleted.
    const wouldBeDeleted = options.prune && options.kind.target === 'in-place';
    const isStrayTransform = options.environments.length > 0 && !isFurtherLayer && file.hasDirectives();
    if (!wouldBeDeleted && !isStrayTransform)
        return undefined;
    const fix = isLayer
        ? 'Move its settings to the transform in transform-directory, and delete it.'
        : `If the app does not need it, list ${quote(environment)} in exclude-environments.`;
    const problem = `This file is named for ${quote(selected)}, but the run did not apply it${wouldBeDeleted ? ', so it is kept' : ''}.`;
    return missed(file, `${problem} ${fix}`, false);
}
function notMoved(file, isCertain) {
    const problem = 'This transform is not applied, because transforms are read only from transform-directory.';
    return missed(file, `${problem} Move its directives there, and delete it.`, isCertain);
}
function missed(file, message, isCertain) {
    return { file, problem: { code: 'not-applied', file: file.name, message, isCertain } };
}
/** "Serilog.PROD" and "PROD.eu.old" are meant for "PROD.eu", but "PROD.us" is not. */
function isMeantFor(environment, selected) {
    const name = `.${nameKey(environment)}.`;
    const wanted = nameKey(selected);
    return name.includes(`.${wanted}.`) || shorterNames(wanted).some(layer => name.endsWith(`.${layer}.`));
}
/** Whether a transform of the same name in transform-directory writes every setting of the file. */
function isCoveredByTransform(file, { transforms, editor }) {
    const transform = transforms.find(({ key }) => key === file.key);
    if (!transform)
        return false;
    if (transform.hasSameText(file))
        return true;
    const root = file.read(diagnostics_problem/* ignore */.Xe)?.root;
    return root !== undefined && filterByEdits(listLeaves(root), editor.edits).length === listLeaves(root).length;
}
/** `not-applied`, for a run in place that selects no environment. The app may well run as production. */
function checkProductionFile(overlay, isCleared, { options, report }) {
    const { file, environment, purpose, output } = overlay;
    const isExcluded = options['exclude-environments'].some(name => nameKey(name) === nameKey(environment));
    if (output.environment !== '' || purpose.stage !== 'production' || isExcluded)
        return;
    if (!isCleared && !file.hasDirectives())
        return;
    const problem = isCleared
        ? 'This file is deleted without being applied, so the app loses its settings.'
        : 'This transform is not applied, because no environment is selected.';
    report({ code: 'not-applied', file: file.name, message: `${problem} ${howToApply(overlay, options)}` });
}

;// CONCATENATED MODULE: ./src/hosts/azure-pipelines.ts
function isAzurePipelines(variables) {
    return variables.TF_BUILD?.toLowerCase() === 'true';
}
/** The name in "$(Name)", which is what Azure Pipelines leaves of a variable that is not defined. */
function parseMacroName(text) {
    return /^\$\(([\w.-]{1,200})\)$/.exec(text)?.[1];
}
/** Empty if it is not set. Elsewhere "$(Name)" may be meant, unless it is the variable's own name. */
function readVariable(name, variables) {
    const value = Object.hasOwn(variables, name) ? (variables[name] ?? '') : '';
    const macro = parseMacroName(value);
    const asVariable = (text) => text.toUpperCase().replaceAll('.', '_');
    return macro && (isAzurePipelines(variables) || asVariable(macro) === asVariable(name)) ? '' : value;
}

;// CONCATENATED MODULE: ./src/transform/injection/filling.ts





const MISSING_VARIABLE_FIX = 'Define it, and pass it with env. One that is not defined arrives empty, or in Azure Pipelines as $(Name).';
/** The value with the tokens of listed variables filled in its strings. What is filled in is never scanned again. */
function fillValue(value, tokenValues, filling) {
    const { text } = value.source;
    const parts = [];
    let copiedTo = value.start;
    let { isSecret } = value.source;
    const visit = (node) => {
        if (isContainer(node))
            node.entries.forEach(entry => visit(entry.value));
        if (node.kind !== 'string')
            return;
        parts.push(text.slice(copiedTo, node.start), fillString(node, tokenValues, filling));
        copiedTo = node.end;
        isSecret ||= tokenValues.pattern
            .findIn(stringValue(node))
            .some(({ name }) => isSecretVariable(tokenValues.variables.get(name)));
    };
    visit(value);
    const filled = parts.join('') + text.slice(copiedTo, value.end);
    return filled === rawText(value) ? value : parseValue(filled, { origin: value, isSecret });
}
function isSecretVariable(variable) {
    return variable !== undefined && variable.value !== '' && !variable.isPublic;
}
/** Returns JSON text. A string with a fault stays as it is. */
function fillString(string, { pattern, variables }, { editor, target, cause }) {
    const written = rawText(string);
    const content = stringValue(string);
    const tokens = pattern.findIn(content);
    const listed = tokens.flatMap(token => {
        const variable = variables.get(token.name);
        return variable ? [{ ...token, ...variable }] : [];
    });
    for (const { name } of listed)
        editor.filled.add(name);
    const faults = listed.flatMap(token => checkToken(token, content) ?? []);
    for (const { code, reason } of faults)
        editor.reportSetting(code, target, cause, reason);
    const [first] = listed;
    if (!first || faults.length > 0)
        return written;
    if (first.isTyped)
        return rawText(parseValue(first.value));
    // The text around the tokens keeps its escapes, unless a token is itself written with some.
    const spelling = (found) => found.map(token => token.text).join('\n');
    const isPlain = spelling(pattern.findIn(written.slice(1, -1))) === spelling(tokens);
    const fill = (token) => variables.get(token.name)?.value ?? token.text;
    if (!isPlain)
        return JSON.stringify(pattern.replaceIn(content, fill));
    return `"${pattern.replaceIn(written.slice(1, -1), token => JSON.stringify(fill(token)).slice(1, -1))}"`;
}
function checkToken({ text, name, isTyped, value, isOptional }, content) {
    const needs = `needs the variable ${quote(name)}`;
    if (value === '' && !isOptional) {
        return { code: 'missing-variable', reason: `${needs}, which is empty or not set. ${MISSING_VARIABLE_FIX}` };
    }
    if (!isTyped)
        return undefined;
    if (text !== content) {
        return { code: 'bad-variable', reason: `has ${quote(text)} inside a longer string. Remove ":json".` };
    }
    const json = (0,diagnostics_problem/* attemptSilently */.Ud)(() => parseValue(value));
    if (json && !containsDirective(json))
        return undefined;
    const fix = json
        ? 'Remove the verbs in it.'
        : 'Correct the variable: true and false are lower case, and text needs double quotes.';
    return { code: 'bad-variable', reason: `${needs} as plain JSON, which it is not. ${fix}` };
}

;// CONCATENATED MODULE: ./src/transform/injection/tokens.ts






const ENVIRONMENT = '@environment';
/** The environment's name, in the usual pattern and in `pattern`. None for a run that names no environment. */
function environmentNameTokens(environment, pattern) {
    const variables = new Map([[ENVIRONMENT, { value: environment, isOptional: false, isPublic: true }]]);
    return environment === '' ? [] : [...new Set([USUAL_TOKENS, pattern])].map(one => ({ pattern: one, variables }));
}
/** `files` are all that the settings were made of. Few have the token, and the others are not searched. */
function fillEnvironmentName(editor, tokenSources, files) {
    if (!files.some(({ source: { text } }) => text.includes(ENVIRONMENT) || text.includes('\\u')))
        return;
    for (const tokenValues of tokenSources) {
        forEachString(editor.root, tokenValues.pattern, (target, span) => fillIn(editor, target, { input: ENVIRONMENT, span }, tokenValues));
    }
}
/** Fills every token in the string values. One that names no listed variable is an error. */
function fillVariables(editor, tokenValues) {
    forEachString(editor.root, tokenValues.pattern, (target, string) => {
        const cause = { input: 'variables', span: string };
        const names = new Set(tokenValues.pattern.findIn(stringValue(string)).map(({ name }) => name));
        for (const name of [...names].filter(one => !tokenValues.variables.has(one))) {
            const reason = name === ENVIRONMENT
                ? "needs the environment's name, but the run has none. Name it in environments."
                : `needs the variable ${quote(name)}, which is not listed. Add it to variables.`;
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
function forEachString(section, pattern, visit) {
    section.value.entries.forEach((entry, index) => {
        if (!pattern.mayBeInValue(entry.value))
            return;
        const target = found(section, entry, stepTo(section.value, entry, index));
        const inner = enter(target);
        if (inner)
            forEachString(inner, pattern, visit);
        else if (entry.value.kind === 'string')
            visit(target, entry.value);
    });
}

;// CONCATENATED MODULE: ./src/pipeline/checks/delivery/unfilled-tokens.ts









/** `unfilled-token`: what the app loads still has a token, or one that lacks a mark. */
function checkTokens(outputs, overlays, context) {
    // A dry run without the variables only plans, so a whole token is expected there.
    if (context.options.kind.effect === 'write')
        for (const output of outputs)
            checkWholeTokens(output, context);
    const { variables, 'token-pattern': pattern } = context.options;
    if (variables.length === 0)
        return;
    const names = variables.map(({ name }) => name);
    const findDamaged = pattern.damagedTokenFinder(names);
    const reportDamaged = (setting, { editor, base }, isCertain) => {
        for (const name of findDamaged(typedText(setting))) {
            const problem = `${editor.secrets.subject(setting.path)} has a token that lacks a mark, so it is not filled.`;
            const message = `${problem} Write ${quote(pattern.spell(name))}.`;
            context.report({ code: 'unfilled-token', path: setting.path, message, isCertain, ...unfilled_tokens_locate(setting, base) });
        }
    };
    for (const output of outputs) {
        if (!names.some(name => output.write.bytes.includes(name)))
            continue;
        for (const setting of listDescendants(output.editor.root))
            reportDamaged(setting, output, true);
    }
    // A variable that fills nothing at all is `unused-variable`, and an override is `shadowed`.
    const used = new Set(outputs.flatMap(({ editor }) => [...editor.filled]));
    for (const overlay of overlays.filter(({ isEdited }) => !isEdited)) {
        const overridden = new Set(findOverrides(overlay).map(({ value }) => value));
        for (const setting of overlay.settings().filter(({ value }) => !overridden.has(value))) {
            reportDamaged(setting, overlay.output, overlay.isSelected);
            const token = pattern.findIn(typedText(setting)).find(({ name }) => used.has(name) && names.includes(name));
            if (token)
                context.report(tokenInOverlay(setting, token.name, overlay));
        }
    }
}
/**
 * A value as someone typed it in a file or in `set`, before any token in it was filled. Empty for a section of a file,
 * and for what came from a variable, which is never scanned.
 */
function typedText({ value }) {
    const node = value instanceof Draft ? value.original : value;
    if (!('source' in node) || isVerbatim(node))
        return '';
    if (!node.source.origin)
        return node.kind === 'string' ? stringValue(node) : '';
    let typed = node;
    while (typed.source.origin)
        typed = typed.source.origin;
    return node.start === 0 ? rawText(typed) : '';
}
function unfilled_tokens_locate({ value, entry }, base) {
    const location = toLocation(isContainer(value) ? entry?.span : value);
    return location.file ? location : { file: base.name };
}
function tokenInOverlay(setting, variable, { file, output, isSelected }) {
    const { path } = setting;
    const problem = `${output.editor.secrets.subject(path)} has the token of ${quote(variable)}, but the run does not edit this file, which .NET loads.`;
    const fix = output.environment === '' ? howToEdit(file) : 'Move the setting to the transform.';
    return { code: 'unfilled-token', path, message: `${problem} ${fix}`, isCertain: isSelected, ...unfilled_tokens_locate(setting, file) };
}
function checkWholeTokens({ editor, base, environment, write }, context) {
    const pattern = context.options['token-pattern'];
    const mayHaveOne = (text) => pattern.mayBeIn(text) || text.includes('$(');
    if (!mayHaveOne(write.bytes))
        return;
    const isWanted = ({ key, value }) => !isVerbatim(value) && (mayHaveOne(key) || !('source' in value) || mayHaveOne(rawText(value)));
    for (const { value, entry, path } of listDescendants(editor.root, isWanted)) {
        const isInKey = pattern.findIn(entry?.key ?? '').length > 0;
        const fix = isInKey
            ? 'Only values are filled, so write the key out.'
            : value.kind === 'string' && fixFor(value, context);
        if (!fix)
            continue;
        const location = toLocation(isInKey || isContainer(value) ? entry?.span : value);
        const message = `${editor.secrets.subject(path)} is written with a token in it. ${fix}`;
        context.report({
            code: 'unfilled-token',
            path,
            message,
            environment,
            ...(location.file ? location : { file: base.name })
        });
    }
}
/** Undefined if the string is in order. What comes from the pipeline is never quoted. */
function fixFor(string, { options, variables }) {
    const isFromPipeline = isSecret(string);
    const text = stringValue(string);
    const parts = [text, ...options.variables.map(({ name }) => String(variables[name]))];
    if (isFromPipeline && parts.some(part => parseMacroName(part) !== undefined && text.includes(part))) {
        return 'Define the pipeline variable.';
    }
    const [token] = options['token-pattern'].findIn(text);
    if (!token)
        return undefined;
    if (isFromPipeline && string.source.origin?.source.name)
        return "Fill the variable's own value before this step.";
    if (token.name === ENVIRONMENT)
        return 'Name the environment in environments.';
    // With variables, a token of the files that is not filled is already an error.
    if (toLocation(string).file && options.variables.length > 0)
        return undefined;
    return `List ${isFromPipeline ? 'its name' : quote(token.name)} in variables.`;
}

;// CONCATENATED MODULE: ./src/transform/advice/vocabulary.ts


const vocabulary_MAX_EDITS = 2;
const GRAM = 3;
/** An edit spoils at most `GRAM` of a word's grams. So a word within reach shares one of any this many. */
const TRIGRAMS_TO_SEARCH = vocabulary_MAX_EDITS * GRAM + 1;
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
    /** None if the word itself is there. It must have five letters or more. */
    withinTwoEdits(letters, isWanted = () => true) {
        if (this.known.has(letters))
            return undefined;
        const isNear = (word) => isWanted(word.entry) && (0,mod/* distance */.Io)(word.letters, letters) <= vocabulary_MAX_EDITS;
        for (const candidates of this.candidatesFor(letters)) {
            const word = candidates.find(isNear);
            if (word)
                return word.entry;
        }
        return undefined;
    }
    /** The words that share one of its rarest grams. */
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
/** With the padding, five letters give seven. */
function splitTrigrams(letters) {
    const padded = `\0\0${letters}\0\0`;
    return Array.from({ length: letters.length + GRAM - 1 }, (_, start) => padded.slice(start, start + GRAM));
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
    const targets = findByAnySeparator(editor.root, line.path, editor.keyCase);
    const [first, second] = targets;
    if (!first) {
        return line.path.includes('*')
            ? matchesAt(editor.locate(editor.root, asColonPath(line.path), line), editor, line)
            : [];
    }
    if (second) {
        const paths = formatList([...new Set(targets.map(({ path }) => editor.secrets.quote(path)))]);
        editor.report('ambiguous', first, line, `${quote(line.path)} could mean ${paths}. Write the path with colons.`);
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

;// CONCATENATED MODULE: ./src/transform/injection/set-and-remove.ts











const JSON_FIXES = {
    array: 'Give the value as a JSON array, such as ["a", "b"].',
    object: 'Name a setting inside it, or give the value as a JSON object.'
};
/** Writes the value in each file that has the key, or adds it if there is only one base. */
function applySet({ editors, bases }, assignment, tokenSources, report) {
    const lookup = lookUp(editors, assignment);
    for (const { editor, target } of lookup.hits)
        replaceValue(editor, target, assignment, tokenSources);
    const only = lookup.misses.find(({ editor }) => bases.includes(editor));
    if (!only)
        return;
    const { input, path } = assignment;
    if (/:(\s|\/\/)/.test(path)) {
        // All before the first "=" was taken for the path, so a part of the value is in it.
        report({ code: 'input', message: `${input} is written like YAML. Write Path=value, with "=" right after the path.` });
    }
    else if (lookup.misses.some(({ target }) => isAtWildcard(target, false))) {
        const message = `${quote(path)}, from ${input}, matches nothing. Correct the path.`;
        report({ code: 'missing-target', path: [path], message });
    }
    else if (bases.length > 1) {
        const problem = `${quote(path)}, from ${input}, is in none of the ${count(bases.length, 'base')}.`;
        report({ code: 'ambiguous', message: `${problem} ${bestHint(lookup) ?? 'Add the key to the base that needs it.'}` });
    }
    else {
        add(only.editor, placeNewKey(only.editor, only.target, assignment), assignment, tokenSources);
    }
}
/** Removes the setting from each of an environment's bases that has it. */
function applyRemove(editors, line, report) {
    const lookup = lookUp(editors, line);
    for (const { editor, target } of lookup.hits)
        editor.remove(target, line);
    if (lookup.misses.length === 0)
        return;
    const message = `${quote(line.path)}, from ${line.input}, does not exist. ${bestHint(lookup) ?? 'Correct the path.'}`;
    report({ code: 'nothing-to-remove', path: [line.path], message });
}
function replaceValue(editor, target, assignment, tokenSources) {
    const { isText, value } = assignment;
    const current = target.value;
    const filled = fillTokens(assignment, tokenSources, editor, target);
    const fix = isText && isContainer(current) ? JSON_FIXES[current.kind] : undefined;
    if (tokenSources.some(({ pattern }) => pattern.asToken(value)?.isTyped))
        editor.overwrite(target, filled, assignment);
    else
        editor.replace(target, isText ? convertToType(current, filled) : filled, assignment, fix);
    editor.secrets.add(target, 'whole');
}
function fillTokens(line, tokenSources, editor, target) {
    return tokenSources.reduce((value, tokenValues) => fillValue(value, tokenValues, { editor, target, cause: line }), line.value);
}
/** Text stays a string, unless it spells another value of the type that is there. */
function convertToType(current, value) {
    const text = value.kind === 'string' ? stringValue(value) : '';
    if (current.kind === 'number' && (0,decimal/* isJsonNumber */.OD)(text))
        return parseValue(text, value.source);
    if (current.kind === 'boolean' && /^(true|false)$/i.test(text))
        return parseValue(text.toLowerCase(), value.source);
    const json = isContainer(current) ? (0,diagnostics_problem/* attemptSilently */.Ud)(() => parseValue(text.trim(), value.source)) : undefined;
    return json?.kind === current.kind && !containsDirective(json) ? json : value;
}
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
    // In a variable's name, "__" always separates, as it does for .NET.
    const nested = variable === undefined ? asWritten : locate(editor.root, path.replaceAll('__', ':'), editor.keyCase);
    return nested.kind === 'missing' ? nested : asWritten;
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
    const isFlat = draft.entries.every(({ value }) => !isContainer(value)) && draft.entries.some(({ key }) => key.includes(':'));
    return isFlat || draft.named(firstParent, false, 1).length > 0;
}

;// CONCATENATED MODULE: ./src/transform/injection/named-variables.ts











/** The entry of `set-from-env` that stands for every variable that names a setting. */
const ANY_VARIABLE = '*';
function namedVariable(name, { value, isOptional }, isListed) {
    return {
        input: `variable ${name}`,
        variable: name,
        path: name,
        value: parseValue(JSON.stringify(value), { isSecret: true, isVerbatim: true }),
        isText: true,
        isListed,
        isEmpty: value === '',
        isOptional
    };
}
/** The same text for a setting's path and for every name that may stand for it. */
function looseName(path) {
    return (0,ordinal/* foldCase */.SP)(asColonPath(path));
}
/** The variables of `set-from-env`. Each is applied as a line of `set` would be. */
class NamedVariables {
    constructor(all) {
        /** Those under `*`, by `looseName`. Every section on the way to one is a key too. */
        this.byName = new Map();
        /** The same keys are in every environment. */
        this.looseKeys = new Map();
        // A section comes before the settings inside it, whatever order the process has them in.
        const sorted = all.toSorted((a, b) => (0,ordinal/* compareOrdinal */.XZ)(looseName(a.path), looseName(b.path)) || (0,ordinal/* compareOrdinal */.XZ)(a.path, b.path));
        this.order = new Map(sorted.map((variable, index) => [variable, index]));
        this.listed = all.filter(({ isListed }) => isListed);
        for (const variable of all.filter(({ isListed }) => !isListed)) {
            for (const section of pathsLeadingTo(looseName(variable.path)))
                cached(this.byName, section, () => []);
            addTo(this.byName, looseName(variable.path), variable);
        }
    }
    apply(files, report) {
        const editorsFor = new Map(this.listed.map(variable => [variable, [...files.editors]]));
        for (const editor of files.editors) {
            for (const variable of new Set(this.findCandidates(editor.root.value, '')))
                addTo(editorsFor, variable, editor);
        }
        const writers = new Map();
        const inOrder = [...editorsFor].sort(([a], [b]) => (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0));
        for (const [variable, editors] of inOrder) {
            const editsBefore = editors.map(({ edits }) => edits.length);
            applyVariable(variable, { ...files, editors }, report);
            editors.forEach((editor, index) => checkConflicts(variable, editor, editor.edits.slice(editsBefore[index]), writers));
        }
    }
    /** The variables that may name a setting in `section`. Looking up each of a thousand in each file would be slow. */
    findCandidates(section, prefix) {
        const found = [];
        if (!isContainer(section) || this.byName.size === 0)
            return found;
        section.entries.forEach((entry, index) => {
            const key = String(stepTo(section, entry, index));
            const name = prefix + cached(this.looseKeys, key, () => looseName(key));
            const variables = this.byName.get(name);
            if (variables)
                found.push(...variables, ...this.findCandidates(entry.value, `${name}:`));
        });
        return found;
    }
}
function applyVariable(variable, files, report) {
    const { isListed, isEmpty, isOptional } = variable;
    if (isListed && !isEmpty)
        return applySet(files, variable, [], report);
    const { hits } = lookUp(files.editors, variable);
    for (const { editor, target } of hits) {
        editor.filled.add(variable.variable);
        if (!isEmpty)
            replaceValue(editor, target, variable, []);
    }
    if (!isEmpty || isOptional || (!isListed && hits.length === 0))
        return;
    const problem = `set-from-env needs the variable ${quote(variable.variable)}, which is empty or not set.`;
    report({ code: 'missing-variable', message: `${problem} ${MISSING_VARIABLE_FIX}` });
}
/** `writers` has the variable that has last written each setting. */
function checkConflicts(variable, editor, edits, writers) {
    for (const edit of edits) {
        editor.filled.add(variable.variable);
        const other = writers.get(edit.entry);
        writers.set(edit.entry, variable);
        if (!other || haveSameText(other.value, variable.value))
            continue;
        const names = `${quote(other.variable)} and ${quote(variable.variable)}`;
        editor.reportSetting('ambiguous', edit, variable, `gets different values from the variables ${names}. Remove one of them.`);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/building/set-from-env.ts






/** Azure's agent gives every step this variable, with its dot. */
const AGENT_VARIABLE = /^agent\.jobstatus$/i;
/** The variables that `set-from-env` may apply: the listed ones, and under `*` those with two or more parts. */
function readNamedVariables({ options, variables }) {
    const entries = options['set-from-env'];
    const listed = entries.filter(({ name }) => name !== ANY_VARIABLE);
    const any = entries.find(({ name }) => name === ANY_VARIABLE);
    // Windows ignores the case of a variable's name, and may list it in another spelling.
    const isListed = (name) => listed.some(one => (0,ordinal/* foldCase */.SP)(one.name) === (0,ordinal/* foldCase */.SP)(name) && variables[one.name] === variables[name]);
    const found = any ? Object.keys(variables).filter(name => hasSeveralParts(name) && !isListed(name)) : [];
    const read = (name, isOptional) => ({ value: readVariable(name, variables), isOptional });
    return [
        ...listed.map(({ name, isOptional }) => namedVariable(name, read(name, isOptional), true)),
        ...found.map(name => namedVariable(name, read(name, any?.isOptional ?? false), false))
    ];
}
/** So that PATH, USER or GITHUB_TOKEN never changes a setting. */
function hasSeveralParts(name) {
    const parts = name.split(/\.|__|:/);
    return parts.length > 1 && !parts.includes('') && !AGENT_VARIABLE.test(name);
}
/** A line for the log for each setting that a variable has set. */
function describeNamedVariables(outputs, { 'set-from-env': entries }) {
    if (entries.length === 0)
        return [];
    const pairs = new Map();
    for (const { editor } of outputs) {
        for (const { cause, path } of editor.edits) {
            const variable = 'input' in cause ? cause.variable : undefined;
            if (variable === undefined)
                continue;
            const describe = () => `${editor.secrets.subject(path)} is set from the variable ${quote(variable)}.`;
            cached(pairs, `${variable}\0${colonPath(path)}`, describe);
        }
    }
    return [...new Set(pairs.values())];
}

;// CONCATENATED MODULE: ./src/pipeline/checks/delivery/unused-variables.ts













const OTHER_PATTERNS = ['#{NAME}#', '#{NAME}', '${NAME}', '$(NAME)', '{{NAME}}', '__NAME__', '%NAME%'];
/** `unused-variable`: a listed variable fills nothing. */
function checkUnusedVariables(plan, outputs, { options, report }) {
    const pattern = options['token-pattern'];
    for (const { name } of options.variables) {
        if (outputs.some(({ editor }) => editor.filled.has(name)))
            continue;
        const findDamaged = pattern.damagedTokenFinder([name]);
        const mentions = outputs.flatMap(({ editor }) => findMentions(name, editor.root.value));
        // That is `unfilled-token`, which has the fix.
        if (mentions.some(setting => findDamaged(typedText(setting)).length > 0))
            continue;
        const advice = findInUneditedFile(name, plan, options) ??
            findInOtherPattern(name, mentions) ??
            findNamedSetting(name, outputs) ?? { message: `Write ${quote(pattern.spell(name))} where it belongs.` };
        const message = `The variable ${quote(name)} is listed, but fills nothing. ${advice.message}`;
        report({ ...advice, code: 'unused-variable', message });
    }
}
/** The values that have the variable's name in them. */
function findMentions(name, root) {
    return listLeaves(root, ({ value }) => !('source' in value) || rawText(value).includes(name));
}
function findInUneditedFile(name, plan, options) {
    const pattern = options['token-pattern'];
    const findDamaged = pattern.damagedTokenFinder([name]);
    const hasToken = (text) => pattern.findIn(text).some(token => token.name === name) || findDamaged(text).length > 0;
    for (const named of findUneditedFiles(plan, options)) {
        const root = named.file.read(diagnostics_problem/* ignore */.Xe)?.root;
        const setting = root && findMentions(name, root).find(one => hasToken(typedText(one)));
        if (!setting)
            continue;
        const problem = `Its token is in ${quote(named.file.name)}, which the run does not edit.`;
        const message = `${problem} ${howToReach(named, plan, options)}`;
        return { message, path: setting.path, isCertain: true, ...toLocation(setting.entry?.span) };
    }
    return undefined;
}
/** In place, the files beside the bases that the app may load, and that are neither edited nor applied. */
function findUneditedFiles({ sources, environments }, { kind }) {
    if (kind.target !== 'in-place')
        return [];
    const used = new Set(allOutputs(environments).flatMap(({ base, transforms }) => [base, ...transforms]));
    const siblings = sources.families
        .flatMap(family => family.siblings)
        .filter(sibling => mayBeLoaded(sibling, kind.environment) || sibling.certainty() === 'suspect');
    const components = [
        ...sources.unbuilt.map(({ base }) => base),
        ...sources.others.filter(({ stem }) => isPrivateName(stem))
    ];
    return [...siblings, ...components.map(file => namedFile(file, ''))].filter(({ file }) => !used.has(file));
}
function howToReach(named, { environments }, options) {
    if (environments[0]?.name !== '')
        return 'Move the setting to the base or to the transform.';
    return named.file.hasDirectives() ? howToApply(named, options) : howToEdit(named.file);
}
/** Users of variable-substitution list a setting's path here, and expect it to be set. */
function findNamedSetting(name, outputs) {
    const hasSetting = ({ editor }) => findByAnySeparator(editor.root, name, 'insensitive').some(({ path }) => editor.secrets.canName(path));
    const message = 'It is named like a setting. To set that, list it in set-from-env and not in variables.';
    return outputs.some(hasSetting) ? { message } : undefined;
}
function findInOtherPattern(name, mentions) {
    for (const { value, path } of mentions) {
        if (value.kind !== 'string' || isSecret(value))
            continue;
        const pattern = OTHER_PATTERNS.find(one => stringValue(value).includes(one.replace('NAME', () => name)));
        if (!pattern)
            continue;
        return { message: `To fill ${quotePath(path)}, set token-pattern to ${quote(pattern)}.`, path, ...toLocation(value) };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/pipeline/checks/delivery/unmatched-variables.ts













/** The nearest setting is looked for among this many of a section. */
const unmatched_variables_MAX_CANDIDATES = 1000;
const AZURE_PREDEFINED = /^(AGENT|BUILD|COMMON|ENVIRONMENT|PIPELINE|RELEASE|RESOURCES|STRATEGY|SYSTEM|TASK|TF)_/;
/** Under `set-from-env: '*'`, a variable that seems to be meant for a setting names none, or no variable names one. */
function checkUnmatchedVariables(plan, outputs, context) {
    const { options, variables, report } = context;
    const listed = new Set(options['set-from-env'].map(({ name }) => (0,ordinal/* foldCase */.SP)(name)));
    if (!listed.has(ANY_VARIABLE))
        return;
    const used = new Set(outputs.flatMap(({ editor }) => [...editor.filled]).map(ordinal/* foldCase */.SP));
    const unused = Object.keys(variables).filter(name => !used.has((0,ordinal/* foldCase */.SP)(name)) && !listed.has((0,ordinal/* foldCase */.SP)(name)));
    const suspects = unused.filter(name => hasSeveralParts(name) || hasLostSeparator(name, context));
    const problems = suspects.length > 0 ? explainAll(suspects.sort(ordinal/* compareOrdinal */.XZ), plan, outputs, options) : [];
    problems.forEach(report);
    if (problems.length > 0 || [...used].some(hasSeveralParts))
        return;
    const problem = 'set-from-env has *, but no variable is named like a setting.';
    report({ code: 'unused-variable', message: `${problem} Pass one with env, under a name such as Section__Key.` });
}
/** Azure Pipelines passes Db.Host as DB_HOST. Elsewhere a name in capitals, such as JAVA_HOME, is for other programs. */
function hasLostSeparator(name, { variables }) {
    const isMixedCase = /[a-z]/.test(name) && /[A-Z]/.test(name);
    return name.includes('_') && (isMixedCase || (isAzurePipelines(variables) && !AZURE_PREDEFINED.test(name)));
}
function explainAll(names, plan, outputs, options) {
    const settings = new SettingIndex(outputs);
    const inUneditedFiles = new Map(findUneditedFiles(plan, options).flatMap(named => {
        const root = named.file.read(diagnostics_problem/* ignore */.Xe)?.root;
        return (root ? listLeaves(root) : []).map(({ path }) => [looseName(colonPath(path)), named]);
    }));
    return names.flatMap((name) => {
        const variable = `The variable ${quote(name)}`;
        const unedited = hasSeveralParts(name) ? inUneditedFiles.get(looseName(name)) : undefined;
        if (unedited) {
            const problem = `${variable} names a setting of ${quote(unedited.file.name)}, which the run does not edit.`;
            const message = `${problem} ${howToReach(unedited, plan, options)}`;
            return { code: 'unused-variable', file: unedited.file.name, isCertain: true, message };
        }
        const nearest = hasSeveralParts(name) ? settings.findNearest(name) : settings.findWithUnderscores(name);
        if (!nearest)
            return [];
        const fix = looseName(colonPath(nearest)) === looseName(name)
            ? 'The result does not have it. Remove the variable.'
            : `Did you mean ${quote(nearest.join(name.includes('.') ? '.' : '__'))}?`;
        return { code: 'near-miss', path: [asColonPath(name)], message: `${variable} names no setting. ${fix}` };
    });
}
/** The paths that the files have, indexed so that a variable is never compared with all of them. */
class SettingIndex {
    constructor(outputs) {
        this.bySection = new Map();
        this.byTail = new Map();
        this.byUnderscores = new Map();
        this.vocabulary = new Vocabulary();
        const bases = new Set(outputs.map(({ editor }) => editor.base));
        const added = outputs.flatMap(({ editor }) => editor.edits.filter(({ kind, cause }) => kind === 'added' && !('input' in cause)));
        const settings = [
            ...[...bases].flatMap(base => listDescendants(rootSetting(base))),
            ...added.flatMap(({ path, after }) => (after ? [{ path }, ...listDescendants({ path, value: after })] : []))
        ];
        for (const [text, path] of new Map(settings.map(({ path }) => [colonPath(path), path]))) {
            const name = looseName(text);
            if (!name.includes(':'))
                continue;
            addTo(this.bySection, firstSegment(name), path);
            this.byTail.set(name.slice(name.indexOf(':') + 1), path);
            this.byUnderscores.set(name.replaceAll(':', '_'), path);
            this.vocabulary.add(name, path);
        }
    }
    /** Undefined if the name is not meant for these settings at all. */
    findNearest(variable) {
        const name = looseName(variable);
        const misspelled = name.length >= 5 ? this.vocabulary.withinTwoEdits(name) : undefined;
        const meant = misspelled ?? this.byTail.get(name) ?? this.findWithUnderscores(variable);
        if (meant)
            return meant;
        const candidates = this.bySection.get(firstSegment(name))?.slice(0, unmatched_variables_MAX_CANDIDATES) ?? [];
        const byDistance = maps_groupBy(candidates, path => (0,mod/* distance */.Io)(name, looseName(colonPath(path))));
        return byDistance.get(Math.min(...byDistance.keys()))?.[0];
    }
    findWithUnderscores(variable) {
        return this.byUnderscores.get(looseName(variable).replaceAll(':', '_'));
    }
}

;// CONCATENATED MODULE: ./src/pipeline/checks/delivery/delivery.ts








/** Checks the result as the app will load it, so that a run without problems means that the app gets its settings. */
function checkDelivery(plan, result, context) {
    const { outputs, cleared, emptied, missedFiles } = result;
    const overlays = findOverlays(plan.sources, outputs, context.options);
    const loaded = overlays.filter(({ file }) => !cleared.has(file.absolute));
    // Does every value that the run writes or removes reach the app?
    for (const overlay of loaded)
        checkOverrides(overlay, context);
    checkServiceWorkers([...outputs.map(({ write }) => write), ...emptied], context);
    // Is a token left in what the app loads?
    checkTokens(outputs, loaded, context);
    // Does every variable reach a setting? That is not known if a file could not be read.
    if (outputs.length === allOutputs(plan.environments).length) {
        checkUnusedVariables(plan, outputs, context);
        checkUnmatchedVariables(plan, outputs, context);
    }
    // Was every file with directives applied?
    for (const { problem } of missedFiles)
        context.report(problem);
    for (const overlay of overlays)
        checkProductionFile(overlay, cleared.has(overlay.file.absolute), context);
}

;// CONCATENATED MODULE: ./src/compare/previous-problems.ts





/** Runs the checks of a build on the touched bases of the previous revision, and returns what they find. */
function checkPreviousRevision(previous, { shipped }, touchedBases, cleared) {
    if (!previous.plan)
        return [...previous.problems];
    const problems = [...previous.problems, ...shipped.problems];
    const context = { ...previous.context, report: (problem) => void problems.push(problem) };
    const plan = filterOutputs(previous.plan, ({ base }) => touchedBases.has(base.name));
    const planned = new Set(plan.environments.map(({ name }) => name));
    const built = shipped.outputs.filter(({ environment }) => planned.has(environment));
    const printed = printOutputs(built, context);
    checkOutputs(plan, built, [], context);
    const outputs = Array.from(printed, ([output, bytes]) => ({
        ...output,
        write: { name: output.base.name, realPath: output.base.absolute, bytes }
    }));
    const missedFiles = findMissedFiles(plan, outputs, context.options);
    checkDelivery(plan, { outputs, cleared, emptied: [], missedFiles }, context);
    return problems;
}

;// CONCATENATED MODULE: ./src/json/values/duplicates.ts



/** The duplicate keys by .NET's rule: the same flattened path, ignoring case. Values that are known to have none are skipped. */
function findDuplicates(root, isKnownClean = () => false) {
    const found = [];
    /** `seen` exists only below keys that could lead to the same path, which keeps the usual file cheap. */
    function visit(parent, container, seen) {
        const repeatedHeads = seen || container.kind === 'array' ? undefined : findRepeatedHeads(container);
        const shared = seen ?? (repeatedHeads && new Map());
        container.entries.forEach((entry, index) => {
            const { value } = entry;
            const seenPaths = seen ?? (repeatedHeads?.has(firstSegment(entry.key)) ? shared : undefined);
            if (!seenPaths && (!isContainer(value) || isKnownClean(value)))
                return;
            const setting = childSetting(parent, entry, stepTo(container, entry, index));
            if (isContainer(value) && hasChildren(value))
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

;// CONCATENATED MODULE: ./src/transform/editing/duplicate-keys.ts







const duplicatesByBase = new WeakMap();
function findDuplicateKeys({ base, root, edits, secrets }) {
    const inherited = cached(duplicatesByBase, base, () => new Set(findDuplicates(base).map(({ second }) => settingName(second.path))));
    if (inherited.size === 0 && !edits.some(bringsKeys))
        return [];
    // Filling a token cannot be refused, so blaming it would repeat the work forever.
    const suspects = edits.filter(edit => bringsKeys(edit) && !isFilling(edit));
    const isKnownClean = (node) => inherited.size === 0 && 'source' in node && node.source === base.source;
    const editIndexes = new Map(suspects.map(({ entry }, turn) => [entry, turn]));
    return findDuplicates(root.value, isKnownClean).map(({ first, second }) => {
        const { path, entry } = second;
        const trail = [...entriesLeadingTo(first), ...entriesLeadingTo(second)];
        // The culprit is the last edit that gave either of the two its path. Renaming a parent of both did not.
        const editIndex = (one) => {
            const turn = editIndexes.get(one) ?? -1;
            return suspects[turn]?.kind === 'renamed' && trail.indexOf(one) !== trail.lastIndexOf(one) ? -1 : turn;
        };
        const culprit = inherited.has(settingName(path)) ? undefined : suspects[Math.max(...trail.map(editIndex))]?.cause;
        const problem = `${secrets.subject(path)} ${culprit ? 'would be' : 'is'} a duplicate key, because .NET ignores case and reads "A:B" as B inside A.`;
        if (!culprit) {
            return {
                problem: {
                    code: 'duplicate-key',
                    path,
                    message: `${problem} .NET refuses the file. Keep only one.`,
                    ...toLocation(entry?.span)
                }
            };
        }
        return {
            culprit,
            problem: problemAt(culprit, base, { code: 'already-exists', path, message: `${problem} Change the existing one.` })
        };
    });
}
function bringsKeys({ kind, after }) {
    return kind === 'added' || kind === 'renamed' || (kind === 'replaced' && after !== undefined && isContainer(after));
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
        const wanted = readings(key).map(ordinal/* foldCase */.SP);
        let best;
        for (const entry of object.entries) {
            if (entry.key.length > MAX_KEY_LENGTH)
                continue;
            for (const reading of wanted) {
                const edits = (0,mod/* distance */.Io)(reading, (0,ordinal/* foldCase */.SP)(entry.key));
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
/** A key with colons may be a path whose first segment is the mistyped one. */
function readings(key) {
    const colon = key.indexOf(':');
    return (colon > 0 ? [key, key.slice(0, colon)] : [key]).filter(reading => reading.length <= MAX_KEY_LENGTH);
}
function withoutDigits(key) {
    return (0,ordinal/* foldCase */.SP)(key).replace(/\d/g, '');
}

;// CONCATENATED MODULE: ./src/transform/advice/advisor.ts








/** A key that is in more places than this does not tell which one was meant. */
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
        const otherwise = this.withOtherSeparators(target);
        const nearest = this.pathIntoSection(target) ?? this.nearestKey(target);
        // A similar key that does not lead to the rest of the path is a worse guess than a setting that was moved.
        const leadsOn = nearest && (!target.key.includes(':') || settingAt(this.base, nearest));
        const meant = otherwise?.path ?? (leadsOn ? nearest : (this.elsewhere(target) ?? nearest));
        if (!meant)
            return undefined;
        const isSibling = !otherwise && !target.key.includes(':') && colonPath(meant.slice(0, -1)) === colonPath(path);
        return `Did you mean ${isSibling ? quote(String(meant.at(-1))) : quotePath(meant)}?`;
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
    ambiguity({ path, candidates }, base) {
        const spellings = new Set(candidates.map(({ entry }) => quote(entry.key)));
        return spellings.size > 1 && this.secrets.canName(path)
            ? `${quotePath(path)} could mean ${formatList([...spellings])}. Spell it exactly like one of them.`
            : `${this.secrets.subject(path)} is a duplicate key in ${base}. Keep only one there.`;
    }
    /** Spaces around a key, as in "SET| Url", are as hard to see as a wrong separator. */
    withOtherSeparators({ parent, key }) {
        if (asColonPath(key.trim()) === key)
            return undefined;
        return findByAnySeparator(parent, key.trim(), this.keyCase).find(({ path }) => this.secrets.canName(path));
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
    return isInside ? quote(verb + colonPath(path.slice(depth))) : `${quote(verb + colonPath(path))} at the top level`;
}
function settingsByKey(base) {
    const paths = () => listDescendants(rootSetting(base)).map(({ path }) => path);
    return cached(keyIndexes, base, () => maps_groupBy(paths(), path => settingName(path.slice(-1))));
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
    /** The path of the step between `from` and `target` that counts items at or after one that the same author has removed. */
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

;// CONCATENATED MODULE: ./src/transform/editing/editor.ts










/** One output in the making. Every edit goes through here, so each is checked and recorded in the same way. */
class Editor {
    constructor(base, options) {
        this.base = base;
        this.options = options;
        this.edits = [];
        this.secrets = new SecretPaths();
        /** The names of the variables that have filled a token, or named a setting. */
        this.filled = new Set();
        /** By `settingName`, the values that an overlay leaves under the name of a section. .NET keeps both; JSON cannot. */
        this.valuesBesideSections = new Map();
        this.shifts = new IndexShifts();
        const value = new Draft(base);
        // The top level gets an entry of its own, so that it can be replaced like any value.
        const entry = new DraftEntry('', value, new ParsedEntry(base.source, base.start, base.start, '', base));
        this.root = { value, entry, path: [] };
        this.document = new Found({ value: new Draft({ ...base, kind: 'array', entries: [] }), path: [] }, entry, []);
        this.keyCase = options.keyCase;
        this.advisor = new Advisor(base, this.secrets, this.keyCase);
    }
    /** The edits that have changed something. */
    changes() {
        return this.edits.filter(edit => edit.kind !== 'restated');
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
        if (!this.admits(target, cause))
            return undefined;
        return new Found(target.parent, target.parent.value.append(empty, ...memberKey(target, cause)), target.path);
    }
    /** Puts items before the one at `index`. */
    insert(array, index, items, directive) {
        if (!this.admits(arrayEnd(array), directive))
            return;
        const admitted = items.filter(item => !this.options.refused.has(item));
        const values = admitted.map(({ value }) => value);
        for (const [offset, entry] of array.value.insert(index, values).entries()) {
            this.record('added', found(array, entry, index + offset), admitted[offset] ?? directive, undefined, entry.value);
        }
    }
    /** Adds a key that its author may have taken for one that exists. */
    addCheckingName(target, value, cause) {
        const nearMiss = this.advisor.nearMiss(target);
        // If the same file has the other key too, its author knows the difference.
        if (nearMiss && asParsed(nearMiss.entry.value).source !== cause.source) {
            this.report('new-key', target, cause, `${nearMiss.message} Check the spelling.`);
        }
        this.add(target, value, cause);
    }
    replace(target, value, cause, fix) {
        const before = target.value;
        const changesType = before.kind !== value.kind && this.hasFixedType(before) && this.hasFixedType(value);
        if (changesType && target !== this.document && !this.options.refused.has(cause)) {
            const problem = `${this.secrets.subject(target.path)} changes from ${describeType(before)} to ${describeType(value)}.`;
            const token = isSecret(value) ? undefined : this.options.pattern.asToken(value);
            this.report('type-change', target, cause, `${problem} ${fix ?? `Write ${token ? quote(this.options.pattern.spell(`${token.name}:json`)) : describeType(before)}.`}`);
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
    /** `fix` is given only if no similar key is there. */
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
    }
    /** A typed token may become any type. */
    hasFixedType(value) {
        return value.kind !== 'null' && !this.options.pattern.asToken(value)?.isTyped;
    }
    /** True after reporting that the edit would leave a file without its array. */
    isWholeArray(target, cause) {
        const message = '"$" is the whole file, which must stay an array. To empty it, replace it with [].';
        if (target === this.document)
            this.report('wrong-type', target, cause, message);
        return target === this.document;
    }
    admits(target, cause) {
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

;// CONCATENATED MODULE: ./src/transform/language/overwrites.ts









/**
 * The items of one MATCH that would undo an earlier one, because both match the same items and set the same value.
 * Their author meant two items, and would get one.
 */
function findOverwrites({ verb, fields }, directive, keyCase) {
    if (!fields || !verb.overwrites)
        return [];
    const candidates = listItems(directive).filter(({ value }) => !rewritesField(value, fields));
    const groups = maps_groupBy(candidates, ({ value }) => identify(value, fields, keyCase));
    groups.delete(undefined);
    const message = `This item and an earlier one of ${quote(directive.key)} match the same items. Add a field to MATCH that is different in the two.`;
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
        const innerPath = `${path}:${(0,ordinal/* foldCase */.SP)(directive?.key ?? entry.key)}`;
        const isMerged = !directive || directive.verb.value === 'merged' || directive.fields;
        return isMerged ? mergedWrites(entry.value, innerPath) : [[innerPath, fingerprint(entry.value)]];
    });
    return [[path, value.kind], ...inner];
}
/** An item that changes its own field no longer matches what comes after it. */
function rewritesField(item, fields) {
    const isField = (key) => fields.some(field => (0,ordinal/* foldCase */.SP)(field) === (0,ordinal/* foldCase */.SP)(key ?? ''));
    return isContainer(item) && item.entries.some(entry => isField(asDirective(entry)?.key));
}
function asDirective({ key }) {
    const parsed = parseDirective(key);
    return parsed && 'verb' in parsed ? parsed : undefined;
}

;// CONCATENATED MODULE: ./src/transform/language/compile.ts








const REPEATED = { reason: 'is a duplicate key in this object. Keep only one.' };
function compile(root, keyCase, report) {
    const directives = new Map();
    // The same name is in many sections.
    const parsedNames = new Map();
    function visit(node) {
        if (!isContainer(node))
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
            report(badDirective(entry, `${quote(entry.key)} ${parsed.reason}`));
            return 'faulty';
        }
        const ofValue = valueFaults(parsed, entry);
        const faults = parsed.fields
            ? [...ofValue, ...itemFaults(parsed, entry, keyCase), ...findOverwrites(parsed, entry, keyCase)]
            : ofValue;
        faults.forEach(report);
        if (parsed.verb.value === 'merged')
            visit(entry.value);
        return faults.length > 0 ? 'faulty' : parsed;
    }
    const inputError = checkTopLevel(root);
    if (inputError)
        report(inputError);
    else
        visit(root);
    return { root: inputError ? { ...root, entries: [] } : root, directives };
}
/** Why no part of the file can be a transform. */
function checkTopLevel(root) {
    if (root.kind !== 'object') {
        const message = 'A transform must be an object. To change a base that is an array, write {"REPLACE|$": […]}.';
        return { code: 'syntax', message, ...toLocation(root) };
    }
    const foreign = root.source.text.includes('@') ? findKey(root, isJdtKey) : undefined;
    const fix = 'Apply it with JDT once, and convert the result with derive --from complete.';
    return foreign && badDirective(foreign, `${quote(foreign.key)} belongs to JDT, another transform language. ${fix}`);
}
function valueFaults({ verb, fields }, entry) {
    const { key, value } = entry;
    switch (verb.value) {
        case 'copied':
            return copyFaults(value);
        case 'unused':
            return fields ? copyFaults(value) : [];
        case 'merged':
            // Which of its parts are copied depends on the base.
            return [];
        case 'name': {
            const name = value.kind === 'string' ? stringValue(value) : '';
            if (name !== '' && !name.split(':').some(isDirective))
                return [];
            return [badDirective(entry, `${quote(key)} needs the new name as its value. Write a string without a verb.`)];
        }
    }
}
function itemFaults({ fields }, entry, keyCase) {
    if (!fields)
        return [];
    return listItems(entry).flatMap(item => {
        const lacking = fields.find(field => typeof readField(item.value, field, keyCase) !== 'object');
        if (lacking === undefined)
            return [];
        return badDirective(item, `This item of ${quote(entry.key)} needs exactly one ${quote(lacking)} to match by.`);
    });
}
/** One for each directive in a value that is taken whole, where it would do nothing and reach the output. */
function copyFaults(value) {
    return directivesIn(value).map(entry => {
        const misplaced = `${quote(entry.key)} is inside a value that is copied as it is. Remove the verb.`;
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
    for (const item of listItems(cause)) {
        if (!matchers.every(matcher => matcher.isClear()))
            return;
        const identity = identify(item.value, fields, editor.keyCase) ?? '';
        // Under a wildcard, an item is a condition: the arrays that it does not match are left alone.
        const concerned = isWildcard && !verb.adds ? matchers.filter(matcher => matcher.has(identity)) : matchers;
        for (const matcher of concerned)
            matcher.apply(item, identity);
        if (concerned.length > 0)
            continue;
        const message = `${describeNoMatch(quote(directive.key), fields)} Correct the item; a wildcard appends nothing.`;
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
    /** False after reporting an item of which it cannot be told whether it matches. */
    isClear() {
        const { unclear } = this.index;
        if (!unclear)
            return true;
        const { editor, cause } = this.step;
        editor.reportSetting('ambiguous', unclear, cause, `has a field of this MATCH twice. Keep one in ${editor.base.source.name}.`);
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
    return `No item of ${array} ${fields.length > 0 ? `has this item's ${formatList(fields.map(quote))}` : 'equals this one'}.`;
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
        const problem = `The "*" in ${quotePath(start.path)} matches nothing, so ${quote(start.key)} is added as one key.`;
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
    const hasRouteKeys = ({ value }) => isContainer(value) && value.entries.some(inner => inner.key.startsWith('/'));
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
        if (directive === 'faulty')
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
        const faults = copyFaults(value);
        faults.forEach(this.report);
        return faults.length === 0;
    }
    addPlainKey(target, entry) {
        const meant = guessDirective(entry.key);
        if (!meant?.isUpperCase)
            return this.editor.addCheckingName(target, entry.value, entry);
        this.editor.reportSetting('new-key', target, entry, `has no pipe, so it is added as a key. Write ${quote(meant.name)}.`);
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






const OVERLAY_FIX = 'Set plain-keys: overlay, which applies plain files as .NET does. (To move to transforms later, use derive.)';
/** `plain-keys: ignore`. A plain key only leads the way to the directives inside it. */
function followPlainKeys(interpreter, { root, directives }, howToConvert) {
    const { editor } = interpreter;
    if (directives.size > 0)
        return followKeys(interpreter, editor.root, root);
    const first = root.entries.find(entry => !isSchemaReference(entry));
    if (!first || rejectMisspelledDirectives(interpreter, editor.root, root))
        return;
    const problem = "The file has no directives, so this environment would get the base's values.";
    const mistyped = findKey(root, key => guessDirective(key)?.isUpperCase ?? false);
    const meant = mistyped && guessDirective(mistyped.key);
    const fix = meant ? `Write ${quote(meant.name)}.` : (howToConvert?.(root.source.name) ?? OVERLAY_FIX);
    editor.report('no-directives', editor.root, mistyped ?? first, `${problem} ${fix}`);
}
/** At the top level, this tells a text editor how to check the transform itself. */
function isSchemaReference({ key, value }) {
    return key === '$schema' && value.kind === 'string';
}
function followKeys(interpreter, section, object) {
    const { editor } = interpreter;
    for (const entry of object.entries) {
        if (interpreter.runIfDirective(section, entry) || interpreter.rejectIfMisspelled(section, entry))
            continue;
        if (section.path.length === 0 && isSchemaReference(entry))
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
        const hasStrays = isContainer(value) && rejectMisspelledDirectives(interpreter, inner, value);
        if (target.kind !== 'ambiguous' && interpreter.containsDirective(value)) {
            reportUnreachable(editor, target, entry);
        }
        else if (!hasStrays) {
            const fix = target.kind === 'missing' ? fixForNewKey(editor, target, entry) : `Write ${quote(`REPLACE|${key}`)}.`;
            editor.reportSetting('ignored-key', target, entry, `has no verb, so it is ignored. ${fix}`);
        }
    }
}
/** ADD comes last, because it passes and would leave a setting that was meant at the base's value. */
function fixForNewKey(editor, target, entry) {
    const meant = guessDirective(entry.key);
    if (meant && (meant.isUpperCase || locate(target.parent, meant.key, editor.keyCase).kind !== 'missing')) {
        return `Write ${quote(meant.name)}.`;
    }
    const { advisor } = editor;
    const add = quote(`ADD|${entry.key}`);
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
        ? `Write ${quote(`MERGE|MATCH(Field)|${entry.key}`)} to reach its items.`
        : `Write ${quote(`REPLACE|${entry.key}`)} with the whole new value.`;
    editor.reportSetting('wrong-type', target, entry, `is ${describeType(target.value)}, so the directives inside cannot apply. ${fix}`);
}
function fixForSection({ advisor }, target, entry) {
    const meant = guessDirective(entry.key);
    if (meant?.isUpperCase)
        return `Write ${quote(meant.name)}.`;
    const moved = advisor.elsewhere(target, keysIn(entry.value));
    if (moved)
        return `The base has these keys under ${quotePath(moved)}. Write ${spellFrom(target.parent, moved)}.`;
    return (advisor.hint(target) ??
        'If the base no longer has it, delete this section. If it is new, ADD it without verbs inside.');
}
/** Looks through a part that is not applied for names that were meant as directives. True if there are any. */
function rejectMisspelledDirectives(interpreter, section, container) {
    const verdicts = container.entries.map((entry, index) => {
        if (isDirective(entry.key))
            return false;
        if (interpreter.rejectIfMisspelled(section, entry))
            return true;
        if (!isContainer(entry.value))
            return false;
        const key = container.kind === 'array' ? String(index) : entry.key;
        const target = section && locate(section, key, interpreter.editor.keyCase);
        return rejectMisspelledDirectives(interpreter, target?.kind === 'found' ? enter(target) : undefined, entry.value);
    });
    return verdicts.includes(true);
}

;// CONCATENATED MODULE: ./src/transform/language/overlay.ts





/**
 * `plain-keys: overlay`. The output holds what .NET would load from both files. To .NET a setting is its flattened
 * path, however the two files nest it, so every key is looked up by that path from the top, and ignoring case.
 */
function overlayPlainKeys(interpreter, { root }) {
    interpreter.warnOfDuplicateKeys(root, []);
    overlayChildren(interpreter, root, '', interpreter.editor.root);
}
/** `section` is where directives act; there is none if it exists only as flat keys. */
function overlayChildren(interpreter, overlay, prefix, section) {
    overlay.entries.forEach((entry, index) => {
        if (section && interpreter.runIfDirective(section, entry))
            return;
        overlayEntry(interpreter, entry, `${prefix}${stepTo(overlay, entry, index)}`);
    });
}
function overlayEntry(interpreter, entry, path) {
    const { editor } = interpreter;
    const { value } = entry;
    const target = targetFor(interpreter, entry, path);
    if (!target)
        return;
    if (!hasChildren(value))
        editor.checkIndexes(editor.root, target, entry);
    if (target.kind === 'found' &&
        (hasChildren(target.value) || (isContainer(value) && target.value.kind === value.kind))) {
        warnOfStaleItems(interpreter, target, entry);
        if (!hasChildren(value))
            keepBesideSection(editor, target, entry);
        if (isContainer(value))
            overlayChildren(interpreter, value, `${colonPath(target.path)}:`, enter(target));
    }
    else if (interpreter.containsDirective(value)) {
        reportUnreachable(editor, target, entry);
    }
    else if (interpreter.canCopy(value)) {
        if (isContainer(value) && meetsFlatKeys(editor, value, path))
            overlayChildren(interpreter, value, `${path}:`);
        else if (target.kind === 'found')
            replace(interpreter, target, entry);
        else
            interpreter.addPlainKey(target, entry);
    }
}
function replace({ editor, isLoadedByDotnet }, target, entry) {
    if (hasChildren(entry.value))
        keepBesideSection(editor, target, target.entry);
    const loss = hasChildren(entry.value) && isValue(target.value) ? `${describeLoss("the base's value")} ` : '';
    const fix = isLoadedByDotnet || isContainer(entry.value) ? `${loss}Use the same type here and in the base.` : undefined;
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
    return !isContainer(node) && node.kind !== 'null';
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
    const isSection = hasChildren(entry.value);
    const targets = locateAll(editor.root, path);
    const alike = targets.filter(target => target.kind === 'found' && hasChildren(target.value) === isSection);
    const mustBeOne = !isSection || interpreter.containsDirective(entry.value);
    if (alike.length > 1 && mustBeOne)
        return editor.locate(editor.root, path, entry);
    // Only an array at the top has no room for a flat key. Adding there says why.
    return alike[0] ?? targets.find(target => target.kind === 'found' || hasRoom(target)) ?? targets[0];
}
/** Whether a part of a section that is not there exists all the same, under a key such as "Section:Part". */
function meetsFlatKeys(editor, section, path) {
    return section.entries.some((entry, index) => {
        const inner = `${path}:${stepTo(section, entry, index)}`;
        if (locateAll(editor.root, inner).some(({ kind }) => kind === 'found'))
            return true;
        return isContainer(entry.value) && meetsFlatKeys(editor, entry.value, inner);
    });
}
/** .NET never clears a section, which surprises people who expect the overlay's value to replace it. */
function warnOfStaleItems({ editor, isLoadedByDotnet }, { value: present, path }, entry) {
    const given = entry.value;
    if (!isContainer(present) || present.entries.length === 0)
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
    const directive = entry.key === '' ? `${quote(`REPLACE|${colonPath(path)}`)} at the top level` : quote(`REPLACE|${entry.key}`);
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
            if (culprit)
                refused.add(culprit);
            if (culprit)
                report(problem);
            else
                problems.push(problem);
        }
        if (refused.size > refusedBefore)
            continue;
        problems.forEach(report);
        return editors;
    }
}
function edit(environment, inputs, editOptions, refused, report) {
    const { keyCase, tokenValues = { pattern: USUAL_TOKENS, variables: new Map() }, isDryRun = false } = editOptions;
    const names = environmentNameTokens(environment, tokenValues.pattern);
    const editors = inputs.map(({ base, layers, howToConvert }) => {
        const editor = new Editor(base, { keyCase, report, refused, pattern: tokenValues.pattern });
        for (const layer of layers) {
            const interpreter = new Interpreter(editor, layer, report, isDryRun && layer.directives.size === 0);
            if (editOptions.plainKeys === 'overlay')
                overlayPlainKeys(interpreter, layer);
            else
                followPlainKeys(interpreter, layer, howToConvert);
        }
        fillEnvironmentName(editor, names, [base, ...layers.map(({ root }) => root)]);
        if (tokenValues.variables.size > 0)
            fillVariables(editor, tokenValues);
        return editor;
    });
    const reportHere = problem => report({ ...problem, environment });
    const bases = editors.filter((_, index) => !inputs[index]?.isOverlay);
    editOptions.namedVariables?.apply({ editors, bases }, reportHere);
    for (const assignment of editOptions.set ?? []) {
        applySet({ editors, bases }, assignment, [...names, tokenValues], reportHere);
    }
    for (const line of editOptions.remove ?? [])
        applyRemove(editors, line, reportHere);
    return editors;
}

;// CONCATENATED MODULE: ./src/pipeline/building/build.ts








/** Edits the bases in memory. An output whose files cannot be read is reported and left out. */
function build(outputs, context) {
    const { options, report } = context;
    const editOptions = createRecipe(context);
    function buildTogether(environment, group) {
        const inputs = group.flatMap(planned => build_load(planned, options['key-case'], report) ?? []);
        // A key that seems to be in no base may be in the one that could not be read.
        const usable = inputs.length === group.length ? editOptions : { ...editOptions, namedVariables: undefined, set: [], remove: [] };
        const editors = editEnvironment(environment, inputs, usable, report);
        return inputs.flatMap(({ planned }, index) => (editors[index] ? { ...planned, editor: editors[index] } : []));
    }
    // `set` and `remove` look for their keys in all bases. Without them, each transform's tree is freed sooner.
    const needsAllBases = options['set-from-env'].length + options.set.length + options.remove.length > 0;
    return [...maps_groupBy(outputs, ({ environment }) => environment)].flatMap(([environment, group]) => needsAllBases ? buildTogether(environment, group) : group.flatMap(output => buildTogether(environment, [output])));
}
function createRecipe(context) {
    const { options, variables } = context;
    const listed = options.variables.map(({ name, isOptional }) => [name, { value: readVariable(name, variables), isOptional }]);
    return {
        keyCase: options['key-case'],
        plainKeys: options['plain-keys'],
        tokenValues: { pattern: options['token-pattern'], variables: new Map(listed) },
        namedVariables: new NamedVariables(readNamedVariables(context)),
        set: options.set,
        remove: options.remove,
        isDryRun: options.kind.effect === 'dry-run'
    };
}
function readBase(file, report) {
    const content = file.read(report);
    if (content && !content.root)
        report(emptyBase(file.name));
    return content?.root;
}
function build_load(planned, keyCase, report) {
    const { isOverlay } = planned;
    const base = readBase(planned.base, report);
    const layers = planned.transforms.map(file => {
        const content = file.read(report);
        file.release();
        if (content && !content.root)
            report(emptyTransform(file.name));
        return content && (content.root ? [compile(content.root, keyCase, report)] : []);
    });
    if (!base || !layers.every(layer => layer !== undefined))
        return undefined;
    return { planned, base, isOverlay, layers: layers.flat(), howToConvert: file => howToConvert(file, planned.family) };
}
/** Among transforms, a plain file is most likely a new one that was written in the old way. */
function howToConvert(name, { base, transforms }) {
    const plain = transforms.find(({ file }) => file.name === name);
    if (!plain || !transforms.some(({ file }) => file.hasDirectives()))
        return undefined;
    const folder = plain.file.folder === base.folder ? '' : ` --transform-directory ${quote(external_node_path_default().posix.dirname(name))}`;
    const command = `settings-transform derive --from overlay ${quote(base.name)}${folder} --environments ${plain.environment} --in-place`;
    return `Convert it like the others: ${command}`;
}

;// CONCATENATED MODULE: ./src/compare/rebuild.ts


/** Some outputs of one revision, built again for a comparison. */
class Rebuild {
    constructor(planned, context) {
        /** Those of the build without values from the pipeline. */
        this.problems = [];
        const { options } = context;
        const report = problem => this.problems.push(problem);
        const outputs = build(planned, { ...context, options: { ...options, ...NO_PIPELINE_EDITS }, report });
        this.shipped = hasPipelineEdits(options) ? buildQuietly(planned, context) : { outputs, problems: this.problems };
        this.compared = new Map(outputs.map(output => [outputKey(output.environment, output.base.name), output]));
        this.secrets = new Map(this.shipped.outputs.map(one => [outputKey(one.environment, one.base.name), one.editor.secrets]));
    }
    /** The output without values from the pipeline, and the places that get such values. */
    find(environment, base) {
        if (environment === undefined || base === undefined)
            return {};
        return {
            output: this.compared.get(outputKey(environment, base)),
            secrets: this.secrets.get(outputKey(environment, base))
        };
    }
}
function buildQuietly(planned, context) {
    const problems = [];
    return { outputs: build(planned, { ...context, report: problem => problems.push(problem) }), problems };
}
function outputKey(environment, base) {
    return `${environment}/${base}`;
}

;// CONCATENATED MODULE: ./src/compare/comparison.ts









/** Undefined if the previous revision does not build, which has then been reported. `cleared` is what `prune` takes. */
function compareRevisions(previous, plan, cleared, context) {
    const { pairs, productionWithoutFile } = pairEnvironments(previous.plan, plan, context.options);
    const allPairs = productionWithoutFile ? [productionWithoutFile, ...pairs] : pairs;
    const touched = new Map(allPairs.map(pair => [pair, findTouchedOutputs(pair)]));
    const touchedOutputs = [...touched.values()].flat();
    const touchedBases = new Set(touchedOutputs.map(({ base }) => base.name));
    const rebuilds = rebuildBothSides(allPairs, touchedBases, previous, plan, context);
    // With no environment, nothing else has looked at the bases.
    if (plan.environments.length === 0)
        rebuilds.current.problems.forEach(context.report);
    if (reportIfBroken(previous, rebuilds.previous, context))
        return undefined;
    const compared = [...touched].map(([pair, outputs]) => ({ pair, ...compareEnvironment(pair, outputs, rebuilds) }));
    // Production that has lost its file is reviewed once, against the bases alone.
    const isReviewedAlready = ({ before, after }) => !after && before === productionWithoutFile?.before;
    const outputs = compared.flatMap(({ pair, outputs }) => (isReviewedAlready(pair) ? [] : outputs));
    let problems;
    return {
        previous,
        plan,
        environments: compared.flatMap(({ pair, environment }) => (pair === productionWithoutFile ? [] : environment)),
        productionWithoutFile: compared.find(({ pair }) => pair === productionWithoutFile)?.environment,
        outputs,
        touchedBases,
        previousProblems: () => (problems ??= checkPreviousRevision(previous, rebuilds.previous, touchedBases, cleared)),
        ...findChangedFiles(previous, plan, { touchedOutputs, outputs }, context)
    };
}
function rebuildBothSides(pairs, touchedBases, previous, plan, context) {
    const touchedIn = (environments) => [...new Map(environments.map(one => [one?.name, one])).values()]
        .flatMap(environment => environment?.files ?? [])
        .filter(({ base }) => touchedBases.has(base.name));
    // The base alone stands in for the side that a new or deleted environment lacks.
    const standIn = pairs.some(({ before, after }) => !before || !after) ? withoutTransforms(plan.sources) : undefined;
    const earlier = touchedIn(pairs.map(({ before }) => before));
    const later = touchedIn([standIn, ...pairs.map(({ after }) => after)]);
    const basesIn = (outputs) => [...new Set(outputs.map(({ base }) => base))];
    const previousBases = previous.plan?.sources.families.flatMap(({ base }) => (touchedBases.has(base.name) ? base : []));
    const isReadable = (output) => findLockedFiles(output).length === 0;
    return {
        bases: pairBases([...new Set([...(previousBases ?? []), ...basesIn(earlier)])], basesIn(later)),
        previous: new Rebuild(earlier.filter(isReadable), previous.context),
        current: new Rebuild(later.filter(isReadable), context)
    };
}
function reportIfBroken(previous, rebuild, { options, report }) {
    // That a folder, a base or an environment was not there yet is a result, not a failure.
    const failure = [...previous.problems, ...rebuild.problems].find(problem => problem.code !== 'no-files' && problem.code !== 'skipped-file' && decideLevel(problem, options) === 'error');
    if (!failure)
        return false;
    const cause = failure.code + (failure.file ? ` in ${quote(formatLocation(failure))}` : '');
    const problem = `The settings at ${quote(previous.revision)} do not build (${cause}), so every environment counts as affected.`;
    report({ code: 'no-comparison', message: `${problem} Review the changed files yourself.` });
    return true;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/files/checkout-advice.ts

/** How to get more of the repository, in the words of the CI system that is running. */
function checkoutWords() {
    return isAzurePipelines(process.env)
        ? { step: 'the checkout step', depth: 'fetchDepth', filter: 'fetchFilter' }
        : { step: 'actions/checkout', depth: 'fetch-depth', filter: 'filter' };
}
function howToFetchHistory() {
    const { step, depth } = checkoutWords();
    return `Give ${step} ${depth}: 0.`;
}

;// CONCATENATED MODULE: ./src/files/git.ts








const git_KINDS = { '120000': 'link', '160000': 'submodule' };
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
        const open = (top) => new Repository(top, workspace.isTrusted && workspace.contains(top));
        const outermost = (top) => {
            const outer = workspace.contains(parentFolder(top)) && findTop(parentFolder(top));
            const isSubmodule = outer &&
                open(outer)
                    .runForText(['ls-files', '--stage', '--', `:(literal,icase)${below(outer, top).replaceAll((external_node_path_default()).sep, '/')}`])
                    .startsWith('160000');
            return isSubmodule ? outermost(outer) : open(top);
        };
        const top = process.env.GIT_WORK_TREE
            ? workspace.files.realPath(workspace.spelling.of(external_node_path_default().resolve(process.env.GIT_WORK_TREE)))
            : findTop(folder);
        if (top)
            return outermost(top);
        const { step, depth } = checkoutWords();
        throw git_inputError(`needs the settings to be in a git repository. Run ${step} first, with ${depth}: 2.`);
    }
    /** The commit's id. As in git diff, "main..." is the merge base of main and HEAD. `revision` must not start with "-". */
    resolve(revision) {
        const [left = '', right] = revision.split('...');
        if (right === undefined)
            return this.findCommit(revision);
        const base = this.runForText(['merge-base', this.findCommit(left || 'HEAD'), this.findCommit(right || 'HEAD')]);
        if (base === '')
            throw git_inputError(`finds no merge base for ${quote(revision)}. ${howToFetchHistory()}`);
        return base;
    }
    /** Undefined if it is not checked out. */
    submoduleAt(folder) {
        return findTop(folder) === folder ? new Repository(folder, this.isTrusted) : undefined;
    }
    /**
     * The commit's files, without those that a sparse checkout leaves out, and the paths at which the work tree differs.
     * Undefined if the clone lacks the commit.
     */
    listFiles(commit) {
        const { output, hasFailed } = this.git(['ls-tree', '-r', '-z', commit]);
        if (hasFailed)
            return undefined;
        const { ids, absent } = this.readWorkTree();
        const files = Array.from(output.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g), ([, mode = '', id = '', file = '']) => ({
            path: file,
            id,
            kind: git_KINDS[mode] ?? 'file',
            isTracked: ids.has(file)
        }));
        for (const { path: file, id } of files) {
            if (ids.get(file) === id)
                ids.delete(file);
            else
                ids.set(file, id);
        }
        return { files: files.filter(file => !absent.has(file.path)), changed: [...ids.keys()] };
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
    /** Each file with its id, which is empty if it is edited or untracked. Unlike git status, this never writes the index. */
    readWorkTree() {
        const { output } = this.git(['ls-files', '-z', '-t', '--stage', '--modified', '--others', '--exclude-standard']);
        const ids = new Map();
        const absent = new Set();
        for (const [, tag, id = '', file = ''] of output.toString().matchAll(/(\S) (?:\d+ (\w+) \d\t)?([^\0]+)\0/g)) {
            ids.set(file, tag === 'C' ? '' : id);
            if (tag === 'S' && !external_node_fs_default().existsSync(external_node_path_default().join(this.top, file)))
                absent.add(file);
        }
        return { ids, absent };
    }
    findCommit(revision) {
        const find = (name) => this.runForText(['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
        const id = revision.startsWith('-') ? '' : find(revision);
        if (/^[\da-f]{40,}$/.test(id))
            return id;
        const { hasFailed, errorText } = this.git(['rev-parse', '--git-dir']);
        if (hasFailed) {
            const fix = errorText.includes('safe.directory')
                ? "If you trust it, add it to git's safe.directory."
                : 'Clone it again.';
            throw git_inputError(`cannot read the git repository: ${clip(errorText.replace(/^fatal: |\r?\n.*/gs, ''), 200)}. ${fix}`);
        }
        const remote = `origin/${revision.replace(/^refs\/heads\//, '')}`;
        const { step, depth } = checkoutWords();
        const fix = find(`refs/remotes/${remote}`)
            ? `Write ${quote(remote)}.`
            : `Give ${step} ${depth}: 2 for HEAD~1 or HEAD^, or ${depth}: 0 for any other revision.`;
        throw git_inputError(`names ${quote(revision)}, which is not a commit in this clone. ${fix}`);
    }
    /** Empty if git fails. */
    runForText(args) {
        const { output, hasFailed } = this.git(args);
        return hasFailed ? '' : output.toString().trim();
    }
    git(args, input) {
        // Git checks the owner only of a repository that it has searched for. That is so in every version.
        const place = this.isTrusted ? [`--git-dir=${external_node_path_default().join(this.top, '.git')}`, `--work-tree=${this.top}`] : [];
        const flags = ['-C', this.top, ...place, '-c', 'core.fsmonitor='];
        const { error, status, stdout, stderr } = childProcess().spawnSync('git', [...flags, ...args], {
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
        if (error && errorCode(error) !== 'EPIPE') {
            throw git_inputError(`needs git, which cannot start (${errorCode(error) ?? ''}). Install it before the checkout.`);
        }
        return { output: stdout, hasFailed: status !== 0, errorText: stderr.toString() };
    }
}
function incompleteClone() {
    const { step, filter } = checkoutWords();
    return git_inputError(`needs files that are missing from this partial clone. Give ${step} ${filter}: blob:limit=1m.`);
}
function findTop(folder) {
    if (external_node_fs_default().existsSync(external_node_path_default().join(folder, '.git')))
        return folder;
    return parentFolder(folder) === folder ? undefined : findTop(parentFolder(folder));
}
function git_inputError(reason) {
    return new diagnostics_problem/* ProblemError */.Mm({ code: 'input', message: `compare-to ${reason}` });
}

;// CONCATENATED MODULE: ./src/files/disk.ts



const DISK = {
    list: folder => external_node_fs_default().readdirSync(folder, { withFileTypes: true }).map(entry => ({
        name: entry.name,
        kind: entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : 'file'
    })),
    isFolder: path => (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().statSync(path, { throwIfNoEntry: false }))?.isDirectory() ?? false,
    realPath(path) {
        try {
            return external_node_fs_default().realpathSync.native(path);
        }
        catch (error) {
            // The native call fails on some RAM drives of Windows. These failures are the path's own.
            if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(errorCode(error) ?? ''))
                throw error;
            return external_node_fs_default().realpathSync(path);
        }
    },
    read(file, maxBytes) {
        // Without O_NONBLOCK, opening a pipe would wait for ever.
        const descriptor = external_node_fs_default().openSync(file, (external_node_fs_default()).constants.O_RDONLY | (external_node_fs_default()).constants.O_NONBLOCK);
        try {
            const stats = external_node_fs_default().fstatSync(descriptor);
            if (!stats.isFile())
                throw systemError('EFTYPE');
            if (stats.size > maxBytes)
                return undefined;
            // The extra byte shows whether the size was right.
            const bytes = Buffer.allocUnsafe(stats.size + 1);
            return external_node_fs_default().readSync(descriptor, bytes, { position: 0 }) === stats.size
                ? bytes.subarray(0, -1)
                : external_node_fs_default().readFileSync(descriptor);
        }
        finally {
            external_node_fs_default().closeSync(descriptor);
        }
    }
};

;// CONCATENATED MODULE: ./src/files/revision.ts








const MAX_LINKS = 40;
/** The files of a commit, at the paths where a checkout of it would have them. Nothing is outside the repository. */
class RevisionTree {
    constructor(repository, files, 
    /** Folders as the run names them, each with its real path. The first that leads into the repository is used. */
    aliases, spelling) {
        this.repository = repository;
        this.aliases = aliases;
        this.spelling = spelling;
        this.blobs = new Map();
        this.top = this.createDirectory(files, repository);
    }
    list(folder) {
        const { node, real } = this.resolve(folder);
        if (node.kind !== 'folder')
            throw systemError('ENOTDIR');
        return Array.from(this.listEntries(node, real), ([name, { kind }]) => ({
            name,
            kind: kind === 'submodule' ? 'folder' : kind
        }));
    }
    isFolder(absolute) {
        return this.find(absolute)?.kind === 'folder';
    }
    realPath(absolute) {
        return this.resolve(absolute).real;
    }
    read(file, maxBytes) {
        const { node } = this.resolve(file);
        if (node.kind === 'folder')
            throw systemError('EFTYPE');
        const bytes = this.readContent(node);
        return bytes && bytes.length <= maxBytes ? bytes : undefined;
    }
    expect(files) {
        this.load(files.map(file => this.find(file)).flatMap(node => (!node || node.kind === 'folder' ? [] : node)));
    }
    load(items) {
        for (const [repository, own] of maps_groupBy(items, item => item.repository)) {
            for (const [id, bytes] of repository.readBlobs([...new Set(own.map(item => item.id))]))
                this.blobs.set(id, bytes);
        }
    }
    readContent(item) {
        if (!this.blobs.has(item.id))
            this.load([item]);
        return this.blobs.get(item.id);
    }
    createDirectory(files, repository) {
        const items = files.map(file => ({ ...file, repository }));
        // One process for all links saves one for each. If a partial clone lacks some, each is read when it is needed.
        (0,diagnostics_problem/* attemptSilently */.Ud)(() => this.load(items.filter(({ kind }) => kind === 'link')));
        return { kind: 'folder', items, depth: 0 };
    }
    /** Git may spell a name otherwise than a disk that ignores case. A file that git has renamed keeps its old name. */
    listEntries(directory, real) {
        if (directory.entries)
            return directory.entries;
        const { items, depth } = directory;
        const entryName = (item) => item.path.split('/')[depth] ?? '';
        const isEntry = (item) => item.path.split('/').length === depth + 1;
        const byName = maps_groupBy(items, item => isEntry(item) && !item.isTracked ? entryName(item) : this.spelling.nameIn(real, entryName(item)));
        return (directory.entries = new Map(Array.from(byName, ([name, own]) => [
            name,
            isEntry(own[0]) ? own[0] : { kind: 'folder', items: own, depth: depth + 1 }
        ])));
    }
    /** The commit that is pinned. A submodule that is not checked out is an empty folder on both sides. */
    openSubmodule({ id, path: name, repository }, folder) {
        const submodule = repository.submoduleAt(folder);
        if (!submodule && DISK.isFolder(folder) && DISK.list(folder).length === 0) {
            return this.createDirectory([], repository);
        }
        const files = submodule?.listFiles(id)?.files;
        if (submodule && files)
            return this.createDirectory(files, submodule);
        const problem = `The submodule ${quote(name)} does not have its earlier commit ${id.slice(0, 7)}, so every environment counts as affected.`;
        throw new diagnostics_problem/* ProblemError */.Mm({ code: 'no-comparison', message: `${problem} ${howToFetchHistory()}` });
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
        const aliases = [...this.aliases].filter(([named]) => isWithin(named, absolute));
        const candidates = [...aliases.map(([named, real]) => inside(real, below(named, absolute))), absolute];
        const wanted = candidates.find(one => isWithin(top, one));
        if (wanted === undefined) {
            // The workspace may be a folder above the repository.
            const above = candidates.find(one => isWithin(one, top));
            if (above === undefined)
                throw systemError('ENOENT');
            return { node: this.createDirectory([], this.repository), real: above };
        }
        let place = { node: this.top, real: top };
        for (const name of below(top, wanted).split((external_node_path_default()).sep).filter(Boolean)) {
            const { real } = place;
            const entries = place.node.kind === 'folder' ? this.listEntries(place.node, real) : undefined;
            let node = entries?.get(name);
            if (!node || !entries)
                throw systemError('ENOENT');
            if (node.kind === 'submodule')
                entries.set(name, (node = this.openSubmodule(node, inside(real, name))));
            if (node.kind !== 'link')
                place = { node, real: inside(real, name) };
            else if (linksFollowed >= MAX_LINKS)
                throw systemError('ELOOP');
            else
                place = this.resolve(this.spelling.of(external_node_path_default().resolve(real, String(this.readContent(node)))), linksFollowed + 1);
        }
        return place;
    }
}

;// CONCATENATED MODULE: ./src/files/disk-spelling.ts






/** Gives a typed path the disk's spelling. Windows and macOS ignore case, but any disk may, so the disk is asked. */
class DiskSpelling {
    constructor() {
        this.ignoresCase = new Map();
        /** For each folder that ignores case, its names by `caselessKey`. One that is not there yet keeps its first spelling. */
        this.names = new Map();
    }
    /** `absolute` must be normalised. */
    of(absolute) {
        const parent = external_node_path_default().dirname(absolute);
        if (parent === absolute)
            return absolute.replace(/^[a-z]:/, drive => drive.toUpperCase());
        const folder = this.of(parent);
        return inside(folder, this.nameIn(folder, external_node_path_default().basename(absolute)));
    }
    nameIn(folder, name) {
        if (!this.probe(folder, name))
            return name;
        const names = cached(this.names, folder, () => new Map(namesIn(folder).map(one => [caselessKey(one), one])));
        return cached(names, caselessKey(name), () => name);
    }
    /** Whether `folder` ignores case. A name that is there shows it; otherwise the folder is taken to be like its parent. */
    probe(folder, name) {
        const known = this.ignoresCase.get(folder);
        if (known !== undefined)
            return known;
        // Only for ASCII letters do all disks agree on what the other case is.
        const other = name.replace(/[a-z]/i, letter => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
        if (other === name || !external_node_fs_default().existsSync(inside(folder, name))) {
            return parentFolder(folder) === folder
                ? (external_node_path_default()).sep === '\\'
                : this.probe(parentFolder(folder), external_node_path_default().basename(folder));
        }
        const isOneFile = external_node_fs_default().existsSync(inside(folder, other)) &&
            namesIn(folder).filter(one => caselessKey(one) === caselessKey(name)).length < 2;
        this.ignoresCase.set(folder, isOneFile);
        return isOneFile;
    }
}
function namesIn(folder) {
    return (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().readdirSync(folder)) ?? [];
}
/** macOS stores accents decomposed. */
function caselessKey(name) {
    return (0,ordinal/* foldCase */.SP)(name.normalize());
}

;// CONCATENATED MODULE: ./src/files/workspace.ts




/** The folder that relative paths start at, and the files that are there. */
class Workspace {
    constructor(root, files, 
    /** Whether git may read a repository in it that another user owns, as in a container job. */
    isTrusted = false, spelling = new DiskSpelling()) {
        this.files = files;
        this.isTrusted = isTrusted;
        this.spelling = spelling;
        this.root = spelling.of(external_node_path_default().resolve(root));
        this.realRoot = files.isFolder(this.root) ? files.realPath(this.root) : this.root;
    }
    /** The one way in for a path that someone has typed. */
    resolve(typed, from = this.root) {
        return this.spelling.of(external_node_path_default().resolve(from, typed));
    }
    /** A path as it is shown: relative where it is in the workspace, and with forward slashes. */
    display(absolute) {
        const shown = isWithin(this.root, absolute) ? below(this.root, absolute) || '.' : absolute;
        return (external_node_path_default()).sep === '/' ? shown : shown.replaceAll((external_node_path_default()).sep, '/');
    }
    /** The same for a path whose links are resolved, as the workspace's own may have been. */
    displayReal(realPath) {
        return this.display(this.contains(realPath) ? inside(this.root, below(this.realRoot, realPath)) : realPath);
    }
    exists(absolute) {
        return (0,diagnostics_problem/* attemptSilently */.Ud)(() => this.files.realPath(absolute)) !== undefined;
    }
    contains(realPath) {
        return isWithin(this.realRoot, realPath);
    }
}

;// CONCATENATED MODULE: ./src/compare/previous-revision.ts





async function findPreviousRevision(revision, current, context) {
    const { workspace } = context;
    const { files, spelling } = workspace;
    // The repository is the one that has the settings, which may be checked out below the workspace.
    let home = current.sources.root;
    while (!files.isFolder(home))
        home = parentFolder(home);
    const repository = Repository.around(files.realPath(home), workspace);
    const commit = repository.resolve(revision);
    const folders = [workspace.root, home].filter(folder => files.isFolder(folder));
    const listing = repository.listFiles(commit);
    if (!listing)
        throw incompleteClone();
    const tree = new RevisionTree(repository, listing.files, new Map(folders.map(folder => [folder, files.realPath(folder)])), spelling);
    const problems = [];
    const report = problem => problems.push(problem);
    const previousContext = { ...context, workspace: new Workspace(workspace.root, tree, false, spelling), report };
    const plan = await makePlan(previousContext);
    return {
        revision,
        commit,
        top: repository.top,
        changedFiles: listing.changed,
        plan,
        context: previousContext,
        problems
    };
}

;// CONCATENATED MODULE: ./src/redaction/credentials.ts
/** What a credential looks like. Every pattern is bounded, so none goes quadratic on a long value. */
/** A key may be a colon path, of which each segment counts. */
const CREDENTIAL_NAMES = [
    /pass(word|wd|phrase|code)|pwd|secret|token|credential|signature|web[-_ ]?hook|conn(ection)?[-_ ]?str|basic[-_ ]?auth/i,
    /(connection|authorization|pass|dsn|sas|salt|pem|pfx|jwt|certificate)(:|$)/i,
    // Whole words: "ApiKey", "SIGNING_KEYS" and "JiraPat", but not "Keycloak" or "Path".
    /([Kk]eys?|KEYS?|Pat|Pw|(?<![A-Za-z])(pat|pw))(?![a-z])|(?<![A-Z])(PAT|PW)(?![A-Za-z])/
];
/** As a section, "Auth" holds addresses and ids; as a value, it is the credential itself. */
const CREDENTIAL_SCALAR = /(Auth|AUTH|(?<![A-Za-z])auth|Cookie|Pin|(?<![A-Z])PIN)$/;
/** The two halves of a pair such as Name and Value, ParameterKey and ParameterValue, or RequestHeader and Set. */
const PAIR_NAME = /(name|key|header|param|parameter|var|variable|setting|property|id)$/i;
const PAIR_VALUE = /values?$|^(val|set|append|default|data|content|text)$/i;
const CREDENTIAL_TEXTS = [
    // Connection strings, query strings, headers and embedded JSON.
    /(pass(word|wd)?|pwd|secret|token|key|sig|signature|credentials?)["']? {0,4}[=:]|[?&]code=/i,
    /\b(server|data source|host|endpoint|user id) {0,4}=/i,
    /:[^\s:@]{1,128}@/,
    /-----BEGIN |\beyJ[\w-]{8}|\b(Bearer|Basic) [\w+/=.-]{8}/,
    // Tokens that say who issued them.
    /\b(gh[pousr]_|github_pat_|glpat-|xox[a-z]-|[sr]k_(live|test)_|sk-|AKIA|AIza|SG\.)[\w-]{10}|hooks\.slack\.com|\/webhook/
];
function isCredentialName(key) {
    return CREDENTIAL_NAMES.some(pattern => pattern.test(key));
}
function isCredentialScalar(key) {
    return CREDENTIAL_SCALAR.test(key);
}
function isPairNameKey(key) {
    return PAIR_NAME.test(key);
}
function isPairValueKey(key) {
    return PAIR_VALUE.test(key);
}
function isCredentialText(text) {
    return hasUrlWithUser(text) || CREDENTIAL_TEXTS.some(pattern => pattern.test(text));
}
/** Generous, because a careless password holds any character, slashes included. */
function hasUrlWithUser(text) {
    const scheme = text.indexOf('://');
    return scheme >= 0 && text.includes('@', scheme);
}

;// CONCATENATED MODULE: ./src/redaction/randomness.ts
const MIN_LENGTH = 24;
const GUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/gi;
/** Unbounded, the pattern overflows the stack on a value of some megabytes. */
const BASE64_RUN = /[\w+/-]{24,4096}|[\w+/-]{23}(?==)|[\w+/-]{22}(?===)/g;
/** Whether the text holds hex or base64 that no person would have typed, as opposed to a GUID, words or a path. */
function looksRandom(text) {
    if (text.length < MIN_LENGTH)
        return false;
    return (text.replace(GUID, ' ').match(BASE64_RUN) ?? []).some(run => isRandom(run) || run.split(/[/_-]/).some(part => part.length >= MIN_LENGTH && isRandom(part)));
}
function isRandom(run) {
    if (/^[\da-f]+$/i.test(run))
        return /\d/.test(run) && /\D/.test(run);
    const parts = run.split(/[/_+-]/);
    const letters = parts.reduce((sum, part) => sum + part.length, 0);
    const readable = parts.reduce((sum, part) => sum + readableLength(part), 0);
    return readable < letters * 0.72;
}
/** How much of it is words, counted without the noise of short ones. "eu", "v1" and "2024" alone are readable too. */
function readableLength(part) {
    if (/^([a-z\d]{1,4}|[A-Z\d]{1,4}|\d+)$/.test(part))
        return part.length;
    const pieces = part.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
    const words = pieces.filter(isWord);
    const length = words.reduce((sum, word) => sum + word.length, 0);
    // Among long words, the short bits are names such as "Db", "V2" and "UI".
    return part.length / Math.max(pieces.length, 1) >= 3.2 && length * 2 >= part.length ? part.length : length;
}
function isWord(piece) {
    return (piece.length >= 4 &&
        /[aeiouy]/i.test(piece) &&
        !/[^aeiouy]{5}|q[^ul]|[jvxz][^aeiouypct]|[^aeiouybdn][jxz]/i.test(piece));
}

;// CONCATENATED MODULE: ./src/redaction/connection-string.ts



const MAX_LENGTH = 4096;
/**
 * A pair, where DbConnectionStringBuilder and every driver agree on its end. Only ODBC reads braces as quotes, so they
 * pass only with no ";" inside.
 */
const PAIR = /[ ;]*([a-z][\w .-]*)= *("(?:[^"]|"")*"|'(?:[^']|'')*'|\{[^;{}]*\}|[^;"'{= ](?:[^;]*[^;"' ])?|) *(?:;[ ;]*|$)/giy;
const SERVER = /^(server|data ?source|host|address|addr|network address)$/;
const DATABASE = /^(database|initial catalog)$/;
/** With "=" or "@" in it, a value may hide a login, as in Oracle's "user/password@host". */
const PLAIN_NAME = /^[\w .,:\\/()[\]|#${}-]{1,200}$/;
/** Undefined unless it can be parsed for certain, and names a server or a database. */
function parseConnectionString(text) {
    if (text.length > MAX_LENGTH || /\p{Cc}|[^\S ]/u.test(text))
        return undefined;
    const matches = [...text.matchAll(PAIR)];
    if (matches.reduce((length, [pair]) => length + pair.length, 0) < text.length)
        return undefined;
    const pairs = matches.map(([, key = '', value = '']) => ({ key: key.trim().toLowerCase(), value: unquote(value) }));
    const [servers = [], databases = []] = [SERVER, DATABASE].map(name => pairs.filter(({ key }) => name.test(key)));
    const named = [...servers, ...databases];
    // A second server may be the end of a password that lacks its quotes.
    if (named.length === 0 || servers.length > 1 || databases.length > 1)
        return undefined;
    if (!named.every(({ value }) => PLAIN_NAME.test(value) && !looksRandom(value)))
        return undefined;
    const rest = pairs.filter(pair => !named.includes(pair)).sort((a, b) => (0,ordinal/* compareOrdinal */.XZ)(a.key, b.key));
    return { server: servers[0]?.value, database: databases[0]?.value, rest: JSON.stringify(rest) };
}

;// CONCATENATED MODULE: ./src/redaction/harmless.ts






const LOG_LEVEL = /^(trace|verbose|debug|info|information|warn|warning|error|critical|fatal|none|off)$/i;
const MEASURE = /^(ms|milliseconds|secs?|seconds|mins?|minutes|hours|days|weeks|months|years|bytes|bits|count|length|size|limit|attempts|retries|iterations|threshold|timeout|lifetime|lifespan|interval|duration|period|expiry|expiration|age|ttl)$/i;
/** With no user, query or fragment. */
const PLAIN_URL = /^[a-z][a-z\d+.-]*:\/\/[\w.-]+(:\d+)?(\/[\w./~-]*)?$/i;
function isLogLevel(path) {
    return /(^|:)(LogLevel|MinimumLevel)(:|$)/i.test(colonPath(path));
}
/**
 * Whether a reviewer may see the value although a key on its path suggests a credential. `keys` are all the names that
 * the setting has in this run, and `keysOnPath` also those of the sections around it.
 */
function isHarmless({ value, path }, keys, keysOnPath, pattern) {
    const endIn = (word) => keys.every(key => word.test(splitWords(key).at(-1) ?? ''));
    if (value.kind !== 'string')
        return value.kind === 'number' && endIn(MEASURE);
    const text = stringValue(value);
    if (text === '' || (pattern.asToken(value) && /^[^=;]{1,200}$/.test(text) && !looksRandom(text)))
        return true;
    if (LOG_LEVEL.test(text))
        return isLogLevel(path) || endIn(/^level$/i);
    // Such a URL is the credential itself, however plain it looks.
    if (keysOnPath.some(key => /web[-_ ]?hook|secret/i.test(key)))
        return false;
    // Beside its key, a section such as Jwt has addresses: Issuer, Audience, Authority.
    const isInJwt = /jwt$/i.test(String(path.at(-2))) && !keys.some(key => isCredentialName(key) || isPairValueKey(key));
    return (isInJwt || endIn(/^(url|uri|endpoint)$/i)) && isPlainUrl(text);
}
/** The path of a webhook is often its only secret, and may be short. */
function isPlainUrl(text) {
    if (text.length > 2000 || !PLAIN_URL.test(text) || isCredentialText(text) || looksRandom(text))
        return false;
    const parts = text
        .split('/')
        .slice(3)
        .join('/')
        .split(/[/._~-]/);
    return !parts.some(part => part.length >= 8 && /\d.*\D|\d{8}/.test(part));
}
/** The value as a connection string, unless its key says that all of it is a secret. */
function asConnectionString({ value, path }, keys) {
    const isNamedSo = /conn(ection|[-_ ]?str)/i.test(colonPath(path));
    return value.kind === 'string' && (isNamedSo || !keys.some(isCredentialName))
        ? parseConnectionString(stringValue(value))
        : undefined;
}

;// CONCATENATED MODULE: ./src/redaction/pipeline-values.ts


// Which values are hidden because the pipeline writes at their place. No other file decides that.
/** Whether the pipeline writes the value, a part of it, or something around it. */
function isTouchedByPipeline(path, secrets) {
    return secrets.pipelineWriteAt(path) !== undefined;
}
/** Whether the app gets nothing of the value that the files have here. */
function isOverwrittenByPipeline(path, secrets) {
    return secrets.pipelineWriteAt(path) === 'whole';
}
/** A value from the pipeline is hidden, and so is any other at its place: an earlier run in place may have written it. */
function isWithheld(setting, secrets) {
    return isInSecret(setting) || isTouchedByPipeline(setting.path, secrets);
}
/** A section that a transform writes has only the token, and not the secret that later fills it. */
function isWithheldAsWritten(setting, secrets) {
    return isInSecret(setting) || !secrets.canNameKeysIn(setting.path);
}
/** A string that still has its token is the file's own text, whatever fills the token later. */
function isUnfilledText(setting, secrets, pattern) {
    const { value, path } = setting;
    const hasToken = value.kind === 'string' && pattern.findIn(stringValue(value)).length > 0;
    return hasToken && !isInSecret(setting) && !isOverwrittenByPipeline(path, secrets);
}
/** What an edit has put inside a secret tells of the secret's shape. */
function isInSecret({ value, parent }) {
    return isSecret(value) || (parent !== undefined && isInSecret(parent));
}

;// CONCATENATED MODULE: ./src/redaction/redactor.ts










const SHOW_VALUES = ['redacted', 'none', 'all'];
const MASK = '***';
const HIDDEN = { text: MASK, isWhole: false };
/** A shorter text is too common to be taken for a moved password. */
const MIN_PASSWORD_LENGTH = 4;
/** The one gate through which a value becomes text that a person sees. ESLint keeps the printers from going round it. */
class Redactor {
    /** It learns from the whole run, because what is a credential in one output must be hidden in all. */
    constructor(mode, edits, differences = [], renames = []) {
        this.mode = mode;
        this.edits = edits;
        /** For each key that the run renames, by `foldCase`: all the names that it has. */
        this.aliases = new Map();
        /** By `settingName`: the path that a setting has in the other revision, if that suggests a credential. */
        this.otherPaths = new Map();
        /** The credentials that one side of a comparison has. The other side may have them under any name. */
        this.compared = new Map();
        if (mode !== 'redacted')
            return;
        for (const { kind, path, after } of edits) {
            if (kind !== 'renamed' || after?.kind !== 'string')
                continue;
            const names = new Set([...this.withAliases(String(path.at(-1))), ...this.withAliases(stringValue(after))]);
            for (const name of names)
                this.aliases.set((0,ordinal/* foldCase */.SP)(name), names);
        }
        for (const { before, after } of renames) {
            this.noteOtherPath(before, after);
            this.noteOtherPath(after, before);
        }
        // Environments share what they inherit, which need be searched only once.
        const sides = new Map(differences.flatMap(({ before, after }) => [before ?? [], after ?? []].flat().map(one => [one.value, one])));
        for (const setting of [...sides.values()].flatMap(one => splitIntoLeaves(one))) {
            const text = setting.value.kind === 'string' ? stringValue(setting.value) : '';
            if (text.length >= MIN_PASSWORD_LENGTH && this.isCredential(setting))
                addTo(this.compared, text, setting);
        }
    }
    /** `counterpart` is the same setting in another version. What makes either a credential makes both one. */
    show(setting, secrets, counterpart) {
        return isWithheld(setting, secrets) ? HIDDEN : this.showFromFile(setting, counterpart);
    }
    /** The same for the value that an edit writes. */
    showAsWritten(setting, secrets, counterpart) {
        return isWithheldAsWritten(setting, secrets) ? HIDDEN : this.showFromFile(setting, counterpart);
    }
    /** The same for a review, which also shows what is harmless, and the server and database of a connection string. */
    showToReviewer(setting, secrets, pattern, counterpart) {
        const shown = this.show(setting, secrets, counterpart);
        const { value } = setting;
        if (shown.isWhole || isContainer(value) || this.mode === 'none')
            return shown;
        const uses = [setting, ...(this.compared.get(scalarText(value)) ?? [])];
        if (isWithheld(setting, secrets)) {
            return isUnfilledText(setting, secrets, pattern) ? this.showConnectionString(uses, counterpart) : HIDDEN;
        }
        const isSafe = uses.every(one => isHarmless(one, this.listNames(one), this.namesOnPath(one), pattern));
        return isSafe ? { text: rawText(value), isWhole: true } : this.showConnectionString(uses, counterpart);
    }
    /** `uses` are the setting, and the credentials that have the same text. */
    showConnectionString(uses, counterpart) {
        const parse = (setting) => asConnectionString(setting, this.listNames(setting));
        const [own, ...sameText] = uses.map(parse);
        if (!own || sameText.includes(undefined))
            return HIDDEN;
        const other = counterpart && parse(counterpart);
        const parts = [own.server && `Server=${own.server}`, own.database && `Database=${own.database}`, '…'];
        return { text: parts.filter(Boolean).join(';'), isWhole: false, differsElsewhere: other && other.rest !== own.rest };
    }
    showFromFile(setting, counterpart) {
        if (this.mode === 'none')
            return HIDDEN;
        return this.redact(setting, this.isCredential(setting) || (counterpart !== undefined && this.isCredential(counterpart)));
    }
    redact(setting, isCredential) {
        const node = setting.value;
        if (isSecret(node))
            return HIDDEN;
        if (this.mode === 'all') {
            return isContainer(node) ? this.redactInside(setting) : { text: rawText(node), isWhole: true };
        }
        // A switch is not a secret, and one like ValidateIssuerSigningKey is just what a reviewer should see.
        if (node.kind === 'boolean' || node.kind === 'null')
            return { text: rawText(node), isWhole: true };
        if (isCredential)
            return HIDDEN;
        if (!isContainer(node)) {
            const text = scalarText(node);
            const isHidden = this.listNames(setting).some(isCredentialScalar) ||
                (node.kind === 'string' && (this.compared.has(text) || isCredentialText(text) || looksRandom(text)));
            return isHidden ? HIDDEN : { text: rawText(node), isWhole: true };
        }
        return node.entries.some(({ key }) => isCredentialText(key)) ? HIDDEN : this.redactInside(setting);
    }
    redactInside(setting) {
        const node = setting.value;
        const parts = settingsIn(setting).map(inner => {
            const { text, isWhole } = this.redact(inner, this.isCredentialMember(inner));
            return { text: node.kind === 'object' ? `${inner.entry?.keyText ?? ''}:${text}` : text, isWhole };
        });
        const body = parts.map(part => part.text).join();
        return { text: node.kind === 'object' ? `{${body}}` : `[${body}]`, isWhole: parts.every(part => part.isWhole) };
    }
    /** Whether anything on the way to it says so. */
    isCredential(setting) {
        return setting.parent !== undefined && (this.isCredentialMember(setting) || this.isCredential(setting.parent));
    }
    /** By its own name, or by a sibling's value, as in {"Name": "DB_PASSWORD", "Value": …}. */
    isCredentialMember(setting) {
        const { path, parent } = setting;
        const key = path.at(-1);
        if (typeof key !== 'string' || parent?.value.kind !== 'object')
            return false;
        const names = this.listNames(setting);
        if (names.some(isCredentialName))
            return true;
        if (!names.some(isPairValueKey))
            return false;
        const relabelled = (this.relabelled ??= this.findRelabelled());
        const isRelabelled = this.withAliases(nearestSectionKey(path)).some(name => relabelled.has((0,ordinal/* foldCase */.SP)(name)));
        return isRelabelled || parent.value.entries.some(sibling => this.labelsCredential(sibling.key, sibling.value));
    }
    /** The sections in which an edit changes a pair's name to or from a credential's. */
    findRelabelled() {
        const relabels = ({ path, before, after }) => [before, after].some(value => this.labelsCredential(String(path.at(-1)), value));
        return new Set(this.edits.filter(relabels).map(({ path }) => (0,ordinal/* foldCase */.SP)(nearestSectionKey(path))));
    }
    labelsCredential(key, value) {
        if (value?.kind !== 'string' || !this.withAliases(key).some(isPairNameKey))
            return false;
        return isCredentialName(stringValue(value)) || isCredentialScalar(stringValue(value));
    }
    noteOtherPath(setting, other) {
        const path = colonPath(other.path);
        // What both paths start with is judged by the setting's own.
        const shared = other.path.findIndex((step, depth) => step !== setting.path[depth]);
        const ownPart = colonPath(other.path.slice(Math.max(shared, 0)));
        if (isCredentialName(ownPart) || isCredentialScalar(path)) {
            addTo(this.otherPaths, settingName(setting.path), ownPart);
        }
    }
    /** Its key, and whatever else it is called in this run. */
    listNames({ path }) {
        const names = this.withAliases(String(path.at(-1)));
        return this.otherPaths.size === 0 ? names : [...names, ...(this.otherPaths.get(settingName(path)) ?? [])];
    }
    namesOnPath(setting) {
        return setting.parent ? [...this.namesOnPath(setting.parent), ...this.listNames(setting)] : [];
    }
    withAliases(key) {
        return this.aliases.size === 0 ? [key] : [key, ...(this.aliases.get((0,ordinal/* foldCase */.SP)(key)) ?? [])];
    }
}
/** The nearest key above a setting. */
function nearestSectionKey(path) {
    return path.slice(0, -1).findLast(step => typeof step === 'string') ?? '';
}
/** A section as its single settings. */
function splitIntoLeaves(setting, secrets) {
    const parts = splitIntoChildren(setting, secrets);
    return parts.length === 0 ? [setting] : parts.flatMap(one => splitIntoLeaves(one, secrets));
}
/** The children that may be named. A section stays whole if its keys are secret, or look like credentials. */
function splitIntoChildren(setting, secrets) {
    const inner = isSecret(setting.value) || secrets?.canNameKeysIn(setting.path) === false ? [] : settingsIn(setting);
    return inner.some(({ entry }) => isCredentialText(entry?.key ?? '') || looksRandom(entry?.key ?? '')) ? [] : inner;
}

;// CONCATENATED MODULE: ./src/pipeline/building/redactor.ts

/** A redactor that knows every edit of the outputs, and how two versions of them differ if they are compared. */
function redactorFor(outputs, options, differences = [], renames = []) {
    const edits = outputs.flatMap(({ editor }) => editor.changes());
    return new Redactor(options['show-values'], edits, differences, renames);
}

;// CONCATENATED MODULE: ./src/pipeline/checks/out-of-date.ts






const FIX = 'Run without check, and commit the result.';
/** `out-of-date`: with `check`, the disk is not as the run would leave it. It names settings, never values. */
function checkUpToDate(outputs, extraWrites, pruned, { options, workspace, report }) {
    if (options.kind.effect !== 'check')
        return;
    const fail = (file, state) => report({ code: 'out-of-date', file, message: `The file ${state}. ${FIX}` });
    for (const { write, editor } of outputs) {
        const { name, bytes, existing } = write;
        if (!existing)
            fail(name, 'is missing');
        if (!existing || existing.bytes.equals(bytes))
            continue;
        const paths = (0,diagnostics_problem/* attemptSilently */.Ud)(() => differingPaths(existing.bytes, bytes, editor.base, options));
        fail(name, describeDifference(paths, editor.secrets));
    }
    for (const { name, action } of extraWrites)
        fail(name, `would be ${action}`);
    for (const file of pruned)
        fail(workspace.display(file), 'would be deleted by prune');
}
function describeDifference(paths, secrets) {
    if (!paths)
        return 'differs, and is not valid JSON settings';
    const settings = new Set(paths.map(path => secrets.quote(path)));
    if (settings.size > 0)
        return `differs in ${formatList([...settings], 20)}`;
    return 'differs only in formatting, such as spacing, comments, key order, line ends or encoding';
}
function differingPaths(onDisk, wanted, base, { format }) {
    const host = VARIABLE_HOSTS.get(format);
    if (!host) {
        const actual = parseBytes(onDisk, '');
        const expected = parseBytes(wanted, '');
        return actual && expected && findDifferences(actual, expected, 'sensitive').map(({ path }) => path);
    }
    const actual = host.read(decode('', onDisk).text);
    const expected = host.read(wanted.toString());
    const section = (name) => isFunctionsFile(base) && !/^ConnectionStrings__/i.test(name) ? ['Values'] : [];
    return [...new Set([...expected.keys(), ...actual.keys()])]
        .filter(name => actual.get(name) !== expected.get(name))
        .map(name => [...section(name), ...name.split('__')]);
}

;// CONCATENATED MODULE: ./src/pipeline/writing/destinations.ts






/** Gives each output its write. One that cannot be placed is reported and left out. */
function placeOutputs(printed, plan, context) {
    const { options, workspace, report } = context;
    const destinations = new Destinations(workspace, plan.sources.files);
    return [...printed].flatMap(([output, bytes]) => {
        const write = (0,diagnostics_problem/* attempt */.CD)(report, () => options.kind.target === 'in-place'
            ? destinations.inPlace(output, bytes)
            : destinations.below(plan.outputFolder, output.target, bytes));
        return write ? { ...output, write } : [];
    });
}
/** Finds where each write would really land and what is there, and refuses one that would do harm. */
class Destinations {
    constructor(workspace, 
    /** No output may overwrite one of these. */
    sources = []) {
        this.workspace = workspace;
        this.sources = sources;
        this.realFolders = new Map();
        this.claimed = new Map();
    }
    /** A base whose text stays the same keeps its bytes too, including a byte-order mark. */
    inPlace({ base, editor }, printed) {
        const realPath = base.realPath();
        const existing = { bytes: base.bytes(), stats: withIo('read', base.name, () => external_node_fs_default().statSync(realPath)) };
        const bytes = printed.toString() === editor.base.source.text ? existing.bytes : printed;
        return this.claim({ name: base.name, realPath, bytes, existing, isIrreplaceable: true });
    }
    below(outputFolder, target, bytes) {
        const write = this.at(target, bytes);
        const { name, realPath, existing } = write;
        if (!isWithin(withIo('write', name, () => this.resolveFolder(outputFolder)).real, realPath)) {
            throw ioProblem(name, 'A link would lead this output out of the output folder. Remove the link.');
        }
        if (existing && (this.sourcePaths ??= resolveRealPaths(this.sources)).has(realPath)) {
            const message = 'This output would overwrite a source file. Choose another output-directory.';
            throw new diagnostics_problem/* ProblemError */.Mm({ code: 'input', file: name, message });
        }
        if (existing?.isLinked && external_node_path_default().basename(realPath) !== external_node_path_default().basename(target)) {
            throw ioProblem(name, 'This output is a link to a file with another name. Remove the link.');
        }
        return this.claim(write);
    }
    at(target, bytes) {
        const name = this.workspace.display(target);
        return withIo('write', name, () => {
            const folder = this.resolveFolder(parentFolder(target));
            const inFolder = inside(folder.real, external_node_path_default().basename(target));
            const own = folder.exists ? external_node_fs_default().lstatSync(inFolder, { throwIfNoEntry: false }) : undefined;
            if (!own)
                return { name, realPath: inFolder, bytes, isInNewFolder: !folder.exists };
            const isLinked = own.isSymbolicLink();
            const realPath = DISK.realPath(inFolder);
            const stats = isLinked ? external_node_fs_default().statSync(realPath) : own;
            if (!stats.isFile())
                throw ioProblem(name, 'A folder or a device has the name of this file. Move it.');
            return { name, realPath, bytes, existing: { bytes: external_node_fs_default().readFileSync(realPath), stats, isLinked } };
        });
    }
    /** Follows no link: it is the link that would be deleted, and that has no content to back up. */
    toDelete(target) {
        const name = this.workspace.display(target);
        return withIo('delete', name, () => {
            const realPath = inside(this.resolveFolder(parentFolder(target)).real, external_node_path_default().basename(target));
            const stats = external_node_fs_default().lstatSync(realPath);
            const existing = stats.isFile() ? { bytes: external_node_fs_default().readFileSync(realPath), stats } : undefined;
            return { name, realPath, existing, isIrreplaceable: true };
        });
    }
    claim(write) {
        const other = this.claimed.get(write.realPath);
        if (other && !other.bytes.equals(write.bytes)) {
            throw ioProblem(write.name, `This is the same file as ${other.name}, but would get other settings. Remove the link.`);
        }
        this.claimed.set(write.realPath, write);
        return write;
    }
    /** Resolves the links in a folder that need not exist yet. */
    resolveFolder(folder) {
        let resolved = this.realFolders.get(folder);
        if (resolved)
            return resolved;
        const parent = parentFolder(folder) === folder ? undefined : this.resolveFolder(parentFolder(folder));
        resolved =
            parent && !(parent.exists && external_node_fs_default().lstatSync(folder, { throwIfNoEntry: false }))
                ? { real: inside(parent.real, external_node_path_default().basename(folder)), exists: false }
                : { real: DISK.realPath(withEnding(folder, (external_node_path_default()).sep)), exists: true };
        this.realFolders.set(folder, resolved);
        return resolved;
    }
}
/** A broken link among the files that are not being built is no reason to stop. */
function resolveRealPaths(files) {
    return new Set(files.map(({ absolute }) => (0,diagnostics_problem/* attemptSilently */.Ud)(() => DISK.realPath(absolute)) ?? absolute));
}

;// CONCATENATED MODULE: ./src/pipeline/make-outputs.ts






/** Builds, prints and checks every output, and finds where it would go. Nothing is written. */
function makeOutputs(plan, schemas, context) {
    checkPublishing(plan, context);
    const built = build(allOutputs(plan.environments), context);
    const printed = printOutputs(built, context);
    checkOutputs(plan, built, schemas, context);
    return placeOutputs(printed, plan, context);
}

;// CONCATENATED MODULE: ./src/files/file-write.ts

function writeStatus({ bytes, existing }) {
    if (!existing)
        return 'created';
    return existing.bytes.equals(bytes) ? 'unchanged' : 'updated';
}
function isChanging(write) {
    return writeStatus(write) !== 'unchanged';
}
function sha256({ bytes }, encoding) {
    return computeHash(bytes, 'sha256', encoding);
}

;// CONCATENATED MODULE: ./src/pipeline/writing/compressed-copies.ts





/** A published Blazor app has these beside its settings, and a server sends them in place of the file. */
const ENDINGS = ['.gz', '.br'];
function findCompressedCopies(file) {
    const isFile = (copy) => (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().statSync(copy, { throwIfNoEntry: false }))?.isFile() ?? false;
    return ENDINGS.map(ending => withEnding(file, ending)).filter(isFile);
}
/** The content of each compressed copy of the files. One that matches its file keeps its bytes. */
async function planCompressedCopies(files, { workspace }) {
    const copies = files.flatMap(write => write.isInNewFolder ? [] : findCompressedCopies(workspace.resolve(write.name)).map(file => ({ file, write })));
    if (copies.length === 0)
        return [];
    const destinations = new Destinations(workspace);
    const zlib = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 38522, 23));
    // Brotli's highest quality takes seconds for each megabyte.
    const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 9 };
    return copies.map(({ file, write: { bytes, realPath } }) => {
        const isGzip = file.endsWith('.gz');
        const copy = { ...destinations.at(file, bytes), action: 'compressed again' };
        const unpack = isGzip ? zlib.gunzipSync : zlib.brotliDecompressSync;
        const content = (0,diagnostics_problem/* attemptSilently */.Ud)(() => copy.existing && unpack(copy.existing.bytes, { maxOutputLength: bytes.length + 1 }));
        if (copy.existing && content?.equals(bytes))
            return { ...copy, bytes: copy.existing.bytes };
        if (copy.existing?.isLinked && copy.realPath !== realPath + file.slice(-3)) {
            const message = 'This compressed copy is a link to another file, so it cannot be updated. Remove the link.';
            throw ioProblem(copy.name, message);
        }
        return { ...copy, bytes: isGzip ? zlib.gzipSync(bytes, { level: 9 }) : zlib.brotliCompressSync(bytes, { params }) };
    });
}

;// CONCATENATED MODULE: ./src/hosts/static-assets.ts


/** MapStaticAssets serves each file below wwwroot with the length and hashes that this file has for it. */
const ENDPOINTS_FILE = /\.staticwebassets\.endpoints\.json$/i;
const COMPRESSED = /\.(gz|br)$/;
/** Undefined if the file has no list of endpoints. */
function readEndpoints(root) {
    if (static_assets_findMember(root, 'Endpoints')?.kind !== 'array')
        return undefined;
    return itemsIn(root, 'Endpoints').map(endpoint => ({
        route: textIn(endpoint, 'Route'),
        assetFile: textIn(endpoint, 'AssetFile'),
        fields: [...itemsIn(endpoint, 'ResponseHeaders'), ...itemsIn(endpoint, 'EndpointProperties')].flatMap(field => {
            const value = static_assets_findMember(field, 'Value');
            return value?.kind === 'string' ? { name: textIn(field, 'Name').toLowerCase(), value } : [];
        })
    }));
}
/** The text of the endpoints file, with new values for the endpoints of `assets`. All else stays as it is. */
function updateEndpoints(text, endpoints, assets, lastModified) {
    const updates = endpoints.flatMap(endpoint => findUpdates(endpoint, assets, lastModified));
    const parts = [];
    let copiedTo = 0;
    for (const { value, wanted } of updates.sort((a, b) => a.value.start - b.value.start)) {
        parts.push(text.slice(copiedTo, value.start), JSON.stringify(wanted));
        copiedTo = value.end;
    }
    return parts.join('') + text.slice(copiedTo);
}
function findUpdates({ route, assetFile, fields }, assets, lastModified) {
    const sent = assets.get(assetFile);
    if (!sent)
        return [];
    const original = assets.get(assetFile.replace(COMPRESSED, '')) ?? sent;
    // A browser checks integrity after unpacking, unless it has asked for the compressed file itself.
    const checked = COMPRESSED.test(route) ? sent : original;
    const wantedValues = new Map([
        ['content-length', String(sent.length)],
        ['etag', `"${sent.hash}"`],
        ['integrity', `sha256-${checked.hash}`],
        ['original-resource', `"${original.hash}"`]
    ]);
    const updates = fields.flatMap(({ name, value }) => {
        // .NET 9 gives a compressed file a second, weak ETag, which is that of the original.
        const isWeakTag = name === 'etag' && stringValue(value).startsWith('W/');
        const wanted = isWeakTag ? `W/"${original.hash}"` : wantedValues.get(name);
        return wanted === undefined || wanted === stringValue(value) ? [] : { value, wanted };
    });
    const dates = updates.length > 0 ? fields.filter(({ name }) => name === 'last-modified') : [];
    return [...updates, ...dates.map(({ value }) => ({ value, wanted: lastModified }))];
}
function static_assets_findMember(object, name) {
    return isContainer(object) ? object.entries.find(({ key }) => (0,ordinal/* foldCase */.SP)(key) === (0,ordinal/* foldCase */.SP)(name))?.value : undefined;
}
function itemsIn(object, name) {
    const list = static_assets_findMember(object, name);
    return list?.kind === 'array' ? list.entries.map(({ value }) => value) : [];
}
function textIn(object, name) {
    const value = static_assets_findMember(object, name);
    return value?.kind === 'string' ? stringValue(value) : '';
}

;// CONCATENATED MODULE: ./src/pipeline/writing/endpoints-files.ts











/** New content for the endpoints files that list any of `files`. With its old length, a file would be served cut off. */
function planEndpointsFiles(files, { workspace }) {
    const served = files.filter(({ name, isInNewFolder }) => !isInNewFolder && mayBeServed(name, workspace));
    const now = new Date().toUTCString();
    return [...maps_groupBy(served, ({ name }) => findWebRoot(workspace.resolve(name)))].flatMap(([webRoot, own]) => {
        if (!webRoot)
            return [];
        const assets = new Map(own.map(file => {
            const asset = { length: file.bytes.length, hash: sha256(file, 'base64') };
            return [assetName(webRoot, workspace.resolve(file.name)), asset];
        }));
        return readEndpointsFiles(webRoot, workspace).map(({ write, text, endpoints }) => {
            const byteOrderMark = write.bytes.subarray(0, write.bytes.length - Buffer.byteLength(text));
            const bytes = Buffer.concat([byteOrderMark, Buffer.from(updateEndpoints(text, endpoints, assets, now))]);
            return { ...write, bytes, isIrreplaceable: true, action: 'updated with the new lengths and hashes' };
        });
    });
}
/** Those of `files` that an endpoints file lists. */
function findListedAssets(files, workspace) {
    const listed = [...maps_groupBy(files, findWebRoot)].flatMap(([webRoot, own]) => {
        if (!webRoot)
            return [];
        const endpoints = readEndpointsFiles(webRoot, workspace).flatMap(file => file.endpoints);
        return own.filter(file => endpoints.some(({ assetFile }) => assetFile === assetName(webRoot, file)));
    });
    return new Set(listed);
}
/** A quick test, which spares most runs from resolving every path. */
function mayBeServed(name, { root }) {
    return /wwwroot/i.test(root + name);
}
function findWebRoot(file) {
    const folder = parentFolder(file);
    if (folder === file)
        return undefined;
    return external_node_path_default().basename(folder).toLowerCase() === 'wwwroot' ? folder : findWebRoot(folder);
}
function assetName(webRoot, file) {
    return toForwardSlashes(below(webRoot, file));
}
function readEndpointsFiles(webRoot, workspace) {
    const folder = parentFolder(webRoot);
    const entries = (0,diagnostics_problem/* attemptSilently */.Ud)(() => workspace.files.list(folder)) ?? [];
    return entries
        .filter(({ name }) => ENDPOINTS_FILE.test(name))
        .map(({ name }) => readEndpointsFile(inside(folder, name), workspace));
}
function readEndpointsFile(file, workspace) {
    const name = workspace.display(file);
    const bytes = readBytes(workspace.files, file, name);
    const write = new Destinations(workspace).at(file, bytes);
    const refuse = (cause) => ioProblem(name, `The lengths and hashes in this file cannot be updated, because ${cause}. Publish the app again.`);
    if (write.existing?.isLinked)
        throw refuse('it is a link');
    const root = (0,diagnostics_problem/* attemptSilently */.Ud)(() => parseBytes(bytes, name));
    if (!root || !bytes.toString().endsWith(root.source.text))
        throw refuse('it is not JSON in UTF-8');
    const endpoints = readEndpoints(root);
    if (!endpoints)
        throw refuse('it has no list of endpoints');
    return { write, text: root.source.text, endpoints };
}

;// CONCATENATED MODULE: ./src/pipeline/writing/leftovers.ts












/** Settings, exports, their compressed copies and backups, and notes. */
const FITS_OUTPUT_FOLDER = /\.(jsonc?|env)(\.gz|\.br)?(\.bak\.[\d-]+)?$|\.(md|txt)$/i;
/** Outputs of earlier runs whose environment or component is gone. A file that could be something else is not one. */
function findLeftovers(plan, context) {
    const { options, workspace } = context;
    const { families, unbuilt, files } = plan.sources;
    const all = [...families, ...unbuilt].sort((a, b) => b.base.key.length - a.base.key.length);
    const names = all.flatMap(family => [...family.transforms, ...family.siblings].map(one => one.environment));
    // A run with other options may build a component's file as an environment, so that name is not gone either.
    const components = all.map(({ base }) => base.stem.slice(base.stem.indexOf('.') + 1));
    const known = new Set([...names, ...components, ...options['exclude-environments']].map(nameKey));
    const selected = new Set(plan.environments.map(({ name }) => nameKey(name)));
    /** Each leftover of one source folder, with its environment. */
    function findInFolder(folder, own) {
        if (isFlat(options.kind)) {
            return outputsAt(folder.relative, own, plan, context).flatMap(({ file, family, suffix }) => {
                const endings = suffix.split('.').map((_, index, parts) => parts.slice(index).join('.'));
                const environment = endings.find(ending => known.has(nameKey(ending)));
                const isGone = environment === undefined || (environment !== suffix && selected.has(nameKey(environment)));
                return isGone && suffix !== '' && family.isBuilt ? { file, environment: environment ?? suffix } : [];
            });
        }
        return environmentFolders.flatMap(environment => {
            const isGone = !known.has(nameKey(environment));
            if (!isGone && !selected.has(nameKey(environment)))
                return [];
            const outputs = outputsAt(external_node_path_default().join(environment, folder.relative), own, plan, context);
            // Environment files show that this is another project's folder, or a published one.
            if (outputs.some(({ suffix }) => known.has(nameKey(suffix)) || guessPurpose(suffix).evidence !== 'none'))
                return [];
            return outputs
                .filter(({ family, suffix }) => (suffix === '' ? isGone && family.isBuilt : family.hasOpenComponents))
                .map(({ file }) => ({ file, environment }));
        });
    }
    const environmentFolders = leftovers_list(plan.outputFolder, 'folder', workspace).filter(isValidEnvironment);
    const found = [...maps_groupBy(all, ({ base }) => base.folder)].flatMap(([folder, own]) => findInFolder(folder, own));
    if (found.length === 0)
        return [];
    const hasOnlyOutputs = containsOnlySettings(plan.outputFolder, workspace);
    const kept = new Set([...resolveRealPaths(files), ...schemaFiles(context)]);
    // Beside an app's own files, both the name and the folder must leave no doubt.
    const isCertain = ({ file, environment }) => {
        const folder = isFlat(options.kind) ? parentFolder(file) : inside(plan.outputFolder, environment);
        return guessPurpose(environment).evidence === 'strong' && containsOnlySettings(folder, workspace);
    };
    return found
        .filter(one => hasOnlyOutputs || isCertain(one))
        .map(({ file }) => file)
        .filter(file => !kept.has(file) && !kept.has(workspace.files.realPath(file)))
        .sort(ordinal/* compareOrdinal */.XZ);
}
/** The files at `place`, below the output folder, that are named after one of `families`. None behind a link. */
function outputsAt(place, families, { outputFolder }, { options, workspace }) {
    const folder = workspace.resolve(place, outputFolder);
    const outputs = leftovers_list(folder, 'file', workspace).flatMap(name => {
        for (const family of families) {
            const suffix = suffixIn(name, family.base, options);
            if (suffix !== undefined)
                return isOtherName(suffix) ? [] : [{ file: inside(folder, name), family, suffix }];
        }
        return [];
    });
    const { files } = workspace;
    return outputs.length > 0 &&
        files.realPath(folder) === inside(files.realPath(outputFolder), below(outputFolder, folder))
        ? outputs
        : [];
}
function suffixIn(fileName, base, options) {
    const extension = outputExtension(base, options);
    const endsIn = (ending) => fileName.toLowerCase().endsWith(ending.toLowerCase());
    // What a run in another format has written is not a component.
    const isExport = [...VARIABLE_HOSTS.values()].some(host => host.extension !== extension && endsIn(host.extension));
    if (!endsIn(extension) || isExport)
        return undefined;
    const stem = fileName.slice(0, -extension.length);
    if (nameKey(stem) === base.key)
        return '';
    const suffix = nameSuffix(stem, base.key);
    return extendsName(nameKey(stem), base.key) && isValidEnvironment(suffix) ? suffix : undefined;
}
/** False for a folder that also has an app's binaries or code, and for one that cannot be listed. */
function containsOnlySettings(folder, workspace) {
    const fits = ({ name, kind }) => name.startsWith('.') ||
        (kind === 'folder' ? containsOnlySettings(inside(folder, name), workspace) : FITS_OUTPUT_FOLDER.test(name));
    return (0,diagnostics_problem/* attemptSilently */.Ud)(() => workspace.files.list(folder))?.every(fits) ?? false;
}
function leftovers_list(folder, kind, { files }) {
    const entries = (0,diagnostics_problem/* attemptSilently */.Ud)(() => files.list(folder)) ?? [];
    return entries.filter(entry => entry.kind === kind).map(({ name }) => name);
}

;// CONCATENATED MODULE: ./src/pipeline/writing/siblings.ts




/** In place, the environment files beside the bases that `prune` clears. The notes say why any is kept. */
function pruneSiblings({ sources }, outputs, missedFiles, { options, workspace }) {
    if (!options.prune)
        return { files: [], notes: [] };
    const families = [...sources.families, ...sources.unbuilt];
    const inTransformDirectory = options['transform-directory'] === '' ? [] : families.flatMap(({ transforms }) => transforms);
    const transformFolders = new Set(inTransformDirectory.map(({ file }) => file.realFolder));
    const excluded = options['exclude-environments'].map(nameKey);
    const edited = new Set(outputs.map(({ base }) => base));
    const missed = new Set(missedFiles.map(({ file }) => file));
    function reasonToKeep({ environment, file, certainty }) {
        if (edited.has(file))
            return 'source-directory names it';
        if (transformFolders.has(file.realFolder))
            return 'it is in transform-directory';
        if (isBehindLink(file, workspace))
            return 'a wildcard reached its folder through a link';
        if (file.kind === 'folder')
            return 'it is a folder';
        if (missed.has(file))
            return 'it was not applied';
        if (certainty() === 'suspect')
            return 'it looks like a component';
        if (certainty() === 'guess' && !excluded.includes(nameKey(environment))) {
            return `it may be a component. If ${quote(environment)} is an environment, list it in exclude-environments`;
        }
        return undefined;
    }
    const siblings = sources.families.filter(({ base }) => edited.has(base)).flatMap(family => family.siblings);
    const reasons = new Map(siblings.map(sibling => [sibling.file, reasonToKeep(sibling)]));
    // A file that stays must not lose the file that it links to.
    const needed = resolveRealPaths(sources.files.filter(file => !reasons.has(file) || reasons.get(file)));
    const files = [];
    const notes = [];
    for (const [file, own] of reasons) {
        const reason = own ?? (needed.has(inside(file.realFolder, file.fileName)) && 'another settings file links to it');
        if (reason)
            notes.push(`${quote(file.name)} is not deleted: ${reason}.`);
        else
            files.push(file);
    }
    return { files, notes };
}
function isBehindLink({ folder: { anchor, absolute }, realFolder }, { files }) {
    return realFolder !== inside(files.realPath(anchor), below(anchor, absolute));
}

;// CONCATENATED MODULE: ./src/pipeline/writing/pruning.ts







const EMPTIED = 'emptied to {}, because a browser asks for it';
/** Without `prune`, it only reports the leftovers. */
function planPruning(plan, outputs, missedFiles, context) {
    const { options, workspace } = context;
    const { kind } = options;
    const found = kind.target === 'in-place' ? pruneInPlace(plan, outputs, missedFiles, context) : pruneLeftovers(plan, context);
    const { emptied = [], folders = [], notes = [] } = found;
    const files = found.files.flatMap(file => [...findCompressedCopies(file), file]);
    const fate = kind.effect === 'write' ? 'is deleted' : 'would be deleted';
    return {
        files,
        emptied,
        cleared: new Set([...found.files, ...emptied.map(({ name }) => workspace.resolve(name))]),
        folders,
        notes: [...files.map(file => `${quote(workspace.display(file))} ${fate}.`), ...notes]
    };
}
function pruneInPlace(plan, outputs, missedFiles, context) {
    const { workspace } = context;
    const { files, notes } = pruneSiblings(plan, outputs, missedFiles, context);
    const listed = findListedAssets(files.map(({ absolute }) => absolute), workspace);
    // Blazor WebAssembly does not start if a file that it has listed is missing.
    const isRequested = ({ absolute, folder }) => listed.has(absolute) || workspace.files.isFolder(inside(folder.absolute, '_framework'));
    const requested = files.filter(isRequested);
    const links = requested.filter(({ kind }) => kind === 'link');
    const destinations = new Destinations(workspace);
    return {
        files: files.filter(file => !isRequested(file)).map(({ absolute }) => absolute),
        emptied: requested
            .filter(file => !links.includes(file))
            .map(file => ({ ...destinations.at(file.absolute, Buffer.from('{}')), isIrreplaceable: true, action: EMPTIED })),
        notes: [...notes, ...links.map(({ name }) => `${quote(name)} is not emptied: it is a link.`)]
    };
}
function pruneLeftovers(plan, context) {
    const { options, workspace, report } = context;
    const nothing = { files: [] };
    if (!workspace.files.isFolder(plan.outputFolder))
        return nothing;
    const realFolder = workspace.files.realPath(plan.outputFolder);
    if (plan.sources.files.some(file => isWithin(realFolder, file.realFolder))) {
        const problem = 'prune cannot distinguish outputs from sources, because the output folder contains a source folder.';
        if (options.prune)
            report({ code: 'input', message: `${problem} Choose another output-directory.` });
        return nothing;
    }
    const files = findLeftovers(plan, context);
    if (options.prune)
        return { files, folders: files.flatMap(file => foldersBetween(plan.outputFolder, file)) };
    const message = 'The environment or component of this output no longer exists. Set prune to delete it.';
    for (const file of files)
        report({ code: 'leftover', file: workspace.display(file), message });
    return nothing;
}
function foldersBetween(top, file) {
    const folder = parentFolder(file);
    return folder.length > top.length ? [folder, ...foldersBetween(top, folder)] : [];
}

;// CONCATENATED MODULE: ./src/pipeline/writing/file-changes.ts





/** Adds to the outputs what `prune` does, and the files that must change with them. */
async function planFileChanges(plan, outputs, missedFiles, context) {
    const pruning = planPruning(plan, outputs, missedFiles, context);
    // A transform is emptied only after its result is written.
    const settings = [...outputs.map(({ write }) => write), ...pruning.emptied];
    const copies = await planCompressedCopies(settings, context);
    const endpoints = planEndpointsFiles([...settings, ...copies], context);
    const extraWrites = [...pruning.emptied, ...copies, ...endpoints].filter(isChanging);
    const verb = context.options.kind.effect === 'write' ? 'is' : 'would be';
    return {
        writes: [...copies, ...settings, ...endpoints],
        extraWrites,
        pruning,
        notes: [...extraWrites.map(({ name, action }) => `${quote(name)} ${verb} ${action}.`), ...pruning.notes]
    };
}

;// CONCATENATED MODULE: ./src/pipeline/writing/locks.ts



/** A lock that has not been renewed for this long was left by a killed run. */
const STALE_MS = 10_000;
const MAX_WAIT_MS = 120_000;
/** Windows gives EPERM or EBUSY for a lock that is just being deleted. A read-only folder gives it for good. */
const MAX_REFUSALS = 20;
/** Runs `work` while no other run can edit the bases in place, if this run is going to. */
async function withLocks({ environments }, kind, work) {
    const files = kind.target === 'in-place' && kind.effect === 'write' ? allOutputs(environments).map(({ base }) => base) : [];
    const names = new Map(files.map(file => [file.realPath(), file.name]));
    const releases = [];
    try {
        // Every run locks in the same order, so two cannot wait for each other.
        for (const [file, name] of [...names].sort(([a], [b]) => (0,ordinal/* compareOrdinal */.XZ)(a, b))) {
            releases.push(await acquire(file, name));
        }
        for (const file of files)
            file.forget();
        return await work();
    }
    finally {
        await Promise.allSettled(releases.map(release => release()));
    }
}
async function acquire(file, name) {
    // Loaded late: it installs signal handlers that only in-place runs need.
    const { default: lockfile } = await Promise.all(/* import() */[__nccwpck_require__.e(744), __nccwpck_require__.e(648)]).then(__nccwpck_require__.t.bind(__nccwpck_require__, 83648, 23));
    const deadline = Date.now() + MAX_WAIT_MS;
    let refusals = 0;
    // Its own retries would also wait out a read-only folder, which never gets better.
    while (Date.now() < deadline) {
        try {
            // A lock that is lost does no harm: each file is compared with what was read before it is replaced.
            return await lockfile.lock(file, { stale: STALE_MS, realpath: false, onCompromised: () => undefined });
        }
        catch (error) {
            const code = errorCode(error);
            const mayPass = code === 'ELOCKED' || ((code === 'EPERM' || code === 'EBUSY') && ++refusals <= MAX_REFUSALS);
            if (!mayPass)
                throw asIoProblem('lock', name, error);
            await new Promise(resolve => setTimeout(resolve, 20 + Math.random() * 60));
        }
    }
    throw ioProblem(name, `Another run has locked the file for ${MAX_WAIT_MS / 1000} seconds. Run again later.`);
}

;// CONCATENATED MODULE: ./src/pipeline/writing/report-files.ts








/** Reports are written even when nothing else about the run is known, so `plan` may be missing. */
function planReports(reports, plan, context) {
    const { options, workspace } = context;
    const targets = new Set();
    return reports.map(({ option, text }) => {
        const target = workspace.resolve(options[option]);
        const refuse = (reason, code = 'input') => new diagnostics_problem/* ProblemError */.Mm({ code, message: `${option} ${quote(workspace.display(target))} ${reason}. Choose another name.` });
        if (targets.has(target))
            throw refuse('is also the report-file');
        targets.add(target);
        const outputs = [findOutputFolder(plan, context), ...allOutputs(plan?.environments ?? []).map(one => one.target)];
        if (outputs.some(output => isWithin(target, output)))
            throw refuse('is an output, or a folder that contains one');
        const write = new Destinations(workspace).at(target, Buffer.from(text));
        if ([target, write.realPath].some(file => mayBeSource(file, plan, context))) {
            throw refuse('has the name of a settings or schema file');
        }
        if (isWithin(workspace.root, target) && linksToOtherFile(write, workspace)) {
            throw refuse('leads through a link to another file', 'io');
        }
        return write;
    });
}
/** A link in a repository can lead to any file, so only an empty file or an earlier report is overwritten through one. */
function linksToOtherFile({ realPath, existing }, workspace) {
    if (!existing)
        return false;
    const isReport = /^($|## |\{\n {2}"version")/.test(existing.bytes.toString('utf8', 0, 20));
    return !workspace.contains(realPath) || (existing.isLinked === true && !isReport);
}
function mayBeSource(file, plan, context) {
    const isSettings = mayBeSettings(external_node_path_default().basename(file), context.options) ||
        plan?.sources.files.some(({ absolute }) => absolute === file) === true;
    return isSettings || schemaFiles(context).includes(file);
}

;// CONCATENATED MODULE: ./src/pipeline/writing/temporary-files.ts





const TEMPORARY_NAME = /^\.settings-transform-(\d+)-\w+\.tmp$/;
/** Containers that share a folder can share a process id too. */
const temporary_files_RUN = Math.random().toString(36).slice(2, 10);
let made = 0;
/** A new name beside `file`. A rename is atomic only within one file system. */
function temporaryPathBeside(file) {
    return inside(parentFolder(file), `.settings-transform-${process.pid}-${temporary_files_RUN}${made++}.tmp`);
}
/** Removes what killed runs left in a folder. It may hold secrets, and would be deployed with the rest. */
function removeAbandonedFiles(folder) {
    (0,diagnostics_problem/* attemptSilently */.Ud)(() => {
        for (const name of external_node_fs_default().readdirSync(folder)) {
            const owner = TEMPORARY_NAME.exec(name)?.[1];
            if (owner && !isRunning(Number(owner)))
                external_node_fs_default().unlinkSync(external_node_path_default().join(folder, name));
        }
    });
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return errorCode(error) === 'EPERM';
    }
}

;// CONCATENATED MODULE: ./src/pipeline/writing/transaction.ts






/** Virus scanners and indexers on Windows hold a new file for a moment. */
const BRIEF_LOCKS = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640];
/**
 * Writes and deletes all files or none. Each is complete under a temporary name before the first takes its place, and
 * a file is deleted by moving it aside, last, since a write may have been made from it.
 * Returns the folders that it created.
 */
function writeAll(writes, removals = []) {
    const staged = [];
    const folders = new Folders();
    try {
        for (const write of writes) {
            const { name, realPath, existing } = write;
            const temporary = temporaryPathBeside(realPath);
            const original = existing && temporaryPathBeside(realPath);
            staged.push({ write, temporary, original, isRenamed: false });
            withIo('write', name, () => {
                folders.ensure(external_node_path_default().dirname(realPath));
                stage(write, temporary, original);
            });
        }
        for (const write of removals)
            staged.push({ write, original: temporaryPathBeside(write.realPath), isRenamed: false });
        for (const file of staged) {
            const { write, temporary, original } = file;
            if (temporary)
                withIo('write', write.name, () => rename(temporary, write.realPath));
            else if (original)
                withIo('delete', write.name, () => rename(write.realPath, original));
            file.isRenamed = true;
        }
    }
    catch (error) {
        const stuck = staged
            .filter(file => !undo(file))
            .map(({ write, original }) => original ? `${write.name} (the original is ${external_node_path_default().basename(original)})` : write.name);
        folders.removeCreated();
        if (stuck.length === 0 || !(error instanceof diagnostics_problem/* ProblemError */.Mm))
            throw error;
        const message = `${error.message} These were already changed and could not be put back: ${formatList(stuck, Infinity)}. Restore them before the next run.`;
        throw new diagnostics_problem/* ProblemError */.Mm({ ...error.problem, message });
    }
    for (const { original } of staged)
        if (original)
            (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().unlinkSync(original));
    return folders.created;
}
function stage(write, temporary, original) {
    const { name, realPath, bytes, existing, isIrreplaceable } = write;
    const like = write.like ?? existing?.stats;
    const descriptor = external_node_fs_default().openSync(temporary, 'wx', like ? 0o600 : 0o666);
    try {
        external_node_fs_default().writeFileSync(descriptor, bytes);
        if (like) {
            // Only the superuser may give a file away, and some file systems have no owners.
            (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().fchownSync(descriptor, like.uid, like.gid));
            if (external_node_fs_default().fstatSync(descriptor).mode !== like.mode)
                external_node_fs_default().fchmodSync(descriptor, like.mode & 0o7777);
        }
        if (isIrreplaceable)
            external_node_fs_default().fsyncSync(descriptor);
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
    if (!existing || !original)
        return;
    // The lock binds only runs of this tool, and only as long as it is kept fresh.
    if (isIrreplaceable && !external_node_fs_default().readFileSync(realPath).equals(existing.bytes)) {
        throw ioProblem(name, 'Another program changed the file during this run. Run again.');
    }
    // Windows deletes no name of a file that another process has open, so a link could not be taken away again.
    if (process.platform === 'win32' || !tryToLink(realPath, original))
        external_node_fs_default().copyFileSync(realPath, original);
}
function tryToLink(file, link) {
    try {
        external_node_fs_default().linkSync(file, link);
        return true;
    }
    catch {
        return false;
    }
}
/** False if a file that was already replaced could not be put back. Its spare then stays. */
function undo({ write: { realPath, existing }, temporary, original, isRenamed }) {
    try {
        if (!isRenamed)
            for (const file of [temporary, original])
                (0,diagnostics_problem/* attemptSilently */.Ud)(() => file && external_node_fs_default().unlinkSync(file));
        else if (original)
            rename(original, realPath);
        else
            external_node_fs_default().unlinkSync(realPath);
    }
    catch {
        return false;
    }
    if (existing && isReadOnly(existing.stats))
        (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().chmodSync(realPath, existing.stats.mode));
    return true;
}
function isReadOnly({ mode }) {
    return (mode & 0o200) === 0;
}
function rename(from, to, delays = RETRY_DELAYS_MS) {
    try {
        external_node_fs_default().renameSync(from, to);
    }
    catch (error) {
        const [delay, ...later] = delays;
        if (delay === undefined || !BRIEF_LOCKS.includes(errorCode(error) ?? ''))
            throw error;
        // Windows replaces no read-only file. The new one has the old one's mode already.
        const target = (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().statSync(to));
        if (target && isReadOnly(target))
            (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().chmodSync(to, target.mode | 0o200));
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
        rename(from, to, later);
    }
}
/** Creates folders, and remembers which, so that a failed run can take them away again. */
class Folders {
    constructor() {
        this.present = new Set();
        this.created = new Set();
    }
    ensure(folder) {
        if (this.present.has(folder))
            return;
        const parent = external_node_path_default().dirname(folder);
        if (parent !== folder)
            this.ensure(parent);
        if (this.created.has(parent) || !external_node_fs_default().existsSync(folder)) {
            // Recursive, because that is no error if another run has just made the same folder.
            if (external_node_fs_default().mkdirSync(folder, { recursive: true }) !== undefined)
                this.created.add(folder);
        }
        this.present.add(folder);
    }
    removeCreated() {
        for (const folder of [...this.created].reverse())
            (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().rmdirSync(folder));
    }
}

;// CONCATENATED MODULE: ./src/pipeline/writing/backups.ts





/** `<file>.bak.<yyyyMMdd-HHmmss>` in UTC, with a counter if that second already has one. */
function planBackup(file, keep, now, workspace) {
    if (keep === 0 || !file.existing)
        return undefined;
    const stamp = now.toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
    const earlier = withIo('back up', file.name, () => listBackups(file.realPath));
    const counter = (earlier.findLast(backup => backup.stamp === stamp)?.counter ?? -1) + 1;
    const realPath = withEnding(file.realPath, `.bak.${stamp}${counter > 0 ? `-${counter}` : ''}`);
    const { bytes, stats } = file.existing;
    const name = workspace.displayReal(realPath);
    return {
        note: `The previous ${file.name} is kept as ${name}.`,
        write: { name, realPath, bytes, like: stats, isIrreplaceable: file.isIrreplaceable },
        expired: earlier.slice(0, Math.max(earlier.length - (keep - 1), 0)).map(backup => backup.path)
    };
}
/** Oldest first. Files that only look similar are someone else's. */
function listBackups(file) {
    const prefix = `${external_node_path_default().basename(file)}.bak.`;
    return external_node_fs_default().readdirSync(parentFolder(file))
        .flatMap(name => {
        if (!name.startsWith(prefix))
            return [];
        const [, stamp, counter = 0] = /^(\d{8}-\d{6})(?:-(\d+))?$/.exec(name.slice(prefix.length)) ?? [];
        return stamp ? [{ path: external_node_path_default().join(parentFolder(file), name), stamp, counter: Number(counter) }] : [];
    })
        .sort((a, b) => (0,ordinal/* compareOrdinal */.XZ)(a.stamp, b.stamp) || a.counter - b.counter);
}

;// CONCATENATED MODULE: ./src/pipeline/writing/write.ts








function planWrites(files, toDelete, { options, workspace }) {
    if (options.kind.effect !== 'write')
        return { files, changed: [], removals: [], expired: [], notes: [] };
    const destinations = new Destinations(workspace);
    const removals = toDelete.map(file => destinations.toDelete(file));
    const changed = new Map(files.filter(isChanging).map(file => [file.realPath, file]));
    const now = new Date();
    const backups = [...changed.values(), ...removals].flatMap(file => planBackup(file, options.backups ?? 0, now, workspace) ?? []);
    return {
        files,
        changed: [...backups.map(backup => backup.write), ...changed.values()],
        removals,
        expired: backups.flatMap(({ expired }) => expired),
        notes: backups.map(({ note }) => note)
    };
}
/** All or nothing. The reports go with the outputs: if they cannot be written, the run must have changed nothing. */
function write({ files, changed, removals, expired }, reports = [], emptied = []) {
    finishWritesOnSignal();
    const created = writeAll([...changed, ...reports], removals);
    for (const file of expired)
        (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().unlinkSync(file));
    for (const folder of emptied)
        (0,diagnostics_problem/* attemptSilently */.Ud)(() => external_node_fs_default().rmdirSync(folder));
    const folders = new Set([...files, ...reports].map(({ realPath }) => parentFolder(realPath)));
    for (const folder of folders)
        if (!created.has(folder))
            removeAbandonedFiles(folder);
}
/** Writing is synchronous, so a handler puts off a cancelled job's signal until the files are whole. */
function finishWritesOnSignal() {
    for (const signal of ['SIGINT', 'SIGTERM']) {
        if (!process.listeners(signal).includes(raiseAgain))
            process.once(signal, raiseAgain);
    }
}
function raiseAgain(signal) {
    process.kill(process.pid, signal);
}

;// CONCATENATED MODULE: ./src/review/mistakes/left-behind.ts








/** `left-behind`: the base has renamed a setting, and an environment still sets it by its old name. */
function findLeftBehind(change, redactor, pattern) {
    const { environment, before, after, secrets, baseRenames } = change;
    if (!before || !after || baseRenames.length === 0 || after.editor.edits.length === 0)
        return [];
    const renames = new Map(baseRenames.map(rename => [settingName(rename.before.path), rename]));
    return listValues(after.editor.root, secrets).flatMap((stale) => {
        const { path } = stale;
        const [rename] = pathsLeadingTo(settingName(path)).flatMap(name => renames.get(name) ?? []);
        if (!rename || isLogLevel(path) || !isSetBy(before, settingAt(before.editor.root.value, path)))
            return [];
        const newPath = colonPath(rename.after.path) + colonPath(path).slice(colonPath(rename.before.path).length);
        const effective = settingAt(after.editor.root.value, [newPath]);
        if (effective && (isSetBy(after, effective) || readsTheSame(stale.value, effective.value)))
            return [];
        const shown = effective && redactor.showToReviewer(effective, secrets, pattern, stale);
        const value = !shown ? 'no value' : shown.text === MASK ? "the base's value" : clip(shown.text, 202);
        const problem = `${quotePath(path)} is now ${quote(newPath)} in the base, so the app gets ${value}.`;
        const section = rename.before.value.kind === 'object' ? rename.before.path : undefined;
        return {
            code: 'left-behind',
            path,
            section,
            environment,
            message: `${problem} Rename it here too.`,
            ...findLine(after, stale)
        };
    });
}
/** A list is one value. */
function listValues(setting, secrets) {
    if (setting.value.kind !== 'object')
        return [setting];
    return splitIntoChildren(setting, secrets).flatMap(part => listValues(part, secrets));
}

;// CONCATENATED MODULE: ./src/redaction/changes.ts




function editToChange({ kind, path, entry, parent, cause, before, after }, secrets) {
    const toSetting = (value) => value && { value, path, entry, parent };
    const source = 'input' in cause ? { input: cause.input, location: {} } : { location: toLocation(cause) };
    return {
        kind,
        path: secrets.clip(path),
        before: toSetting(before),
        after: toSetting(after),
        origin: 'edit',
        secrets,
        ...source
    };
}
function changes_showChange(change, redactor) {
    const { kind, path, location, input, secrets, before, after } = change;
    const isEdit = change.origin === 'edit';
    const shown = { kind, path: isEdit ? directivePath(path) : colonPath(path), input, ...location };
    if (kind === 'renamed' && after) {
        // The values of a RENAME are names, and names are always shown.
        const name = (text) => ({ text, isWhole: true });
        return { ...shown, before: name(JSON.stringify(path.at(-1))), after: name(printStrict(after.value)) };
    }
    return {
        ...shown,
        before: before && redactor.show(before, secrets, after),
        after: after && (isEdit ? redactor.showAsWritten(after, secrets, before) : redactor.show(after, secrets, before))
    };
}
/** A section that is added or removed, or that takes the place of a value, as one change for each of its parts. */
function changes_splitBySetting(change, split = splitIntoLeaves) {
    const { before, after, secrets, location } = change;
    const removed = before ? split(before, secrets) : [];
    const added = after ? split(after, secrets) : [];
    if (removed[0] === before && added[0] === after)
        return [change];
    const part = (kind, { path, entry }) => {
        const hasOwnLine = kind === 'added' && entry?.span && entry.span.source.name === location.file;
        return { ...change, kind, path, location: hasOwnLine ? toLocation(entry.span) : location };
    };
    return [
        ...removed.map(one => ({ ...part('removed', one), before: one, after: undefined })),
        ...added.map(one => ({ ...part('added', one), ...change.findOriginOfPart?.(one), before: undefined, after: one }))
    ];
}
/** The rows for some edits. Each is made only when it is asked for, because most of a long list is never shown. */
function* showEdits(edits, secrets, redactor) {
    for (const edit of edits) {
        const change = editToChange(edit, secrets);
        for (const part of edit.kind === 'added' || edit.kind === 'removed' ? changes_splitBySetting(change) : [change]) {
            yield changes_showChange(part, redactor);
        }
    }
}
/** Two long values, cut so that the place where they differ is in view. */
function clipToDifference({ before, after }, maxLength) {
    if (!before || !after || Math.max(before.text.length, after.text.length) <= maxLength)
        return [before, after];
    let common = 0;
    while (common < before.text.length && before.text[common] === after.text[common])
        common++;
    if (common < maxLength / 2 || before.text === after.text)
        return [before, after];
    const from = common - Math.floor(maxLength / 4);
    return [before, after].map(value => ({ ...value, text: `…${value.text.slice(from).replace(/^[\udc00-\udfff]/, '')}` }));
}

;// CONCATENATED MODULE: ./src/review/mistakes/misplaced.ts










/** .NET reads a provider's levels, such as Logging:Console:LogLevel, beside those in Logging:LogLevel. */
const LEVEL_OF_A_PROVIDER = /^LOGGING:([^:]+:)?LOGLEVEL:/;
/** Bounds on the work for one setting. No real path or name is longer. */
const MAX_KEYS = 256;
const MAX_WORDS = 12;
const misplaced_indexes = new WeakMap();
/** `misplaced`: an environment gains a setting that the base has a level higher or lower, or in a section named otherwise. */
function findMisplaced({ environment, after, changes, status }) {
    if (!after || after.editor.edits.length === 0 || status === 'removed')
        return [];
    const { base, root } = after.editor;
    const isFromBase = (value) => 'source' in value && value.source === base.source;
    const gains = changes.flatMap(change => change.after && !isFromBase(change.after.value) ? changes_splitBySetting(change) : []);
    return gains.flatMap(({ kind, path, after: gained, origin, location }) => {
        if (kind !== 'added' || origin !== 'transform' || !gained || isContainer(gained.value))
            return [];
        const isListItem = /(^|:)\d+$/.test(colonPath(path));
        const [meant, second] = isListItem ? [] : cached(misplaced_indexes, base, () => new BaseIndex(base)).findMeant(path);
        if (!meant || second || isSetBy(after, settingAt(root.value, meant.path)))
            return [];
        if ([path, meant.path].every(one => LEVEL_OF_A_PROVIDER.test(settingName(one))))
            return [];
        const problem = `${quotePath(path)} is new here, but the base has ${quotePath(meant.path)}, which keeps the base's value.`;
        const message = `${problem} Move it to that path, or correct the base if the app reads this one.`;
        return { code: 'misplaced', path, section: findWrongSection(path, meant.path), environment, message, ...location };
    });
}
/** The path up to the first key in which it differs from the one that was meant. */
function findWrongSection(path, meant) {
    const meantKeys = splitKeys(meant).map(ordinal/* foldCase */.SP);
    const parents = splitKeys(path).slice(0, -1);
    const firstWrong = parents.findIndex((key, depth) => (0,ordinal/* foldCase */.SP)(key) !== meantKeys[depth]);
    return firstWrong < 0 ? parents : parents.slice(0, firstWrong + 1);
}
/** The settings of a base, by the paths under which an environment may set them by mistake. */
class BaseIndex {
    constructor(base) {
        /** Every setting and section, as a `settingName`. */
        this.names = new Set();
        this.byName = new Map();
        this.byNameWithoutParent = new Map();
        this.bySectionWords = new Map();
        this.byFewerSectionWords = new Map();
        for (const setting of listLeaves(base)) {
            const keys = splitKeys(setting.path);
            for (const name of pathsLeadingTo(settingName(keys)))
                this.names.add(name);
            if (setting.value.kind === 'object')
                continue;
            addTo(this.byName, settingName(keys), setting);
            for (const name of withoutOneParent(keys))
                addTo(this.byNameWithoutParent, name, setting);
            for (const depth of keys.slice(0, -1).keys()) {
                const { all, withoutOne } = namesByWords(keys, depth);
                addTo(this.bySectionWords, all, setting);
                for (const name of withoutOne)
                    addTo(this.byFewerSectionWords, name, setting);
            }
        }
    }
    /** Up to a few settings that `path` may have been meant for. None if the base has that path. */
    findMeant(path) {
        const keys = splitKeys(path);
        if (this.names.has(settingName(keys)))
            return [];
        const atOtherLevel = [
            ...findTwo(this.byNameWithoutParent, [settingName(keys)]),
            ...findTwo(this.byName, withoutOneParent(keys))
        ];
        return [...new Set(atOtherLevel.length > 0 ? atOtherLevel : this.findInOtherSection(keys))];
    }
    /** The section's name has the same words in any order, or one word more or fewer. */
    findInOtherSection(keys) {
        const depth = keys.slice(0, -1).findIndex((_, index) => !this.names.has(settingName(keys.slice(0, index + 1))));
        if (depth < 0 || isIndex(keys[depth] ?? ''))
            return [];
        const { all, withoutOne } = namesByWords(keys, depth);
        return [...findTwo(this.bySectionWords, [all, ...withoutOne]), ...findTwo(this.byFewerSectionWords, [all])];
    }
}
/** Two are enough to know that there is a second. */
function findTwo(index, names) {
    return names.flatMap(name => index.get(name)?.slice(0, 2) ?? []);
}
function splitKeys(path) {
    return colonPath(path).split(':', MAX_KEYS);
}
function withoutOneParent(keys) {
    return [...new Set(keys.slice(0, -1).map((_, depth) => settingName(keys.toSpliced(depth, 1))))];
}
/** The path with the sorted words of the key at `depth` in that key's place: all of them, and all but one. */
function namesByWords(keys, depth) {
    const key = keys[depth] ?? '';
    const words = comparableWords(key).sort();
    const nameWith = (some) => settingName(keys.with(depth, `\0${some.join(' ') || key}`));
    const canDropOne = words.length > 1 && words.length <= MAX_WORDS;
    const withoutOne = canDropOne ? words.map((_, index) => nameWith(words.toSpliced(index, 1))) : [];
    return { all: nameWith(words), withoutOne: [...new Set(withoutOne)] };
}

;// CONCATENATED MODULE: ./src/review/projects.ts




function projectFolder({ name }) {
    return external_node_path_default().posix.dirname(name);
}
/** The projects that are there now, and those that are gone, by folder. */
function findProjects({ plan, previous, outputs }) {
    const gone = outputs.flatMap(({ after, base }) => (after ? [] : base));
    const folders = [...new Set([...plan.sources.families.map(({ base }) => base), ...gone].map(projectFolder))];
    const moves = new Map(outputs.map(({ before, base }) => [before?.base, base]));
    const deployed = new Set([...plan.sources.families, ...(previous.plan?.sources.families ?? [])]
        .filter(({ transforms, siblings }) => [...transforms, ...siblings].some(({ purpose }) => isDeployedStage(purpose)))
        .map(({ base }) => projectFolder(moves.get(base) ?? base)));
    const endings = maps_groupBy(folders.flatMap(listPathEndings), ending => ending);
    const hasApp = !folders.every(looksLikeTool);
    return new Map(folders.map(folder => {
        const label = folders.length === 1 ? '' : (listPathEndings(folder).find(one => endings.get(one)?.length === 1) ?? folder);
        return [folder, { folder, label, isTool: hasApp && !deployed.has(folder) && looksLikeTool(folder) }];
    }));
}
/** "C", "B/C" and "A/B/C" for "A/B/C". */
function listPathEndings(folder) {
    return folder.split('/').map((_, index, parts) => parts.slice(-index - 1).join('/'));
}
/** A wrong guess would collapse an app's rows, so "src/TestCenter.Api" and "apps/docs" are apps. */
function looksLikeTool(folder) {
    const parts = folder.split('/');
    const own = parts.at(-1) ?? '';
    const isTest = [...parts, splitWords(own).at(-1) ?? ''].some(name => /^(tests?|specs)$/i.test(name));
    const isTool = /^(tool|util|sample|example|doc|template)s?$/i.test(parts[0] ?? '') || /(^|\.)(AppHost|Sample)$/i.test(own);
    return isTest || isTool;
}

;// CONCATENATED MODULE: ./src/review/renames.ts








/** A child's name that more sections have, such as Enabled, tells nothing. The bound also keeps the search linear. */
const renames_MAX_CANDIDATES = 16;
/** So many settings have one of these values that it proves nothing. */
const COMMON_VALUE = /^(true|false|null|0|1|)$/i;
const keySets = new WeakMap();
/**
 * The sections that were removed and added with mostly the same children, and then the settings that were removed and
 * added with the same value, and the same key or parent. With a second candidate, it is no rename.
 */
function findRenames(differences, secrets) {
    const listSettings = (kind) => differences.flatMap(one => (one.kind === kind ? (one.after ?? one.before ?? []) : []));
    const lost = listSettings('removed');
    const gained = listSettings('added');
    if (lost.length === 0 || gained.length === 0)
        return [];
    const [removed = [], added = []] = [lost, gained].map(side => side.flatMap(one => withMembers(one, secrets)));
    const taken = new Set();
    const isFree = (setting) => !setting || (!taken.has(setting) && isFree(setting.parent));
    const renames = [];
    for (const [isWanted, finderOf] of [
        [isSection, sectionFinder],
        [(one) => !isSection(one), valueFinder]
    ]) {
        const losses = removed.filter(one => isWanted(one) && isFree(one));
        const findOld = finderOf(losses);
        const findNew = finderOf(added.filter(one => isWanted(one) && isFree(one)));
        for (const before of losses) {
            const [after, second] = isFree(before) ? findNew(before).filter(isFree) : [];
            if (!after || second || findOld(after).some(one => one !== before && isFree(one)))
                continue;
            renames.push({ before, after });
            taken.add(before).add(after);
        }
    }
    return renames;
}
function sectionFinder(sections) {
    const index = indexBy(sections, renames_keysIn);
    return section => {
        const lists = Array.from(renames_keysIn(section), key => index.get(key) ?? []).filter(({ length }) => length <= renames_MAX_CANDIDATES);
        const candidates = [...new Set(lists.flat())].filter(other => isProvable(section, other));
        return mostSimilar(candidates, other => measureSimilarity(section, other));
    };
}
function valueFinder(values) {
    const index = indexBy(values, listMatchKeys);
    return value => listMatchKeys(value).flatMap(clue => {
        const candidates = index.get(clue) ?? [];
        // Among so many, two are enough to show that there is no single candidate.
        return candidates.length > renames_MAX_CANDIDATES
            ? candidates.slice(0, 2)
            : candidates.filter(other => isProvable(value, other));
    });
}
/** RequireMfa and AllowAnonymous may both be true. Such a value needs the words too, as in CacheOn and PageCacheOn. */
function isProvable(a, b) {
    if (!hasCommonValue(a.value) && !hasCommonValue(b.value))
        return true;
    const [left = [], right = []] = [a, b].map(({ path }) => comparableWords(colonPath(path)));
    const isWithin = (words, others) => words.length > 0 && words.every(word => others.includes(word));
    return isWithin(left, right) || isWithin(right, left);
}
/** A section whose only child has such a value counts too. */
function hasCommonValue(value) {
    if (!isContainer(value))
        return COMMON_VALUE.test(scalarText(value));
    const [only, second] = value.kind === 'object' ? value.entries : [];
    return only !== undefined && !second && hasCommonValue(only.value);
}
function indexBy(settings, getKeys) {
    const index = new Map();
    for (const setting of settings)
        for (const key of getKeys(setting))
            addTo(index, key, setting);
    return index;
}
/** A list is one setting, and its items have no names to change. */
function withMembers(setting, secrets) {
    if (typeof setting.path.at(-1) !== 'string' || !secrets.canName(setting.path))
        return [];
    return [
        setting,
        ...(isSection(setting) ? splitIntoChildren(setting, secrets) : []).flatMap(one => withMembers(one, secrets))
    ];
}
function isSection({ value }) {
    return value.kind === 'object' && hasChildren(value);
}
function renames_keysIn(setting) {
    const { value } = setting;
    return cached(keySets, setting, () => new Set(isContainer(value) ? value.entries.map(({ key }) => (0,ordinal/* foldCase */.SP)(key)) : []));
}
/** By the names of the children. Equal values, or the section's own name, decide a tie; a single child needs one. */
function measureSimilarity(a, b) {
    const share = overlapRatio(renames_keysIn(a), renames_keysIn(b));
    if (share <= 0.5)
        return 0;
    const support = Number(lastKey(a) === lastKey(b)) + Number(fingerprint(a.value) === fingerprint(b.value));
    return renames_keysIn(a).size === 1 && support === 0 ? 0 : share + support / 1000;
}
function lastKey({ path }) {
    return settingName(path).replace(/.*:/s, '');
}
/** The value together with the last key, and together with the parent. */
function listMatchKeys(setting) {
    const value = fingerprint(setting.value, 'as text');
    const name = settingName(setting.path);
    return [`key ${lastKey(setting)}\0${value}`, `parent ${name.slice(0, name.lastIndexOf(':') + 1)}\0${value}`];
}

;// CONCATENATED MODULE: ./src/review/project-changes.ts










const THE_BASE = 'the base';
/** Production comes first. */
function findProjectChanges(comparison) {
    const { outputs, plan } = comparison;
    const projects = findProjects(comparison);
    const compared = new Set(outputs.map(({ base }) => base));
    const onBothSides = outputs.flatMap(({ before, after }) => (before && after ? [before.base, after.base] : []));
    const untouched = plan.sources.families.flatMap(({ base }) => (compared.has(base) ? [] : base));
    const lastingFolders = new Set([...onBothSides, ...untouched].map(projectFolder));
    const changesByBase = new Map();
    const changes = outputs.flatMap((output) => {
        const { before, after, base, status, secrets } = output;
        const project = projects.get(projectFolder(base));
        if (!project)
            return [];
        const baseChanges = before && after && !status
            ? cached(changesByBase, base, () => compareBases(before, after, secrets))
            : { baseDifferences: [], baseRenames: [] };
        const inherited = applyRenames(output, output.changes, baseChanges.baseRenames);
        const own = applyRenames(output, inherited.changedSettings, findRenames(inherited.changedSettings, secrets));
        const wholeProject = after ? 'added' : 'removed';
        return {
            ...output,
            ...baseChanges,
            project,
            projectStatus: lastingFolders.has(project.folder) ? undefined : wholeProject,
            affectedEnvironment: nameForReviewer(output, project),
            renames: [...inherited.renames, ...own.renames],
            changedSettings: own.changedSettings
        };
    });
    return changes.sort((a, b) => Number(project_changes_isProduction(b)) - Number(project_changes_isProduction(a)));
}
function project_changes_isProduction({ purpose, affectedEnvironment }) {
    return purpose.stage === 'production' && affectedEnvironment !== THE_BASE;
}
/** Whether a value that points at a developer's machine is a mistake there. */
function isDeployed({ purpose, affectedEnvironment, status, project }) {
    return purpose.stage !== 'developer' && affectedEnvironment !== THE_BASE && status !== 'removed' && !project.isTool;
}
/** The base is named only if no environment is. */
function listAffectedEnvironments(changes) {
    const names = [...new Set(changes.map(({ affectedEnvironment }) => affectedEnvironment))];
    return names.length > 1 ? names.filter(name => name !== THE_BASE) : names;
}
/** Every environment gets every base, but a name such as "sharepoint" means something only where it has a file. */
function nameForReviewer({ environment, purpose, before, after }, { isTool }) {
    const hasFile = [before, after].some(output => output?.transforms.length);
    const isInEveryProject = !isTool && (purpose.evidence === 'strong' || purpose.stage === 'production');
    return hasFile || isInEveryProject ? environment : THE_BASE;
}
function compareBases(before, after, secrets) {
    const baseDifferences = findDifferences(before.editor.base, after.editor.base, after.editor.keyCase);
    return { baseDifferences, baseRenames: findRenames(baseDifferences, secrets) };
}
/** Takes out the changes that renames explain, and puts in how the renamed values differ in this environment. */
function applyRenames({ before, after, secrets }, changes, candidates) {
    if (!before || !after || candidates.length === 0)
        return { renames: [], changedSettings: changes };
    const renames = candidates.flatMap(rename => {
        const oldSetting = settingAt(before.editor.root.value, rename.before.path);
        const newSetting = settingAt(after.editor.root.value, rename.after.path);
        const hadNewPath = settingAt(before.editor.root.value, rename.after.path) !== undefined;
        return oldSetting && newSetting && !hadNewPath ? { before: oldSetting, after: newSetting } : [];
    });
    const oldNames = new Set(renames.map(rename => settingName(rename.before.path)));
    const newNames = new Set(renames.map(rename => settingName(rename.after.path)));
    const sections = new Set([...oldNames, ...newNames].flatMap(pathsLeadingTo));
    function withoutRenamed(change) {
        if (change.kind === 'replaced')
            return [change];
        const name = settingName(change.path);
        const renamed = change.kind === 'added' ? newNames : oldNames;
        if (pathsLeadingTo(name).some(section => renamed.has(section)))
            return [];
        const parts = sections.has(name) ? changes_splitBySetting(change, splitIntoChildren) : [];
        return parts.length > 0 ? parts.flatMap(withoutRenamed) : [change];
    }
    const renamedValues = renames.flatMap(rename => compareOutputs(before, after, secrets, rename));
    return { renames, changedSettings: [...renamedValues, ...changes.flatMap(withoutRenamed)] };
}

;// CONCATENATED MODULE: ./src/review/mistakes/test-host.ts








const TEST_WORD = /\b(dev|test|qa|uat|staging|sandbox)\b/i;
const test_host_HINT = /dev|test|qa|uat|staging|sandbox/i;
const IN_URL = /:\/\/(?:[^\s/@]{0,256}@)?(?:\*\.)?([\w.-]{1,253})/g;
const BARE_HOST = /^(?:tcp:)?(?:\*?\.)?([\w.-]{1,253})(?::\d+|\\\w+|(?<=\.\w+)\/\S*)?$/i;
/** Without a scheme, "Shop.Test.Handlers" or "test.db" is a host only if its key or its ending says so. */
const HOST_KEY = /(host(name)?|server|domain|endpoint|address|authority|broker|origin|url|uri)s?(:\d+)?$/i;
const HOST_ENDING = /\.(com|net|org|io|cloud|internal|local|gov|edu|uk|de|eu|nl|au)$/;
/** `test-host`: a setting of production now points at a host for tests. */
function findTestHosts(change, redactor, pattern) {
    const { environment, after: output, secrets } = change;
    if (!output || !project_changes_isProduction(change) || change.status === 'removed')
        return [];
    const changes = change.changedSettings.flatMap(one => changes_splitBySetting(one));
    // An item that moves within its list is removed and added.
    const identify = ({ path }, host) => `${nameWithoutIndexes(path)} ${host}`;
    const known = new Set(changes.flatMap(({ before }) => (before ? testHostsIn(before).map(host => identify(before, host)) : [])));
    return changes.flatMap(({ path, before, after, location }) => {
        const host = after && testHostsIn(after).find(one => !known.has(identify(after, one)));
        if (!host || (before && testHostsIn(before).length > 0) || isOverwrittenByPipeline(path, secrets))
            return [];
        // A base with a default for developers is overridden somewhere that we cannot see.
        if (output.transforms.length === 0 && !(before && hasRealValue(before)))
            return [];
        const shown = redactor.showToReviewer(after, secrets, pattern, before);
        const problem = `${quotePath(path)} now points at ${shown.text.includes(host) ? quote(host) : 'another host'}, whose name suggests a test system.`;
        return { code: 'test-host', path, environment, message: `${problem} Give production its own host.`, ...location };
    });
}
function hasRealValue(setting) {
    return setting.value.kind === 'string' && stringValue(setting.value).trim() !== '' && !isLocalValue(setting);
}
function testHostsIn({ value, path }) {
    const text = value.kind === 'string' ? stringValue(value) : '';
    if (!test_host_HINT.test(text))
        return [];
    const server = parseConnectionString(text)?.server;
    const isNamedHost = server !== undefined || HOST_KEY.test(colonPath(path));
    const bare = (server ?? text).split(/[,;]/).flatMap(part => BARE_HOST.exec(part.trim())?.[1] ?? []);
    return [
        ...Array.from(text.matchAll(IN_URL), ([, host = '']) => host),
        ...bare.filter(host => isNamedHost || HOST_ENDING.test(host))
    ].filter(isTestHost);
}
function isTestHost(host) {
    const name = host.replace(/\.[^.]+\.?$/, '');
    return TEST_WORD.test(splitWords(name).join(' ')) && !/(^|\.)dev\.azure\.com$/i.test(host);
}

;// CONCATENATED MODULE: ./src/review/mistakes/index.ts



/** The mistakes that only a comparison shows. */
function findMistakes(changes, redactor, pattern) {
    return changes.flatMap(change => [
        ...findLeftBehind(change, redactor, pattern),
        ...findMisplaced(change),
        ...findTestHosts(change, redactor, pattern)
    ]);
}

;// CONCATENATED MODULE: ./src/review/file-pairs.ts





function pairFiles({ plan, previous, outputs, touchedBases }) {
    const earlier = new Map((previous.plan ? listSettingsFiles(previous.plan) : []).map(file => [file.name, file]));
    for (const { before, after } of outputs.filter(({ status }) => !status)) {
        for (const { name, key } of after ? [after.base, ...after.transforms] : []) {
            const moved = before && [before.base, ...before.transforms].find(file => file.key === key);
            if (moved)
                earlier.set(name, moved);
        }
    }
    const inTouchedFamily = new Set(plan.sources.families
        .filter(({ base }) => touchedBases.has(base.name))
        .flatMap(({ base, transforms, siblings }) => [base, ...[...transforms, ...siblings].map(({ file }) => file)]));
    return new Map(listSettingsFiles(plan).map(file => {
        const before = earlier.get(file.name);
        let lines;
        const hasChanged = !file.hasSameText(before);
        const isTouched = hasChanged || inTouchedFamily.has(file);
        return [
            file.name,
            { before, hasChanged, isTouched, touchedLines: () => (lines ??= findTouchedLines(before, file)) }
        ];
    }));
}
function findTouchedLines(oldFile, newFile) {
    if (newFile.hasSameText(oldFile))
        return new Set();
    const before = oldFile?.read(diagnostics_problem/* ignore */.Xe)?.root;
    const after = newFile.read(diagnostics_problem/* ignore */.Xe)?.root;
    if (!after)
        return new Set(before ? [1] : []);
    const entries = findDifferences(before ?? { kind: after.kind, entries: [] }, after, 'sensitive').flatMap(difference => [
        ...entriesLeadingTo(difference.after ?? difference.within?.after ?? rootSetting(after)),
        ...(difference.after ? listDescendants(difference.after).map(({ entry }) => entry) : [])
    ]);
    return new Set(entries.map(entry => toLocation(entry?.span).line));
}

;// CONCATENATED MODULE: ./src/review/relevance.ts







/** These say that a line does nothing. Whoever has just edited that line should know, even if it did nothing before. */
const NO_EFFECT = [
    'ignored-key',
    'no-directives',
    'no-effect',
    'nothing-to-remove',
    'missing-target',
    'already-exists',
    'wrong-type',
    'duplicate-key',
    'skipped-item'
];
/** Tells the problems that a change has brought from those that the previous revision had too. */
function createRelevanceTest(comparison, changes, problems, mistakes) {
    const files = pairFiles(comparison);
    const isMistake = new Set(mistakes);
    const candidates = problems.filter(one => !isMistake.has(one) && files.get(one.file)?.isTouched);
    const fresh = candidates.length > 0 ? subtract(candidates, comparison.previousProblems(), files, changes) : undefined;
    const deployed = new Set(changes.filter(isDeployed).map(({ base, environment }) => `${environment}/${base.name}`));
    return problem => {
        const { code, file, line, environment = '' } = problem;
        if (isMistake.has(problem))
            return 'to check';
        if (file === undefined || CODES[code] === 'error')
            return undefined;
        if (code === 'local-value' && !deployed.has(`${environment}/${file}`))
            return 'old';
        // A problem without a line is about how we read a whole file, and not about a setting.
        if (line === undefined)
            return fresh?.has(problem) || files.get(file)?.hasChanged ? undefined : 'old';
        if (fresh?.has(problem))
            return 'to check';
        const lines = NO_EFFECT.includes(code) ? files.get(file)?.touchedLines() : undefined;
        // That problem is reported at the first key, and is about all of them.
        const isOnTouchedLine = code === 'no-directives' ? Boolean(lines?.size) : lines?.has(line);
        return isOnTouchedLine ? 'to check' : 'old';
    };
}
/** The problems that `previous` lacks: none there has the same code, file, environment and setting. */
function subtract(problems, previous, files, changes) {
    const findOldPath = oldPathFinder(changes);
    const asBefore = new Map(problems.map(problem => {
        const file = files.get(problem.file)?.before?.name ?? problem.file;
        return [problem, { ...problem, file, path: findOldPath(problem) }];
    }));
    const identify = ({ code, file, environment = '', path = [] }, nameSetting) => [code, file, nameKey(environment), nameSetting(path)].join('\n');
    const known = new Set(previous.map(problem => identify(problem, settingName)));
    // An item that has only moved within its list is not a new problem.
    const inListsBefore = maps_groupBy(previous, problem => identify(problem, nameWithoutIndexes));
    const inListsNow = maps_groupBy(asBefore.values(), problem => identify(problem, nameWithoutIndexes));
    const countSettings = (same = []) => new Set(same.map(({ path = [] }) => settingName(path))).size;
    const grownLists = new Set([...inListsNow].flatMap(([list, now]) => (countSettings(now) > countSettings(inListsBefore.get(list)) ? list : [])));
    const isNew = (problem) => !known.has(identify(problem, settingName)) && grownLists.has(identify(problem, nameWithoutIndexes));
    return new Set([...asBefore].flatMap(([problem, old]) => (isNew(old) ? problem : [])));
}
/** A setting that its base has renamed is still the same setting. */
function oldPathFinder(changes) {
    const oldPaths = new Map();
    for (const { base, after: output, baseRenames } of changes) {
        for (const { name } of [base, ...(output?.transforms ?? [])]) {
            for (const { before, after } of baseRenames)
                oldPaths.set(`${name}\n${settingName(after.path)}`, before.path);
        }
    }
    return ({ file = '', path }) => {
        const name = settingName(path ?? []);
        for (const section of pathsLeadingTo(name)) {
            const oldPath = oldPaths.get(`${file}\n${section}`);
            if (oldPath)
                return [colonPath(oldPath) + name.slice(section.length)];
        }
        return path;
    };
}

;// CONCATENATED MODULE: ./src/review/headline.ts






const MAX_NAMES_IN_HEADLINE = 4;
const MAX_NAMES = 20;
function buildHeadline(comparison, input, options) {
    const { apps, tools, thingsToCheck } = input;
    const topics = [
        { amount: thingsToCheck, clause: `${count(thingsToCheck, 'thing')} to check` },
        ...describeSettings(input, comparison),
        ...describeEnvironments('added', comparison),
        ...describeEnvironments('removed', comparison),
        ...describeProjects(input),
        ...describeFiles(comparison)
    ].filter(({ amount }) => amount > 0);
    const headline = topics.map(({ clause }) => clause).join('; ');
    const hasNoProductionFile = comparison.productionWithoutFile !== undefined;
    const isOnlyAboutTools = apps.length === 0 && tools.length > 0;
    const unchanged = findUnchanged(apps, comparison);
    const remarks = [
        hasNoProductionFile && !isOnlyAboutTools && 'Production has no file of its own, so it runs on the base alone.',
        hasNoProductionFile && options.schema.length > 0 && 'The base alone was not checked against the schema.',
        headline !== '' && unchanged.length > 0 && `Unchanged: ${formatList(unchanged, MAX_NAMES)}.`
    ];
    return {
        // The first word may also be an environment's name, which keeps its spelling.
        headline: headline.replace(/^(the|tests|all) /, start => start.charAt(0).toUpperCase() + start.slice(1)),
        events: topics.flatMap(({ lines = [] }) => lines.length > MAX_NAMES ? [...lines.slice(0, MAX_NAMES), `And ${lines.length - MAX_NAMES} more.`] : lines),
        remarks: remarks.filter(remark => remark !== false)
    };
}
/** Among the environments of the projects that change, or of all that were touched if none does. */
function findUnchanged(apps, { locked, hiddenByLayer }) {
    if (locked.length + hiddenByLayer.length > 0)
        return [];
    const changing = apps.filter(({ changes }) => changes.length > 0);
    const projects = new Set(changing.map(({ project }) => project));
    const changed = new Set([...changing, ...apps.filter(({ status }) => status)].map(({ environment }) => environment));
    const names = listAffectedEnvironments(apps.filter(({ project }) => projects.size === 0 || projects.has(project)));
    return names.filter(name => name !== THE_BASE && !changed.has(name));
}
/** What a new environment or project sets is not counted as a change. */
function describeSettings({ lastingApps, openChanges }, comparison) {
    const changed = new Set(lastingApps.filter(({ status, changedSettings }) => !status && changedSettings.length > 0));
    const counted = openChanges.filter(({ sharedBy }) => sharedBy.some(owner => changed.has(owner)));
    const settings = new Set(counted.map(({ change }) => settingName(change.path))).size;
    const renamed = lastingApps.filter(({ renames }) => renames.length > 0);
    const renames = new Set(renamed.flatMap(one => one.renames.map(({ after }) => settingName(after.path)))).size;
    const where = (changes) => ` in ${nameSome(listAffectedEnvironments(changes), comparison)}`;
    return [
        {
            amount: settings,
            clause: `${count(settings, 'setting')} ${settings === 1 ? 'changes' : 'change'}${where([...changed])}`
        },
        { amount: renames, clause: count(renames, 'rename') + (settings > 0 ? '' : where(renamed)) }
    ];
}
/** Production does not come or go with its file: without one, it runs on the bases alone. */
function describeEnvironments(status, comparison) {
    const { environments, outputs } = comparison;
    const comesOrGoes = new Set(outputs.filter(one => one.status === status).map(({ environment }) => environment));
    const all = environments.filter(one => one.status === status).map(({ name }) => name || THE_BASE);
    const whole = all.filter(name => comesOrGoes.has(name));
    const onlyFiles = all.filter(name => !comesOrGoes.has(name));
    const hasRows = status === 'added' && environments.some(one => onlyFiles.includes(one.name) && one.changes.length > 0);
    const word = status === 'added' ? 'new' : 'gone';
    return [
        {
            amount: whole.length,
            clause: `${nameSome(whole, comparison)} ${whole.length === 1 ? 'is' : 'are'} ${word}`,
            lines: whole.length > MAX_NAMES_IN_HEADLINE ? [`Environments that are ${word}: ${formatList(whole, MAX_NAMES)}.`] : []
        },
        {
            amount: hasRows ? 0 : onlyFiles.length,
            clause: `the file for ${joinWithAnd(onlyFiles)} is ${status === 'added' ? 'new' : 'deleted'}`
        }
    ];
}
function describeProjects({ apps, tools }) {
    const topic = (adjective, allLines) => {
        const lines = [...new Set(allLines)];
        return { amount: lines.length, clause: count(lines.length, `${adjective} project`), lines };
    };
    const nameProjects = (status) => apps.filter(({ projectStatus }) => projectStatus === status).map(nameProject);
    const changedTools = [...new Set(tools.filter(one => one.changes.length > 0 || describeMove(one)).map(nameProject))];
    return [
        topic('new', nameProjects('added').map(title => `New project: ${title}.`)),
        topic('deleted', nameProjects('removed').map(title => `Deleted project: ${title}.`)),
        topic('moved', apps.flatMap(change => describeMove(change) ?? [])),
        {
            amount: changedTools.length,
            clause: 'tests or tools change',
            lines: [`Tests and tools that change: ${formatList(changedTools)}.`]
        }
    ];
}
function nameProject({ project, base }) {
    return quote(project.folder === '.' ? base.name : project.label || project.folder);
}
function describeMove({ before, after }) {
    if (!before || !after || before.base.name === after.base.name)
        return undefined;
    const from = projectFolder(before.base);
    const to = projectFolder(after.base);
    return from === to
        ? `Renamed file: ${quote(before.base.name)} → ${quote(after.base.name)}.`
        : `Moved project: ${quote(from)} → ${quote(to)}.`;
}
function describeFiles({ uncompared, otherFiles, locked, hiddenByLayer, recased }) {
    const line = (title, files) => files.length > 0 ? [`${title}: ${formatList(files.map(quote), MAX_NAMES)}.`] : [];
    const changed = uncompared.length + otherFiles.length;
    return [
        {
            amount: recased.length,
            clause: `${count(recased.length, 'file')} renamed only in case`,
            lines: recased.map(({ before, after }) => `${quote(before)} is now ${quote(external_node_path_default().posix.basename(after))}. On Linux, .NET loads it only if the host's environment name is spelled the same way.`)
        },
        {
            amount: hiddenByLayer.length,
            clause: `${count(hiddenByLayer.length, 'change')} hidden by a layer`,
            lines: line('Changes what the app gets if .NET loads it without the layer below it, as .NET does by itself', hiddenByLayer)
        },
        {
            amount: changed,
            clause: `${count(changed, 'changed file')} not compared`,
            lines: [
                ...line('Changed, but no environment uses it', uncompared),
                ...line('Changed, and not compared', otherFiles)
            ]
        },
        {
            amount: locked.length,
            clause: `${count(locked.length, 'locked file')} not compared`,
            lines: line('Locked by git-crypt, and not compared', locked)
        }
    ];
}
/** Production is named even among many. */
function nameSome(names, { environments, productionWithoutFile }) {
    if (names.length <= MAX_NAMES_IN_HEADLINE)
        return joinWithAnd(names);
    const total = environments.length + (productionWithoutFile ? 1 : 0);
    const production = names.find(name => guessPurpose(name).stage === 'production');
    const share = `${names.length === total ? 'all' : `${names.length} of`} ${total} environments`;
    return production ? `${share} (including ${production})` : share;
}

;// CONCATENATED MODULE: ./src/review/shared-changes.ts









/** What environments inherit alike is split into settings only once. */
function groupSharedChanges(projectChanges, policy) {
    const ids = new Map();
    const getId = (thing) => cached(ids, thing, () => ids.size);
    const identify = (base, { path, before, after, origin, location, secrets }) => {
        // A value that is hidden in one environment must not be shown through a row that it shares with another.
        const hiddenBy = isTouchedByPipeline(path, secrets) ? secrets : undefined;
        // One node of a file can be at several paths, through a wildcard or a RENAME.
        const nodes = [base, before?.value, after?.value, hiddenBy].map(getId);
        return [...nodes, origin, formatLine(location), colonPath(path)].join();
    };
    const all = projectChanges.flatMap(owner => owner.changedSettings.map(change => ({ owner, change })));
    return [...maps_groupBy(all, ({ owner, change }) => identify(owner.base, change)).values()].flatMap(same => {
        const sharedBy = same.map(({ owner }) => owner);
        const reachesDeployment = sharedBy.some(isDeployed);
        return changes_splitBySetting(same[0].change).map(change => {
            const isLocal = reachesDeployment && change.after !== undefined && isLocalValue(change.after);
            return {
                change,
                sharedBy,
                isLocal: isLocal && decideLevel({ code: 'local-value', path: change.path }, policy) !== 'off'
            };
        });
    });
}
/** Each rename as a change whose `after` is at the new path. */
function listRenames(owner) {
    return owner.renames.map(({ before, after }) => {
        const location = owner.after ? findLine(owner.after, after) : {};
        const change = {
            kind: 'renamed',
            path: before.path,
            before,
            after,
            origin: 'transform',
            location,
            secrets: owner.secrets
        };
        return { change, sharedBy: [owner], isLocal: false };
    });
}

;// CONCATENATED MODULE: ./src/review/table.ts






/** Nobody reads more, and the report has them all. */
const MAX_ROWS = 200;
const MAX_ROWS_PER_SETTING = 40;
/** Makes the tables of a review. It redacts only the rows that are shown. */
class TableBuilder {
    constructor(projectChanges, redactor, pattern) {
        this.redactor = redactor;
        this.pattern = pattern;
        const named = projectChanges.filter(one => one.affectedEnvironment !== THE_BASE && one.status !== 'removed');
        this.environmentsByBase = maps_groupBy(named, ({ base }) => base);
    }
    /** Settings with a mark come first, then those that reach production. Renames come last. */
    build(changes, renames = []) {
        const ranked = changes.map(shared => ({ shared, rank: rank(shared) })).sort((a, b) => b.rank - a.rank);
        const bySetting = maps_groupBy(ranked.map(({ shared }) => shared), ({ change }) => settingName(change.path));
        const byRename = maps_groupBy(renames, ({ change }) => settingName([...change.path, '\0', ...(change.after?.path ?? [])]));
        const shown = [bySetting, byRename].flatMap(groups => [...groups.values()].slice(0, MAX_ROWS).map(own => this.buildRows(own)));
        const complete = shown.filter(rows => rows.length <= MAX_ROWS_PER_SETTING).length;
        return {
            rows: shown.flatMap(rows => rows.slice(0, MAX_ROWS_PER_SETTING)),
            leftOut: bySetting.size + byRename.size - complete
        };
    }
    /** The rows of one setting. Bases share one if they show the same, for the same environments. */
    buildRows(changes) {
        const perEnvironment = changes
            .flatMap(({ change, sharedBy, isLocal }) => {
            const shown = this.show(change);
            // Only what is shown counts: grouping by a hidden value would tell which environments share a secret.
            const look = JSON.stringify([shown.origin, shown.before, shown.after]);
            return sharedBy.map(owner => ({ change, owner, shown, look, isLocal: isLocal && isDeployed(owner) }));
        })
            .sort((a, b) => Number(project_changes_isProduction(b.owner)) - Number(project_changes_isProduction(a.owner)));
        const perBase = Array.from(maps_groupBy(perEnvironment, ({ look, owner }) => look + owner.base.name).values(), cells => ({
            cells,
            affectedEnvironments: listAffectedEnvironments(cells.map(({ owner }) => owner)),
            lacking: this.findLacking(cells[0].change, cells[0].owner)
        }));
        const alike = maps_groupBy(perBase, one => [one.cells[0].look, one.affectedEnvironments, one.lacking].join('\0'));
        return Array.from(alike.values(), bases => {
            const [{ cells: firstCells, affectedEnvironments, lacking }] = bases;
            const cells = bases.flatMap(base => base.cells);
            const lines = new Map(cells.map(({ change: { location }, owner }) => [formatLine(location), { ...location, project: owner.project.label }]));
            const isLocal = cells.some(cell => cell.isLocal);
            return { ...firstCells[0].shown, affectedEnvironments, lacking, lines: [...lines.values()], isLocal };
        });
    }
    show(change) {
        const { kind, origin, before, after, secrets } = change;
        const path = colonPath(change.path);
        const show = (setting, counterpart) => setting && this.redactor.showToReviewer(setting, secrets, this.pattern, counterpart);
        if (kind !== 'renamed' || !after) {
            return { kind, path, origin, before: show(before, after), after: show(after, before) };
        }
        const value = after.value.kind === 'object' ? undefined : show(after, before);
        return { kind, path, origin, newPath: colonPath(after.path), after: value };
    }
    findLacking({ kind, after: added }, { status, base }) {
        if (kind !== 'added' || status || !added?.parent)
            return [];
        return (this.environmentsByBase.get(base) ?? [])
            .filter(({ after }) => after && lacks(after.editor.root.value, added))
            .map(({ affectedEnvironment }) => affectedEnvironment);
    }
}
function rank({ change, sharedBy, isLocal }) {
    return Number(isLocal) * 4 + Number(sharedBy.some(project_changes_isProduction)) * 2 + Number(change.origin === 'reverted');
}
/** An item may be at another index elsewhere. A list lacks it if that is shorter, and has no equal item. */
function lacks(root, { path, value, parent }) {
    if (parent?.value.kind !== 'array')
        return !settingAt(root, path);
    const list = parent.path.length === 0 ? root : settingAt(root, parent.path)?.value;
    if (list?.kind !== 'array')
        return !settingAt(root, path);
    return list.entries.length < parent.value.entries.length && !list.entries.some(item => areEqual(item.value, value));
}

;// CONCATENATED MODULE: ./src/review/things-to-check.ts




/** The keys of one section are told together, in any number of files. */
function groupThingsToCheck({ diagnostics, notices }, changes) {
    const toCheck = [...diagnostics, ...notices].filter(diagnostic => diagnostic.toCheck);
    const secrets = SecretPaths.union(changes.map(change => change.secrets));
    const mistakes = maps_groupBy(toCheck, ({ severity, code, toCheck }) => [severity, code, findSection(toCheck)].join());
    return Array.from(mistakes.values(), ([first, ...others]) => ({
        first,
        others: others.map(({ file, line, toCheck }) => ({ file, line, path: colonPath(secrets.clip(toCheck?.path ?? [])) }))
    }));
}
/** A key at the top is in no section, and so is a mistake of its own. A list counts as one key. */
function findSection({ section, path = [], file = '' } = {}) {
    if (section?.length)
        return nameWithoutIndexes(section);
    const keys = settingName(path)
        .split(':')
        .filter(key => !isIndex(key));
    return (keys.length > 1 ? keys.slice(0, -1) : keys).join(':') || file;
}

;// CONCATENATED MODULE: ./src/review/review.ts




function buildReview(comparison, changes, findings, redactor, options) {
    const tools = changes.filter(({ project }) => project.isTool);
    const apps = changes.filter(({ project }) => !project.isTool);
    const lastingApps = apps.filter(({ projectStatus }) => !projectStatus);
    const inWholeProjects = groupSharedChanges(apps.filter(({ projectStatus }) => projectStatus), options);
    const openChanges = [...groupSharedChanges(lastingApps, options), ...inWholeProjects.filter(({ isLocal }) => isLocal)];
    const thingsToCheck = groupThingsToCheck(findings, changes);
    const tables = new TableBuilder(changes, redactor, options['token-pattern']);
    return {
        revision: comparison.previous.revision,
        commit: comparison.previous.commit,
        ...buildHeadline(comparison, { apps, lastingApps, tools, openChanges, thingsToCheck: thingsToCheck.length }, options),
        thingsToCheck,
        table: tables.build(openChanges, lastingApps.flatMap(listRenames)),
        wholeProjects: tables.build(inWholeProjects.filter(({ isLocal }) => !isLocal)),
        testsAndTools: tables.build(groupSharedChanges(tools, options), tools.flatMap(listRenames))
    };
}

;// CONCATENATED MODULE: ./src/review/review-change.ts





/** Finds the mistakes in a change and reports them, and then prepares the change for a reviewer. */
function reviewChange(comparison, outputs, context) {
    const { options, log } = context;
    const changes = findProjectChanges(comparison);
    const redactor = createRedactor(outputs, changes, options);
    const mistakes = findMistakes(changes, redactor, options['token-pattern']);
    mistakes.forEach(context.report);
    const relevance = createRelevanceTest(comparison, changes, log.problems(), mistakes);
    const review = buildReview(comparison, changes, log.findings(relevance), redactor, options);
    return { comparison, review, redactor, relevance };
}
/** What is a credential at either revision, under any of its names, is hidden everywhere in the run. */
function createRedactor(outputs, changes, options) {
    const rebuilt = changes.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
    // The environments of a base share these lists.
    const baseDifferences = [...new Set(changes.map(change => change.baseDifferences))].flat();
    const baseRenames = [...new Set(changes.map(change => change.baseRenames))].flat();
    const differences = [...changes.flatMap(change => change.changes), ...baseDifferences];
    const renames = [...baseRenames, ...changes.flatMap(change => change.renames)];
    return redactorFor([...outputs, ...rebuilt], options, differences, renames);
}

;// CONCATENATED MODULE: ./src/commands/run.ts



















/** Builds, checks and writes. It prints nothing and never throws: all that went wrong is in the result. */
async function run(context, render, publisher) {
    const { options, report } = context;
    const plan = await (0,diagnostics_problem/* attemptAsync */.mx)(report, () => makePlan(context));
    const planReportsOn = (work) => planReports(render(addFindings(work, context), options), plan, context);
    const written = plan && (await (0,diagnostics_problem/* attemptAsync */.mx)(report, () => runPlan(plan, { planReportsOn, publisher }, context)));
    const work = await publish(written ?? stopped(plan, context), publisher);
    // Reports are written together with the outputs, unless there are none or an upload has added to them.
    const hasReportsAlready = work.outcome === 'write' && !publisher;
    const reportsWritten = hasReportsAlready || (0,diagnostics_problem/* attempt */.CD)(report, () => writeAll(planReportsOn(work))) !== undefined;
    return { ...addFindings(work, context), reportsWritten };
}
async function runPlan(plan, caller, context) {
    const { kind } = context.options;
    const { compareTo } = kind;
    const schemas = await loadSchemas(plan, context);
    const previous = compareTo
        ? await (0,diagnostics_problem/* attemptAsync */.mx)(context.report, () => findPreviousRevision(compareTo, plan, context))
        : undefined;
    return withLocks(plan, kind, () => runStages({ plan, schemas, previous }, caller, context));
}
/** Undefined if an error stops the run before its writes. */
async function runStages(prepared, caller, context) {
    const { options, workspace, log } = context;
    const { schemas, previous } = prepared;
    const plan = options.kind.isReview ? withoutLockedFiles(prepared.plan) : prepared.plan;
    const outputs = makeOutputs(plan, schemas, context);
    const environments = groupByEnvironment(plan, outputs, context);
    const missedFiles = findMissedFiles(plan, outputs, options);
    const { writes, extraWrites, pruning, notes } = await planFileChanges(plan, outputs, missedFiles, context);
    checkDelivery(plan, { outputs, missedFiles, cleared: pruning.cleared, emptied: pruning.emptied }, context);
    caller.publisher?.check(environments);
    if (log.hasErrors())
        return undefined;
    const comparison = previous && compareRevisions(previous, prepared.plan, pruning.cleared, context);
    if (log.hasErrors())
        return undefined;
    const reviewed = comparison && reviewChange(comparison, outputs, context);
    if (log.hasErrors())
        return { ...stopped(plan, context), ...reviewed };
    checkUpToDate(outputs, extraWrites, pruning.files, context);
    const transaction = planWrites(writes, pruning.files, context);
    const work = {
        outcome: options.kind.effect,
        outputDirectory: workspace.display(plan.outputFolder),
        environments,
        pruned: pruning.files.map(file => workspace.display(file)),
        extraWrites: extraWrites.map(({ name }) => name),
        ...(reviewed ?? { redactor: redactorFor(outputs, options) }),
        isRepair: previous !== undefined && !comparison,
        notes: [...plan.notes, ...describeNamedVariables(outputs, options), ...notes, ...transaction.notes]
    };
    if (work.outcome === 'write')
        write(transaction, caller.planReportsOn(work), pruning.folders);
    return work;
}
function groupByEnvironment(plan, outputs, { workspace }) {
    const byName = maps_groupBy(outputs, ({ environment }) => environment);
    return plan.environments.map(({ name, directory }) => ({
        name,
        directory: workspace.display(directory),
        files: byName.get(name) ?? []
    }));
}
async function publish(work, publisher) {
    if (!publisher || work.outcome !== 'write')
        return work;
    return { ...work, environments: await publisher.publish(work.environments) };
}
function stopped(plan, context) {
    return {
        outcome: 'stopped',
        outputDirectory: context.workspace.display(findOutputFolder(plan, context)),
        environments: [],
        pruned: [],
        extraWrites: [],
        redactor: new Redactor('none', []),
        notes: plan?.notes ?? []
    };
}
function addFindings(work, { log, options }) {
    const foldable = options.kind.effect === 'write' ? ['notice'] : ['notice', 'warning'];
    return { ...work, ...log.findings(work.relevance, foldable) };
}

;// CONCATENATED MODULE: ./src/transform/injection/assignment.ts




const SECRETS_FIX = 'Pass secrets with variables and a #{NAME}# token.';
/** No fault repeats the line, which may be a piece of a secret. */
function parseAssignment(line, input) {
    const equals = line.indexOf('=');
    const isJson = line[equals - 1] === ':';
    const path = unquote(line.slice(0, isJson ? equals - 1 : equals).trim());
    const text = line.slice(equals + 1).trim();
    if (equals < 0)
        return { reason: `has no "=", as happens when a secret has several lines. ${SECRETS_FIX}` };
    if (path === '')
        return { reason: 'has no path before its "=". Write Path=value.' };
    if (!/[^=]/.test(text)) {
        return {
            reason: `has no value, as happens when a secret is missing. For an empty string, write Path:="". ${SECRETS_FIX}`
        };
    }
    const value = (0,diagnostics_problem/* attemptSilently */.Ud)(() => parseValue(isJson ? text : JSON.stringify(text), { isSecret: true }));
    if (value === undefined)
        return { reason: 'has no valid JSON after its ":=". For a string, write Path=text.' };
    if (isDirective(path) || containsDirective(value))
        return { reason: 'contains a directive. Remove the verb.' };
    return { input, path, value, isText: !isJson };
}

;// CONCATENATED MODULE: ./src/options/table.ts









function parseSchemaLine(line) {
    const [, base, file = line] = /^([^=\\/]+)=(.*)$/.exec(line) ?? [];
    if (clean(file) === '')
        return { reason: 'names no file. Write base=file.' };
    return { base: base?.trim(), file: toForwardSlashes(clean(file)) };
}
/** Every input of the action and flag of the CLI. Tests hold action.yml and the docs to this table. */
const OPTIONS = {
    'source-directory': {
        heading: 'Start here',
        reader: lines('source', toForwardSlashes),
        default: '.',
        description: 'Folders or base files, one on each line. Patterns such as src/* and **/config.json work.'
    },
    environments: {
        reader: names,
        description: 'The environments to build. If empty, all that have a transform.'
    },
    'output-directory': {
        reader: action_path('folder'),
        default: 'transformed-settings',
        description: 'The folder that the complete files go to.'
    },
    'plain-keys': {
        reader: choice(PLAIN_KEYS),
        default: 'ignore',
        description: 'What a key without a verb does: ignore gives a warning; overlay applies it as .NET would.'
    },
    'compare-to': {
        reader: revision,
        description: 'A git revision, such as HEAD~1. Shows which settings of each environment have changed since.'
    },
    'base-file-name': {
        heading: 'Choosing files',
        reader: list('names'),
        description: 'The bases to build, with or without .json. If empty, appsettings and all its components.'
    },
    'exclude-environments': {
        reader: names,
        description: 'Environments to skip.'
    },
    'transform-directory': {
        reader: action_path('folder'),
        description: 'The folder with the transforms, if they are not beside the bases.'
    },
    variables: {
        heading: 'Values from the pipeline',
        reader: variableNames,
        description: 'The environment variables that may fill #{NAME}# tokens: the way to pass secrets. NAME? may be empty.'
    },
    'token-pattern': {
        reader: tokenPattern,
        default: '#{NAME}#',
        description: 'How tokens are written: any text around NAME, such as __NAME__.'
    },
    'set-from-env': {
        reader: variableNames,
        description: 'Environment variables that are named like settings, such as Db__Host, or * for all that name one. They are never shown.'
    },
    set: {
        reader: lines('path=value', (line, number) => parseAssignment(line, `set line ${number}`), '#'),
        description: 'Values to write, one on each line: Path:To:Key=text, or Path:To:Key:=json. They are never shown.'
    },
    remove: {
        reader: lines('path', (path, number) => ({ path, input: `remove line ${number}` }), '#'),
        description: 'Settings to remove, one colon path on each line.'
    },
    strictness: {
        heading: 'Checking',
        reader: choice(STRICTNESS),
        default: 'standard',
        description: 'lenient skips a directive that does not fit the base; standard fails on it; strict fails on any warning.'
    },
    rules: {
        reader: lines('code[@path]=level', parseRule, '#'),
        description: 'Levels for single codes, one on each line: code=level or code@Path=level, with off, notice, warning or error.'
    },
    'key-case': {
        reader: choice(KEY_CASES),
        default: 'insensitive',
        description: 'insensitive finds keys as .NET does; sensitive needs the exact spelling.'
    },
    schema: {
        reader: lines('[base=]file', parseSchemaLine),
        description: 'A JSON Schema file that every output must satisfy, or lines of base=file.'
    },
    'dry-run': {
        reader: flag,
        default: 'false',
        description: 'Report everything, but write and upload nothing except report-file and summary-file.'
    },
    check: {
        reader: flag,
        default: 'false',
        description: 'A dry run that fails if an output is missing or differs from the file on disk.'
    },
    layout: {
        heading: 'Writing',
        reader: choice(['folders', 'flat']),
        default: 'folders',
        description: 'folders writes QA/appsettings.json; flat writes appsettings.QA.json.'
    },
    format: {
        reader: choice(['preserve', 'pretty', 'compact', ...VARIABLE_HOSTS.keys()]),
        default: 'preserve',
        description: 'preserve changes only what is edited; pretty and compact write strict JSON; env and app-service write environment variables.'
    },
    indent: {
        reader: indentation,
        default: '2',
        description: 'For formats pretty and app-service: a number of spaces, or tab.'
    },
    'sort-keys': {
        reader: flag,
        default: 'false',
        description: 'Sort the keys at every level. Needs format pretty or compact.'
    },
    'sort-arrays': {
        reader: lines('path=fields', parseSortRule),
        description: 'Arrays to sort, one on each line: Path=Field1,Field2, or Path for scalars. Needs format pretty or compact.'
    },
    'in-place': {
        reader: flag,
        default: 'false',
        description: 'Write the result into the base files themselves. Name one environment, or none if you only pass values from the pipeline.'
    },
    prune: {
        reader: flag,
        default: 'false',
        description: 'Delete files that must not be deployed: in place, the environment files beside the bases; otherwise, outputs of deleted environments.'
    },
    backups: {
        reader: wholeNumber(0, 10_000),
        default: '0',
        description: 'Copy a file before it is overwritten or deleted, and keep this many copies.'
    },
    'show-values': {
        heading: 'Reporting',
        reader: choice(SHOW_VALUES),
        default: 'redacted',
        description: 'Which values are shown: none, redacted (all but what looks like a credential) or all.'
    },
    'report-file': {
        reader: action_path('file'),
        description: 'Write a JSON report here, also when the run fails.'
    },
    'summary-file': {
        reader: action_path('file'),
        description: 'Write the summary here as Markdown, short enough for a pull request comment; also when the run fails.'
    },
    'job-summary': {
        reader: flag,
        default: 'true',
        isActionOnly: true,
        description: 'Write the job summary.'
    },
    'upload-artifacts': {
        heading: 'Artifacts',
        reader: flag,
        default: 'false',
        isActionOnly: true,
        description: 'Upload one artifact for each environment.'
    },
    'artifact-name': {
        reader: readers_text('name'),
        default: 'settings-{environment}',
        isActionOnly: true,
        description: 'The name of each artifact, in which {environment} is filled in.'
    },
    'retention-days': {
        reader: wholeNumber(0, 400),
        isActionOnly: true,
        description: "How many days artifacts are kept. If empty or 0, the repository's setting."
    },
    'overwrite-artifacts': {
        reader: flag,
        default: 'false',
        isActionOnly: true,
        description: 'Replace an artifact of the same name in this workflow run.'
    }
};
const OPTION_LIST = Object.entries(OPTIONS);

;// CONCATENATED MODULE: ./src/options/read-options.ts





/** `getText` gives an option as it was typed. Blank text means the default. `earlier` are the faults of the flags. */
function readOptions(getText, { earlier = [], isDerive = false } = {}) {
    const faults = [...earlier];
    const values = OPTION_LIST.map(([name, option]) => {
        const given = getText(name);
        const faultsBefore = faults.length;
        const read = (text) => option.reader.read(text, reason => faults.push(`${name} ${reason}`));
        const value = clean(given) === '' ? undefined : read(given);
        return [name, faults.length > faultsBefore || value === undefined ? read(option.default ?? '') : value];
    });
    const inputs = Object.fromEntries(values);
    const messages = faults.length > 0 ? faults : findConflicts(inputs, isDerive);
    return { options: { ...inputs, kind: toRunKind(inputs) }, problems: messages.map(message => ({ code: 'input', message })) };
}
/** The messages for values that are each valid, but make no sense together. */
function findConflicts(options, isDerive) {
    const inPlace = options['in-place'];
    const named = options.environments.length;
    const hasEdits = hasPipelineEdits(options);
    const messages = [
        inPlace &&
            !isDerive &&
            (named > 1 || (named === 0 && !hasEdits)) &&
            'in-place needs exactly one name in environments, or none together with set, set-from-env, remove or variables.',
        inPlace &&
            options['upload-artifacts'] &&
            'in-place cannot be used with upload-artifacts, which uploads the output folder. Remove one of them.',
        inPlace &&
            (options['output-directory'] !== OPTIONS['output-directory'].default || options.layout !== 'folders') &&
            'in-place rewrites the source files, so output-directory and layout would do nothing. Remove them.',
        !['pretty', 'compact'].includes(options.format) &&
            (options['sort-keys'] || options['sort-arrays'].length > 0) &&
            `sort-keys and sort-arrays move settings, which format ${options.format} never does. Use format pretty or compact.`,
        inPlace &&
            VARIABLE_HOSTS.has(options.format) &&
            `format ${options.format} writes no settings file, so it cannot be used with in-place. Remove one of them.`,
        options.variables.some(({ name }) => /[={}]/.test(name)) &&
            'variables takes the names of environment variables, not tokens or values. Write NAME, and pass the value with env.',
        options['set-from-env'].some(({ name }) => name !== ANY_VARIABLE && /[={}*]/.test(name)) &&
            'set-from-env takes the names of environment variables, or * alone. Write the name, and pass the value with env.',
        options['base-file-name'].some(name => /[\\/*?]/.test(name)) &&
            'base-file-name takes names such as appsettings, without folders or wildcards. Put the folder in source-directory.'
    ];
    return messages.filter(message => message !== false);
}

;// CONCATENATED MODULE: ./src/report/printable.ts
/** Control characters, line separators and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/**
 * Makes text from the user's files safe on one line of a log or terminal. Runners take "::" at the start of a line
 * for a command, and "##[" or "##vso[" anywhere in it.
 */
function printable(text) {
    return text
        .replace(UNPRINTABLE, unicodeEscape)
        .replace(/#(?=#(vso)?\[)/gi, unicodeEscape)
        .replace(/^(\s*):(?=:)/, (_, spaces) => spaces + unicodeEscape(':'));
}
function unicodeEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

;// CONCATENATED MODULE: ./src/report/json-report.ts


/** Scripts read this, so fields may be added but never changed or taken away. */
function renderJsonReport(result) {
    const { environments, pruned, comparison, diagnostics, notices, redactor } = result;
    function describeChange({ kind, path, file, line, before, after }, base) {
        // A value with a mask in it is not the value, so it is left out whole.
        const toJson = (value) => redactor.mode !== 'none' && value?.isWhole ? value.text : undefined;
        return { kind, base, path, file, line, before: toJson(before), after: toJson(after) };
    }
    function describeFile({ base, transforms, write, editor }) {
        const changes = editor
            .changes()
            .map(edit => describeChange(changes_showChange(editToChange(edit, editor.secrets), redactor)));
        return {
            base: base.name,
            transforms: transforms.map(({ name }) => name),
            output: write.name,
            status: writeStatus(write),
            sha256: sha256(write, 'hex'),
            changes
        };
    }
    function describeEnvironment({ status, changes }) {
        const describe = (change) => describeChange(changes_showChange(change, redactor), change.base);
        return { status, changes: changes.map(change => ({ ...describe(change), inherited: change.origin !== 'transform' })) };
    }
    const report = {
        version: 1,
        environments: environments.map(({ name, files }) => ({ name, files: files.map(describeFile) })),
        pruned: pruned.length > 0 ? pruned : undefined,
        comparison: comparison && {
            commit: comparison.previous.commit,
            environments: comparison.environments.map(one => ({ name: one.name, ...describeEnvironment(one) })),
            base: comparison.productionWithoutFile && describeEnvironment(comparison.productionWithoutFile),
            uncompared: comparison.uncompared,
            otherFiles: [...comparison.otherFiles, ...comparison.locked]
        },
        diagnostics: diagnostics.map(describeProblem),
        notices: notices.map(describeProblem)
    };
    return JSON.stringify(report, undefined, 2) + '\n';
}
function describeProblem({ severity, code, message, file, line, column }) {
    return { severity, code, message, file, line, column };
}

;// CONCATENATED MODULE: ./src/report/verdict.ts



const MAX_PER_CODE = 100;
/** What a problem with each of these codes says about the app, for a given number of them. */
const SHORTFALLS = {
    shadowed: amount => `the result is shadowed by ${count(amount, 'file')}`,
    'not-applied': amount => `${count(amount, 'file')} ${amount === 1 ? 'is' : 'are'} not applied`,
    'unfilled-token': amount => `${count(amount, 'token')} ${amount === 1 ? 'is' : 'are'} not filled`,
    'unused-variable': amount => `${count(amount, 'variable')} ${amount === 1 ? 'reaches' : 'reach'} no setting`,
    'wrong-for-host': amount => `${count(amount, 'setting')} will not reach the app as written`
};
/** What will not arrive, although the run has passed. Empty if the app gets everything. */
function describeShortfalls({ diagnostics, notices }) {
    const byCode = maps_groupBy([...diagnostics, ...notices], ({ code }) => code);
    return joinWithAnd([...byCode].flatMap(([code, { length }]) => SHORTFALLS[code]?.(length) ?? []));
}
function hasFailed({ diagnostics }) {
    return diagnostics.some(({ severity }) => severity === 'error');
}
function listOutputs({ environments }) {
    return environments.flatMap(environment => environment.files);
}
function isCopy({ transforms, editor }) {
    return transforms.length === 0 && editor.changes().length === 0;
}
function countChanges(files) {
    return files.reduce((sum, file) => sum + file.editor.changes().length, 0);
}
/** "1 error and 2 notices". Empty if there are none. */
function countProblems(diagnostics) {
    const bySeverity = maps_groupBy(diagnostics, ({ severity }) => severity);
    return joinWithAnd(Array.from(bySeverity, ([noun, same]) => count(same.length, noun)));
}
/** The problems to show, and a sentence for each code of which there are more. A flood of one code hides no other. */
function limitPerCode(diagnostics) {
    const floods = [...maps_groupBy(diagnostics, ({ code }) => code)].filter(([, same]) => same.length > MAX_PER_CODE);
    const dropped = new Set(floods.flatMap(([, same]) => same.slice(MAX_PER_CODE)));
    return {
        shown: diagnostics.filter(one => !dropped.has(one)),
        overflow: floods.map(([code, { length }]) => `${length - MAX_PER_CODE} more of ${code} are only in report-file.`)
    };
}
/** The run in one line. */
function formatVerdict(result) {
    const problems = countProblems([...result.diagnostics, ...result.notices]);
    if (result.outcome === 'stopped')
        return `Failed with ${problems}; no settings were written`;
    const isNotCompared = result.notices.some(({ code }) => code === 'no-comparison');
    const repair = result.isRepair ? 'This change repairs settings that did not build. ' : '';
    const caveat = repair || isNotCompared ? `Not compared. ${repair}` : '';
    const shortfalls = describeShortfalls(result);
    return (caveat +
        describeWork(result, hasFailed(result)) +
        (shortfalls && `, but ${shortfalls}`) +
        (problems && `; ${problems}`));
}
function describeWork(result, failed) {
    const files = listOutputs(result);
    const named = result.environments.filter(environment => environment.name !== '').length;
    const size = count(files.length, 'file') + (named > 0 ? ` for ${count(named, 'environment')}` : '');
    const work = `${size}, with ${count(countChanges(files), 'change')}`;
    if (result.outcome === 'check') {
        const stale = files.filter(file => isChanging(file.write)).length;
        const others = result.pruned.length + result.extraWrites.length;
        if (stale + others === 0)
            return `Up to date: ${size}`;
        return `Out of date: ${stale} of ${size}${others > 0 ? `, and ${count(others, 'other file')}` : ''}`;
    }
    if (result.outcome === 'dry-run')
        return `Dry run: would build ${work}`;
    return failed ? `Failed after building ${work}` : `Built ${work}`;
}

;// CONCATENATED MODULE: ./src/report/summary/markdown.ts



const SIGNS = { error: '❌', warning: '⚠️', notice: '💡' };
const INHERITED = '🔸 **inherited**';
/** Text from the user's files, for a table cell. Nothing in a code span is markup, a link or a mention. */
function code(text, maxLength = 200) {
    const safe = printable(clip(text, maxLength));
    if (safe.trim() === '')
        return `\`"${safe}"\``;
    // A table takes the backslash from "\|", and renderers disagree on a backslash before that.
    const cell = safe.replace(/(\\?)\|/g, (_, backslash) => (backslash ? backslash + unicodeEscape('|') : '\\|'));
    if (!cell.includes('`'))
        return `\`${cell}\``;
    const fence = '`'.repeat(Math.max(...cell.split(/[^`]+/).map(run => run.length)) + 1);
    return `${fence} ${cell} ${fence}`;
}
/** No escape keeps an address from becoming a link, or a name from becoming a mention, so those are set as code. */
function plain(text) {
    const escape = (words) => printable(words).replace(/[\\`*_[\]<>&|~$#]|:(?=\S)|(?<=www)\./gi, '\\$&');
    return text
        .split(' ')
        .map(word => (word.includes('@') ? code(word) : escape(word)))
        .join(' ');
}
/** One of our sentences, for a table cell. What it quotes becomes code. */
function sentence(text) {
    const parts = clip(text, 2000).split(/"((?:[^"\\]|\\.)*)"/);
    return parts.map((part, index) => (index % 2 === 0 ? plain(part) : code(part))).join('');
}
function value(shown, maxLength) {
    if (!shown)
        return '';
    return shown.text === MASK ? '_hidden_' : code(shown.text, maxLength);
}
/** For places where Markdown is not read, such as the title of a collapsed part. */
function htmlCode(text) {
    return `<code>${printable(clip(text, 200)).replace(/[&<>"`]/g, character => `&#${character.charCodeAt(0)};`)}</code>`;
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

;// CONCATENATED MODULE: ./src/report/summary/page.ts

/** For the closing note and closing tags. */
const MARGIN = 512;
/** A Markdown page that stays within the size limit by leaving out what comes last. */
class Page {
    constructor(maxBytes) {
        this.blocks = [];
        this.size = 0;
        this.isFull = false;
        this.hasDropped = false;
        this.capacity = this.limit = maxBytes - MARGIN;
    }
    /** Runs `write`, which may fill no more than its share of the page, so that later sections get room too. */
    section(share, write, maxBytes = Infinity) {
        this.limit = Math.min(this.size + Math.min(share * this.capacity, maxBytes), this.capacity);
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

;// CONCATENATED MODULE: ./src/report/row-notes.ts

/** What a reviewer should know of a row's new value, in the summary and the terminal alike. */
function listRowNotes({ isLocal, lacking, after }) {
    const rest = after?.differsElsewhere;
    return [
        isLocal && "points at a developer's machine",
        rest !== undefined && (rest ? 'other parts changed' : 'other parts unchanged'),
        lacking.length > 0 && `not set in ${formatList(lacking)}`
    ].flatMap((text, index) => (text ? { text, isWarning: index === 0 } : []));
}

;// CONCATENATED MODULE: ./src/report/summary/review.ts





/** 200 characters and their quotes. */
const MAX_VALUE_LENGTH = 202;
/** A longer table shows this many rows, and has the rest collapsed. */
const OPEN_ROWS = 20;
/** For one thing to check. The annotations have them all. */
const MAX_FILES = 10;
const HEAD = tableHead(['Setting', 'In', 'Before', 'After', 'Where']);
const ORIGINS = { edit: '', transform: '', inherited: '🔸 inherited from ', reverted: '⚠️ **no longer overridden** ' };
function addHeadline(page, review) {
    const { headline, thingsToCheck } = review;
    const sign = thingsToCheck.length > 0 ? '⚠️' : '🔶';
    page.add(headline ? `## ${sign} ${plain(headline)}` : `## ✅ No environment changes since ${formatRevision(review)}`);
}
function addThingsToCheck(page, { thingsToCheck }) {
    for (const { first, others } of thingsToCheck) {
        const sign = first.severity === 'error' ? SIGNS.error : SIGNS.warning;
        const byFile = Array.from(maps_groupBy(others, ({ file = '' }) => file), ([file, own]) => {
            const settings = formatList(own.map(({ path, line }) => `${path ? code(path) : ''} (line ${line ?? 1})`.trim()));
            return `<br>The same${file === first.file ? '' : ` in ${code(file)}`}: ${settings}.`;
        });
        const more = byFile.length > MAX_FILES ? `<br>And in ${count(byFile.length - MAX_FILES, 'more file')}.` : '';
        const title = `${sign} **${first.code}** ${code(formatLine(first))}`;
        page.add(`${title}<br>${sentence(first.message)}${byFile.slice(0, MAX_FILES).join('')}${more}`);
    }
}
function addReview(page, review) {
    const { headline, events, remarks, table, wholeProjects, testsAndTools } = review;
    if (events.length > 0)
        page.add(events.map(event => `- ${sentence(event)}`).join('\n'));
    const isLong = table.rows.length > OPEN_ROWS + 5;
    const open = table.rows.findIndex((row, index) => isLong && index >= OPEN_ROWS && startsSetting(row, index, table.rows));
    addTable(page, open < 0 ? table : { ...table, rows: table.rows.slice(0, open), leftOut: 0 });
    if (open >= 0) {
        const rows = table.rows.slice(open);
        const sections = [...new Set(rows.map(({ path }) => path.replace(/:.*/s, '')))];
        addTable(page, { ...table, rows }, `${count(rows.length, 'more row')}, in ${formatList(sections.map(htmlCode), 6)}`);
    }
    addTable(page, wholeProjects, 'Settings of new and deleted projects');
    addTable(page, testsAndTools, 'Settings of tests and tools');
    const closing = [...remarks.map(sentence), ...(headline ? [`Compared with ${formatRevision(review)}.`] : [])];
    if (closing.length > 0)
        page.add(closing.join(' '));
}
function formatRevision({ revision, commit }) {
    const id = code(commit.slice(0, 7));
    return commit.startsWith(revision) ? id : `${code(revision)} (${id})`;
}
/** With a title, it starts collapsed. */
function addTable(page, { rows, leftOut }, title) {
    if (rows.length === 0)
        return;
    const items = rows.map((one, index) => formatRow(one, startsSetting(one, index, rows)));
    page.addTable({ ...(title && collapsed(title, false)), head: HEAD, items, row: line => line });
    if (leftOut > 0)
        page.add(`_Not shown: ${count(leftOut, 'more setting')}. \`report-file\` has them all._`);
}
function startsSetting({ path, newPath }, index, rows) {
    return rows[index - 1]?.path !== path || rows[index - 1]?.newPath !== newPath;
}
function formatRow(change, isFirst) {
    const { kind, path, newPath, affectedEnvironments, origin, lines } = change;
    const [before = '', after = ''] = clipToDifference(change, MAX_VALUE_LENGTH).map(shown => value(shown, MAX_VALUE_LENGTH));
    const setting = newPath ? `${code(path)} → ${code(newPath)}` : path ? code(path) : '_the file_';
    const notes = listRowNotes(change).map(({ text, isWarning }) => (isWarning ? `⚠️ **${text}**` : `_${plain(text)}_`));
    return row([
        isFirst ? setting : '',
        plain(formatList(affectedEnvironments)),
        kind === 'added' ? '_new_' : before,
        [after, kind === 'removed' || kind === 'renamed' ? `_${kind}_` : '', ...notes].filter(Boolean).join('<br>'),
        ORIGINS[origin] + formatList(lines.map(shortLine))
    ]);
}
/** "Api `base:7`" for line 7 of src/Api/appsettings.json, and `Production:3` for that of its transform. */
function shortLine({ project, file = '', line }) {
    const name = file.replace(/.*\/|\.jsonc?$/gis, '').replace(/^appsettings(\.|$)/i, '') || 'base';
    return [plain(project === '.' ? '' : project), code(formatLine({ file: name, line }))].filter(Boolean).join(' ');
}

;// CONCATENATED MODULE: ./src/report/summary/settings-rows.ts



const settings_rows_MAX_ROWS = 100;
/**
 * The settings that any of one base's outputs changes, in the base's order. If they are too many,
 * those that some environment leaves alone are kept first, since those are what the table is for.
 */
function chooseRows(files) {
    const wholes = new Set(files.flatMap(({ editor }) => editor.changes().flatMap(change => reshapedArray(change, editor.base))));
    const rows = new Map();
    for (const file of files) {
        for (const changed of file.editor
            .changes()
            .flatMap(listRowPaths)
            .map(path => file.editor.secrets.clip(path))) {
            const end = changed.findIndex((step, depth) => typeof step === 'number' && wholes.has(colonPath(changed.slice(0, depth))));
            const path = end < 0 ? changed : changed.slice(0, end);
            const identity = path.join('\0');
            const row = rows.get(identity) ?? { path, changedIn: new Set() };
            rows.set(identity, row);
            row.changedIn.add(file);
        }
    }
    const paths = [...rows.values()]
        .sort((a, b) => a.changedIn.size - b.changedIn.size)
        .slice(0, settings_rows_MAX_ROWS)
        .map(({ path }) => ({ path, offset: offsetIn(files[0]?.editor.base, path) }))
        .sort((a, b) => a.offset - b.offset)
        .map(({ path }) => path);
    return { paths, leftOut: rows.size - paths.length };
}
/** Once an array is replaced or its items shift, an index no longer means the same everywhere; its row is the whole. */
function reshapedArray({ kind, path, before, after }, base) {
    const shifts = kind === 'removed' || (kind === 'added' && follow(base, path) !== undefined);
    if (shifts && typeof path.at(-1) === 'number')
        return [colonPath(path.slice(0, -1))];
    return (after ?? before)?.kind === 'array' ? [colonPath(path)] : [];
}
/** A section that is added or removed gets a row for each setting. */
function listRowPaths({ kind, path, entry, before, after }) {
    if (kind === 'renamed')
        return [path, [...path.slice(0, -1), entry.key]];
    const node = after ?? before;
    return kind !== 'replaced' && node?.kind === 'object'
        ? splitIntoLeaves({ value: node, path }).map(one => one.path)
        : [path];
}
/** A setting that the base lacks goes at the end of the nearest parent that it has. */
function offsetIn(base, path) {
    for (let depth = path.length; base && depth >= 0; depth--) {
        const node = follow(base, path.slice(0, depth))?.value;
        if (node && 'end' in node)
            return depth === path.length ? node.start : node.end;
    }
    return 0;
}

;// CONCATENATED MODULE: ./src/report/summary/settings-table.ts












/** With more environments, a column for each would not fit the page, so those that agree share a row. */
const MAX_COLUMNS = 3;
/** The characters of all values in a row. */
const ROW_CHARACTERS = 102;
/** For each base, the settings that some environment changes, and what every environment ends up with. */
function addSettingsTables(page, environments, redactor) {
    const byBase = maps_groupBy(environments.flatMap(({ files }) => files), ({ base }) => base);
    const changed = [...byBase.values()].filter(files => countChanges(files) > 0);
    if (environments.length < 2 || changed.length === 0)
        return;
    page.add('### Settings by environment');
    page.add(`${INHERITED} marks a setting that keeps the base's value, although another environment changes it.`);
    for (const files of changed)
        if (page.hasRoom())
            settings_table_addTable(page, files, redactor);
}
function settings_table_addTable(page, files, redactor) {
    const [first] = files;
    const { paths, leftOut } = chooseRows(files);
    const isWide = files.length <= MAX_COLUMNS;
    const maxLength = Math.floor(ROW_CHARACTERS / (isWide ? files.length + 1 : 2));
    const allSecrets = SecretPaths.union(files.map(({ editor }) => editor.secrets));
    /** `text` tells values apart that are cut to the same `cell`. */
    function describeOutcome(file, path, base) {
        const own = follow(file.editor.root.value, path);
        if (!own)
            return { cell: base ? 'removed' : '–' };
        if (base && isInherited(own, base, file))
            return { cell: INHERITED };
        const shown = redactor.show(own, file.editor.secrets);
        return shown.text === MASK ? { cell: base ? 'changed' : 'added' } : { cell: value(shown, maxLength), text: shown.text };
    }
    page.add(`#### ${code(first.base.name)}`);
    page.addTable({
        head: tableHead(isWide
            ? ['Setting', 'Base', ...files.map(({ environment }) => plain(environment))]
            : ['Setting', 'Value', 'Environments']),
        items: paths,
        row(path) {
            const base = follow(first.editor.base, path);
            const setting = code(directivePath(path));
            const baseCell = base ? value(redactor.show(base, allSecrets), maxLength) : '–';
            const outcomes = files.map(file => ({ name: file.environment, ...describeOutcome(file, path, base) }));
            return isWide
                ? row([setting, baseCell, ...outcomes.map(({ cell }) => cell)])
                : rowsByValue(setting, baseCell, outcomes);
        }
    });
    if (leftOut > 0)
        page.add(`_The table leaves out ${count(leftOut, 'more setting')}._`);
}
/** The base's value comes first, with the environments that keep it. */
function rowsByValue(setting, baseCell, outcomes) {
    const formatNames = (group) => plain(group.map(({ name }) => name).join(', '));
    const groups = maps_groupBy(outcomes, ({ cell, text }) => text ?? cell);
    const inheritors = groups.get(INHERITED);
    const others = [...groups.values()].filter(group => group !== inheritors);
    const baseRow = baseCell === '–' ? [] : [[baseCell, inheritors ? `${INHERITED} by ${formatNames(inheritors)}` : '_the base only_']];
    const rows = [...baseRow, ...others.map(group => [group[0].cell, formatNames(group)])];
    return rows.map((cells, index) => row([index === 0 ? setting : '', ...cells])).join('\n');
}
/** A value that a transform spells out is its own, even if it equals the base's. */
function isInherited(own, base, { editor: { edits, secrets } }) {
    const read = own.value instanceof Draft ? own.value.original : own.value;
    const trail = entriesLeadingTo(own);
    const isRestated = edits.some(({ kind, entry }) => kind === 'restated' && trail.includes(entry));
    const isOwn = read !== base.value || isTouchedByPipeline(own.path, secrets) || isRestated;
    return !isOwn && haveSameText(base.value, own.value);
}

;// CONCATENATED MODULE: ./src/report/summary/summary.ts







/** With more changes than this in a run, each file's list starts collapsed. */
const MAX_OPEN_CHANGES = 12;
const summary_MAX_VALUE_LENGTH = 120;
/** GitHub drops a job summary over 1 MiB whole. */
const JOB_SUMMARY_SIZE = 2 ** 20 - 4096;
/** About five hundred rows. Nobody reads more on a page, and the report has them all. */
const DETAIL_SIZE = 2 ** 16;
/** GitHub refuses a comment of more than 65,536 characters. The margin is for what a workflow adds. */
const COMMENT_SIZE = 59_000;
/** The summary, as GitHub-flavoured Markdown. In a comment, a comparison comes without the rest of the build. */
function renderSummary(result, { isComment = false } = {}) {
    const page = new Page(isComment ? COMMENT_SIZE : JOB_SUMMARY_SIZE);
    const { review, diagnostics, notices, redactor } = result;
    const problems = [...diagnostics, ...notices];
    const isDoubtful = diagnostics.length > 0 ||
        describeShortfalls(result) !== '' ||
        result.isRepair === true ||
        notices.some(notice => notice.code === 'no-comparison');
    const verdict = `${hasFailed(result) ? '❌' : isDoubtful ? '⚠️' : '✅'} ${formatVerdict(result)}`;
    if (!review || hasFailed(result))
        page.add(`## ${verdict}`);
    if (review) {
        addHeadline(page, review);
        page.section(0.25, () => addThingsToCheck(page, review));
        page.section(0.55, () => addReview(page, review));
    }
    page.section(review ? 0.1 : 0.3, () => addProblems(page, 'Problem', diagnostics));
    page.section(0.1, () => addProblems(page, 'Notice', notices));
    const folded = countProblems(problems.filter(one => one.isFolded));
    if (folded) {
        page.section(0.05, () => page.add(`_The log has ${folded} about things that this change does not touch._`));
    }
    if (!review && !result.isRepair)
        addBuild(page, result, redactor);
    else if (!isComment && result.outcome !== 'stopped') {
        page.collapse(review ? formatVerdict(result) : 'The settings as they are built now', () => addBuild(page, result, redactor));
    }
    return page.toString();
}
function addBuild(page, result, redactor) {
    page.section(0.05, () => result.notes.forEach(note => page.add(sentence(note))));
    if (result.environments.length === 0)
        return;
    page.section(0.2, () => addEnvironments(page, result.environments));
    page.section(0.3, () => addSettingsTables(page, result.environments, redactor), DETAIL_SIZE);
    page.section(1, () => addChanges(page, listOutputs(result), redactor), DETAIL_SIZE);
}
function addProblems(page, title, diagnostics) {
    const { shown, overflow } = limitPerCode(diagnostics.filter(one => !one.isFolded && !one.toCheck));
    if (shown.length === 0)
        return;
    page.add(`### ${title}s`);
    page.addTable({
        head: tableHead([title, 'What to do']),
        items: shown,
        row(diagnostic) {
            const place = formatLine(diagnostic);
            const label = `${SIGNS[diagnostic.severity]} **${diagnostic.code}**`;
            return row([place ? `${label}<br>${code(place)}` : label, sentence(diagnostic.message)]);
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
            const copies = files.filter(isCopy).length;
            const fileCount = copies > 0 ? `${files.length} (${copies} copied from the base)` : files.length;
            const link = artifact ? `[${plain(artifact.name)}](${artifact.url})` : '❌ not uploaded';
            const title = name ? `**${plain(name)}**` : '_in place_';
            return row([title, code(directory), fileCount, countChanges(files), ...(hasArtifacts ? [link] : [])]);
        }
    });
}
function addChanges(page, files, redactor) {
    const isOpen = countChanges(files) <= MAX_OPEN_CHANGES;
    page.add('### Changes');
    for (const file of files) {
        if (!page.hasRoom())
            return;
        const title = htmlCode(file.write.name);
        if (file.editor.changes().length === 0) {
            page.add(`<p>${title}: ${isCopy(file) ? 'copied from the base, which has no transform here' : 'no changes'}</p>`);
            continue;
        }
        page.addTable({
            ...collapsed(`${title}: ${count(file.editor.changes().length, 'change')}`, isOpen),
            head: tableHead(['Change', 'Setting', 'Before', 'After', 'From']),
            items: showEdits(file.editor.changes(), file.editor.secrets, redactor),
            row({ kind, path, before, after, input, file: transform = '', line }) {
                const origin = input ?? code(formatLine({ file: transform.slice(transform.lastIndexOf('/') + 1), line }));
                return row([kind, code(path), value(before, summary_MAX_VALUE_LENGTH), value(after, summary_MAX_VALUE_LENGTH), origin]);
            }
        });
    }
}

;// CONCATENATED MODULE: ./src/report/report-files.ts


/** The files that the options ask for. */
function renderReportFiles(result, options) {
    const files = [];
    if (options['report-file'] !== '')
        files.push({ option: 'report-file', text: renderJsonReport(result) });
    if (options['summary-file'] !== '') {
        files.push({ option: 'summary-file', text: renderSummary(result, { isComment: true }) });
    }
    return files;
}

;// CONCATENATED MODULE: ./src/action/artifacts/failures.ts

/** Why nothing can be uploaded from this job, if that is known beforehand. */
function findUploadObstacle(env) {
    const server = env.GITHUB_SERVER_URL ?? '';
    const host = URL.canParse(server) ? new URL(server).hostname : 'github.com';
    if (!/^github\.com$|\.(ghe\.com|localhost)$/.test(host)) {
        const fix = 'Set upload-artifacts: false, and upload the output-directory with actions/upload-artifact@v3.';
        return `GitHub Enterprise Server does not have the artifact service that this action uses. ${fix}`;
    }
    if (!env.ACTIONS_RUNTIME_TOKEN || !env.ACTIONS_RESULTS_URL) {
        const cause = 'ACTIONS_RUNTIME_TOKEN or ACTIONS_RESULTS_URL is not set; a runner gives them only to a uses: step.';
        return `Artifacts cannot be uploaded: ${cause} Run the action that way.`;
    }
    return undefined;
}
/** The client tells its failures apart only by their text. The first that fits is taken. */
const FIXES = [
    [/\(409\)/, 'This workflow run already has an artifact of that name. Set overwrite-artifacts: true.'],
    [/quota/i, 'The storage for artifacts is full. Delete old artifacts.'],
    [/\(40[13]\)/, 'GitHub refused it. Check that the account may use artifact storage.'],
    [/ENOENT|EACCES/, 'A file was removed or locked after it was written. Let no other step touch the output folder.'],
    [/not valid/, 'Rename the folder or file whose path is not allowed in an artifact.']
];
function explainUploadFailure(error) {
    const text = error instanceof Error ? error.message : String(error);
    const fix = FIXES.find(([pattern]) => pattern.test(text))?.[1] ?? 'Check that the runner can reach GitHub.';
    // An upload address carries its own permission in the query.
    const detail = clip(text.trim().split('\n', 1)[0] ?? '', 300).replace(/\?\S+/g, '');
    return detail ? `${fix} (${detail})` : fix;
}

;// CONCATENATED MODULE: ./src/action/artifacts/names.ts

const MAX_ARTIFACTS = 500;
const PLACEHOLDER = '{environment}';
function artifactName(options, environment) {
    return options['artifact-name'].replaceAll(PLACEHOLDER, environment);
}
function findNameProblem(options, environments) {
    const template = options['artifact-name'];
    const refuse = (reason) => ({ code: 'input', message: `artifact-name ${quote(template)} ${reason}` });
    if (/[":<>|*?\\/\p{Cc}]|##\[/u.test(template)) {
        return refuse('has a character that GitHub refuses. Remove : < > | * ? \\ / and quotes.');
    }
    if (/\{\w*\}/.test(template.replaceAll(PLACEHOLDER, ''))) {
        return refuse(`has an unknown placeholder. Write ${PLACEHOLDER}.`);
    }
    if (environments > 1 && !template.includes(PLACEHOLDER)) {
        return refuse(`would give every environment the same name. Put ${PLACEHOLDER} in it.`);
    }
    if (environments <= MAX_ARTIFACTS)
        return undefined;
    const problem = `A job can upload ${MAX_ARTIFACTS} artifacts, not ${environments}.`;
    return { code: 'limit', message: `${problem} Split the environments over several jobs.` };
}

;// CONCATENATED MODULE: ./src/action/artifacts/publisher.ts




const PARALLEL_UPLOADS = 4;
/** Uploads one artifact for each environment. A failure of one does not stop the others. */
class ArtifactPublisher {
    constructor(context) {
        this.context = context;
    }
    check(environments) {
        const { options, report } = this.context;
        const problem = findNameProblem(options, environments.length);
        if (problem)
            report(problem);
        const risk = 'The artifact would contain a value from set, set-from-env or variables, which anyone who can read the repository can download.';
        const message = `${risk} Fill in secrets in the deploy job.`;
        for (const { name, files } of environments) {
            for (const { base, editor } of files) {
                if (editor.secrets.isAnyLeft)
                    report({ code: 'secret-in-artifact', message, file: base.name, environment: name });
            }
        }
    }
    async publish(environments) {
        const { options, report } = this.context;
        const obstacle = findUploadObstacle(process.env);
        if (obstacle) {
            report({ code: 'upload', message: obstacle });
            return environments;
        }
        const outcomes = await mapInParallel(environments, one => this.upload(one).catch(explainUploadFailure));
        return environments.map((environment, index) => {
            const outcome = outcomes[index];
            if (typeof outcome !== 'string')
                return { ...environment, artifact: outcome };
            const name = quote(artifactName(options, environment.name));
            report({ code: 'upload', message: `The artifact ${name} was not uploaded. ${outcome}` });
            return environment;
        });
    }
    async upload(environment) {
        // Loaded late: the client alone takes longer to start than a usual run takes in all.
        const { default: client } = await Promise.all(/* import() */[__nccwpck_require__.e(744), __nccwpck_require__.e(584)]).then(__nccwpck_require__.bind(__nccwpck_require__, 20584));
        const { options, workspace } = this.context;
        const name = artifactName(options, environment.name);
        const files = environment.files.map(({ write }) => workspace.resolve(write.name));
        // The client would crash the process on a file that it cannot read.
        for (const file of files)
            external_node_fs_default().accessSync(file, (external_node_fs_default()).constants.R_OK);
        if (options['overwrite-artifacts'])
            await deleteIfThere(client, name);
        const root = workspace.resolve(environment.directory);
        const { id } = await client.uploadArtifact(name, files, root, { retentionDays: options['retention-days'] });
        if (id === undefined)
            throw new Error('The service gave the artifact no id.');
        const { GITHUB_SERVER_URL = 'https://github.com', GITHUB_REPOSITORY = '', GITHUB_RUN_ID = '' } = process.env;
        return { name, id, url: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}` };
    }
}
async function deleteIfThere(client, name) {
    try {
        await client.deleteArtifact(name);
    }
    catch (error) {
        if (!(error instanceof Error && error.name === 'ArtifactNotFoundError'))
            throw error;
    }
}
async function mapInParallel(items, work) {
    const results = [];
    // The lanes share one iterator, so each takes the next item when it is free.
    const queue = items.entries();
    const lane = async () => {
        for (const [index, item] of queue)
            results[index] = await work(item);
    };
    await Promise.all(Array.from({ length: PARALLEL_UPLOADS }, lane));
    return results;
}

;// CONCATENATED MODULE: ./src/report/terminal/changes.ts



/** 200 characters and their quotes. */
const changes_MAX_VALUE_LENGTH = 202;
const MARKS = {
    added: ['+', 'green'],
    replaced: ['~', 'yellow'],
    removed: ['-', 'red'],
    renamed: ['>', 'cyan'],
    restated: ['=', 'dim']
};
/** "~ Api:Timeout: 30 -> 5" */
function changes_renderChange(change, paint, mode) {
    const [mark, colour] = MARKS[change.kind];
    const values = clipToDifference(change, changes_MAX_VALUE_LENGTH).flatMap(value => (value ? [describeValue(value)] : []));
    const showsValues = values.length > 0 && (mode !== 'none' || change.kind === 'renamed');
    return `  ${paint(`${mark} ${clip(change.path || '(the file)', 200)}`, colour)}${showsValues ? paint(`: ${values.join(' -> ')}`) : ''}`;
}
function describeValue({ text }) {
    return text === MASK ? '(hidden)' : clip(text, changes_MAX_VALUE_LENGTH);
}

;// CONCATENATED MODULE: ./src/report/terminal/comparison.ts





const comparison_ORIGINS = { edit: '', transform: '', inherited: 'inherited from ', reverted: 'no longer overridden, so from ' };
function renderReview(review, paint) {
    const { revision, commit, headline, events, remarks, table, testsAndTools } = review;
    const since = `since ${revision} (${commit.slice(0, 7)})`;
    const title = paint(headline ? `${headline}, ${since}.` : `No environment changes ${since}.`, 'bold');
    return [
        [title, ...remarks.map(remark => paint(remark))].join(' '),
        ...events.map(event => paint(`  ${event}`)),
        ...renderTable(table, paint),
        ...(testsAndTools.rows.length > 0
            ? [paint('In tests and tools:', 'bold'), ...renderTable(testsAndTools, paint)]
            : [])
    ];
}
function renderTable({ rows, leftOut }, paint) {
    const more = leftOut > 0 ? [`  and ${count(leftOut, 'more setting')}; report-file lists them all`] : [];
    return [...rows.map(row => renderRow(row, paint)), ...more];
}
function renderRow(row, paint) {
    const notes = listRowNotes(row).map(({ text, isWarning }) => paint(`; ${text}`, isWarning ? 'red' : undefined));
    return [
        changes_renderChange(row.newPath ? { ...row, path: `${row.path} -> ${row.newPath}` } : row, paint),
        paint(`  in ${formatList(row.affectedEnvironments)}`, 'bold'),
        ...notes,
        paint(`  (${comparison_ORIGINS[row.origin]}${formatList(row.lines.map(formatLine))})`, 'dim')
    ].join('');
}
/** Two environments side by side. Every line is printed, because there is no report to point to. */
function renderDifferences([left, right], changes, redactor, paint) {
    if (changes.length === 0)
        return [paint(`${left} and ${right} have the same settings.`)];
    const settings = changes.flatMap(change => splitBySetting(change));
    return [...groupBy(settings, ({ base = '' }) => base)].flatMap(([base, own]) => [
        paint(`${left} -> ${right}`, 'bold') + paint(` in ${base}:`, 'dim'),
        ...own.map(change => renderChange(showChange(change, redactor), paint, redactor.mode))
    ]);
}

;// CONCATENATED MODULE: ./src/report/terminal/paint.ts

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
function painter(hasColour) {
    return (text, colour) => (hasColour && colour ? `\x1b[${COLOURS[colour]}m${printable(text)}\x1b[0m` : printable(text));
}

;// CONCATENATED MODULE: ./src/report/terminal/run.ts





/** As many as the summary shows. */
const MAX_CHANGES = 500;
const SEVERITY_COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' };
/** Each file, with its changes if there is a `redactor`; then the notes. */
function renderFiles(result, redactor, paint) {
    const lines = [];
    let room = MAX_CHANGES;
    for (const file of listOutputs(result)) {
        const status = (result.outcome !== 'write' && isChanging(file.write) ? 'would be ' : '') + writeStatus(file.write);
        const detail = isCopy(file) ? 'same as the base, no transform' : count(file.editor.changes().length, 'change');
        lines.push(`${paint(file.write.name, 'bold')}${paint(`: ${status}, ${detail}`, 'dim')}`);
        if (!redactor || room < 0)
            continue;
        for (const change of showEdits(file.editor.changes(), file.editor.secrets, redactor)) {
            if (--room < 0)
                break;
            lines.push(changes_renderChange(change, paint, redactor.mode));
        }
        if (room < 0)
            lines.push('  and more, here and below; report-file lists them all');
    }
    return [...lines, ...result.notes.map(note => paint(note))];
}
function renderVerdict(result, paint) {
    return paint(`${formatVerdict(result)}.`, hasFailed(result) ? 'red' : describeShortfalls(result) ? 'yellow' : 'green');
}
function renderProblems(diagnostics, paint) {
    const { shown, overflow } = limitPerCode(diagnostics);
    const lines = shown.map(diagnostic => {
        const { severity, code, message } = diagnostic;
        const label = paint(`${severity} ${code}`, SEVERITY_COLOURS[severity]);
        return `${paint(`${formatLocation(diagnostic) || 'settings-transform'}:`, 'bold')} ${label}: ${paint(message)}`;
    });
    return [...lines, ...overflow];
}

;// CONCATENATED MODULE: ./src/action/presentation.ts








/** The files, an annotation for each problem that is not folded, and the verdict. The changes too, if no summary shows them. */
function writeLog(result, options) {
    const paint = painter(false);
    const problems = [...result.diagnostics, ...result.notices];
    const files = renderFiles(result, options['job-summary'] || result.isRepair ? undefined : result.redactor, paint);
    const lines = [
        ...files,
        ...(result.review ? renderReview(result.review, paint) : []),
        ...renderProblems(problems.filter(one => one.isFolded), paint)
    ];
    if (lines.length > 0)
        core.info(lines.join('\n'));
    const { shown, overflow } = limitPerCode(problems.filter(one => !one.isFolded));
    for (const { severity, code, message, file, line, column } of shown) {
        // The log shows an annotation's message and nothing else of it.
        const place = formatLocation({ file, line, column });
        core[severity](printable(place ? `${place}: ${message}` : message), {
            title: code,
            file: file && printable(file),
            startLine: line,
            startColumn: column
        });
    }
    core.info([...overflow, renderVerdict(result, paint)].join('\n'));
}
async function writeSummary(result) {
    const markdown = renderSummary(result);
    try {
        await core.summary.addRaw(markdown).write();
    }
    catch (error) {
        const reason = error instanceof Error ? error.message : String(error);
        core.warning(printable(`The job summary could not be written. Set job-summary: false. ${reason}`), { title: 'io' });
    }
}

;// CONCATENATED MODULE: ./src/action/step-outputs.ts




/** Every output is set on every run, so that fromJSON works in a step that runs after a failure. */
function setOutputs(result, options) {
    const files = listOutputs(result);
    const environments = result.environments.filter(({ name }) => name !== '');
    const unchanged = new Set(result.comparison?.environments.filter(({ status }) => status === 'unchanged').map(({ name }) => name));
    const affected = environments.filter(({ name }) => !unchanged.has(name));
    const buildMatrix = (rows) => ({
        include: rows.map(({ name, directory }) => ({ environment: name, directory, artifact: artifactName(options, name) }))
    });
    const outputs = {
        environments: environments.map(({ name }) => name),
        matrix: buildMatrix(environments),
        'affected-environments': affected.map(({ name }) => name),
        'affected-matrix': buildMatrix(affected),
        files: files.map(file => file.write.name),
        'output-directory': result.outputDirectory,
        changed: result.pruned.length + result.extraWrites.length > 0 || files.some(file => isChanging(file.write)),
        'change-count': countChanges(files),
        artifacts: Object.fromEntries(environments.flatMap(({ name, artifact }) => (artifact ? [[name, artifact]] : [])))
    };
    for (const [name, value] of Object.entries(outputs))
        core.setOutput(name, value);
}

;// CONCATENATED MODULE: ./src/action/main.ts













async function runAction() {
    try {
        // Untrimmed, so that the line numbers in messages are those of the workflow's own block.
        const given = readOptions(name => core.getInput(name, { trimWhitespace: false }));
        const { options } = given;
        const workspace = new Workspace(process.env.GITHUB_WORKSPACE ?? '.', DISK, true);
        const context = createContext(given, workspace, process.env);
        const publisher = options['upload-artifacts'] ? new ArtifactPublisher(context) : undefined;
        const result = await run(context, renderReportFiles, publisher);
        writeLog(result, options);
        if (options['job-summary'])
            await writeSummary(result);
        setOutputs(result, options);
        return hasFailed(result) ? core.ExitCode.Failure : core.ExitCode.Success;
    }
    catch (error) {
        const { code, message } = (0,diagnostics_problem/* toProblem */.H8)(error);
        core.error(printable(message), { title: code });
        return core.ExitCode.Failure;
    }
}

;// CONCATENATED MODULE: ./src/action/index.ts

// Node ends when nothing is left to wait for, even in the middle of a run.
process.exitCode = 1;
// With a top-level await, the bundler would wrap all our code in a function, which Node parses twice.
void runAction().then(status => (process.exitCode = status));

