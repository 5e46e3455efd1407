// Stands in for the package in this folder, and loads it when it is first called or read.
let loaded;
const load = () => (loaded ??= require('./index.cjs'));

module.exports = new Proxy(() => undefined, {
  apply: (_, self, args) => load()(...args),
  get: (_, key) => (key === '__esModule' ? false : load()[key]),
});
