// Cuts a workbook down to its cells, within the limits, before the workbook library sees it.
import { strFromU8, strToU8, zipSync } from "fflate";
import { InputError } from "../input-error.ts";
import { checkLimit } from "./limits.ts";
import { unzip } from "./unzip.ts";

const NOT_CELLS =
  /(^|\/)(media|drawings|charts|pivot\w+|externalLinks|customXml|threadedComments)\/|calcChain|comments\d*\.xml$|sheets\/_rels\//i;
const CELL = /<(?:\w+:)?c[\s/>]/g;
const BLANK_CELL = /<(?:\w+:)?c r="[A-Z]+\d+"(?: s="\d+")?\s*\/>/g;
const UNPLACED_CELL = /<(?:\w+:)?c(?! r=)[\s/>]/;
const UNTYPED_FORMULA = /<((?:\w+:)?c)((?:\s+(?!t=)[\w:]+="[^"<]*")*\s*>\s*<(?:\w+:)?f[\s/>])/g;
const MERGE = /<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"/g;

export type WorkbookPackage = {
  zip: Uint8Array;
  /** Its writer asks for the formulas to be calculated on opening. */
  awaitsCalculation: boolean;
  hasHiddenRows: boolean;
};

export function trimmedPackage(bytes: Uint8Array): WorkbookPackage {
  const parts = unzip(
    bytes,
    (name) => /^mimetype$|\.(xml|rels)$|workbook\.bin$/i.test(name) && !NOT_CELLS.test(name),
  );
  const workbook = [...parts].find(([name]) => /(^|\/)workbook\d*\.xml$/i.test(name))?.[1];
  if (!workbook || parts.has("mimetype") || !parts.has("[Content_Types].xml")) {
    throw new InputError("this is not an .xlsx workbook; save the table as .xlsx or CSV");
  }
  let [cells, hasHiddenRows] = [0, false];
  for (const [name, content] of parts) {
    if (!/<(\w+:)?worksheet[\s>]/.test(strFromU8(content.subarray(0, 1000), true))) continue;
    const sheet = trimmedSheet(strFromU8(content));
    for (CELL.lastIndex = 0; CELL.test(sheet);) checkLimit("cells", ++cells);
    hasHiddenRows ||= /\shidden=["'](1|true)/.test(sheet);
    parts.set(name, strToU8(sheet));
  }
  return {
    zip: zipSync(Object.fromEntries(parts), { level: 0 }),
    awaitsCalculation: /fullCalcOnLoad="(1|true)"/.test(strFromU8(workbook)),
    hasHiddenRows,
  };
}

/** Drops what names a range, such as a link or a column style: the library would visit every cell. */
function trimmedSheet(xml: string): string {
  const opening = /<((?:\w+:)?sheetData)\s*>/.exec(xml);
  if (!opening) return "<worksheet><sheetData/></worksheet>";
  const end = xml.lastIndexOf(`</${opening[1]}>`);
  if (end < 0) throw new Error("a sheet breaks off");
  const data = xml.slice(opening.index + opening[0].length, end);
  // A blank cell matters only where others take their place from it.
  const filled = UNPLACED_CELL.test(data) ? data : data.replace(BLANK_CELL, "");
  // Without a type, the library gives a formula that has no stored result the value 0.
  const typed = filled.replace(UNTYPED_FORMULA, '<$1 t="n"$2');
  const merges = [...xml.slice(end).matchAll(MERGE)].map(([, ref]) => `<mergeCell ref="${ref}"/>`);
  return `<worksheet><sheetData>${typed}</sheetData>${merges.join("")}</worksheet>`;
}
