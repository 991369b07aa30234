// One allowance for a whole comparison. It is counted in work, not in time, so that a verdict repeats.
import { runInNewContext } from 'node:vm';
import type * as ts from 'typescript';
import { watchHeap } from './heap.ts';
import { createWatchedChecker, measureCheckerWork, resetBinder } from './internals.ts';

/** The costs are in proportion to the time that each takes. The whole is a few seconds. */
const MOST_WORK = 1_250_000;
export const WORK_COSTS = {
  expression: 0.25,
  step: 10,
  /** One of many that are gone through, such as overloads, or names for a "did you mean". */
  candidate: 0.5,
  file: 200,
  character: 2,
  type: 4,
  symbol: 1,
  instantiation: 4,
} as const;

/** Several times what the work takes, so that it decides only where the compiler labours without making types. */
const MOST_MILLISECONDS = 20_000;

const WORK_BETWEEN_LOOKS = 50_000;
const TYPES_BETWEEN_LOOKS = 64;

export class BudgetExceededError extends Error {}

/** Code that overflows the stack costs only its own verdict, as does the end of the budget. */
export const isLimitError = (error: unknown): boolean =>
  error instanceof BudgetExceededError || error instanceof RangeError;

export class WorkBudget {
  readonly #checkers: ts.TypeChecker[] = [];
  /** Work is a fair measure of memory too. This is for where it is not. */
  readonly #isOutOfMemory = watchHeap();
  #ownWork = 0;
  #nextLook = 0;
  #isOver = false;

  /** A checker that stops in the middle of a question when the budget is spent. It is of no use after that. */
  createChecker(program: ts.Program): ts.TypeChecker {
    let types = 0;
    const checker = createWatchedChecker(
      program,
      () => void (++types % TYPES_BETWEEN_LOOKS === 0 && this.spend(0)),
    );
    this.#checkers.push(checker);
    return checker;
  }

  /** Cuts `run` off wherever it is when the time is up, and spends the budget. */
  runWithTimeout(run: () => void, timeout = MOST_MILLISECONDS): void {
    try {
      runInNewContext('run()', { run }, { timeout, displayErrors: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      this.#isOver = true;
      resetBinder();
    }
  }

  /** From 0 to 1. */
  get spentFraction(): number {
    return this.#isOver ? 1 : this.#work() / MOST_WORK;
  }

  spend(work: number): void {
    this.#ownWork += work;
    const total = this.#work();
    if (total >= this.#nextLook) {
      this.#nextLook = total + WORK_BETWEEN_LOOKS;
      this.#isOver ||= this.#isOutOfMemory();
    }
    this.#isOver ||= total >= MOST_WORK;
    if (this.#isOver) throw new BudgetExceededError();
  }

  #work(): number {
    return this.#checkers.reduce(
      (sum, checker) => sum + measureCheckerWork(checker, WORK_COSTS),
      this.#ownWork,
    );
  }
}
