import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';

export interface LengthRange {
  readonly least: number;
  readonly most: number;
}

const ANY_LENGTH: LengthRange = { least: 0, most: Infinity };

function rangeOfChoice(alternatives: readonly AST.Alternative[]): LengthRange {
  const ranges = alternatives.map(({ elements }) =>
    elements
      .map(rangeOf)
      .reduce((a, b) => ({ least: a.least + b.least, most: a.most + b.most }), { least: 0, most: 0 }),
  );
  return { least: Math.min(...ranges.map(({ least }) => least)), most: Math.max(...ranges.map(({ most }) => most)) };
}

function rangeOf(element: AST.Element): LengthRange {
  switch (element.type) {
    case 'Assertion':
      return { least: 0, most: 0 };
    case 'Backreference':
      return ANY_LENGTH;
    case 'Group':
    case 'CapturingGroup':
      return rangeOfChoice(element.alternatives);
    case 'Quantifier': {
      const { least, most } = rangeOf(element.element);
      return { least: least * element.min, most: most === 0 || element.max === 0 ? 0 : most * element.max };
    }
    default:
      return { least: 1, most: 1 };
  }
}

/** No text that the pattern matches is shorter or longer than this. */
export function lengthsMatching(regex: RegExp): LengthRange {
  const { alternatives } = parseRegExpLiteral(regex).pattern;
  const isAnchored = alternatives.every(({ elements }) => elements[0]?.raw === '^' && elements.at(-1)?.raw === '$');
  const { least, most } = rangeOfChoice(alternatives);
  return { least, most: isAnchored ? most : Infinity };
}
