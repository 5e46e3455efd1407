import { nearMiss } from '../../base/near-miss.js';
import { quote, show } from '../../base/phrase.js';
import { FULL_VERSION } from '../../openapi/grammar/formats.js';
import type { Spec } from '../../openapi/spec.js';
import { versionKey } from '../../openapi/version.js';
import { setString } from '../../source/edit/edit.js';
import type { SourceFile } from '../../source/file.js';
import { type Node, child, numberText, rootOf } from '../../source/node.js';
import { asText, isObject } from '../../source/value.js';
import { type Reporter, fixOf } from '../rule.js';

/** A version that YAML reads as a number is shown as its text, such as `3.10`. */
const writtenVersion = (node: Node): unknown => numberText(node) ?? node.value;

/** For a root that parses, but whose version is missing or is not one that we know. */
export function reportUnknownVersion(file: SourceFile, report: Reporter): void {
  const root = rootOf(file);
  const key = versionKey(root.value);
  if (key) {
    const found = writtenVersion(child(root, key));
    const message = `unknown OpenAPI version ${show(found)} under ${quote(key)}, so the document was not checked`;
    return report.atValue(child(root, key), message, `write swagger: '2.0', or openapi: 3.0.x, 3.1.x or 3.2.x`, {
      blocking: true,
    });
  }
  const keys = isObject(root.value) ? Object.keys(root.value) : [];
  const miss = nearMiss('openapi', keys) ?? nearMiss('swagger', keys);
  const fault = root.value === null ? 'the file is empty' : "the document has no top-level 'openapi' or 'swagger' key";
  const hint = miss
    ? `is ${quote(miss.name)} meant to be that key?`
    : "add one, such as 'openapi: 3.1.0'. If this is no root spec, leave it out of the files to check";
  report.atKey(miss ? child(root, miss.name) : root, `${fault}, so it was not checked`, hint, { blocking: true });
}

export function checkVersionText(spec: Spec, report: Reporter): void {
  const swagger = spec.version === '2.0';
  const node = child(spec.root, swagger ? 'swagger' : 'openapi');
  // An unquoted `swagger: 2.0` is a number to YAML, but every tool takes it.
  if (swagger ? node.value === '2.0' || node.value === 2 : FULL_VERSION.test(asText(node.value))) return;
  const right = swagger ? '2.0' : `${spec.version}.0`;
  const message = `${quote(node.key)} must be ${swagger ? "'2.0'" : FULL_VERSION.expected}; found ${show(writtenVersion(node))}`;
  // `3.10` is the number 3.1, but it may as well be a typo for another version.
  const kind = typeof node.value === 'number' && spec.version.startsWith(numberText(node) ?? '') ? 'safe' : 'unsafe';
  report.atValue(node, message, `write ${quote(right)}`, {
    fix: () => fixOf(`write the version as ${quote(right)}`, kind, setString(node, right)),
  });
}
