import { removedContract } from '../../diff/compare.js';
import type { Judgement, Reported } from '../conclude.js';
import { ContractReview } from '../contract.js';
import { type Matched, type Renames, matchFindings } from '../identity.js';
import { Collector, contractOf, lint, specOf } from '../lint.js';
import { distinct } from '../raw-finding.js';
import type { Acceptances } from '../release/acceptances.js';
import { asOneStep, judgeRelease, withPasses } from '../release/release.js';
import type { Baselines } from './baseline.js';
import { compareOnce } from './since.js';
import { reportNotCompared, withStandIns } from './stand-in.js';

const NO_RENAMES: Renames = { now: (path) => path, isLoose: () => false };

/** Holds specs that were judged on their own to their baselines. With no base to excuse it, every break counts. */
export async function withBaselines(
  judgement: Judgement,
  baselines: Baselines,
  acceptances: Acceptances,
  isGenerated: (path: string) => boolean,
  today: string,
): Promise<Judgement> {
  const { policy } = judgement;
  const { scope, breaking } = policy.settings;
  const contract = new ContractReview();
  const matches: Matched[] = [];

  /** The faults of a generated spec are old if its baseline has them. */
  const newFaults = async ({ result: { root }, findings }: Reported): Promise<Reported['findings']> => {
    const was = baselines.byRoot.get(root)?.root;
    if (!was || scope !== 'new' || !isGenerated(root.file.path)) return findings;
    const renames = withStandIns(NO_RENAMES, new Map([[root, was]]));
    const matched = matchFindings(distinct((await lint(was, policy)).findings), distinct(findings), renames);
    matches.push(matched);
    return matched.added;
  };

  const heldToBaseline = async (one: Reported): Promise<Reported> => {
    const { root, silenced } = one.result;
    const baseline = baselines.byRoot.get(root);
    if (!baseline) return one;
    const findings = await newFaults(one);
    const breaks = new Collector(root, policy);
    const { spec } = specOf(root);
    const isUncompared = !baseline.root && baseline.kind === 'revision' && isGenerated(root.file.path);
    const errors = findings.filter(({ severity }) => severity === 'error');
    if (breaking !== 'off' && isUncompared) reportNotCompared(breaks, baseline);
    const comparison =
      breaking !== 'off' && baseline.root && spec && compareOnce(contractOf(baseline.root), spec, today);
    const change = comparison ? { ...asOneStep(comparison), step: undefined } : undefined;
    const apiVersion = change && judgeRelease(change, contract, breaks, { today, errors });
    const holder = baseline.kind === 'revision' ? baseline.root?.files : undefined;
    return {
      ...one,
      findings: [...findings, ...withPasses(breaks, apiVersion, () => acceptances.unusedBy(holder))],
      apiVersion,
      silenced: [...silenced, ...breaks.silenced],
      baseline: isUncompared ? undefined : baseline.name,
    };
  };

  const reported: Reported[] = [];
  for (const one of judgement.reported) reported.push(await heldToBaseline(one));
  for (const root of breaking === 'off' ? [] : baselines.vanished) {
    const result = new Collector(root, policy);
    contract.add(removedContract(contractOf(root), today), result);
    reported.push({
      result,
      findings: withPasses(result, undefined, () => acceptances.unusedBy(undefined)),
      isDeleted: true,
    });
  }
  const total = (list: 'kept' | 'fixed'): number => distinct(matches.flatMap((matched) => matched[list])).length;
  return {
    ...judgement,
    reported,
    notes: [...judgement.notes, ...baselines.notes, ...contract.notes],
    listed: contract.listed,
    old: matches.length > 0 ? { existing: total('kept'), fixed: total('fixed') } : undefined,
    acceptancesHome: acceptances.home,
    isGenerated,
  };
}
