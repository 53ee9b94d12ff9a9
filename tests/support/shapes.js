/* Each class, in each shape that its storage can have. */

import { BucketStack } from "../../mod.ts";
import {
  ReferenceSqueue,
  ReferenceStack,
  ReferenceWindow,
} from "../model/reference.js";
import { LETTERS, squeueStep, stackStep, windowStep } from "../model/steps.js";
import { range, tinySqueue, tinyWindow } from "./collections.js";

const SHIFT = 4;
const BUCKET = 1 << SHIFT;

export const append = (c, value) => c.push ? c.push(value) : c.addBack(value);

export const CLASSES = {
  Squeue: {
    make: (options) => tinySqueue(SHIFT, options),
    Reference: ReferenceSqueue,
    options: { maxSize: 4 * BUCKET, dropping: "none" },
    step: squeueStep(LETTERS, 2 * BUCKET),
  },
  BucketStack: {
    make: (options) => new BucketStack(options),
    Reference: ReferenceStack,
    options: { bucketSize: BUCKET },
    step: stackStep(LETTERS, 2 * BUCKET),
  },
  MergeWindow: {
    make: (options) => tinyWindow(SHIFT, options),
    Reference: ReferenceWindow,
    options: { maxSize: 4 * BUCKET, dropping: "none", merge: (a, b) => a + b },
    step: windowStep(LETTERS, 6),
  },
};
CLASSES["MergeWindow with summaries"] = {
  ...CLASSES.MergeWindow,
  options: { ...CLASSES.MergeWindow.options, summarize: (item) => `<${item}>` },
};

/** Adds and removes by turns, as many elements as each count says. */
const after = (...counts) => (c, element = (n) => `${n % 10}`) => {
  for (const [turn, count] of counts.entries()) {
    for (const n of range(count)) {
      if (turn % 2 === 0) append(c, element(n));
      else c.drain().next();
    }
  }
  return c;
};

export const SHAPES = {
  "empty": after(),
  "short and wrapped": after(3, 2, 2, 2, 2, 2, 2),
  "one full bucket": after(BUCKET),
  "several buckets, at maxSize": after(2 * BUCKET, 5, 2 * BUCKET + 5),
  "drained": after(3 * BUCKET + 2, 3 * BUCKET + 2),
  "drained to a boundary": after(3 * BUCKET, 3 * BUCKET),
  "destroyed": (c) => (c.destroy(), c),
};
