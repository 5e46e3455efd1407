const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_listening = require("./serve-listening.cjs");
let node_http = require("node:http");
const require_about = require("./about.cjs");
const require_failure = require("./workerpool+serve-service-failure.cjs");
const require__lazy_node_os = require("./lazy-node-os.cjs");
let node_url = require("node:url");
const require_arguments = require("./cli-arguments.cjs");
const require_command = require("./cli-command.cjs");
// build/serve/service/openapi.json
var openapi_default = {
	openapi: "3.1.0",
	info: {
		"title": "oas-guard",
		"version": "1",
		"description": "Checks and compares OpenAPI descriptions. A posted spec reads no file and fetches nothing.",
		"contact": {
			"name": "oas-guard",
			"url": "https://github.com/org/oas-guard",
			"email": "oas-guard@example.org"
		},
		"license": {
			"name": "MIT",
			"url": "https://opensource.org/license/mit"
		}
	},
	servers: [{
		"url": "/",
		"description": "The service that this description came from."
	}],
	security: [],
	tags: [{
		"name": "checks",
		"description": "Each takes specs as text."
	}, {
		"name": "service",
		"description": "About the service itself."
	}],
	paths: {
		"/validate": { "post": {
			"operationId": "validate",
			"tags": ["checks"],
			"summary": "Find the faults of a spec",
			"description": "Runs the preset `recommended`, with a missing operation id as an error.",
			"requestBody": {
				"required": true,
				"content": { "application/json": { "schema": { "$ref": "#/components/schemas/CheckRequest" } } }
			},
			"responses": {
				"200": {
					"description": "The findings, also of a spec that fails or does not parse.",
					"content": { "application/json": { "schema": { "$ref": "#/components/schemas/CheckResult" } } }
				},
				"400": { "$ref": "#/components/responses/BadRequest" },
				"413": { "$ref": "#/components/responses/TooLarge" },
				"422": { "$ref": "#/components/responses/OverLimit" },
				"503": { "$ref": "#/components/responses/Busy" },
				"default": { "$ref": "#/components/responses/Failure" }
			}
		} },
		"/lint": { "post": {
			"operationId": "lint",
			"tags": ["checks"],
			"summary": "Find faults and lapses of style",
			"description": "As `/validate`, with the presets `strict` and `agents` too.",
			"requestBody": {
				"required": true,
				"content": { "application/json": { "schema": { "$ref": "#/components/schemas/CheckRequest" } } }
			},
			"responses": {
				"200": {
					"description": "The findings, also of a spec that fails or does not parse.",
					"content": { "application/json": { "schema": { "$ref": "#/components/schemas/CheckResult" } } }
				},
				"400": { "$ref": "#/components/responses/BadRequest" },
				"413": { "$ref": "#/components/responses/TooLarge" },
				"422": { "$ref": "#/components/responses/OverLimit" },
				"503": { "$ref": "#/components/responses/Busy" },
				"default": { "$ref": "#/components/responses/Failure" }
			}
		} },
		"/diff": { "post": {
			"operationId": "diff",
			"tags": ["checks"],
			"summary": "Find breaking changes",
			"description": "Compares two revisions of a spec, as `oas-guard diff` does.",
			"requestBody": {
				"required": true,
				"content": { "application/json": { "schema": { "$ref": "#/components/schemas/DiffRequest" } } }
			},
			"responses": {
				"200": {
					"description": "The JSON report.",
					"content": { "application/json": { "schema": { "$ref": "#/components/schemas/Report" } } }
				},
				"400": { "$ref": "#/components/responses/BadRequest" },
				"413": { "$ref": "#/components/responses/TooLarge" },
				"422": { "$ref": "#/components/responses/OverLimit" },
				"503": { "$ref": "#/components/responses/Busy" },
				"default": { "$ref": "#/components/responses/Failure" }
			}
		} },
		"/health": { "get": {
			"operationId": "health",
			"tags": ["service"],
			"summary": "Say that the service is up",
			"description": "Answers also while every worker is busy.",
			"responses": {
				"200": {
					"description": "The service is up.",
					"content": { "application/json": { "schema": {
						"type": "object",
						"required": ["status", "version"],
						"properties": {
							"status": {
								"type": "string",
								"description": "Always `ok`.",
								"const": "ok"
							},
							"version": {
								"type": "string",
								"description": "The version of oas-guard."
							}
						}
					} } }
				},
				"405": { "$ref": "#/components/responses/Failure" }
			}
		} },
		"/openapi.json": { "get": {
			"operationId": "describe",
			"tags": ["service"],
			"summary": "Give this description",
			"description": "The OpenAPI description of the service.",
			"responses": {
				"200": {
					"description": "This description.",
					"content": { "application/json": { "schema": { "type": "object" } } }
				},
				"405": { "$ref": "#/components/responses/Failure" }
			}
		} }
	},
	components: {
		"schemas": {
			"CheckRequest": {
				"type": "object",
				"required": ["openapi_spec"],
				"properties": { "openapi_spec": {
					"type": "string",
					"description": "The spec, in YAML or JSON."
				} }
			},
			"DiffRequest": {
				"type": "object",
				"required": ["base", "revision"],
				"properties": {
					"base": {
						"type": "string",
						"description": "The old spec, in YAML or JSON."
					},
					"revision": {
						"type": "string",
						"description": "The new spec."
					}
				}
			},
			"CheckResult": {
				"type": "object",
				"required": [
					"success",
					"error_count",
					"warning_count",
					"summary",
					"issues"
				],
				"properties": {
					"success": {
						"type": "boolean",
						"description": "There is no error."
					},
					"error_count": {
						"type": "integer",
						"description": "The issues of type `error`."
					},
					"warning_count": {
						"type": "integer",
						"description": "The issues of type `warning`."
					},
					"summary": {
						"type": "string",
						"description": "The verdict in one line."
					},
					"issues": {
						"type": "array",
						"description": "The gravest first.",
						"items": { "$ref": "#/components/schemas/Issue" }
					}
				}
			},
			"Issue": {
				"type": "object",
				"required": [
					"type",
					"message",
					"suggestion",
					"rule",
					"line"
				],
				"properties": {
					"type": {
						"type": "string",
						"description": "Its severity.",
						"enum": [
							"error",
							"warning",
							"info"
						]
					},
					"message": {
						"type": "string",
						"description": "What is wrong."
					},
					"suggestion": {
						"type": "string",
						"description": "The likely cause, or the remedy."
					},
					"rule": {
						"type": "string",
						"description": "The id of the rule."
					},
					"line": {
						"type": "integer",
						"description": "The line in the spec, from 1."
					},
					"operation": {
						"type": "string",
						"description": "Under an operation, its id, or else its method and path."
					},
					"path": {
						"type": "string",
						"description": "Under an operation, its path."
					},
					"method": {
						"type": "string",
						"description": "Under an operation, its method in capitals."
					}
				}
			},
			"Report": {
				"type": "object",
				"description": "The JSON report of the command line, whose documentation has all its fields.",
				"required": [
					"version",
					"verdict",
					"counts",
					"findings",
					"changes"
				],
				"properties": {
					"version": {
						"type": "integer",
						"description": "The version of the format.",
						"const": 1
					},
					"verdict": {
						"type": "string",
						"description": "`fail` if a change breaks clients.",
						"enum": ["pass", "fail"]
					},
					"counts": {
						"type": "object",
						"description": "The number of findings of each kind.",
						"additionalProperties": { "type": "integer" }
					},
					"findings": {
						"type": "array",
						"description": "The changes that break or may break clients.",
						"items": { "type": "object" }
					},
					"changes": {
						"type": "array",
						"description": "The compatible changes.",
						"items": { "type": "object" }
					}
				}
			},
			"Error": {
				"type": "object",
				"required": ["error"],
				"properties": { "error": {
					"type": "string",
					"description": "The cause and the remedy."
				} }
			}
		},
		"responses": {
			"BadRequest": {
				"description": "The body is not as described, or a spec cannot be used at all.",
				"content": { "application/json": { "schema": { "$ref": "#/components/schemas/Error" } } }
			},
			"TooLarge": {
				"description": "The body is larger than 32 MiB.",
				"content": { "application/json": { "schema": { "$ref": "#/components/schemas/Error" } } }
			},
			"OverLimit": {
				"description": "The check went over its limit of time or memory.",
				"content": { "application/json": { "schema": { "$ref": "#/components/schemas/Error" } } }
			},
			"Busy": {
				"description": "The queue is full.",
				"headers": { "Retry-After": {
					"description": "The seconds to wait.",
					"schema": { "type": "integer" }
				} },
				"content": { "application/json": { "schema": { "$ref": "#/components/schemas/Error" } } }
			},
			"Failure": {
				"description": "Another method, or an internal error.",
				"content": { "application/json": { "schema": { "$ref": "#/components/schemas/Error" } } }
			}
		}
	}
};
// build/serve/service/pool.js
var import_src = require_rolldown_runtime.__toESM(require_failure.require_src(), 1);
const defaultWorkers = () => Math.min(8, Math.max(2, require__lazy_node_os.availableParallelism()));
var CheckPool = class {
	constructor({ workers = defaultWorkers(), queue = 100, seconds = 30, mebibytes = 1024 }, log) {
		this.log = log;
		this.unanswered = 0;
		[this.capacity, this.seconds, this.mebibytes] = [
			workers + queue,
			seconds,
			mebibytes
		];
		this.pool = import_src.pool((0, node_url.fileURLToPath)(new URL("worker.cjs", require("url").pathToFileURL(__filename).href)), {
			maxWorkers: workers,
			workerType: "thread",
			workerThreadOpts: { resourceLimits: {
				maxOldGenerationSizeMb: mebibytes,
				maxYoungGenerationSizeMb: 32
			} }
		});
	}
	get isFull() {
		return this.unanswered >= this.capacity;
	}
	async answer(route, bytes, signal) {
		const task = this.pool.exec("answer", [route, bytes]);
		const cancel = () => void task.cancel();
		signal.addEventListener("abort", cancel);
		this.unanswered++;
		try {
			return await task.timeout(this.seconds * 1e3);
		} catch (error) {
			return signal.aborted ? require_failure.failure(400, "the request was given up") : this.failureFor(error);
		} finally {
			this.unanswered--;
			signal.removeEventListener("abort", cancel);
		}
	}
	async close() {
		await this.pool.terminate();
	}
	failureFor(error) {
		const remedy = (flag) => `Check the spec with the command line, or start the service with a higher ${flag}`;
		if (error instanceof import_src.Promise.TimeoutError) return require_failure.failure(422, `the check took more than ${this.seconds} s. ${remedy("--time-limit")}`);
		if (/memory/i.test(require_url.messageOf(error))) return require_failure.failure(422, `the check needs more than ${this.mebibytes} MiB. ${remedy("--memory-limit")}`);
		this.log(`oas-guard: a worker failed: ${require_url.messageOf(error)}\n`);
		return require_failure.failure(500, "the worker that ran the check failed. Try again, and report it if it fails again");
	}
};
// build/serve/service/server.js
const MIB = 2 ** 20;
const MAX_BODY_BYTES = 32 * MIB;
const MAX_HELD_BYTES = 256 * MIB;
const PAGES = new Map([["/health", JSON.stringify({
	status: "ok",
	version: require_about.VERSION
})], ["/openapi.json", JSON.stringify(openapi_default)]]);
const CHECKS = [
	"/validate",
	"/lint",
	"/diff"
];
const TOO_LARGE = require_failure.failure(413, `the body is larger than ${MAX_BODY_BYTES / MIB} MiB. Check such a spec with the command line`);
const BUSY = require_failure.failure(503, "too many checks are waiting. Try again in a moment, or run more copies of the service", { "Retry-After": "1" });
function misdirected(path, method) {
	const paths = [...CHECKS, ...PAGES.keys()];
	if (!paths.includes(path)) return require_failure.failure(404, `there is no route ${require_url.quote(path)}; ${require_url.suggest(path, paths, `use ${require_url.oneOf(paths)}`)}`);
	const allowed = PAGES.has(path) ? ["GET", "HEAD"] : ["POST"];
	return allowed.includes(method) ? void 0 : require_failure.failure(405, `${require_url.quote(path)} does not take ${method}. Use ${allowed[0]}`, { Allow: allowed.join(", ") });
}
var Service = class {
	constructor(pool) {
		this.pool = pool;
		this.heldBytes = 0;
	}
	async answer(request, signal) {
		const path = (request.url ?? "").replace(/\?.*/s, "");
		const page = PAGES.get(path);
		return misdirected(path, request.method ?? "") ?? (page === void 0 ? this.check(path, request, signal) : {
			status: 200,
			body: page
		});
	}
	async check(path, request, signal) {
		if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) return TOO_LARGE;
		const chunks = [];
		let size = 0;
		try {
			for await (const chunk of request.iterator({ destroyOnReturn: false })) {
				chunks.push(chunk);
				size += chunk.length;
				this.heldBytes += chunk.length;
				if (size > MAX_BODY_BYTES) return TOO_LARGE;
				if (this.heldBytes > MAX_HELD_BYTES) return BUSY;
			}
			return this.pool.isFull ? BUSY : await this.pool.answer(path, Buffer.concat(chunks.splice(0)), signal);
		} catch {
			return require_failure.failure(400, "the body broke off. Send it again");
		} finally {
			this.heldBytes -= size;
		}
	}
};
function createService(limits, log) {
	const pool = new CheckPool(limits, log);
	const service = new Service(pool);
	return (0, node_http.createServer)({ requestTimeout: 6e4 }, (request, response) => {
		const gone = new AbortController();
		response.on("close", () => gone.abort());
		service.answer(request, gone.signal).then(({ status, body, headers }) => {
			request.resume();
			response.writeHead(status, {
				...headers,
				"Content-Type": "application/json",
				"Content-Length": Buffer.byteLength(body)
			}).end(body);
		});
	}).on("close", () => void pool.close());
}
// build/cli/commands/serve.js
const command = require_command.defineCommand({
	usage: [""],
	flags: {
		http: {
			value: "[HOST]:PORT",
			help: "Where to listen (default: port 8080 of loopback)"
		},
		workers: {
			value: "N",
			help: "Checks at once (default: the cores, from 2 to 8)"
		},
		queue: {
			value: "N",
			help: "Checks that may wait (default: 100)"
		},
		"time-limit": {
			value: "SECONDS",
			help: "For one check (default: 30)"
		},
		"memory-limit": {
			value: "MIB",
			help: "For one check (default: 1024)"
		}
	},
	example: "--http :3000",
	doc: "serving",
	keepsRunning: true,
	async run(operands, flags, { err }) {
		if (operands.length > 0) throw new require_url.GuardError("'serve' takes no spec, since each request brings its own. For a port, use --http :8080");
		const address = require_listening.addressIn(flags.http ?? ":8080");
		const limits = {
			workers: require_arguments.countIn(flags, "workers", 1),
			queue: require_arguments.countIn(flags, "queue", 0),
			seconds: require_arguments.countIn(flags, "time-limit", 1),
			mebibytes: require_arguments.countIn(flags, "memory-limit", 32)
		};
		await require_listening.listen(createService(limits, err), address, err);
		return 0;
	}
});
exports.command = command;
