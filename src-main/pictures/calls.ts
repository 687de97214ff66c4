// The call that saves a picture of a chart.
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { z } from "zod";
import { InputError } from "../../src-core/input-error.ts";
import type { RoutesOf } from "../api/feature.ts";
import { withExtension } from "../files/input.ts";
import { checkWritable, writeWhole } from "../files/output.ts";
import type { Workspace } from "../workspace.ts";

const PNG_SIGNATURE = "89504e470d0a1a0a";

export const PICTURE_REQUESTS = {
  /** If another file is in the way, nothing is saved until the call is repeated with `replace`. */
  savePicture: z.object({
    path: z.string().min(1).max(4096).regex(/^[^\0]*$/),
    base64: z.string(),
    replace: z.boolean(),
  }),
} as const;

export type PictureReplies = { savePicture: { saved: boolean } };

export function pictureRoutes(
  workspace: Workspace,
): RoutesOf<typeof PICTURE_REQUESTS, PictureReplies> {
  return {
    savePicture({ path, base64, replace }) {
      const target = withExtension(path, "png"), bytes = Buffer.from(base64, "base64");
      if (bytes.toString("hex", 0, PNG_SIGNATURE.length / 2) !== PNG_SIGNATURE) {
        throw new InputError("base64: expected a PNG picture");
      }
      if (existsSync(target) && !replace) return { saved: false };
      checkWritable(target, [workspace.session.project.path]);
      writeWhole(target, bytes);
      return { saved: true };
    },
  };
}
