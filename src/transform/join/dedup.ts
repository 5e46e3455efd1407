import { groupBy } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { localRef, sectionPath } from '../../bundle/components.js';
import type { Spec } from '../../openapi/spec.js';
import { selectionsOf } from '../../schema/discriminators/selections.js';
import { removeMember, renameMember } from '../../source/edit/editable.js';
import type { Note } from '../../source/note.js';
import { localRefsOf, pathIn } from '../refs.js';
import type { Work } from '../work.js';
import { namedInXml } from '../xml-names.js';
import { type Component, componentsOf, equalityClasses } from './equality.js';

/** The schemas that a discriminator has or selects. Two of those that look alike still differ on the wire. */
function discriminated(spec: Spec): Set<unknown> {
  const holders = spec.all('Schema').filter(({ value }) => value.discriminator !== undefined);
  return new Set(
    holders.flatMap((holder) => [
      holder.value,
      ...[...selectionsOf(spec, holder).values()].flatMap(({ schema, at }) => [schema.value, at.value]),
    ]),
  );
}

/** Makes one of the schemas that differ only in their names, their prose and the order of their sets. The first stays. */
export function deduplicate(work: Work): Note[] {
  const spec = work.spec();
  const components = componentsOf(spec);
  const exempt = new Set([...discriminated(spec), ...namedInXml(spec)]);
  const isUnique = ({ holder, name }: Component): boolean => exempt.has(holder[name]);
  const classes = equalityClasses([components], { ignoresProse: true, isUnique });
  const schemas = components.filter(({ section }) => section === 'schemas');
  const successors = new Map<string, string>();
  const notes: Note[] = [];
  const refs = localRefsOf(spec);
  for (const [first, ...repeats] of groupBy(schemas, (schema) => classes.get(schema)).values()) {
    for (const { holder, name } of repeats) {
      successors.set(name, first?.name ?? name);
      notes.push({
        rule: 'join',
        severity: 'info',
        node: work.originAt(holder, name),
        message: `the schema ${quote(name)} equals ${quote(first?.name ?? '')}, which takes its place`,
      });
      removeMember(holder, name);
    }
  }
  const section = sectionPath('schemas', spec.version);
  for (const { holder, key, ref } of refs) {
    const path = pathIn(ref);
    const successor = section.every((part, index) => path[index] === part)
      ? successors.get(path[section.length] ?? '')
      : undefined;
    if (successor !== undefined) renameMember(holder, key, key, localRef(path.with(section.length, successor)));
  }
  return notes;
}
