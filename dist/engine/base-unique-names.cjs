const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/base/unique-names.js
var UniqueNames = class {
	constructor(reserved = [], numbered = (name, number) => `${name}${/\d$/.test(name) ? "_" : ""}${number}`) {
		this.numbered = numbered;
		this.counts = new Map();
		this.taken = new Set(reserved);
	}
	claim(wanted) {
		let [name, number] = [wanted, this.counts.get(wanted) ?? 1];
		while (this.taken.has(name)) name = this.numbered(wanted, ++number);
		this.counts.set(wanted, number);
		this.taken.add(name);
		return name;
	}
	claimAll(items, own, cleaned) {
		const wishes = items.map((item) => ({
			item,
			own: own(item),
			wanted: cleaned(item),
			name: ""
		}));
		const sorted = wishes.toSorted((a, b) => require_url.compareText(a.own, b.own));
		for (const isTurn of [(wish) => wish.own === wish.wanted, () => true]) for (const wish of sorted) if (!wish.name && isTurn(wish) && !this.taken.has(wish.wanted)) wish.name = this.claim(wish.wanted);
		for (const wish of sorted) wish.name ||= this.claim(wish.wanted);
		return new Map(wishes.map(({ item, name }) => [item, name]));
	}
};
exports.UniqueNames = UniqueNames;
