// Limits how much one comparison may do. The limit counts units of work and not time, so a fast machine and a
// slow machine give the same result. Limits on time and memory are only a fallback.
import { runInNewContext } from 'node:vm';
import type * as ts from 'typescript';
import { watchHeap } from './heap.ts';
import { createWatchedChecker, measureCheckerWork, resetBinder } from './internals.ts';

/** This much work takes a few seconds. */
const MAX_WORK = 1_250_000;

/** Each cost is proportional to the time that the operation takes. */
export const WORK_COSTS = {
  /** Evaluating one expression in the search for routes. */
  expression: 0.25,
  /** Comparing one pair of types. */
  step: 10,
  /** Looking at one item of a long list, such as an overload, or a name for the compiler's "did you mean". */
  candidate: 0.5,
  /** Compiling one file of example code. */
  file: 200,
  /** Compiling one character of example code. */
  character: 2,
  // The checker counts the types, symbols and instantiations that it creates.
  type: 4,
  symbol: 1,
  instantiation: 4,
} as const;

/** Several times longer than `MAX_WORK` takes. It is reached only if the compiler is busy but creates no types. */
const TIMEOUT_MS = 20_000;

const WORK_BETWEEN_MEMORY_CHECKS = 50_000;
const TYPES_BETWEEN_BUDGET_CHECKS = 64;

export class BudgetExceededError extends Error {}

/**
 * Tells whether the budget ran out or the call stack overflowed. Callers report the current item as unchecked,
 * and do not fail the whole comparison.
 */
export function isLimitError(error: unknown): boolean {
  return error instanceof BudgetExceededError || error instanceof RangeError;
}

export class WorkBudget {
  readonly #checkers: ts.TypeChecker[] = [];
  /** Limiting the work usually limits the memory too. This check covers the exceptions. */
  readonly #isOutOfMemory = watchHeap();
  #workOutsideCheckers = 0;
  #nextMemoryCheck = 0;
  #isExhausted = false;

  /**
   * Creates a type checker whose work counts against this budget. When the budget runs out, the checker throws
   * in the middle of a call. It cannot be used after that.
   */
  createChecker(program: ts.Program): ts.TypeChecker {
    let typeCount = 0;
    const checker = createWatchedChecker(program, () => {
      typeCount++;
      if (typeCount % TYPES_BETWEEN_BUDGET_CHECKS === 0) this.spend(0);
    });
    this.#checkers.push(checker);
    return checker;
  }

  /** Calls `run`. If it takes too long, stops it wherever it is and marks the budget as exhausted. */
  runWithTimeout(run: () => void, timeout = TIMEOUT_MS): void {
    try {
      runInNewContext('run()', { run }, { timeout, displayErrors: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      this.#isExhausted = true;
      resetBinder();
    }
  }

  /** How much of the budget is used, from 0 to 1. */
  get spentFraction(): number {
    return this.#isExhausted ? 1 : this.#getTotalWork() / MAX_WORK;
  }

  /** Counts the work, and throws a `BudgetExceededError` if the budget has run out. */
  spend(work: number): void {
    this.#workOutsideCheckers += work;
    const totalWork = this.#getTotalWork();
    if (totalWork >= this.#nextMemoryCheck) {
      this.#nextMemoryCheck = totalWork + WORK_BETWEEN_MEMORY_CHECKS;
      this.#isExhausted ||= this.#isOutOfMemory();
    }
    this.#isExhausted ||= totalWork >= MAX_WORK;
    if (this.#isExhausted) throw new BudgetExceededError();
  }

  #getTotalWork(): number {
    return this.#checkers.reduce(
      (sum, checker) => sum + measureCheckerWork(checker, WORK_COSTS),
      this.#workOutsideCheckers,
    );
  }
}
