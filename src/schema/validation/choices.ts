import { quote } from '../../base/phrase.js';
import { type Node, child, children, showByValue } from '../../source/node.js';
import { type Tags, tagsOf } from '../discriminators/discriminator.js';
import {
  type Frame,
  type Keyword,
  type Results,
  type SchemaError,
  adoptEvaluated,
  fail,
  isActive,
  tryApplying,
} from './frame.js';

/** What each kind of error adds to the distance of a branch from the value. */
const WRONG_TYPE = 1e6;
const WRONG_TAG = 1e3;

/** How far a failed branch is from the value. A wrong type or a wrong tag means that it was not the one meant. */
function distance({ errors }: Results, value: Node): number {
  const weight = ({ keyword, node }: SchemaError): number => {
    if (keyword === 'type' && node === value) return WRONG_TYPE;
    return (keyword === 'enum' || keyword === 'const') && node.parent === value ? WRONG_TAG : 1;
  };
  return errors.reduce((sum, error) => sum + weight(error), 0);
}

/** Reports the errors of the branch that was plainly meant, or else that none fits. */
function failChoice(frame: Frame, keyword: string, trials: readonly Results[]): void {
  const [best, second] = trials
    .map((trial) => ({ trial, distance: distance(trial, frame.node) }))
    .sort((a, b) => a.distance - b.distance);
  if (best && (!second || (best.distance < WRONG_TYPE && best.distance < second.distance))) {
    for (const error of best.trial.errors) frame.errors.push(error);
  } else fail(frame, keyword, () => `matches none of the schemas under ${quote(keyword)}`);
  // The value has failed already, so its properties are not called unevaluated as well.
  for (const trial of trials) adoptEvaluated(frame, trial);
}

function applyBranches(frame: Frame, keyword: string, branches: readonly Node[]): void {
  const trials: Results[] = [];
  for (const branch of branches) {
    const trial = tryApplying(frame, branch);
    if (keyword === 'anyOf' && trial.errors.length === 0 && !frame.evaluated) return;
    trials.push(trial);
  }
  const fitting = trials.filter(({ errors }) => errors.length === 0);
  if (fitting.length === 0) return failChoice(frame, keyword, trials);
  if (keyword === 'oneOf' && fitting.length > 1)
    fail(frame, 'ambiguous', () => "matches more than one schema under 'oneOf'");
  for (const trial of fitting) adoptEvaluated(frame, trial);
}

/** The discriminator picks the branch, so branches may overlap and a failure has one cause. */
function applyByDiscriminator(frame: Frame, tags: Tags, branches: readonly Node[]): void {
  const node = child(frame.node, tags.property);
  const selected = tags.branches.get(node.value);
  if (selected || !tags.complete || node.value === undefined)
    return applyBranches(frame, 'anyOf', selected ?? branches);
  const allowed = [...tags.branches.keys()].map((value) => ({ ...node, parent: undefined, value }));
  frame.errors.push({
    node,
    keyword: 'enum',
    allowed,
    predicate: () => `must be one of the values in 'enum'; found ${showByValue(node)}`,
  });
  for (const { key } of children(frame.node)) frame.evaluated?.add(key);
}

/** `oneOf` or `anyOf`. */
export const choice: Keyword = ({ key }, schema, spec) => {
  const keyword = String(key);
  const branches = spec.items(schema, keyword);
  if (branches.length === 0) return undefined;
  const isDiscriminated =
    schema.value.discriminator !== undefined && (keyword === 'oneOf' || schema.value.oneOf === undefined);
  const tags = isDiscriminated ? tagsOf(spec, schema, keyword) : undefined;
  const targets = branches.map((branch) => spec.resolve(branch)?.value);
  return (frame) => {
    // A child that extends a parent which lists it has made the choice already.
    if (targets.some((target) => isActive(target, frame.node, frame))) return;
    if (tags && frame.run.followsDiscriminator()) applyByDiscriminator(frame, tags, branches);
    else applyBranches(frame, keyword, branches);
  };
};
