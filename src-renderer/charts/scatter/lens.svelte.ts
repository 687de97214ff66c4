import { isWithin, type Span } from "../../../src-core/frontier/drawing/frame.ts";
import type { Scene } from "../scene.svelte.ts";
import { panned, spanning, zoomed } from "./zoom.ts";

/** The part of the plane that the scatter plot shows. Each pair is across, then up. */
export class Lens {
  constructor(private readonly scene: Scene) {}

  /** As text, so that the axes are drawn again only when they change. */
  readonly #wholeText: string = $derived.by(() => {
    const { view, asking, frame, setup: { x, y, showsBox } } = this.scene;
    // Making room for the open regions keeps the axes still while points arrive.
    const corners = this.scene.openRegionsOn(x, y).flatMap(({ lower, upper }) => [lower, upper]);
    const extra = showsBox ? [] : [...corners, ...asking.flags.map(({ values }) => values)];
    return JSON.stringify(
      [x, y].map((k) =>
        spanning(view.pieces.length > 0 ? frame[k] : undefined, extra.map((at) => at[k] ?? NaN))
      ),
    );
  });
  readonly #whole: Span[] = $derived(JSON.parse(this.#wholeText));
  readonly spans: Span[] = $derived.by(() => {
    const { x, y, zoom } = this.scene.setup;
    return [x, y].map((k, i) => {
      // A zoom that was kept from another search may lie beside this one's options.
      const span = zoom[k], whole = this.#whole[i];
      return span && span.min < whole.max && span.max > whole.min ? span : whole;
    });
  });

  /** About these values, or else the selection if it is in sight, or else the middle. */
  zoom(factor: number, about: readonly number[] = this.#focus()): void {
    const spans = this.spans.map((span, i) => zoomed(span, this.#whole[i], factor, about[i]));
    if (spans.every((span, i) => span === this.#whole[i])) this.scene.setup.resetZoom();
    else this.scene.setup.setZoom(spans);
  }

  /** By shares of what is shown. */
  pan(shares: readonly number[], from: readonly Span[] = this.spans): void {
    if (!this.scene.setup.isZoomed) return;
    this.scene.setup.setZoom(from.map((span, i) => panned(span, this.#whole[i], shares[i])));
  }

  /** Pans to an option that is out of sight. */
  reveal(values: readonly number[]): void {
    const { x, y } = this.scene.setup, at = [values[x], values[y]];
    if (this.spans.every((span, i) => isWithin(span, at[i]))) return;
    this.pan(this.spans.map(({ min, max }, i) => (at[i] - min) / (max - min) - 0.5));
  }

  #focus(): number[] {
    const { view: { selected }, setup: { x, y } } = this.scene;
    const at = [x, y].map((k) => selected?.values[k] ?? NaN);
    const isInSight = this.spans.every((span, i) => isWithin(span, at[i]));
    return isInSight ? at : this.spans.map(({ min, max }) => (min + max) / 2);
  }
}
