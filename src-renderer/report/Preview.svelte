<script lang="ts">
// The report itself, in a frame where nothing can run. It keeps its place when it is renewed.
import { performShortcut } from "../commands.ts";
import { desk } from "../desk/desk.svelte.ts";

const { address, version }: { address: string; version: string } = $props();

/** A large report takes a moment, so typing a title does not ask for one at every key. */
const PAUSE_MS = 300;

let frame: HTMLIFrameElement | undefined = $state();
let isCurrent: boolean = $state(false);
let hasLoaded = false, wantsPrint = false, scrolled = 0;

$effect(() => {
  const [target, wanted] = [frame?.contentWindow, new URL(address, location.href), version];
  isCurrent = false;
  const timer = setTimeout(async () => {
    await desk.saved();
    scrolled = target?.scrollY ?? 0;
    target?.location.replace(wanted);
  }, hasLoaded ? PAUSE_MS : 0);
  return () => clearTimeout(timer);
});

function onload(): void {
  const shown = frame?.contentWindow;
  if (shown?.location.href !== new URL(address, location.href).href) return;
  shown.scrollTo(0, scrolled);
  shown.addEventListener("keydown", performShortcut);
  shown.addEventListener("pointerdown", closeMenus);
  isCurrent = hasLoaded = true;
  if (wantsPrint) print();
}

/** The window hears nothing of a click in the frame. */
function closeMenus(): void {
  for (const menu of document.querySelectorAll<HTMLElement>(":popover-open")) menu.hidePopover();
}

/** Waits for the present version, if that is still on its way. */
export function print(): void {
  wantsPrint = !isCurrent;
  if (isCurrent) frame?.contentWindow?.print();
}
</script>

<iframe bind:this={frame} title="Report preview" sandbox="allow-same-origin allow-modals"
  aria-busy={!isCurrent} {onload}></iframe>

<style>
iframe {
  width: 100%;
  height: 100%;
  border: 1px solid var(--line);
  border-radius: var(--radius-m);
  background: white;
  color-scheme: light;
  transition: opacity 0.2s 0.5s;
}

[aria-busy="true"] {
  opacity: 0.6;
}
</style>
