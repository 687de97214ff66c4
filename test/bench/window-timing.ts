// Times taken inside the page. A frame counts as painted in the first task after its rendering.

export function ask(page, name, request = {}) {
  return page.evaluate(async ([name, request]) => {
    const response = await fetch(`api/${name}`, { method: "POST", body: JSON.stringify(request) });
    if (!response.ok) throw new Error((await response.json()).error);
  }, [name, request]);
}

/** From the request to the frame after the one that has the chart and all rows. */
export function openingTime(page, path, count) {
  return page.evaluate(async ([path, count]) => {
    const started = performance.now(), frame = () => new Promise(requestAnimationFrame);
    const response = await fetch("api/openPath", {
      method: "POST",
      body: JSON.stringify({ path }),
    });
    if (!response.ok) throw new Error((await response.json()).error);
    const needed = [`[aria-rowcount="${count + 1}"] [role="gridcell"]`, "canvas"];
    while (!needed.every((selector) => document.querySelector(selector))) await frame();
    await frame();
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - started;
  }, [path, count]);
}

/** For each key and each move of a pressed pointer during `act`: from the input to its painted frame. */
export async function answerTimes(page, act) {
  const watch = await page.evaluateHandle(() => {
    const times = [], stop = new AbortController();
    const time = (event) => {
      if (event.type === "pointermove" && event.buttons === 0) return;
      requestAnimationFrame(() =>
        scheduler.postTask(() => times.push(performance.now() - event.timeStamp), {
          priority: "user-blocking",
        })
      );
    };
    for (const type of ["pointermove", "keydown"]) {
      addEventListener(type, time, { capture: true, signal: stop.signal });
    }
    return { times, stop };
  });
  await act();
  return await watch.evaluate(async ({ times, stop }) => {
    stop.abort();
    await new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame));
    return times;
  });
}

/** Chromium reports no task under 50 ms, so that gives 0. */
export async function longestTask(page, act) {
  const watch = await page.evaluateHandle(() => {
    const tasks = [],
      observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
    observer.observe({ type: "longtask" });
    return { tasks, observer };
  });
  await act();
  return await watch.evaluate(({ tasks, observer }) => {
    tasks.push(...observer.takeRecords());
    observer.disconnect();
    return Math.max(0, ...tasks.map(({ duration }) => duration));
  });
}

export async function sweep(page, from, to, moves, afterMove) {
  await page.mouse.move(...from);
  await page.mouse.down();
  for (let i = 1; i <= moves; i++) {
    await page.mouse.move(...from.map((start, axis) => start + (to[axis] - start) * i / moves));
    await afterMove();
  }
  await page.mouse.up();
}
