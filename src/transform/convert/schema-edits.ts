import {
  type Editable,
  type Member,
  fresh,
  listOf,
  memberAt,
  membersOf,
  removeMember,
  renameMember,
  setBefore,
  setMember,
  standingFor,
} from '../../source/edit/editable.js';
import { isList } from '../../source/value.js';

/** The keys of a schema that say nothing about which values it accepts. */
export const ANNOTATION =
  /^(title|description|summary|default|examples?|deprecated|readOnly|writeOnly|externalDocs|xml|\$comment|x-.*)$/;

/** Whether a schema of OpenAPI 3.0 says "null and nothing else". */
export const isOnlyNull = (schema: Editable): boolean =>
  schema.nullable === true && isList(schema.enum) && schema.enum.length === 1 && schema.enum[0] === null;

/** Adds a schema that a value must fit as well. A new `allOf` stands before the key `next`. */
export function alsoRequire(schema: Editable, member: Member, next?: string): void {
  if (isList(schema.allOf)) setMember(schema.allOf, schema.allOf.length, member);
  else setBefore(schema, next, 'allOf', standingFor(member, listOf([member])));
}

export function addNullToEnum(schema: Editable): void {
  if (isList(schema.enum) && !schema.enum.includes(null)) setMember(schema.enum, schema.enum.length, fresh(null));
}

/** Writes a list under `type` in the form of OpenAPI 3.0, which has one type and a flag for null. */
export function splitTypes(schema: Editable, admitsNull: boolean): void {
  const written = memberAt(schema, 'type');
  const types = (isList(schema.type) ? membersOf(schema.type) : [written]).filter(({ value }) => value !== 'null');
  const flag = standingFor(written, true);
  if (types.length === 0) {
    // `nullable` counts only beside a type, so there has to be one that the enum then shuts out.
    renameMember(schema, 'type', 'type', 'object');
    if (!admitsNull) return alsoRequire(schema, standingFor(written, { not: {} }));
    setMember(schema, 'nullable', flag);
    setMember(schema, 'enum', standingFor(written, [null]));
  } else if (types.length === 1) {
    renameMember(schema, 'type', 'type', types[0]?.value);
    const keys = Object.keys(schema);
    if (admitsNull) setBefore(schema, keys[keys.indexOf('type') + 1], 'nullable', flag);
  } else chooseType(schema, types, admitsNull);
}

function chooseType(schema: Editable, types: readonly Member[], admitsNull: boolean): void {
  const branches = types.map((type, index) => {
    const branch: Editable = {};
    setMember(branch, 'type', type);
    if (admitsNull && index === 0) branch.nullable = true;
    if (type.value === 'array')
      setMember(branch, 'items', schema.items === undefined ? fresh({}) : removeMember(schema, 'items'));
    return standingFor(type, branch);
  });
  if (schema.anyOf === undefined) return renameMember(schema, 'type', 'anyOf', listOf(branches));
  alsoRequire(schema, standingFor(removeMember(schema, 'type'), { anyOf: listOf(branches) }));
}
