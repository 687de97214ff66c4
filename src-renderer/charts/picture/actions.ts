// Saving and copying the chart that is shown.
import { tick } from "svelte";
import { verdictOf } from "../../../src-core/frontier/wording/verdict.ts";
import { writeChosen } from "../../files/file-actions.ts";
import { call } from "../../host/client.ts";
import { host } from "../../host/mirror.svelte.ts";
import { messages } from "../../ui/messages.svelte.ts";
import { remInPixels } from "../../ui/theme.svelte.ts";
import { legendOf } from "../legend.ts";
import type { Scene } from "../scene.svelte.ts";
import { compose } from "./compose.ts";

/** Sharp enough for print. */
const LEAST_RATIO = 2;

export async function savePicture(scene: Scene, card: HTMLElement): Promise<void> {
  const base64 = (await pictureOf(scene, card)).toDataURL("image/png").split(",")[1];
  const reply = await writeChosen(
    "png",
    "What it holds will be lost.",
    (path, replace) => call("savePicture", { path, base64, replace }),
  );
  if (reply) messages.say("Saved the picture.", "good");
}

export async function copyPicture(scene: Scene, card: HTMLElement): Promise<void> {
  const png = pictureOf(scene, card).then((canvas) =>
    new Promise<Blob>((resolve, reject) =>
      canvas.toBlob((blob) => blob ? resolve(blob) : reject(new Error("The picture is too large.")))
    )
  );
  await navigator.clipboard.write([new ClipboardItem({ "image/png": png })]).catch((cause) => {
    throw new Error("The clipboard did not take the picture. Save it as a file instead.", {
      cause,
    });
  });
  messages.say("Copied the picture.", "good");
}

async function pictureOf(scene: Scene, card: HTMLElement): Promise<HTMLCanvasElement> {
  scene.leastRatio = LEAST_RATIO;
  try {
    await tick();
    const layers = [...card.querySelectorAll("canvas")];
    const { clientWidth: width, clientHeight: height } = layers[0];
    const size = {
      width,
      height,
      ratio: Math.max(LEAST_RATIO, devicePixelRatio),
      rem: remInPixels(),
    };
    const [title, text] = [host.project?.name ?? "", captionOf(scene)];
    return compose(layers, size, { title, text, legend: legendOf(scene), palette: scene.palette });
  } finally {
    scene.leastRatio = 0;
  }
}

/** A picture travels without the window, so it says itself whether anything may be missing. */
function captionOf({ view, setup: { kind, isZoomed, showsBox } }: Scene): string {
  const { badge, headline } = verdictOf(host.run, view.pieces, host.progress, host.enclosure);
  const isPart = (kind === "scatter" && isZoomed) || (kind !== "parallel" && showsBox);
  return [
    badge,
    ...host.run ? [headline] : [],
    ...isPart ? ["Zoomed in: options may lie beyond the edges"] : [],
    ...kind === "parallel" || kind === "space" ? ["Better is up"] : [],
  ].join(" · ");
}
