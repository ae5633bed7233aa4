// Calls, serial lines and operator actions in order of time: a strip of lanes, then a list.
const LANES = ["Calls to radio", "Calls from radio", "Serial", "Operator"];
const SERIAL = 2;
const LINES_UNFOLDED = 3;

function eventsOf(data) {
  return [
    ...data.operator.map((action) => ({
      at: action.at_s, lane: 3, who: "Operator",
      what: () => [action.instruction, action.answer ? html("b", {}, ` → ${action.answer}`) : null, action.retries ? ` (retries: ${action.retries})` : null],
    })),
    ...data.serial.map((sent) => ({
      at: sent.at_s, lane: SERIAL, who: sent.direction === "TO_RADIO" ? "Serial to radio" : "Serial from radio",
      what: () => html("code", {}, sent.text),
    })),
    ...data.calls.map((call) => ({
      at: call.start_s, end: call.end_s, call, lane: call.direction === "TO_RADIO" ? 0 : 1,
      who: call.direction === "TO_RADIO" ? "Call to radio" : "Call from radio",
      what: () => [call.description, call.frequency ? ` · ${call.frequency}` : null, html("small", {}, html("code", {}, call.symbols))],
    })),
  ].sort((a, b) => a.at - b.at);
}

function strip(events, width) {
  const lanes = [...new Set(events.map((event) => event.lane))].sort();
  const first = events[0].at;
  const last = events.reduce((most, event) => Math.max(most, event.end ?? event.at), first);
  const x = scale(first, last, 110, width - 30);
  const top = (lane) => 4 + 16 * lanes.indexOf(lane);
  return svg("svg", { width, height: 16 * lanes.length + 22 },
    lanes.flatMap((lane) => [label(100, top(lane) + 9, LANES[lane], "end"), line(110, top(lane) + 5, width - 30, top(lane) + 5, "grid")]),
    events.slice(0, 5000).map((event) => svg("rect", {
      x: x(event.at), y: top(event.lane), height: 10, rx: 1, class: `tick lane${event.lane}`,
      width: Math.max(2, x(event.end ?? event.at) - x(event.at) - 1),
    })),
    ticks(first, last, width / 130).map((second) => label(x(second), 16 * lanes.length + 14, `${second} s`, "mid")));
}

function eventLine(tag, event) {
  return html(tag, { class: `event lane${event.lane}` },
    html("time", {}, `${Number(event.at).toFixed(3)} s`), html("span", { class: "who" }, event.who), html("span", {}, event.what()));
}

function expandable(event, content, open) {
  const details = html("details", {}, eventLine("summary", event));
  const draw = () => details.children.length === 1 && details.append(html("div", {}, content()));
  details.ontoggle = draw;
  if (open) {
    details.open = true;
    draw();
  }
  return details;
}

function eventRow(event, room, open) {
  return event.call ? expandable(event, () => callPanel(event.call, room - 22), open) : eventLine("div", event);
}

// The call to show at once: the one with a wrong character, else one that a failure points at, else the radio's first.
function tellingCall(calls, blamedFile) {
  const sent = calls.filter((call) => call.direction === "FROM_RADIO");
  return sent.find((call) => slotsOf(call).some((slot) => slot.wrong)) ??
    sent.find((call) => call.audio?.file === blamedFile) ?? sent[0] ?? calls[0];
}

// Splits the events so that serial lines that follow one another stay together.
function stretches(events) {
  const all = [];
  for (const event of events) {
    if (event.lane === SERIAL && all.at(-1)?.[0].lane === SERIAL) all.at(-1).push(event);
    else all.push([event]);
  }
  return all;
}

function foldedLines(lines, room) {
  const heading = { at: lines[0].at, lane: SERIAL, who: `${lines.length} serial lines`, what: () => [lines[0].what(), " …"] };
  return expandable(heading, () => lines.map((sent) => eventRow(sent, room, false)), false);
}

function timeline(data, room, blamedFile) {
  const events = eventsOf(data);
  if (events.length === 0) return [];
  const shown = tellingCall(data.calls, blamedFile);
  const rows = stretches(events).flatMap((some) =>
    some.length > LINES_UNFOLDED ? foldedLines(some, room) : some.map((event) => eventRow(event, room, event.call === shown)));
  return [html("h3", {}, "Timeline"), events.length > 1 ? strip(events, room) : "", html("div", {}, rows)];
}
