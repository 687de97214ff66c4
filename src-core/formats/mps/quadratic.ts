import { LineError, quote } from "../../input-error.ts";
import type { VariableTable } from "../../model/builder.ts";
import type { ExpressionSum } from "../expression-sum.ts";
import { parseCoefficient } from "../reading.ts";
import type { MpsRecord } from "./records.ts";

export const QUADRATIC_SECTION = /^(QUADOBJ|QMATRIX|QCMATRIX)$/;

type Entry = { i: number; j: number; value: number; line: number };

/**
 * QUADOBJ holds one triangle of Q and QMATRIX all of it; both add ½ x'Qx to the objective.
 * QCMATRIX holds all of Q, and adds x'Qx to a row.
 */
export class QuadraticSection {
  readonly #entries = new Map<string, Entry>();

  constructor(private readonly section: string, private readonly columns: VariableTable) {}

  read({ fields, line }: MpsRecord): void {
    if (fields.length !== 3 && fields.length !== 5) {
      const found = quote(fields.join(" "));
      throw new LineError(line, `expected two columns and a value, found ${found}`);
    }
    for (let k = 1; k < fields.length; k += 2) {
      const [i, j] = [this.#column(fields[0], line), this.#column(fields[k], line)];
      const isMirrored = this.section === "QUADOBJ" && this.#entries.has(`${j} ${i}`);
      if (isMirrored || this.#entries.has(`${i} ${j}`)) {
        throw new LineError(line, `${this.section} has a second value for ${this.#pair(i, j)}`);
      }
      this.#entries.set(`${i} ${j}`, { i, j, value: parseCoefficient(fields[k + 1], line), line });
    }
  }

  addTo(sum: ExpressionSum): void {
    const scale = this.section === "QCMATRIX" ? 1 : 0.5;
    const isTriangle = this.section === "QUADOBJ";
    for (const { i, j, value, line } of this.#entries.values()) {
      if (!isTriangle && (this.#entries.get(`${j} ${i}`)?.value ?? 0) !== value) {
        const missing = `the same value for ${this.#pair(j, i)}`;
        throw new LineError(line, `${this.section} must be symmetric: expected ${missing}`);
      }
      if (isTriangle || i <= j) sum.addProduct(i, j, (i === j ? 1 : 2) * scale * value);
    }
  }

  #column(name: string, line: number): number {
    if (this.columns.find(name)) return this.columns.declare(name);
    throw new LineError(line, `column ${quote(name)} is not declared in COLUMNS`);
  }

  #pair(i: number, j: number): string {
    return [i, j].map((index) => quote(this.columns.variables[index].name)).join(" and ");
  }
}
