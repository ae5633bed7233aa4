// The bench holds the state. The page keeps only what the bench does not have yet: drafts, and an outbox.
// Every text is set as text, never as markup.
'use strict';

const POLL_MS = 250;
const PATIENCE_MS = 8000;
const UPLOAD_PATIENCE_MS = 55000;
// A finger that is already on its way must not answer a step that has only just appeared.
const SETTLE_MS = 500;
const PHOTOGRAPH_SIDE = 1600;
const OTHER = 'other ';
const SLIPS = ['I keyed something wrong', 'I misread or mistyped an answer', 'I was too late'];

const $ = id => document.getElementById(id);

function element(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text ?? '' });
}

function button(words, className, action) {
  return Object.assign(element('button', className, words), { onclick: action });
}

function show(id, text) {
  const node = $(id);
  if (node.textContent !== text) node.textContent = text;
  (node.tagName === 'DD' ? node.parentElement : node).hidden = !text;
}

function list(id, lines) {
  const node = $(id);
  if (node.textContent !== lines.join('')) node.replaceChildren(...lines.map(line => element('li', '', line)));
}

// ---- What outlives a reload

const kept = { run: location.pathname, outbox: [], draft: { number: 0, answers: [] }, words: {} };
try {
  const stored = JSON.parse(localStorage.getItem('console'));
  if (stored?.run === kept.run) Object.assign(kept, stored);
} catch { /* Without storage, they last as long as the page. */ }

function keep() {
  try {
    localStorage.setItem('console', JSON.stringify(kept));
  } catch {
    if (kept.outbox.length) show('trouble', 'This browser has no room for what is still to be sent. Do not reload until it is.');
  }
}

// ---- The bench

let state = null;
let shownStep = null;
let busy = false;

function post(path, body) {
  kept.outbox.push({ path, body });
  show('trouble', '');
  keep();
  render();
  exchange();
}

function answer(step, action, words, answers) {
  post('answer', { number: step?.number ?? 0, action, words, answers });
}

async function request(path, options, patience) {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), patience);
  try {
    const response = await fetch(path, { ...options, signal: abort.signal });
    return { status: response.status, body: await response.json() };
  } finally {
    clearTimeout(timer);
  }
}

// In order, so that a photograph gets there before the answer that ends its scenario.
async function emptyOutbox() {
  while (kept.outbox.length) {
    const { path, body } = kept.outbox[0];
    const options = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
    const reply = await request(path, options, body.image ? UPLOAD_PATIENCE_MS : PATIENCE_MS);
    kept.outbox.shift();
    keep();
    // An answer whose step has closed either arrived before, or is no longer needed.
    if (reply.status !== 200 && !(path === 'answer' && reply.status === 409)) refused(reply.body);
  }
}

function refused({ reason, questions }) {
  show('trouble', reason);
  const nodes = [...document.querySelectorAll('.question')];
  nodes.forEach((node, index) => node.classList.toggle('unread', questions.includes(index)));
  (nodes[questions[0]] ?? $('trouble')).scrollIntoView({ block: 'center' });
}

async function exchange() {
  if (busy || state?.finished) return;
  busy = true;
  try {
    await emptyOutbox();
    const reply = await request('state', {}, PATIENCE_MS);
    $('offline').hidden = true;
    if (reply.status === 200) {
      if (state && reply.body.calls > state.calls) ring();
      state = reply.body;
    } else {
      show('trouble', reply.body.reason);
    }
  } catch {
    $('offline').hidden = false;
  } finally {
    busy = false;
  }
  render();
}

// ---- Calling the operator back. A browser lets a page sound only after a tap.

let audio = null;

function allowSound() {
  audio ??= new AudioContext();
  audio.resume();
}

function ring() {
  document.body.dataset.rung = Number(document.body.dataset.rung ?? 0) + 1;
  if (!audio) return;
  navigator.vibrate?.([300, 100, 300]);
  // Three rising notes, which none of a radio's alarms is.
  [523, 659, 784].forEach((hertz, index) => {
    const tone = new OscillatorNode(audio, { frequency: hertz });
    tone.connect(audio.destination);
    tone.start(audio.currentTime + 0.25 * index);
    tone.stop(audio.currentTime + 0.25 * index + 0.2);
  });
}

// ---- Showing

function clock(seconds) {
  const whole = Math.ceil(seconds);
  const two = n => String(n % 60).padStart(2, '0');
  const minutes = Math.floor(whole / 60);
  return (minutes < 60 ? minutes : Math.floor(minutes / 60) + ':' + two(minutes)) + ':' + two(whole);
}

function about(seconds) {
  const minutes = Math.max(1, Math.round(seconds / 60));
  return 'about ' + (minutes < 60 ? '' : Math.floor(minutes / 60) + ' h ') + (minutes % 60) + ' min';
}

