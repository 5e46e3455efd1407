// The page's only style and script. Its content security policy allows these two by their hashes, and nothing else.

export const STYLE = `
:root { color-scheme: light dark; --text: #1f2328; --dim: #59636e; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0;
  --breaking: #b3202c; --may-break: #8a5a00; --compatible: #1a7f37; --documentation: #0a5bc4; --old: #ffebe9; --new: #dafbe1; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e6edf3; --dim: #9da7b3; --page: #0d1117; --panel: #161b22; --line: #3d444d;
    --breaking: #ff8a82; --may-break: #e3b341; --compatible: #56d364; --documentation: #79b8ff; --old: #3c1c1f; --new: #14301d; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 72rem; margin: 0 auto; padding: 1rem; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin: 0.5rem 0; }
h2 { font-size: 1.3rem; margin: 2rem 0 0.5rem; border-bottom: 1px solid var(--line); }
h3 { font-size: 1.1rem; margin: 1.5rem 0 0.25rem; }
h4 { font-size: 1rem; margin: 1rem 0 0.25rem; font-weight: 400; }
h4 code { font-weight: 600; }
code, pre { font: 0.875em/1.5 ui-monospace, Menlo, Consolas, monospace; }
code { padding: 0.1em 0.3em; border-radius: 4px; background: var(--panel); }
a { color: var(--documentation); }
:focus-visible { outline: 2px solid var(--documentation); outline-offset: 2px; }
.dim { color: var(--dim); }
.note { margin: 0.5rem 0; padding-left: 0.75rem; border-left: 3px solid var(--line); color: var(--dim); }
.tally { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.5rem; margin: 0.75rem 0; padding: 0; list-style: none; }
.tally li + li { padding: 0.25rem 0.75rem; border: 1px solid var(--line); border-radius: 6px; }
.tally b { font-size: 1.25rem; }
form { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center; margin: 1rem 0; padding: 0.75rem; border-radius: 6px; background: var(--panel); }
fieldset { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; margin: 0; padding: 0; border: 0; }
legend { float: left; padding: 0; }
label { max-width: 100%; }
input, select { max-width: 100%; font: inherit; }
details { border-top: 1px solid var(--line); }
h2 + details { border-top: 0; }
summary { padding: 0.35rem 0; cursor: pointer; }
details > div { padding: 0 0 0.75rem 1rem; }
details p { margin: 0.25rem 0; }
section section { content-visibility: auto; contain-intrinsic-size: auto 20rem; padding: 0 4px; }
.level { font-size: 0.8rem; font-weight: 600; white-space: nowrap; }
[data-level='breaking'] .level, [data-level='error'] .level, .fail { color: var(--breaking); }
[data-level='may-break'] .level, [data-level='warning'] .level { color: var(--may-break); }
[data-level='compatible'] .level, .pass { color: var(--compatible); }
[data-level='documentation'] .level, [data-level='info'] .level { color: var(--documentation); }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 0.5rem; margin-top: 0.5rem; }
figure { margin: 0; border: 1px solid var(--line); border-radius: 6px; overflow: hidden; }
figcaption { padding: 0.2rem 0.5rem; background: var(--panel); color: var(--dim); font-size: 0.8rem; }
pre { margin: 0; padding: 0.25rem 0; white-space: pre-wrap; }
pre > * { display: block; padding: 0 0.5rem 0 4rem; text-indent: -3.5rem; color: inherit; background: none; }
pre i { display: inline-block; width: 3.5rem; text-indent: 0; color: var(--dim); font-style: normal; user-select: none; }
.old mark { background: var(--old); }
.new mark { background: var(--new); }
.fault mark { background: var(--panel); }
`;

/** Filters the entries. Without scripts the form stays hidden, and every entry is there. */
export const SCRIPT = `
const form = document.querySelector('form');
const entries = [...document.querySelectorAll('details')];
const groups = [...document.querySelectorAll('[data-group]')];
const texts = new Map();

function textOf(entry) {
  if (!texts.has(entry)) {
    const heading = entry.parentElement.querySelector('h4');
    const parts = [heading, ...entry.querySelectorAll('summary, p')];
    texts.set(entry, parts.map((part) => part?.textContent ?? '').join(' ').toLowerCase());
  }
  return texts.get(entry);
}

function filter() {
  const values = new FormData(form);
  const levels = values.getAll('level');
  const tag = values.get('tag');
  const words = values.get('text').toLowerCase().split(' ').filter(Boolean);
  for (const entry of entries) {
    const hasTag = !tag || entry.dataset.tags.split(' ').includes(tag);
    entry.hidden = !(levels.includes(entry.dataset.level) && hasTag && words.every((word) => textOf(entry).includes(word)));
  }
  const isFiltered = entries.some((entry) => entry.hidden);
  for (const group of groups) group.hidden = isFiltered && !group.querySelector('details:not([hidden])');
  form.querySelector('output').textContent = entries.filter((entry) => !entry.hidden).length + ' of ' + entries.length + ' shown';
}

if (form) {
  form.hidden = false;
  form.addEventListener('input', filter);
  form.addEventListener('submit', (event) => event.preventDefault());
  filter();
}
`;
