/** Pans, zooms and switches levels in the page that `renderHtml` writes. It runs in the browser. */
export const VIEWER_SCRIPT = `
const map = document.getElementById('map');
const levels = [...map.querySelectorAll('.level')];
const tabs = [...document.querySelectorAll('nav [data-level]')];
const pointers = new Map();
const camera = { x: 0, y: 0, zoom: 1 };
let shown = levels.find((level) => level.dataset.level === map.dataset.start) ?? levels[0];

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

function centre(element) {
  const box = element.getBBox();
  Object.assign(camera, { x: box.x + box.width / 2, y: box.y + box.height / 2 });
  draw();
}

function fit() {
  const box = shown.getBBox();
  camera.zoom = Math.min(1.4, map.clientWidth / (box.width + 40), map.clientHeight / (box.height + 40));
  centre(shown);
}

function show(level) {
  if (!level) return;
  shown = level;
  for (const part of document.querySelectorAll('.level, .legend')) {
    part.classList.toggle('hidden', part.dataset.level !== level.dataset.level);
  }
  for (const tab of tabs) tab.setAttribute('aria-pressed', tab.dataset.level === level.dataset.level);
  const port = map.getBoundingClientRect();
  const isVisible = (room) => {
    const box = room.getBoundingClientRect();
    return box.right > port.left && box.left < port.right && box.bottom > port.top && box.top < port.bottom;
  };
  draw();
  if (![...level.querySelectorAll('.room')].some(isVisible)) fit();
}

function findPlayers() {
  const here = map.querySelector('.here');
  show(here.closest('.level'));
  camera.zoom = Math.max(camera.zoom, 0.7);
  centre(here);
}

map.addEventListener('pointerdown', (event) => {
  map.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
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
  PageUp: () => show(levels[levels.indexOf(shown) - 1]),
  PageDown: () => show(levels[levels.indexOf(shown) + 1]),
  '+': () => zoom(1.3),
  '=': () => zoom(1.3),
  '-': () => zoom(1 / 1.3),
  0: fit,
  Home: () => map.querySelector('.here') && findPlayers(),
};
if (shown) {
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  });
  for (const button of document.querySelectorAll('[data-key]')) button.onclick = actions[button.dataset.key];
  for (const [i, tab] of tabs.entries()) tab.onclick = () => show(levels[i]);
  new ResizeObserver(draw).observe(map.parentNode);
  show(shown);
  fit();
  if (camera.zoom < 0.4 && shown.querySelector('.here')) findPlayers();
}
`;
