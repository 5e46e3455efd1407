import { groupBy } from '../base/collections.js';
import { sectionPath } from '../bundle/components.js';
import { type NamedSelection, namedSelections, pinTag } from '../bundle/tags.js';
import type { Spec } from '../openapi/spec.js';
import { ownSelection } from '../schema/discriminators/selections.js';
import { type Editable, renameMembers } from '../source/edit/editable.js';
import { dig } from '../source/value.js';
import { Refs } from './refs.js';
import type { Work } from './work.js';
import { namedInXml, renamedElementNote } from './xml-names.js';

export interface Rename {
  readonly section: string;
  readonly name: string;
  readonly newName: string;
}

function renameAll(holder: Editable, renames: readonly Rename[]): void {
  renameMembers(
    holder,
    renames.map(({ name, newName }) => [name, newName]),
  );
}

function warnOfXmlNames(work: Work, spec: Spec, renames: readonly Rename[], rule: string): void {
  const named = new Set(namedInXml(spec).map(({ value }) => value));
  const schemas = spec.section('schemas')?.value;
  for (const { name, newName } of renames.filter((rename) => named.has(dig(schemas, rename.name))))
    work.notes.push(renamedElementNote(rule, work.originAt(schemas, name), name, newName));
}

/** The parents whose own name is a value of their discriminator. */
function selfSelections(spec: Spec): NamedSelection[] {
  return spec.all('Schema').flatMap((holder) => {
    const selection = ownSelection(spec, holder);
    return selection?.by === 'name' ? [{ holder, tag: String(selection.tag), named: holder }] : [];
  });
}

/** Gives components other names. Refs and security requirements follow, and a discriminator keeps its values. */
export function renameComponents(work: Work, renames: readonly Rename[], rule: 'join' | 'convert'): void {
  if (renames.length === 0) return;
  const { document, version } = work;
  const spec = work.spec();
  const [refs, selections] = [new Refs(spec), [...namedSelections(spec), ...selfSelections(spec)]];
  const bySection = groupBy(renames, ({ section }) => section);
  warnOfXmlNames(work, spec, bySection.get('schemas') ?? [], rule);
  for (const [section, group] of bySection)
    renameAll(dig(document, ...sectionPath(section, version)) as Editable, group);
  for (const { value } of spec.all('SecurityRequirement')) renameAll(value, bySection.get('securitySchemes') ?? []);
  refs.follow(document, () => work.spec());
  for (const { holder, tag, named } of selections) {
    const rename = bySection.get('schemas')?.find(({ name }) => name === tag);
    if (rename) pinTag(holder.value, tag, named.value, [...sectionPath('schemas', version), rename.newName]);
  }
}
