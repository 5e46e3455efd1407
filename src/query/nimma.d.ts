declare module 'nimma/parser' {
  export type Expression =
    | { type: 'Literal'; value: unknown }
    | { type: 'Identifier'; name: string }
    | { type: 'ArrayExpression'; elements: Expression[] }
    | { type: 'MemberExpression'; object: Expression; property: Expression; computed: boolean }
    | { type: 'CallExpression'; callee: Expression; arguments: Expression[] }
    | { type: 'UnaryExpression'; operator: string; argument: Expression }
    | { type: 'BinaryExpression' | 'LogicalExpression'; operator: string; left: Expression; right: Expression }
    | { type: 'ConditionalExpression'; test: Expression; consequent: Expression; alternate: Expression };

  export type Segment =
    | { type: 'WildcardExpression'; deep: boolean }
    | { type: 'MemberExpression'; deep: boolean; value: string | number }
    | { type: 'MultipleMemberExpression'; deep: boolean; value: (string | number)[] }
    | { type: 'SliceExpression'; deep: boolean; value: [number, number, number] }
    | { type: 'ScriptFilterExpression'; deep: boolean; value: Expression }
    | { type: 'CustomShorthandExpression'; deep?: boolean; value: string }
    | { type: 'AllParentExpression' | 'ParentExpression' | 'KeyExpression'; deep?: undefined };

  export default function parse(path: string): Segment[];
}
