// What is left to compare, in the order in which it gets the budget.
import { isLimitError, type WorkBudget } from '../program/budget.ts';

/** The use that users make of a type shows only on the way, so whatever depends on it waits. */
const STAGES = ['plain', 'values', 'results', 'options', 'handles', 'leftovers', 'unusual'] as const;
export type Stage = (typeof STAGES)[number];

/** The rest of the budget is kept for declarations that were edited themselves. */
const SHARE_OF_THE_UNEDITED = 0.65;

export interface Job {
  stage: Stage;
  isEdited: boolean;
  run: () => void;
  /** Says that it was not done. */
  onSkipped: () => void;
}

export class WorkQueue {
  readonly #budget: WorkBudget;
  readonly #queues = STAGES.flatMap(() => [new Set<Job>(), new Set<Job>()]);

  constructor(budget: WorkBudget) {
    this.#budget = budget;
  }

  add(job: Job): void {
    this.#queues[STAGES.indexOf(job.stage) * 2 + Number(!job.isEdited)]?.add(job);
  }

  run(milliseconds?: number): void {
    this.#budget.runWithTimeout(() => this.#drain(), milliseconds);
    // Whatever was cut off is still on the agenda, and is now given up.
    this.#drain();
  }

  #drain(): void {
    for (let queue = this.#foremost(); queue; queue = this.#foremost()) {
      const job = queue.values().next().value as Job;
      try {
        if (this.#budget.spentFraction < (job.isEdited ? 1 : SHARE_OF_THE_UNEDITED)) job.run();
        else job.onSkipped();
      } catch (error) {
        if (!isLimitError(error)) throw error;
        job.onSkipped();
      }
      queue.delete(job);
    }
  }

  #foremost(): Set<Job> | undefined {
    return this.#queues.find(({ size }) => size > 0);
  }
}
