// Runs the jobs of a comparison in order of priority. A large library can use up the work budget, so the cheap
// and important checks run first. For example, a removed export is reported even if there is no budget left to
// compare a large generic type.
import { isLimitError, type WorkBudget } from '../program/budget.ts';

/**
 * The stages, in the order in which they run. The comparison learns only along the way whether a type is used as
 * an input or as an output. A job that depends on this knowledge waits for a later stage.
 */
const STAGES = [
  // Cheap checks of names, such as removed exports and removed members.
  'plain',
  // Exported values and most inputs.
  'values',
  // Objects that consumers receive.
  'results',
  // Options and callbacks that consumers receive. Earlier stages show whether consumers also supply them.
  'returned options',
  // Library objects that consumers supply. Earlier stages show whether the library also returns them.
  'supplied library objects',
  // Exported types that no earlier job has reached.
  'unreached types',
  // Whatever few consumers do.
  'unusual use',
] as const;

export type ComparisonStage = (typeof STAGES)[number];

/** Jobs for unedited declarations stop at this share of the budget. The rest is reserved for edited ones. */
const BUDGET_SHARE_FOR_UNEDITED = 0.65;

interface ComparisonJob {
  stage: ComparisonStage;
  /** Whether the text of the declaration changed. Within a stage, these jobs run first. */
  isEdited: boolean;
  run: () => void;
  /** Called if the job could not start or could not finish. */
  onSkipped: () => void;
}

export class WorkQueue {
  readonly #budget: WorkBudget;
  /** Each stage has two lists: one for edited declarations, followed by one for the others. */
  readonly #jobLists = STAGES.flatMap(() => [new Set<ComparisonJob>(), new Set<ComparisonJob>()]);

  constructor(budget: WorkBudget) {
    this.#budget = budget;
  }

  add(job: ComparisonJob): void {
    const listIndex = STAGES.indexOf(job.stage) * 2 + (job.isEdited ? 0 : 1);
    this.#jobLists[listIndex]?.add(job);
  }

  /** Runs all jobs, including those that other jobs add. */
  run(timeoutMilliseconds?: number): void {
    this.#budget.runWithTimeout(() => this.#runRemainingJobs(), timeoutMilliseconds);
    // A timeout leaves jobs in the queue and uses up the budget. This second pass reports those jobs as skipped.
    this.#runRemainingJobs();
  }

  #runRemainingJobs(): void {
    for (let jobs = this.#findNextList(); jobs; jobs = this.#findNextList()) {
      const job = jobs.values().next().value as ComparisonJob;
      const budgetShare = job.isEdited ? 1 : BUDGET_SHARE_FOR_UNEDITED;
      try {
        if (this.#budget.spentFraction < budgetShare) job.run();
        else job.onSkipped();
      } catch (error) {
        if (!isLimitError(error)) throw error;
        job.onSkipped();
      }
      jobs.delete(job);
    }
  }

  #findNextList(): Set<ComparisonJob> | undefined {
    return this.#jobLists.find(({ size }) => size > 0);
  }
}
