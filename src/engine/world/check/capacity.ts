import type { Model } from '../state/model.js';
import { freshState } from '../state/state.js';
import { World } from '../state/world.js';
import type { Report } from './report.js';

export function checkCapacities(model: Model, report: Report): void {
  const world = new World(model, freshState(model, 0));
  for (const holder of model.things.values()) {
    const { id, kind, capacity, flags, copies } = holder;
    if (capacity === undefined || (copies ?? [holder])[0] !== holder) continue;
    const site = report.outline.placeOf({
      knot: id,
      tag: report.outline.tags.find((tag) => tag.knot === id && /^capacity/i.test(tag.text))?.text,
    });
    if (kind === 'thing' && !flags.has('container') && !flags.has('supporter'))
      report.warn(site, '"capacity" does nothing without "is: container" or "is: supporter".');
    else if (world.loadOf(holder) > capacity)
      report.warn(site, `${id} starts with ${world.loadOf(holder)} things, and its capacity is ${capacity}.`);
  }
}
