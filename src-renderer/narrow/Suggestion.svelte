<script lang="ts">
import type { Place } from "../../src-core/frontier/narrowing/field.ts";
import type { Remnant } from "../../src-core/frontier/narrowing/guide.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import type { Option } from "../explore/options.ts";
import ChartMarks from "./ChartMarks.svelte";
import OptionRows from "./OptionRows.svelte";
import type { Pool } from "./pool.ts";
import { remarkedRows, type Row } from "./rows.ts";

type Props = { view: Exploration; pool: Pool; suggestion: Place; remnants: Remnant[] };
const { view, pool, suggestion, remnants }: Props = $props();

/** More are left to the charts. */
const MOST_LISTED = 10;

const others: Option[] = $derived(
  remnants.length > MOST_LISTED ? [] : remnants
    .filter(({ index, from, to }) =>
      index !== suggestion.index || suggestion.share < from || suggestion.share > to
    )
    .map(({ index, from, to }) => pool.optionAt({ index, share: (from + to) / 2 })),
);
const rows: Row[] = $derived(remarkedRows([
  [pool.optionAt(suggestion), "Suggested"],
  ...others.map((option): [Option, string] => [option, "Also in the running"]),
]));
</script>

<ChartMarks {view} marks={[{ ...rows[0], label: "Suggested" }, ...rows.slice(1)]} />
<OptionRows {view} {pool} {rows} name="Suggestion" />
