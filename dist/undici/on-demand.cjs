// Stands in for undici, a third of the action's code. Node has the same `fetch` built in, so only a proxy loads it.
const load = () => require('./index.cjs');

exports.fetch = (url, options) => (options?.dispatcher ? load() : globalThis).fetch(url, options);
exports.ProxyAgent = function (options) {
  return new (load().ProxyAgent)(options);
};
