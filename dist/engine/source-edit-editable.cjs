const require_value = require("./source-exact.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
// build/source/edit/editable.js
const ORIGIN = Symbol("origin");
const MOVED = Symbol("moved");
const isEditable = (value) => require_value.isObject(value);
function keysIn(value) {
	if (require_value.isList(value)) return value.map((_, index) => index);
	return require_value.isObject(value) ? require_value.keysOf(value) : [];
}
function copyOfList(list, copyInner, context) {
	const copy = list.slice();
	for (let index = 0; index < list.length; index++) {
		const inner = list[index];
		if (require_value.isContainer(inner)) copy[index] = copyInner(inner, index, context);
		else if (typeof inner === "number") require_value.copySpelling(list, copy, index);
	}
	return copy;
}
function copyOfObject(object, copyInner, context) {
	const copy = {};
	const keys = Object.keys(object);
	if (require_value.keyRank(keys[0] ?? "") < 1e400) {
		require_value.expectIndexKeys(copy);
		require_value.copyKeyOrder(object, copy);
	}
	for (const key of keys) {
		const inner = object[key];
		require_value.put(copy, key, require_value.isContainer(inner) ? copyInner(inner, key, context) : inner);
		if (typeof inner === "number") require_value.copySpelling(object, copy, key);
	}
	return copy;
}
function copyOf(value, copyInner, context) {
	return require_value.isList(value) ? copyOfList(value, copyInner, context) : copyOfObject(value, copyInner, context);
}
function tracedCopy(node) {
	const copy = copyOf(node.value, tracedChild, node);
	copy[ORIGIN] = node;
	return copy;
}
const tracedChild = (value, key, parent) => tracedCopy({
	value,
	file: parent.file,
	parent,
	key
});
function editableCopy(node) {
	return {
		value: require_value.isContainer(node.value) ? tracedCopy(node) : node.value,
		origin: node
	};
}
const asItIs = (inner) => inner;
function shallowCopy(node) {
	const copy = copyOf(node.value, asItIs, void 0);
	copy[ORIGIN] = node;
	return copy;
}
function clone(value) {
	if (!require_value.isContainer(value)) return value;
	const copy = copyOf(value, clone, void 0);
	const { [ORIGIN]: origin, [MOVED]: moved } = value;
	copy[ORIGIN] = origin;
	if (moved) copy[MOVED] = new Map(moved);
	return copy;
}
const cloneMember = ({ value, origin }) => ({
	value: clone(value),
	origin
});
function isUntouched(copy, source) {
	if (!require_value.isContainer(copy) || copy === source) return Object.is(copy, source);
	const { [ORIGIN]: origin, [MOVED]: moved } = copy;
	if (moved || !origin || origin.value !== source) return false;
	const [keys, sourceKeys] = [Object.keys(copy), Object.keys(source)];
	return keys.length === sourceKeys.length && keys.every((key, at) => key === sourceKeys[at] && isUntouched(copy[key], source[key]));
}
function originOf(value) {
	return require_value.isContainer(value) ? value[ORIGIN] : void 0;
}
function memberAt(holder, key) {
	const value = require_value.own(holder, key);
	const { [ORIGIN]: origin, [MOVED]: moved } = holder;
	if (moved?.has(String(key))) return {
		value,
		origin: moved.get(String(key))
	};
	const written = origin && require_revisions.child(origin, key);
	return {
		value,
		origin: originOf(value) ?? (written?.value === void 0 ? void 0 : written)
	};
}
function editableAt(holder, key) {
	const member = memberAt(holder, key);
	return member.origin && member.origin.value === member.value ? editableCopy(member.origin) : member;
}
function makeEditable(holder, key) {
	const value = require_value.isContainer(holder) ? editableAt(holder, key).value : void 0;
	if (require_value.isContainer(value)) require_value.put(holder, String(key), value);
	return value;
}
function wasSet(holder, key) {
	return holder[MOVED]?.has(String(key)) ?? false;
}
const membersOf = (holder) => keysIn(holder).map((key) => memberAt(holder, key));
const standingFor = ({ origin }, value) => ({
	value,
	origin
});
const fresh = (value) => ({
	value,
	origin: originOf(value)
});
function setMember(holder, key, { value, origin }) {
	const keys = !require_value.isList(holder) && require_value.keyRank(String(key)) < 1e400 ? require_value.keysOf(holder) : void 0;
	require_value.put(holder, key, value);
	if (keys) require_value.setKeyOrder(holder, [...new Set([...keys, String(key)])]);
	const traced = holder;
	traced[MOVED] ??= new Map();
	traced[MOVED].set(String(key), origin);
	if (typeof value !== "number") return;
	const spelling = origin?.value === value ? require_value.spellingAt(origin.parent?.value, origin.key) : void 0;
	require_value.setSpelling(holder, key, value, spelling ?? String(value));
}
function removeMember(holder, key) {
	const member = memberAt(holder, key);
	Reflect.deleteProperty(holder, key);
	holder[MOVED]?.delete(key);
	return member;
}
function moveMember(from, key, to, newKey = key) {
	if (require_value.own(from, key) !== void 0) setMember(to, newKey, removeMember(from, key));
}
function putInOrder(holder, keys) {
	for (const key of keys) {
		const value = holder[key];
		Reflect.deleteProperty(holder, key);
		require_value.put(holder, key, value);
	}
	if (keys.some((key) => require_value.keyRank(key) < 1e400)) require_value.setKeyOrder(holder, keys);
}
function setBefore(holder, next, key, member) {
	if (Object.hasOwn(holder, key)) return setMember(holder, key, member);
	const keys = require_value.keysOf(holder);
	setMember(holder, key, member);
	if (next !== void 0 && keys.includes(next)) putInOrder(holder, keys.toSpliced(keys.indexOf(next), 0, key));
}
function renameMember(holder, key, newKey, value = require_value.own(holder, key)) {
	if (require_value.own(holder, key) === void 0) return;
	setBefore(holder, key, newKey, standingFor(memberAt(holder, key), value));
	if (newKey !== key) removeMember(holder, key);
}
const placeholderFor = (key) => `\0${key}`;
function renameMembers(holder, renames) {
	const present = [...renames].filter(([key]) => Object.hasOwn(holder, key));
	for (const [key] of present) renameMember(holder, key, placeholderFor(key));
	for (const [key, newKey] of present) renameMember(holder, placeholderFor(key), newKey);
}
function setItems(list, members) {
	list.length = 0;
	members.forEach((member, index) => setMember(list, index, member));
	return list;
}
const listOf = (members) => setItems([], members);
function keepItems(list, keeps) {
	setItems(list, membersOf(list).filter(({ value }, index) => keeps(value, index)));
}
function objectAt(holder, key) {
	if (!isEditable(require_value.own(holder, key))) setMember(holder, key, fresh({}));
	return makeEditable(holder, key);
}
function originAlong(root, path) {
	let at = root;
	let origin = originOf(root);
	for (const key of path) {
		if (!require_value.isContainer(at) || require_value.own(at, key) === void 0) break;
		const member = memberAt(at, key);
		const uncopied = origin?.value === at ? require_revisions.child(origin, key) : void 0;
		at = member.value;
		origin = uncopied ?? member.origin ?? origin;
	}
	return origin;
}
exports.clone = clone;
exports.cloneMember = cloneMember;
exports.editableAt = editableAt;
exports.editableCopy = editableCopy;
exports.fresh = fresh;
exports.isEditable = isEditable;
exports.isUntouched = isUntouched;
exports.keepItems = keepItems;
exports.keysIn = keysIn;
exports.listOf = listOf;
exports.makeEditable = makeEditable;
exports.memberAt = memberAt;
exports.membersOf = membersOf;
exports.moveMember = moveMember;
exports.objectAt = objectAt;
exports.originAlong = originAlong;
exports.originOf = originOf;
exports.placeholderFor = placeholderFor;
exports.removeMember = removeMember;
exports.renameMember = renameMember;
exports.renameMembers = renameMembers;
exports.setBefore = setBefore;
exports.setItems = setItems;
exports.setMember = setMember;
exports.shallowCopy = shallowCopy;
exports.standingFor = standingFor;
exports.wasSet = wasSet;
