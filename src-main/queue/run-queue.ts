// A run's way to a queue. The queue's libraries are loaded only once a solver is asked for.
import { messageOf } from "../../src-core/input-error.ts";
import type { AnyMethod } from "../../src-core/methods/method.ts";
import { chooseMethod } from "../../src-core/methods/registry.ts";
import { isLinear } from "../../src-core/model/expression.ts";
import type { Model } from "../../src-core/model/model.ts";
import { Halt } from "../../src-core/oracle/halt.ts";
import type { Solvers } from "../../src-core/run/engine.ts";
import type { RunRequest } from "../runs/run-request.ts";
import type { SolverData } from "../runs/solver-thread.ts";
import type { QueueSetting } from "./address.ts";
import type { QueueExecutor } from "./queue-executor.ts";
import type { QueueStatus } from "./status.ts";

/** Why a run stays on this machine although it is given a queue, if it does. */
export function whyNotQueued(model: Model, method: AnyMethod): string | undefined {
  const staysHere = method.numbers === "intervals" || !isLinear(model) ||
    method.name === "plan-enumeration";
  return staysHere ? `${method.name} cannot use a queue, and runs on this machine` : undefined;
}

/**
 * Refuses a run whose queue could get it nowhere. Workers may take `waitMs` to appear.
 * @throws {InputError}
 */
export async function checkQueueFor(
  model: Model,
  request: RunRequest,
  waitMs: number = 0,
): Promise<void> {
  if (!request.queue || whyNotQueued(model, chooseMethod(model, request).method)) return;
  await (await import("./preflight.ts")).checkQueue(request.queue, waitMs);
}

export class RunQueue {
  readonly #executors: Pick<QueueExecutor<unknown>, "status" | "close">[] = [];

  constructor(private readonly setting: QueueSetting, private readonly patienceMs?: number) {}

  readonly solvers: Solvers = {
    createOracle: (problem) => this.#open(problem),
    createFloatOracle: (problem) => this.#open(problem),
  };

  get status(): QueueStatus | undefined {
    return this.#executors[0]?.status;
  }

  async close(): Promise<void> {
    await Promise.all(this.#executors.map((executor) => executor.close()));
  }

  async #open<Task>(problem: SolverData["problem"]): Promise<QueueExecutor<Task>> {
    const { QueueExecutor } = await import("./queue-executor.ts");
    try {
      const executor = await QueueExecutor.open<Task>(this.setting, problem, this.patienceMs);
      this.#executors.push(executor);
      return executor;
    } catch (error) {
      throw new Halt("solver-fault", messageOf(error));
    }
  }
}
