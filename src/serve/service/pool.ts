import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import workerpool from 'workerpool';
import { messageOf } from '../../errors.js';
import { type Answer, failure } from './failure.js';

export interface Limits {
  readonly workers?: number | undefined;
  /** How many requests may wait for a worker. */
  readonly queue?: number | undefined;
  /** The time and the heap of one check. */
  readonly seconds?: number | undefined;
  readonly mebibytes?: number | undefined;
}

/** With two or more, one huge spec leaves a worker for the others. */
const defaultWorkers = (): number => Math.min(8, Math.max(2, availableParallelism()));

/** The threads in which specs are checked. */
export class CheckPool {
  private readonly pool: ReturnType<typeof workerpool.pool>;
  private readonly capacity: number;
  private readonly seconds: number;
  private readonly mebibytes: number;
  private unanswered = 0;

  constructor(
    { workers = defaultWorkers(), queue = 100, seconds = 30, mebibytes = 1024 }: Limits,
    private readonly log: (text: string) => void,
  ) {
    [this.capacity, this.seconds, this.mebibytes] = [workers + queue, seconds, mebibytes];
    // The build puts the worker beside this file.
    this.pool = workerpool.pool(fileURLToPath(new URL('worker.cjs', import.meta.url)), {
      maxWorkers: workers,
      workerType: 'thread',
      workerThreadOpts: { resourceLimits: { maxOldGenerationSizeMb: mebibytes, maxYoungGenerationSizeMb: 32 } },
    });
  }

  get isFull(): boolean {
    return this.unanswered >= this.capacity;
  }

  /** `signal` says that nobody waits for the answer any more. */
  async answer(route: string, bytes: Uint8Array, signal: AbortSignal): Promise<Answer> {
    const task = this.pool.exec('answer', [route, bytes]);
    const cancel = (): void => void task.cancel();
    signal.addEventListener('abort', cancel);
    this.unanswered++;
    try {
      return (await task.timeout(this.seconds * 1000)) as Answer;
    } catch (error) {
      return signal.aborted ? failure(400, 'the request was given up') : this.failureFor(error);
    } finally {
      this.unanswered--;
      signal.removeEventListener('abort', cancel);
    }
  }

  async close(): Promise<void> {
    await this.pool.terminate();
  }

  private failureFor(error: unknown): Answer {
    const remedy = (flag: string): string =>
      `Check the spec with the command line, or start the service with a higher ${flag}`;
    if (error instanceof workerpool.Promise.TimeoutError)
      return failure(422, `the check took more than ${this.seconds} s. ${remedy('--time-limit')}`);
    if (/memory/i.test(messageOf(error)))
      return failure(422, `the check needs more than ${this.mebibytes} MiB. ${remedy('--memory-limit')}`);
    this.log(`oas-guard: a worker failed: ${messageOf(error)}\n`);
    return failure(500, 'the worker that ran the check failed. Try again, and report it if it fails again');
  }
}
