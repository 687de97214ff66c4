import assert from "node:assert/strict";
import { csvTable } from "./files.ts";

const ROWS = "A,120,31\nB,250,47\nC,175,12";

/** The verdicts by each row's first cell. */
function verdicts(rows, header = "Name,Cost,Gain") {
  const table = csvTable(`${header}\n${rows}`);
  return Object.fromEntries(
    [...table.totals].map(([row, { verdict }]) => [table.text(row, 0), verdict]),
  );
}

Deno.test("a row of sums is a total under any label, above or below", () => {
  for (
    const label of ["Total", "TOTAL:", "Summe", "Итого", "合計", "Total (EUR)", "Portfolio", ""]
  ) {
    assert.deepEqual(verdicts(`${ROWS}\n${label},545,90`), { [label]: "total" }, label);
    assert.deepEqual(verdicts(`${label},545,90\n${ROWS}`), { [label]: "total" }, label);
  }
});

Deno.test("a total may be outdated, partial, or next to rates and row numbers", () => {
  assert.deepEqual(verdicts(`${ROWS}\nTotal,700,95`), { Total: "total" });
  assert.deepEqual(verdicts(`${ROWS}\nTotal,545,`), { Total: "total" });
  assert.deepEqual(verdicts(`${ROWS}\nAll projects total,545,30`), {
    "All projects total": "total",
  });
  assert.deepEqual(verdicts("1,120,31\n2,250,47\n3,175,12\n,545,90"), { "": "total" });
});

Deno.test("subtotals and averages are totals", () => {
  assert.deepEqual(
    verdicts(
      "A,120,31\nB,250,47\nNorth total,370,78\nC,175,12\nSouth total,175,12\nSum,545,90\nAverage,181.7,30",
    ),
    { "North total": "total", "South total": "total", Sum: "total", Average: "total" },
  );
});

Deno.test("a name that only contains a word for total is a candidate", () => {
  for (const name of ["Total Energies", "Total quality programme", "Summer camp", "Max"]) {
    assert.deepEqual(verdicts(`${ROWS}\n${name},140,33`), {}, name);
  }
  assert.deepEqual(verdicts(`${ROWS}\nTotal Energies,300,50`), { "Total Energies": "lookalike" });
  assert.deepEqual(verdicts("A,Average,1\nB,Total,5\nC,Low,2", "Name,Cover,Cost"), {});
});

Deno.test("a row below the total is pointed out", () => {
  assert.deepEqual(verdicts(`${ROWS}\nTotal,545,90\nBudget,400,5`), {
    Total: "total",
    Budget: "lookalike",
  });
});

Deno.test("a small sum by chance stays a candidate", () => {
  assert.deepEqual(verdicts("A,1,2\nB,2,3\nC,3,5\nD,9,1"), { C: "lookalike" });
  assert.deepEqual(verdicts("A,1,2\nB,2,3\nC,3,5"), { C: "lookalike" });
  assert.deepEqual(verdicts("A,1000000,2000000\nB,2,3\nC,1000000,2000000\nD,9,1"), {});
});

Deno.test("a row that could be either is in doubt", () => {
  assert.deepEqual(verdicts(`Shell,130,20\nTotal,140,33\n${ROWS}`), { Total: "doubt" });
  assert.deepEqual(verdicts("A,120,31\nB,250,47\nBoth,370,78\nC,175,12"), { Both: "doubt" });
  assert.deepEqual(verdicts(`${ROWS}\nPortfolio,545,8`), { Portfolio: "doubt" });
  assert.deepEqual(
    verdicts("North,370,78\nA,120,31\nB,250,47\nSouth,286,25\nC,175,12\nD,111,13"),
    { North: "doubt", South: "doubt" },
  );
});
