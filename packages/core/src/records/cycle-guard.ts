import { fail } from "../base/diagnostic.ts";
import { enforce } from "../base/limits.ts";
import type { PageRecord } from "./page.ts";

/** Refuses a field whose value leads back to itself. */
export class CycleGuard {
  readonly #inProgress: { page: PageRecord; key: string }[] = [];

  reading<Value>(page: PageRecord, key: string, read: () => Value): Value {
    const first = this.#inProgress.findIndex((step) => step.page === page && step.key === key);
    if (first !== -1) {
      const steps = [...this.#inProgress.slice(first), { page, key }];
      refuseCycle(steps.map((step) => `${step.page.name}#${step.key}`));
    }
    enforce("fieldDepth", this.#inProgress.length);
    this.#inProgress.push({ page, key });
    try {
      return read();
    } finally {
      this.#inProgress.pop();
    }
  }
}

export function refuseCycle(fields: readonly string[], hint?: string): never {
  return fail({ code: "cycle", message: `These fields form a cycle: ${fields.join(" -> ")}.`, hint });
}
