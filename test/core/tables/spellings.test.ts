import assert from "node:assert/strict";
import iconv from "iconv-lite";
import { InputError } from "../../../src-core/input-error.ts";
import { modelFromTable, previewTable } from "../../../src-core/tables/mod.ts";
import { seededRandom } from "../../support/random-models.ts";
import { csvFile, setupWith, workbookFile } from "./files.ts";

const LOCALES = [[".", ""], [".", ","], [".", "'"], [",", ""], [",", "."], [",", "\u00a0"]];
const MONEY = [(n) => n, (n) => `€${n}`, (n) => `${n}\u00a0€`, (n) => `USD ${n}`];
const NEGATIVE = [(n) => `-${n}`, (n) => `(${n})`];
const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1252"];
const NAMES = ["Café", 'The "big" one', "Roads, east", "A;B", "Total Energies", "Müller", "O'Hara"];

/** Amounts are drawn in cents, units and tenths of a percent, and spelled from their digits. */
function randomTable(random) {
  const rows = NAMES.slice(0, random.integer(3, NAMES.length)).map((name) => [
    name,
    random.integer(1, 10 ** random.integer(3, 9)) * random.pick([1, 1, 1, -1]),
    random.integer(1, 99_999),
    random.integer(1, 999),
  ]);
  const [mark, group] = random.pick(LOCALES);
  const [money, negative] = [random.pick(MONEY), random.pick(NEGATIVE)];
  const spell = (units, places, dress = (n) => n) => {
    const digits = String(Math.abs(units)).padStart(places + 1, "0");
    const whole = digits.slice(0, digits.length - places).replace(/\B(?=(\d{3})+$)/g, group);
    const text = dress(places ? whole + mark + digits.slice(-places) : whole);
    return units < 0 ? negative(text) : text;
  };
  const spelled = (
    [name, cents, count, tenths],
  ) => [name, spell(cents, 2, money), spell(count, 0), `${spell(tenths, 1)}%`];
  const sums = [1, 2, 3].map((j) => rows.reduce((sum, row) => sum + row[j], 0));
  const sometimes = (...lines) => random.next() < 0.4 ? lines : [];
  const lines = [
    ...sometimes(["Made-up plan, 2030"], ...sometimes([])),
    ["Name", random.pick(["Cost", " COST "]), "People", "Risk"],
    ...rows.flatMap((row) => [spelled(row), ...random.next() < 0.1 ? [[]] : []]),
    ...sometimes(spelled([random.pick(["Total", "Summe", ""]), ...sums])),
    ...sometimes([], ["All figures are made up"]),
  ];
  const margin = sometimes("");
  return {
    lines: lines.map((cells) => [...margin, ...cells]),
    expected: rows.map(([name, a, b, c]) => [name, Number(`${a}e-2`), b, Number(`${c}e-3`)]),
  };
}

function saved(lines, random) {
  if (random.next() < 0.15) return workbookFile({ Plan: lines });
  const [delimiter, space] = [random.pick([",", ";", "\t"]), random.pick(["", "", " "])];
  const [quoteAll, pad] = [random.next() < 0.2, random.next() < 0.5];
  const field = (text) =>
    quoteAll || text.includes(delimiter) || text.includes('"')
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const width = Math.max(...lines.map((cells) => cells.length));
  const text = lines
    .map((cells) =>
      Array.from({ length: pad ? width : cells.length }, (_, j) => field(cells[j] ?? ""))
    )
    .map((cells) => cells.join(delimiter + space))
    .join(random.pick(["\n", "\r\n", "\r"]));
  const declared = random.next() < 0.1 ? `sep=${delimiter}\n` : "";
  const bytes = iconv.encode(declared + text, random.pick(ENCODINGS), {
    addBOM: random.next() < 0.5,
  });
  return { name: "table.csv", bytes };
}

Deno.test("one table gives the same candidates and numbers in every spelling", async () => {
  for (let seed = 0; seed < 600; seed++) {
    const random = seededRandom(seed);
    const { lines, expected } = randomTable(random);
    const { rows, problem, doubt } = await previewTable(saved(lines, random), setupWith());
    const read = rows.filter(({ role }) => role === "candidate").map(({ cells }) => cells);
    assert.deepEqual(
      [problem, doubt, read],
      [undefined, undefined, expected],
      `seed ${seed}: ${JSON.stringify([problem, doubt, read, lines])}`,
    );
  }
});

Deno.test("a damaged file gives a model or an input error, and nothing else", async () => {
  const setup = setupWith({
    goals: [{ column: "Cost", sense: "min" }, { column: "People", sense: "max" }],
  });
  const outcomes = { read: 0, refused: 0 };
  const pieces = [..."\",;\t\n\0-.%(e9 '#", "Total", "\ud800", "1e400", "\n\n"];
  for (let seed = 0; seed < 400; seed++) {
    const random = seededRandom(seed);
    const { lines } = randomTable(random);
    for (let left = random.integer(0, 4); left > 0; left--) {
      random.pick(lines).splice(random.integer(0, 4), random.integer(0, 2), random.pick(pieces));
    }
    const file = seed % 3
      ? saved(lines, random)
      : csvFile(lines.join("\n").slice(random.integer(0, 200)));
    for (let left = random.integer(0, 2); left > 0; left--) {
      file.bytes[random.integer(0, file.bytes.length)] = random.integer(0, 255);
    }
    for (const read of [previewTable, modelFromTable]) {
      await read(file, setup).then(() => outcomes.read++, (error) => {
        assert.ok(error instanceof InputError, `seed ${seed}: ${error.stack}`);
        outcomes.refused++;
      });
    }
  }
  assert.ok(outcomes.read > 100 && outcomes.refused > 100, JSON.stringify(outcomes));
});
