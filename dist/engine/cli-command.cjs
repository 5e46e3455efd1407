// build/cli/command.js
function defineCommand(command) {
	return command;
}
exports.defineCommand = defineCommand;
