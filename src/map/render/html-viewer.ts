/** Pans, zooms and searches the page that `renderHtml` writes. It runs in the browser. */
export const VIEWER_SCRIPT = `
const map = document.getElementById('map');
const sheet = document.getElementById('sheet');
const [field, panel, tally] = ['input', 'aside', '#count'].map((selector) => document.querySelector(selector));
const rooms = new Map([...map.querySelectorAll('.room')].map((room) => [room.dataset.label, room]));
const plain = (text) => text.normalize('NFD').replace(/\\p{M}/gu, '').toLowerCase();
const entries = [...panel.querySelectorAll('li')].map((item) => ({
  item,
  room: rooms.get(item.dataset.label),
  text: plain([...item.querySelectorAll('.sought')].map((part) => part.textContent).join(' ')),
}));
const pointers = new Map();
const camera = { x: 0, y: 0, zoom: 1 };
let press;

function draw() {
  const [width, height] = [map.clientWidth / camera.zoom, map.clientHeight / camera.zoom];
  map.setAttribute('viewBox', [camera.x - width / 2, camera.y - height / 2, width, height].join(' '));
}

function pan(x, y) {
  camera.x -= x / camera.zoom;
  camera.y -= y / camera.zoom;
  draw();
}

function zoom(factor, about) {
  const box = map.getBoundingClientRect();
  const [x, y] = about ? [about.x - box.left - box.width / 2, about.y - box.top - box.height / 2] : [0, 0];
  pan(-x, -y);
  camera.zoom = Math.min(4, Math.max(0.01, camera.zoom * factor));
  pan(x, y);
}

// Shows some elements in the part of the map that the panel leaves clear.
function frame(elements, closest) {
  const boxes = elements.map((element) => element.getBBox());
  const [left, top] = ['x', 'y'].map((edge) => Math.min(...boxes.map((box) => box[edge])));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  const covered = panel.offsetHeight;
  camera.zoom = Math.min(closest, map.clientWidth / (right - left + 40), (map.clientHeight - covered) / (bottom - top + 40));
  Object.assign(camera, { x: (left + right) / 2, y: (top + bottom + covered / camera.zoom) / 2 });
  draw();
}

const fit = () => frame([sheet], 1.4);
const approach = (room) => room && frame([room], Math.max(camera.zoom, 0.7));

function choose(label) {
  for (const { item, room } of entries) {
    const isChosen = item.dataset.label === label;
    item.hidden = !isChosen;
    item.classList.toggle('open', isChosen);
    room.classList.toggle('chosen', isChosen);
  }
  map.classList.remove('searching');
  for (const room of rooms.values()) room.classList.remove('found');
  tally.textContent = '';
  panel.hidden = !rooms.has(label);
  approach(rooms.get(label));
}

function search() {
  const words = plain(field.value).split(/\\s+/).filter(Boolean);
  choose();
  if (words.length === 0) return;
  const found = entries.filter(({ text }) => words.every((word) => text.includes(word)));
  for (const { item, room } of found) {
    item.hidden = false;
    room.classList.add('found');
  }
  map.classList.add('searching');
  tally.textContent = found.length === 1 ? '1 room' : (found.length || 'No') + ' rooms';
  panel.hidden = false;
  if (found.length > 0) frame(found.map(({ room }) => room), 0.9);
}

map.addEventListener('pointerdown', (event) => {
  map.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
  press = pointers.size === 1 ? event : undefined;
});
map.addEventListener('pointerup', (event) => {
  if (!press || Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > 6) return;
  const { label, to } = press.target.closest('.room, .stub')?.dataset ?? {};
  choose(label ?? to);
});
map.addEventListener('pointermove', (event) => {
  const before = pointers.get(event.pointerId);
  if (!before) return;
  const now = { x: event.clientX, y: event.clientY };
  const other = [...pointers.values()].find((pointer) => pointer !== before);
  const span = (pointer) => Math.hypot(pointer.x - other.x, pointer.y - other.y) || 1;
  pointers.set(event.pointerId, now);
  if (other) zoom(span(now) / span(before), other);
  else pan(now.x - before.x, now.y - before.y);
});
for (const type of ['pointerup', 'pointercancel']) map.addEventListener(type, (event) => pointers.delete(event.pointerId));
map.addEventListener('wheel', (event) => {
  event.preventDefault();
  zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), { x: event.clientX, y: event.clientY });
}, { passive: false });

const actions = {
  ArrowLeft: () => pan(80, 0),
  ArrowRight: () => pan(-80, 0),
  ArrowUp: () => pan(0, 80),
  ArrowDown: () => pan(0, -80),
  '+': () => zoom(1.3),
  '=': () => zoom(1.3),
  '-': () => zoom(1 / 1.3),
  0: fit,
  Home: () => approach(map.querySelector('.here')),
  '/': () => field.focus(),
  Escape: () => choose(),
};
if (rooms.size > 0) {
  addEventListener('keydown', (event) => {
    if (event.target === field || event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  });
  for (const button of document.querySelectorAll('[data-key]')) button.onclick = actions[button.dataset.key];
  for (const button of panel.querySelectorAll('[data-to]')) button.onclick = () => choose(button.dataset.to);
  field.oninput = search;
  field.addEventListener('keydown', ({ key }) => key === 'Enter' && panel.querySelector('li:not([hidden]) button')?.click());
  new ResizeObserver(draw).observe(map.parentNode);
  fit();
  if (camera.zoom < 0.4) approach(rooms.get(map.dataset.start));
}
`;
