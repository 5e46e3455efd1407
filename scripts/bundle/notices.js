import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { relative } from 'node:path';

const RULE = '='.repeat(80);

/** The folder of the installed package that holds a module. Undefined for the project's own modules. */
function packageFolder(moduleId) {
  return /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(moduleId.replaceAll('\\', '/'))?.[0];
}

/** For a package that names its licence but ships no licence file: its author, and that licence's standard text. */
function standardText({ name, license, author }) {
  const file = new URL(`licences/${license}.txt`, import.meta.url);
  if (!existsSync(file)) throw new Error(`${name} has no licence file. Add scripts/bundle/licences/${license}.txt.`);
  const credit = author ? `By ${author.name ?? author}. ` : '';
  return `${credit}The package has no licence file; these are the terms of the licence that it names.\n\n${readFileSync(file, 'utf8').trim()}`;
}

function noticeOf(folder) {
  const manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const { name, version, license } = manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .sort()
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8').replaceAll('\r\n', '\n').trim());
  if (texts.length === 0) texts.push(standardText(manifest));
  return `${RULE}\n${name}@${version} (${license})\n${RULE}\n\n${texts.join('\n\n')}\n`;
}

/** The licence notices of all packages that the given modules belong to, in the order of their names. */
export function licenceNotices(moduleIds) {
  const folders = new Set(moduleIds.map(packageFolder).filter(Boolean));
  const notices = new Set([...folders].map(noticeOf).sort());
  return ['The files in this folder include code from the following packages.\n', ...notices].join('\n');
}

/**
 * A bundler plugin that names the file above each package's code, which check-notices.js reads. The bundler's own
 * comment of that kind is lost whenever it drops a module's first statement; a legal comment is not.
 */
export const labelPackageCode = {
  name: 'label-package-code',
  transform(code, id) {
    if (!packageFolder(id) || id.endsWith('.json')) return null;
    return `//! From ${relative('.', id).replaceAll('\\', '/')}\n${code}`;
  },
};
