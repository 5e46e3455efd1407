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
Object.defineProperty(exports, "availableParallelism", {
	enumerable: true,
	get: function() {
		return availableParallelism;
	}
});
Object.defineProperty(exports, "homedir", {
	enumerable: true,
	get: function() {
		return homedir;
	}
});
Object.defineProperty(exports, "tmpdir", {
	enumerable: true,
	get: function() {
		return tmpdir;
	}
});
