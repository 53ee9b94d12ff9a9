/* The two builds have separate types, and only the protocol passes between them. */

import { Squeue } from "squeue";
import { ofCollection, ofReader, ofSqueue } from "./takes.cjs";

const squeue = Squeue.from([1, 2]);
ofCollection(squeue);
// @ts-expect-error: each build declares the class's private field for itself.
ofSqueue(squeue);
// @ts-expect-error: its `clone` returns the other build's class.
ofReader(squeue);
