import assert from "node:assert/strict";
import { join } from "node:path";
import process from "node:process";
import { APP_FOLDER } from "../../src-main/locations.ts";
import {
  documentedExample,
  install,
  pack,
  solvesAndOpens,
  userMachine,
  whileReadOnly,
} from "../support/installs.ts";
import { frontierJson } from "../support/processes.ts";

Deno.test("the tarball, installed with no Python or compiler", {
  ignore: process.platform === "win32",
}, async (t) => {
  using machine = userMachine();
  const frontier = await install(machine, await pack(machine));
  const output = await documentedExample(machine);

  await t.step("solves and opens from a read-only folder", async () => {
    await whileReadOnly(machine, (user) => solvesAndOpens(machine, frontier, user));
  });

  await t.step("runs the manual's example under Node and Deno", async () => {
    assert.equal(await machine.run("node", ["example.js"]), output);
    const deno = ["run", "--check", "--allow-all", "--quiet", "example.ts"];
    assert.equal(await machine.run(Deno.execPath(), deno), output);
  });

  await t.step("has types that take the example and refuse a misuse", async () => {
    machine.write(
      "app/misuse.ts",
      `import { readModel, solve } from "frontier-studio";
      const { points } = await solve(readModel("", "a.lp").model);
      // @ts-expect-error: values are numbers
      const values: string[] = points[0].values;
      // @ts-expect-error: so is a time limit
      await solve(readModel("", "a.lp").model, { timeLimit: "1" });`,
    );
    const tsc = join(APP_FOLDER, "node_modules", "typescript", "bin", "tsc");
    const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
    const errors = await machine.run("node", [tsc, ...flags, "example.ts", "misuse.ts"])
      .catch((error) => error.stdout || error.message);
    assert.equal(errors, "");
  });

  await t.step(
    "agrees, as a library, with the command line on segments and enclosures",
    async () => {
      machine.write(
        "app/solve.js",
        `import { readFileSync } from "node:fs";
      import { readModel, solve } from "frontier-studio";
      const { model } = readModel(readFileSync(process.argv[2], "utf8"), "model.mod");
      console.log(JSON.stringify(await solve(model)));`,
      );
      const ends = ({ segments }) =>
        segments.map(({ to }) => to.values.map((v) => v.toPrecision(6)));
      const mixed = machine.write(
        "mixed.mod",
        `var x >= 0, <= 4; var y >= 0, <= 4; var b binary;
      minimize f: x + b; minimize g: y + b; s.t. c: x + y >= 4 - 3 * b;`,
      );
      const listed = JSON.parse(await machine.run("node", ["solve.js", mixed]));
      assert.ok(listed.segments.length > 1);
      assert.deepEqual(ends(listed), ends(await frontierJson(machine, "solve", mixed)));

      const round = machine.write(
        "round.mod",
        `var x >= -1, <= 1; var y >= -1, <= 1; var b binary;
      minimize f: x + b; minimize g: y - b; s.t. c: x^2 + y^2 <= 1;`,
      );
      const enclosed = JSON.parse(await machine.run("node", ["solve.js", round]));
      const { method } = await frontierJson(machine, "solve", round);
      assert.deepEqual([enclosed.status, enclosed.method], ["complete", method]);
    },
  );
});
