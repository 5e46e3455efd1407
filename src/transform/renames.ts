import { groupBy } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import { sectionPath } from '../query/assembly/components.js';
import { type NamedSelection, namedSelections, pinTag } from '../query/assembly/tags.js';
import { ownSelection } from '../schema/selections.js';
import { type Editable, renameMember } from '../source/editable.js';
import { dig } from '../source/value.js';
import { Refs } from './refs.js';
import type { Work } from './work.js';

export interface Rename {
  readonly section: string;
  readonly name: string;
  readonly newName: string;
}

/** Renames several keys at once, so that one may take the name that another gives up. */
function renameAll(holder: Editable, renames: readonly Rename[]): void {
  const present = renames.filter(({ name }) => Object.hasOwn(holder, name));
  for (const { name } of present) renameMember(holder, name, `\0${name}`);
  for (const { name, newName } of present) renameMember(holder, `\0${name}`, newName);
}

/** The parents whose own name is a value of their discriminator. */
function selfSelections(spec: Spec): NamedSelection[] {
  return spec.all('Schema').flatMap((holder) => {
    const selection = ownSelection(spec, holder);
    return selection?.by === 'name' ? [{ holder, tag: String(selection.tag), named: holder }] : [];
  });
}

/** Gives components other names. Refs and security requirements follow, and a discriminator keeps its values. */
export function renameComponents(work: Work, renames: readonly Rename[]): void {
  if (renames.length === 0) return;
  const { document, version } = work;
  const spec = work.spec();
  const [refs, selections] = [new Refs(spec), [...namedSelections(spec), ...selfSelections(spec)]];
  const bySection = groupBy(renames, ({ section }) => section);
  for (const [section, group] of bySection)
    renameAll(dig(document, ...sectionPath(section, version)) as Editable, group);
  for (const { value } of spec.all('SecurityRequirement')) renameAll(value, bySection.get('securitySchemes') ?? []);
  refs.follow(document, () => work.spec());
  for (const { holder, tag, named } of selections) {
    const rename = bySection.get('schemas')?.find(({ name }) => name === tag);
    if (rename) pinTag(holder.value, tag, named.value, [...sectionPath('schemas', version), rename.newName]);
  }
}
