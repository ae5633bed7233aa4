// A measurement and its uncertainty against its limits.
function gauge(text) {
  const [value, uncertainty, low, high] = text.split(" ").map(Number);
  const limits = [low, high].filter(Number.isFinite);
  if (!Number.isFinite(value) || limits.length === 0) return "";
  const u = Number.isFinite(uncertainty) ? uncertainty : 0;
  const least = Math.min(value - u, ...limits);
  const most = Math.max(value + u, ...limits);
  const pad = (most - least || Math.abs(value) || 1) * 0.2;
  const x = scale(least - pad, most + pad, 0, 316);
  const left = Number.isFinite(low) ? x(low) : 0;
  const right = Number.isFinite(high) ? x(high) : 316;
  return svg("svg", { width: 316, height: 36, class: "gauge" },
    line(0, 12, 316, 12, "grid"),
    svg("rect", { x: left, y: 5, width: Math.max(0, right - left), height: 14, class: "allowed" }),
    limits.flatMap((limit) => [line(x(limit), 3, x(limit), 21, "limit"), label(x(limit), 32, Number(limit.toPrecision(7)), "mid")]),
    line(x(value - u), 12, x(value + u), 12, "value"),
    [value - u, value + u].map((end) => line(x(end), 7, x(end), 17, "value")),
    svg("circle", { cx: x(value), cy: 12, r: 2.5, class: "value" }));
}

// A curve inside the band of its confidence bounds.
function curvePlot(curve) {
  const points = curve.points.filter((p) => [p.x, p.y, p.low, p.high].every(Number.isFinite)).sort((a, b) => a.x - b.x);
  if (points.length === 0) return null;
  const [first, last] = [points[0].x, points.at(-1).x];
  const least = Math.min(0, ...points.map((p) => p.low));
  const most = Math.max(...points.map((p) => p.high));
  const x = scale(first, last, 70, 600);
  const y = scale(least, most, 230, 26);
  const through = (list, key) => list.map((p) => `${x(p.x)},${y(p[key])}`).join(" ");
  return [html("h3", {}, curve.name), svg("svg", { width: 620, height: 270, class: "curve" },
    ticks(least, most, 5).flatMap((v) => [line(60, y(v), 610, y(v), "grid"), label(54, y(v) + 4, v, "end")]),
    ticks(first, last, 8).flatMap((v) => [line(x(v), 26, x(v), 230, "grid"), label(x(v), 246, v, "mid")]),
    label(335, 264, curve.x_label, "mid"),
    label(60, 14, `${curve.y_label}, with 95 % bounds`),
    svg("polygon", { points: `${through(points, "high")} ${through([...points].reverse(), "low")}`, class: "bounds" }),
    svg("polyline", { points: through(points, "y"), class: "trace", "stroke-width": 2 }),
    points.map((p) => svg("circle", { cx: x(p.x), cy: y(p.y), r: 2.5, class: "value" },
      svg("title", {}, `${p.x}: ${p.y} (${p.low} to ${p.high})`))))];
}
