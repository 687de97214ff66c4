// Made-up projects for reports and exports.
import { SITES } from "./sample-models.ts";

export const MARKUP = `</title></style><img src=x onerror="alert('x')"> &amp; <b>`;
export const FORMULA = '=HYPERLINK("x","y")';
export const HEBREW = "תוכנית הצפון (2)";

/** What a reader sees of a report, without its styles. */
export const textOf = (html) =>
  html.replace(/<style>.*?<\/style>/s, "").replace(/<\/?(bdi|small|b)>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)).replace(/\s+/g, " ");

export function reporting({ host, call, state }) {
  return {
    async html(query = "") {
      return await (await host.handle(new Request(`app://frontier/api/report?${query}`))).text();
    },
    async pick(first, name, note = "") {
      const { key } = [...state.points.values()].find(({ values }) => values[0] === first);
      await call("addPick", { runId: state.project.shownRunId, key, note });
      if (name) await call("editPick", { pickId: state.project.picks.at(-1).id, name });
    },
    remember: (settings, step) =>
      call("remember", { session: state.project.session, settings, step }),
  };
}

/** Three shortlisted sites, with awkward text wherever a user can type. */
export async function awkwardSites(place, client) {
  const { pick, remember } = reporting(client);
  await client.call("openPath", { path: place.write("sites.lp", SITES) });
  await client.solve();
  await pick(16, MARKUP, FORMULA);
  await pick(11, HEBREW, `two\nlines\tand "quotes"`);
  await pick(7, FORMULA, MARKUP);
  await remember({
    choice: { pickId: 2, reason: MARKUP },
    goalStyles: [
      { goal: "profit", label: MARKUP, unit: "k€", decimals: 2 },
      { goal: "emissions", label: FORMULA, unit: "t" },
    ],
  }, { label: MARKUP });
}
