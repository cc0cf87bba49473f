// In the bundles, this replaces the parts of undici that the toolkit uses, and loads the real one when they are.
exports.ProxyAgent = function ProxyAgent(...args) {
  return new (require('./index.js').ProxyAgent)(...args)
}
exports.fetch = (...args) => require('./index.js').fetch(...args)
