// \0lazy:node:os
let loaded;
const load = () => loaded ??= require("node:os");
const availableParallelism = function(...args) {
	return new.target ? new (load()).availableParallelism(...args) : load().availableParallelism(...args);
};
const homedir = function(...args) {
	return new.target ? new (load()).homedir(...args) : load().homedir(...args);
};
const tmpdir = function(...args) {
	return new.target ? new (load()).tmpdir(...args) : load().tmpdir(...args);
};
exports.availableParallelism = availableParallelism;
exports.homedir = homedir;
exports.tmpdir = tmpdir;
