import { eventually } from "./processes.ts";

/** Talks to a request handler as a window does, and keeps what its events say. */
export async function connect(handle, base = "app://frontier/") {
  const state = { project: undefined, points: new Map(), segments: new Map(), events: [] };
  const { body } = await handle(new Request(`${base}api/events`));
  (async () => {
    for await (const chunk of body) {
      const event = JSON.parse(new TextDecoder().decode(chunk));
      state.events.push(event);
      if (event.type === "project") state.project = event.project;
      if (event.type === "desk") state.desk = event;
      if (event.type === "worksheet") state.worksheet = event.worksheet;
      if (event.type !== "points") continue;
      state.enclosure = event.enclosure;
      for (const shown of [state.points, state.segments]) {
        if (event.replace) shown.clear();
        for (const key of event.removed) shown.delete(key);
      }
      for (const segment of event.segments) state.segments.set(segment.key, segment);
      for (const point of event.changed) state.points.set(point.key, point);
    }
  })();

  async function call(name, request = {}) {
    const response = await handle(
      new Request(`${base}api/${name}`, { method: "POST", body: JSON.stringify(request) }),
    );
    const { reply, error } = await response.json();
    if (!response.ok) throw new Error(`${response.status} ${error}`);
    await new Promise((resolve) => setTimeout(resolve));
    return reply;
  }
  const outcome = () => eventually(() => state.project.runs.at(-1).outcome);
  return { state, call, outcome, solve: (request) => call("solve", request).then(outcome) };
}
