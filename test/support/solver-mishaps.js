// Loaded into a solver thread before its own code: it strikes while the thread solves.
// MISHAP is `crash` (an error that nothing catches), `fault` (a solve is refused memory), `leak` (the heap
// fills while the solver works) or `overflow` (it fills at one go). MISHAPS threads are struck.
import { mkdirSync } from "node:fs";
import process from "node:process";

const { MISHAP, MISHAPS, MISHAP_FOLDER } = process.env;
const ballast = [];
const grow = () => ballast.push(new Array(50_000).fill(0.5));
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Threads draw their lots by making a folder, which only one can. */
const isStruck = Array.from({ length: Number(MISHAPS) }).some((_, lot) => {
  try {
    return mkdirSync(`${MISHAP_FOLDER}/${lot}`) ?? true;
  } catch {
    return false;
  }
});

const STRIKES = {
  crash() {
    Atomics.load = load;
    const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (message) {
      if (!message.answer) post.call(this, message);
    };
    setTimeout(() => {
      throw new Error("a made-up crash");
    });
  },
  fault() {
    ballast.push(new ArrayBuffer(2 ** 50));
  },
  leak() {
    // Past the heap watch's first look, and then as slowly as a search tree grows.
    if (ballast.length === 0) sleep(2000);
    for (let i = 0; i < 20; i++) grow();
    sleep(50);
  },
  overflow() {
    while (true) grow();
  },
};

// Solvers read the shared cell whenever they ask if they should go on.
const load = Atomics.load;
if (isStruck) Atomics.load = (...place) => (STRIKES[MISHAP](), load(...place));