function render() {
  if (!state) return;
  const { place, step, pause, finished } = state;
  if (place) {
    show('scenario', finished ? 'dsc' : place.id);
    show('left', finished ? '' : `${place.done + 1} of ${place.total}` + (place.leftS < 0 ? '' : `, ${about(place.leftS)} left`));
    Object.assign($('progress'), { max: place.total, value: finished ? place.total : place.done });
  }
  show('ahead', finished ? '' : state.ahead);
  show('due', !step?.due ? '' : step.due.leftS > 0 ? `You have ${Math.ceil(step.due.leftS)} s` : 'The time is up. Answer all the same.');
  show('heard', state.heard);
  show('result', state.result);
  $('result').className = state.result.startsWith('PASS') ? 'passed' : /^(FAIL|ERROR)/.test(state.result) ? 'failed' : '';
  list('remarks', state.remarks);
  const waiting = kept.outbox.filter(item => item.path === 'exhibit').map(item => (item.body.image ? 'A photograph' : 'A note') + ', still to be sent');
  list('exhibits', state.exhibits.concat(waiting));
  $('exhibits').closest('div').hidden = !$('exhibits').children.length;
  $('sound').hidden = Boolean(audio || finished || step);
  $('tools').hidden = Boolean(finished);
  $('redo').disabled = !step?.mayRedo;
  $('skip').disabled = !step || !['step', 'send', 'try', 'form'].includes(step.kind);
  $('idle').hidden = Boolean(step);
  show('idle-headline', finished ? 'The run has ended.' : place?.unattendedS >= 60 ? `Nobody is needed for ${about(place.unattendedS)}.` : pause ? 'Wait.' : 'The bench is working.');
  show('idle-clock', pause && !finished ? clock(pause.leftS) : '');
  show('idle-text', finished || pause?.text || 'Leave the radio alone.');
  document.title = (step ? '\u25CF ' : '') + 'dsc console';
  if (step?.number !== shownStep?.number) present(step);
  const answered = kept.outbox.some(item => item.path === 'answer' && item.body.number === step?.number);
  const settled = shownStep && Date.now() - shownStep.at >= SETTLE_MS;
  $('step').querySelectorAll('[data-action]').forEach(node => { node.disabled = answered || !settled; });
}

function present(step) {
  shownStep = step && { number: step.number, at: Date.now() };
  $('step').className = step?.kind ?? '';
  $('step').dataset.number = step?.number ?? '';
  $('step').replaceChildren(...(!step ? [] : step.kind === 'form' ? form(step) : instruction(step)));
  if ($('dialog').dataset.ofStep === 'true') $('dialog').close();
  if (step) scrollTo(0, 0);
}

function outcome(key, words, className, action) {
  const node = button(words, className, action);
  node.dataset.action = key;
  return node;
}

function instruction(step) {
  const details = element('ul', 'details');
  for (const line of step.details) {
    const item = details.appendChild(element('li', '', line));
    // A value to key in stands large under its name.
    const named = step.kind !== 'offer' && /^([^:.]+): (.+)$/.exec(line);
    if (named) item.replaceChildren(element('span', 'name', named[1]), element('span', 'value', named[2]));
  }
  const buttons = element('div', 'buttons');
  step.outcomes.forEach(({ key, words }, index) => {
    const usual = index === 0 && ['step', 'prepare', 'standby', 'stop-alert'].includes(step.kind);
    buttons.append(outcome(key, words, usual ? 'first' : '', () => (key === 'redo' ? redo(step) : answer(step, key))));
  });
  const hint = step.kind === 'send' ? [element('p', 'hint', 'The run goes on when a call is heard.')] : [];
  return [element('h1', '', step.headline), details, ...hint, buttons];
}

function form(step) {
  if (kept.draft.number !== step.number) kept.draft = { number: step.number, answers: step.questions.map(() => '') };
  const { answers } = kept.draft;
  const hideIdle = () => nodes.forEach((node, index) => {
    const { gate } = step.questions[index];
    node.hidden = gate >= 0 && answers[gate] !== 'yes';
  });
  const nodes = step.questions.map((item, index) => question(item, answers[index], text => {
    answers[index] = text;
    nodes[index].classList.remove('unread');
    keep();
    hideIdle();
  }));
  hideIdle();
  const send = element('div', 'buttons');
  send.append(outcome('done', 'Send the answers', 'first', () => answer(step, 'done', '', answers)));
  return [element('h1', '', step.headline), ...nodes, send];
}

