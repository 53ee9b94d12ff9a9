/* Draws the trade-off as SVG, in rows of panels: time, memory and perhaps stalls. */

import { init } from "echarts";
import { formatCompact } from "../support/output.ts";
import { DEFAULT_SIZE, LARGE_SIZE } from "./plan.ts";
import type { Point, Sweep } from "./points.ts";
import { modelBytes, type Study } from "./stack_sweep.ts";

const WIDTH = 960;
const HEIGHT = 350;

const PANELS = [
  { figure: "time", title: "ns per add + removal (with quartiles)" },
  { figure: "bytes", title: "Heap bytes per element" },
  { figure: "stall", title: "Longest stall, ms" },
] as const;

const COLORS: Record<string, string> = {
  "array": "#d55e00",
  "linked list": "#009e73",
  "model": "#555555",
  [`bucketSize ${LARGE_SIZE}`]: "#cc79a7",
};
const OURS = "#0072b2";

/** One row of panels. The first of its `lines` is ours, and has its time shaded. */
interface Row {
  title: string;
  axis: string;
  labels: string[];
  lines: Record<string, (Partial<Point> | undefined)[]>;
}

function line(panel: number, name: string, data: unknown[]): object {
  const isOurs = /^(Squeue|BucketStack|bucketSize)/.test(name);
  const type = isOurs ? "solid" : name === "model" ? "dotted" : "dashed";
  return {
    type: "line",
    name,
    data,
    xAxisIndex: panel,
    yAxisIndex: panel,
    color: COLORS[name] ?? OURS,
    // A line of one point shows only as its symbol.
    symbol: isOurs || data.length === 1 ? "circle" : "none",
    symbolSize: data.length === 1 ? 9 : 4,
    lineStyle: { type, width: 2 },
  };
}

/** Shades the times between their quartiles. */
function spread(low: number[], high: number[]): object {
  const edge = [...low.entries(), ...[...high.entries()].reverse()];
  return {
    type: "custom",
    data: edge,
    renderItem: (
      { dataIndex }: { dataIndex: number },
      { coord }: { coord(point: number[]): number[] },
    ) =>
      dataIndex > 0 ? undefined : {
        type: "polygon",
        shape: { points: edge.map((point) => coord(point)) },
        style: { fill: OURS, opacity: 0.2 },
      },
  };
}

function drawRow({ title, axis, labels, lines }: Row): string {
  const [ours] = Object.values(lines);
  const all = Object.values(lines).flat();
  const panels = PANELS.filter(({ figure }) =>
    ours.some((point) => point?.[figure] !== undefined)
  );
  const share = WIDTH / panels.length;
  const left = (panel: number): number => 60 + panel * (share - 5);
  const size = { width: WIDTH, height: HEIGHT };
  const chart = init(null, null, { renderer: "svg", ssr: true, ...size });
  chart.setOption({
    animation: false,
    backgroundColor: "#ffffff",
    textStyle: { fontFamily: "sans-serif" },
    title: [
      { text: title, left: 10, top: 6, textStyle: { fontSize: 16 } },
      ...panels.map(({ title }, panel) => ({
        text: title,
        left: left(panel) - 5,
        top: 44,
        textStyle: { fontSize: 13 },
      })),
    ],
    legend: { top: 10, right: 24, itemGap: 28, itemStyle: { opacity: 0 } },
    grid: panels.map((_, panel) => ({
      left: left(panel),
      top: 80,
      width: share - 80,
      bottom: 52,
    })),
    xAxis: panels.map((_, gridIndex) => ({
      gridIndex,
      data: labels,
      boundaryGap: false,
      name: axis,
      nameLocation: "middle",
      nameGap: 28,
      axisLine: { onZero: false },
      axisLabel: { interval: labels.length > 10 ? 1 : 0, fontSize: 10 },
    })),
    yAxis: panels.map(({ figure }, gridIndex) => ({
      gridIndex,
      type: "log",
      logBase: all.some((point) => (point?.[figure] ?? 0) > 1024) ? 10 : 2,
      axisLabel: { formatter: formatCompact },
    })),
    series: [
      ...panels.flatMap(({ figure }, panel) =>
        Object.entries(lines).map(([name, points]) =>
          line(panel, name, points.map((point) => point?.[figure]))
        )
      ),
      spread(
        ours.map((point) => point!.spread![0]),
        ours.map((point) => point!.spread![1]),
      ),
    ],
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

function rowBySize({ title, points: [array, list, ...ours] }: Sweep): Row {
  const sizes = ours.map(({ bucketSize }) => bucketSize!);
  return {
    title,
    axis: "bucketSize",
    labels: sizes.map((n) => n % 1024 === 0 ? `${n / 1024}K` : `${n}`),
    lines: {
      "BucketStack": ours,
      "array": sizes.map(() => array),
      "linked list": sizes.map(() => list),
      "model": sizes.map((size) => ({ bytes: modelBytes(size) })),
    },
  };
}

/** `names` are those of each sweep's points from the second on. The array is first. */
function rowByElements(title: string, sweeps: Sweep[], names: string[]): Row {
  const column = (index: number) => sweeps.map(({ points }) => points[index]);
  return {
    title,
    axis: "Elements",
    labels: sweeps.map(({ elements }) => formatCompact(elements)),
    lines: {
      ...Object.fromEntries(names.map((name, n) => [name, column(n + 1)])),
      "array": column(0),
    },
  };
}

/** One row below another. A stack of a single number of elements has none by them. */
export function drawStudy(
  { byElements, bySize }: Study,
  byLength: Sweep[] = [],
): string {
  const all = bySize.map(rowBySize);
  if (byElements.length > 1) {
    const sizes = [DEFAULT_SIZE, LARGE_SIZE].map((n) => `bucketSize ${n}`);
    all.unshift(
      rowByElements("A stack by its number of elements", byElements, sizes),
    );
  }
  if (byLength.length > 0) {
    all.push(
      rowByElements(byLength[0].title, byLength, ["Squeue", "linked list"]),
    );
  }
  const [width, height] = [WIDTH, HEIGHT * all.length];
  const rows = all.map((row, index) =>
    `<g transform="translate(0 ${index * HEIGHT})">${drawRow(row)}</g>`
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}">\n${rows.join("\n")}\n</svg>\n`;
}
