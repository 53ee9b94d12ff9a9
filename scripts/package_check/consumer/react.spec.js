// @vitest-environment happy-dom

import { act, createElement, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { Squeue } from "squeue";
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
