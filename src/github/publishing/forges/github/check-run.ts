import { randomUUID } from 'node:crypto';
import { clip } from '../../../../base/phrase.js';
import { dig, isList } from '../../../../source/value.js';
import type { Api, Params } from '../../../api.js';
import type { CommitResult } from '../../forge.js';

const ANNOTATIONS_PER_REQUEST = 50;

/** Creates the run already completed, so that a crash leaves nothing spinning, and then appends the annotations. */
export async function publishCheckRun(
  api: Api,
  head: string,
  { name, verdict, title, summary, annotations }: CommitResult,
  onStored: (annotations: number) => void,
): Promise<void> {
  const output = (from: number): Params => ({
    title: clip(title, 255),
    summary,
    annotations: annotations.slice(from, from + ANNOTATIONS_PER_REQUEST),
  });
  const externalId = randomUUID();
  const findCreated = async (): Promise<unknown> => {
    const runs = dig(
      await api.request('GET', `commits/${head}/check-runs`, { check_name: name, filter: 'all', per_page: 100 }),
      'check_runs',
    );
    return isList(runs) ? runs.find((run) => dig(run, 'external_id') === externalId) : undefined;
  };
  const conclusion = verdict === 'pass' ? 'success' : 'failure';
  const created = await api.request(
    'POST',
    'check-runs',
    { name, head_sha: head, external_id: externalId, status: 'completed', conclusion, output: output(0) },
    findCreated,
  );
  const path = `check-runs/${Number(dig(created, 'id'))}`;
  for (let from = ANNOTATIONS_PER_REQUEST; ; from += ANNOTATIONS_PER_REQUEST) {
    onStored(Math.min(from, annotations.length));
    if (from >= annotations.length) return;
    const wasAppended = async (): Promise<boolean> =>
      Number(dig(await api.request('GET', path), 'output', 'annotations_count')) > from;
    await api.request('PATCH', path, { output: output(from) }, wasAppended);
  }
}
