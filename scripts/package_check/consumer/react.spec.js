// @vitest-environment happy-dom

import { act, createElement, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { BucketStack, MergeWindow, Squeue } from "squeue";
import { proxy, useSnapshot } from "valtio";
import { expect, test, vi } from "vitest";
import { useLog } from "./use_log.ts";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test("the manual's hook adds once, though StrictMode runs it twice", async () => {
  let add;
  function Log() {
    const [log, addLine] = useLog();
    add = addLine;
    return log.toArray().join(" ");
  }
  const page = document.createElement("div");
  const strict = createElement(StrictMode, null, createElement(Log));
  await act(() => createRoot(page).render(strict));
  const updates = vi.spyOn(Squeue.prototype, "addBack");
  await act(() => add("a"));
  await act(() => ["b", "c"].forEach(add));
  expect(page.textContent).toBe("a b c");
  expect(updates.mock.calls.length).toBeGreaterThan(3);
});

const MAKERS = {
  Squeue: (items) => Squeue.from(items),
  BucketStack: (items) => BucketStack.from(items),
  MergeWindow: (items) => MergeWindow.from(items, { merge: (left) => left }),
};

for (const [name, from] of Object.entries(MAKERS)) {
  test.each(["values", "reversed"])(
    `${name}: useSnapshot renders %s anew when a lookalike replaces an element`,
    async (call) => {
      const c = proxy(from([{ label: "same", id: 1 }]));
      const clicked = [];
      const button = (item) =>
        createElement(
          "button",
          { onClick: () => clicked.push(item.id) },
          item.label,
        );
      const List = () => button(...useSnapshot(c)[call]());
      const page = document.createElement("div");
      await act(() => createRoot(page).render(createElement(List)));
      await act(async () => {
        c[c.push ? "pop" : c.leaveBack ? "leaveBack" : "leaveFront"]();
        c[c.push ? "push" : "addBack"]({ label: "same", id: 2 });
        // Valtio tells its subscribers in a microtask.
        await Promise.resolve();
      });
      await act(() => page.querySelector("button").click());
      expect(clicked).toEqual([2]);
    },
  );
}
