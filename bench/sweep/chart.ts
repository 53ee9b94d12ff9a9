/* Draws a sweep as an SVG of three panels: time, memory and the longest stall. */

import { init } from "echarts";
import { modelBytes, type Sweep } from "./sweep.ts";

const WIDTH = 960;
const HEIGHT = 350;

const PANELS = [
  { figure: "time", title: "ns per push + pop (with quartiles)" },
  { figure: "bytes", title: "Heap bytes per element" },
  { figure: "stall", title: "Longest stall, ms" },
] as const;

const COLORS: Record<string, string> = {
  "BucketStack": "#0072b2",
  "array": "#d55e00",
  "linked list": "#009e73",
  "model": "#555555",
};

function line(panel: number, name: string, data: number[]): object {
  const isOurs = name === "BucketStack";
  const type = isOurs ? "solid" : name === "model" ? "dotted" : "dashed";
  return {
    type: "line",
    name,
    data,
    xAxisIndex: panel,
    yAxisIndex: panel,
    color: COLORS[name],
    symbol: isOurs ? "circle" : "none",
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
        style: { fill: COLORS.BucketStack, opacity: 0.2 },
      },
  };
}

function drawSweep({ title, points }: Sweep): string {
  const ours = points.filter(({ bucketSize }) => bucketSize !== undefined);
  const rivals = points.filter((point) => !ours.includes(point));
  const labels = ours.map(({ bucketSize: n }) =>
    n! % 1024 !== 0 ? `${n}` : `${n! / 1024}K`
  );
  const left = (panel: number): number => 50 + panel * (WIDTH / 3 - 5);
  const size = { width: WIDTH, height: HEIGHT };
  const chart = init(null, null, { renderer: "svg", ssr: true, ...size });
  chart.setOption({
    animation: false,
    backgroundColor: "#ffffff",
    textStyle: { fontFamily: "sans-serif" },
    title: [
      { text: title, left: 10, top: 6, textStyle: { fontSize: 16 } },
      ...PANELS.map(({ title }, panel) => ({
        text: title,
        left: left(panel) - 5,
        top: 44,
        textStyle: { fontSize: 13 },
      })),
    ],
    legend: { top: 10, right: 24, itemGap: 28, itemStyle: { opacity: 0 } },
    grid: PANELS.map((_, panel) => ({
      left: left(panel),
      top: 80,
      width: WIDTH / 3 - 70,
      bottom: 52,
    })),
    xAxis: PANELS.map((_, gridIndex) => ({
      gridIndex,
      data: labels,
      boundaryGap: false,
      name: "bucketSize",
      nameLocation: "middle",
      nameGap: 28,
      axisLine: { onZero: false },
      axisLabel: { interval: labels.length > 10 ? 1 : 0, fontSize: 10 },
    })),
    yAxis: PANELS.map((_, gridIndex) => ({
      gridIndex,
      type: "log",
      logBase: 2,
    })),
    series: [
      ...PANELS.flatMap(({ figure }, panel) => [
        line(panel, "BucketStack", ours.map((point) => point[figure])),
        ...rivals.map((r) => line(panel, r.name, ours.map(() => r[figure]))),
      ]),
      line(1, "model", ours.map(({ bucketSize }) => modelBytes(bucketSize!))),
      spread(
        ours.map((point) => point.spread[0]),
        ours.map((point) => point.spread[1]),
      ),
    ],
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

/** One sweep below another. */
export function drawSweeps(sweeps: Sweep[]): string {
  const [width, height] = [WIDTH, HEIGHT * sweeps.length];
  const rows = sweeps.map((sweep, row) =>
    `<g transform="translate(0 ${row * HEIGHT})">${drawSweep(sweep)}</g>`
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}">\n${rows.join("\n")}\n</svg>\n`;
}