// Once a choice is made the others fold away. Tapping it again takes it back.
function question(item, first, changed) {
  const node = element('div', 'question');
  const field = Object.assign(element('input', ''), { maxLength: 400, autocomplete: 'off', spellcheck: false });
  field.setAttribute('aria-label', item.headline);
  field.setAttribute('autocapitalize', 'off');
  const choices = item.choices.concat(item.remark ? [{ key: OTHER, words: 'something else' }] : []);
  const buttons = element('div', 'buttons choices' + (choices.some(choice => choice.words.length > 40) ? ' long' : ''));
  let chosen = first.startsWith(OTHER) ? OTHER : choices.find(choice => choice.key === first)?.key;
  field.value = chosen === OTHER ? first.slice(OTHER.length) : chosen ? '' : first;
  const text = () => (chosen === OTHER ? OTHER + field.value : chosen ?? field.value);
  const refresh = () => {
    [...buttons.children].forEach((one, index) => one.setAttribute('aria-pressed', choices[index].key === chosen));
    buttons.classList.toggle('chosen', Boolean(chosen) && choices.length > 3);
    field.hidden = chosen !== OTHER && (Boolean(chosen) || !item.typed);
    field.placeholder = chosen === OTHER ? 'What do you see or hear?' : '';
  };
  for (const { key, words } of choices) {
    buttons.appendChild(button(words, '', () => {
      chosen = chosen === key ? undefined : key;
      refresh();
      changed(text());
      if (chosen === OTHER) field.focus();
    })).dataset.key = key;
  }
  field.oninput = () => changed(text());
  refresh();
  node.append(element('h2', '', item.headline), element('p', 'hint', item.hint), field, buttons);
  return node;
}

// ---- Notes, photographs, and leaving a scenario

function dialog({ name, headline, yes, typed, choices = [], ofStep = false, done }) {
  const text = $('dialog-text');
  const finish = words => {
    delete kept.words[name];
    $('dialog').close();
    done(words);
  };
  show('dialog-headline', headline);
  show('dialog-yes', yes);
  $('dialog-choices').replaceChildren(...choices.map(words => button(words, '', () => finish(words))));
  Object.assign(text, { hidden: !typed, value: kept.words[name] ?? '', placeholder: typed ?? '' });
  text.oninput = () => {
    kept.words[name] = text.value;
    keep();
  };
  $('dialog-yes').onclick = () => (typed && !text.value.trim() ? text.focus() : finish(text.value));
  $('dialog').dataset.ofStep = ofStep;
  $('dialog').showModal();
}

function redo(step) {
  dialog({
    name: 'redo', headline: 'What went wrong? It goes into the report.', yes: 'Play it again', typed: 'Or in your own words',
    choices: SLIPS, ofStep: true, done: words => answer(step, 'redo', words),
  });
}

function exhibit(text, image) {
  post('exhibit', { key: crypto.getRandomValues(new Uint32Array(3)).join('-'), text, image });
}

// Drawing it anew makes any camera's format a small JPEG, and leaves out where it was taken.
async function photograph(file) {
  const picture = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await picture.decode();
    const scale = Math.min(1, PHOTOGRAPH_SIDE / Math.max(picture.naturalWidth, picture.naturalHeight));
    const canvas = document.createElement('canvas');
    canvas.width = Math.max(1, Math.round(picture.naturalWidth * scale));
    canvas.height = Math.max(1, Math.round(picture.naturalHeight * scale));
    canvas.getContext('2d').drawImage(picture, 0, 0, canvas.width, canvas.height);
    const caption = state.step ? `The radio at the step "${state.step.headline}"` : 'The radio, between steps';
    exhibit(caption, canvas.toDataURL('image/jpeg', 0.8).split(',')[1]);
  } catch {
    show('trouble', 'That file is no picture that this browser can read.');
  } finally {
    URL.revokeObjectURL(picture.src);
  }
}

$('note').onclick = () => dialog({ name: 'note', headline: 'A note for the record', yes: 'Keep it', typed: 'What you saw or did', done: words => exhibit(words) });
$('photograph').onclick = () => $('camera').click();
$('camera').onchange = async () => {
  const [file] = $('camera').files;
  if (file) await photograph(file);
  $('camera').value = '';
};
$('redo').onclick = () => redo(state.step);
$('skip').onclick = () => {
  const { step } = state;
  dialog({ name: 'skip', headline: 'Leave this scenario out? It is reported as not run.', yes: 'Leave it out', ofStep: true, done: () => answer(step, 'skip') });
};
$('stop').onclick = () => dialog({ name: 'stop', headline: 'Stop the run? It can be resumed later.', yes: 'Stop the run', done: () => answer(state.step, 'stop') });
$('dialog-no').onclick = () => $('dialog').close();
addEventListener('click', allowSound);

setInterval(() => {
  render();
  exchange();
}, POLL_MS);
exchange();
