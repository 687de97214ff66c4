<script lang="ts">
import { untrack } from "svelte";
import { limitText } from "./typed-number.ts";

type Props = {
  label: string;
  /** Infinite if it does not limit. */
  limit: number;
  /** The end of the goal's range, shown while there is no limit. */
  extreme: number;
  format: (value: number) => string;
  /** Returns whether the text was taken. */
  ontype: (text: string) => boolean;
  oncancel: () => void;
};
const { label, limit, extreme, format, ontype, oncancel }: Props = $props();

/** What was typed and not yet taken. */
let draft: string | undefined = $state();
let isRefused: boolean = $state(false);

const text: string = $derived(Number.isFinite(limit) ? limitText(limit, format) : "");

function submit(): void {
  isRefused = draft !== undefined && !ontype(draft);
  if (!isRefused) draft = undefined;
}

function forget(): void {
  if (isRefused) oncancel();
  [draft, isRefused] = [undefined, false];
}

// A limit that is set in another way overrules what was refused here.
const steadyLimit: number = $derived(limit);
$effect(() => {
  void steadyLimit;
  untrack(forget);
});
</script>

<input class="number" inputmode="decimal" autocomplete="off" aria-label={label} title={label}
  aria-invalid={isRefused} placeholder={format(extreme)} value={draft ?? text}
  oninput={({ currentTarget }) => draft = currentTarget.value}
  onblur={submit}
  onkeydown={({ key }) => key === "Enter" ? submit() : key === "Escape" && forget()}>

<style>
input.number {
  width: 100%;
  min-height: 1.75rem;
  padding: 0 var(--space-1);
  font-size: var(--text-s);
  font-weight: 580;
}

input.number:not([aria-invalid="true"]) {
  border-color: var(--line);
}

input::placeholder {
  font-weight: 400;
  opacity: 1;
}

input:last-child {
  text-align: right;
}
</style>
