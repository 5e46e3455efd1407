import { groupBy } from '../../base/collections.js';
import { sectionPath, sectionsOf } from '../../bundle/components.js';
import type { Spec } from '../../openapi/spec.js';
import { type Editable, isEditable, keysIn } from '../../source/edit/editable.js';
import { exactAt } from '../../source/exact.js';
import { canonical, dig, isList, own } from '../../source/value.js';
import { localRefsOf, pathIn } from '../refs.js';

export interface Component {
  readonly spec: Spec;
  readonly section: string;
  readonly name: string;
  /** The map that has it. */
  readonly holder: Editable;
}

/** A component's text with its refs blanked, and the components that those refs name, in their order. */
interface Outline {
  readonly text: string;
  readonly targets: readonly Component[];
}

/** What counts when components are compared, beside what they say and refer to. */
export interface Comparison {
  readonly ignoresProse?: boolean;
  /** Whether a component is equal to no other. */
  readonly isUnique?: (component: Component) => boolean;
  /** The components that one depends on without a ref. */
  readonly impliedBy?: (component: Component) => readonly Component[];
}

/** What a schema says to people alone. */
const PROSE = /^(title|description|examples?|externalDocs|\$comment)$/;
const UNORDERED = /^(required|enum|type)$/;

export function componentsOf(spec: Spec): Component[] {
  return sectionsOf(spec.version).flatMap((section) => {
    const holder = dig(spec.root.value, ...sectionPath(section, spec.version));
    return isEditable(holder) ? keysIn(holder).map((name) => ({ spec, section, name: String(name), holder })) : [];
  });
}

function outliner(
  components: readonly Component[],
  specId: number,
  ignoresProse: boolean,
): (component: Component) => Outline {
  const [{ spec }] = components as [Component];
  const refs = groupBy(localRefsOf(spec), ({ holder }) => holder);
  const depth = sectionPath('schemas', spec.version).length + 1;
  const byPath = new Map(
    components.map((one) => [[...sectionPath(one.section, spec.version), one.name].join('\0'), one]),
  );
  return ({ holder, name }) => {
    const targets: Component[] = [];
    const refText = (ref: string): string => {
      const path = pathIn(ref);
      const target = byPath.get(path.slice(0, depth).join('\0'));
      if (target) targets.push(target);
      // What is no component is equal to nothing in another spec.
      return target ? `→${path.slice(depth).join('/')}` : `→${specId}${ref}`;
    };
    const text = (parent: object, key: string | number): string => {
      const value = own(parent, key);
      const ref = refs.get(parent as Editable)?.find((one) => one.key === key);
      if (ref) return refText(ref.ref);
      if (isList(value)) return `[${value.map((_, index) => text(value, index)).join()}]`;
      if (!isEditable(value)) return canonical(exactAt(parent, key, value));
      const isSchemaWithoutProse = ignoresProse && spec.walked.types.get(value) === 'Schema';
      const keys = Object.keys(value)
        .filter((one) => !isSchemaWithoutProse || !PROSE.test(one))
        .sort();
      const field = (one: string): string => {
        const list = value[one];
        return isSchemaWithoutProse && UNORDERED.test(one) && isList(list)
          ? list
              .map((_, index) => text(list, index))
              .sort()
              .join()
          : text(value, one);
      };
      // A discriminator selects its branches by their names.
      const names = value.discriminator === undefined ? '' : canonical([value.oneOf, value.anyOf]);
      return `{${keys.map((one) => `${JSON.stringify(one)}:${field(one)}`).join()}}${names}`;
    };
    return { text: text(holder, name), targets };
  };
}

/**
 * Gives each component a number, which two share only if they are written alike and all that they refer to shares its
 * numbers too. It starts from those that are written alike, and splits them until nothing changes, so circles need no care.
 */
export function equalityClasses(
  bySpec: readonly (readonly Component[])[],
  { ignoresProse = false, isUnique, impliedBy }: Comparison = {},
): Map<Component, number> {
  const outlines = new Map(
    bySpec.flatMap((components, index) => {
      const outlineOf = components.length > 0 ? outliner(components, index, ignoresProse) : undefined;
      return outlineOf ? components.map((one) => [one, outlineOf(one)] as const) : [];
    }),
  );
  const classify = (keyOf: (component: Component, outline: Outline) => string): Map<Component, number> => {
    const groups = [...groupBy(outlines, ([component, outline]) => keyOf(component, outline)).values()];
    return new Map(groups.flatMap((group, number) => group.map(([component]) => [component, number])));
  };
  let classes = classify((one, { text }) => `${one.section} ${isUnique?.(one) ? one.name : ''} ${text}`);
  for (;;) {
    const known = classes;
    classes = classify((component, { targets }) =>
      [component, ...targets, ...(impliedBy?.(component) ?? [])].map((one) => known.get(one)).join(),
    );
    if (new Set(classes.values()).size === new Set(known.values()).size) return classes;
  }
}
