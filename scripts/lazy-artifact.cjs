// In the action's bundle, this replaces the artifact client, and loads the real one when it is first used.
for (const method of ['uploadArtifact', 'deleteArtifact']) {
  exports[method] = async (...args) => (await import('./index.js')).default[method](...args)
}
