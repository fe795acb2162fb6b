import type { Room } from '../room.js';
import { annexSmall, type Draft } from './annex.js';
import { stepsBetween } from './cells.js';
import { type Edge, type Node, presentCost } from './graph.js';
import { shareWord } from './names.js';

/** How firmly each kind of edge holds two rooms in one region. */
const HOLD = { compass: 1, stairs: 0.45, inside: 0.7, words: 0.2 };
/** Two groups are one region if the hold between them, over the product of their sizes, comes to this. */
const LEAST_DENSITY = 1 / 170;
/** Or if so many straight links cross that no line between them would be a natural border. */
const MANY_LINKS = 3;
/** So few rooms can be taken in at once, and one straight link is enough. */
const SMALL_MAP = 45;
/** How much more firmly rooms hold together that are named alike, as the two banks of a river are. */
const KINDRED = 2.2;
/** A smaller group joins any neighbour that it can. */
const LEAST_ROOMS = 6;

interface Group {
  nodes: Node[];
  maze: Room[] | undefined;
  holds: Map<Group, number>;
}

function holdOf(edge: Edge): number {
  const { a, b, kind } = edge;
  const cost = presentCost(edge);
  if (a.plane !== b.plane || cost >= edge.apart || stepsBetween(a, b) > 5) return 0;
  const area = a.room.area === b.room.area ? (a.room.area === null ? 1 : 4) : 0.6;
  return (HOLD[kind] * area * (shareWord(a.room, b.room) ? KINDRED : 1)) / (1 + cost / 3);
}

/** Above zero if two groups belong together. */
function affinity(a: Group, b: Group, hold: number, manyLinks: number): number {
  const density = hold / (a.nodes.length * b.nodes.length);
  const isSmall = Math.min(a.nodes.length, b.nodes.length) < LEAST_ROOMS;
  if (a.maze || b.maze) return (a.maze ? b : a).nodes.length <= 2 && !(a.maze && b.maze) ? density / 1e6 : 0;
  return density >= LEAST_DENSITY || hold >= manyLinks || isSmall ? density : 0;
}

function absorb(group: Group, other: Group): void {
  group.nodes.push(...other.nodes);
  group.maze ??= other.maze;
  for (const [next, hold] of other.holds) {
    next.holds.delete(other);
    if (next === group) continue;
    const total = (group.holds.get(next) ?? 0) + hold;
    group.holds.set(next, total);
    next.holds.set(group, total);
  }
}

/** A group for each room, but one for each maze, and one for the rooms that an author pinned on a level. */
function firstGroups(nodes: readonly Node[], mazes: readonly Room[][]): Set<Group> {
  const mazeOf = new Map(mazes.flatMap((maze) => maze.map((room) => [room, maze])));
  const byOwner = new Map<unknown, Group>();
  const groupOf = new Map<Node, Group>();
  for (const node of nodes) {
    const maze = node.pinned ? undefined : mazeOf.get(node.room);
    const owner = node.pinned ? node.plane : (maze ?? node);
    const group: Group = byOwner.get(owner) ?? { nodes: [], maze, holds: new Map() };
    group.nodes.push(node);
    byOwner.set(owner, group);
    groupOf.set(node, group);
  }
  for (const [node, group] of groupOf) {
    for (const edge of node.edges) {
      const [other, hold] = [groupOf.get(edge.a === node ? edge.b : edge.a), holdOf(edge)];
      if (other && other !== group && hold > 0) group.holds.set(other, (group.holds.get(other) ?? 0) + hold);
    }
  }
  return new Set(byOwner.values());
}

function closestPair(groups: Set<Group>, manyLinks: number): [Group, Group] | undefined {
  let [most, pair]: [number, [Group, Group] | undefined] = [0, undefined];
  for (const group of groups) {
    for (const [other, hold] of group.holds) {
      const score = affinity(group, other, hold, manyLinks);
      if (score > most) [most, pair] = [score, [group, other]];
    }
  }
  return pair;
}

/** Divides rooms where few links cross, by joining the most closely linked first. */
export function findRegions(nodes: readonly Node[], mazes: readonly Room[][]): Draft[] {
  const groups = firstGroups(nodes, mazes);
  const manyLinks = nodes.length <= SMALL_MAP ? HOLD.compass : MANY_LINKS;
  for (let pair = closestPair(groups, manyLinks); pair; pair = closestPair(groups, manyLinks)) {
    absorb(...pair);
    groups.delete(pair[1]);
  }
  return annexSmall(
    [...groups].map(({ nodes, maze }) => ({
      maze,
      cells: new Map(nodes.map((node) => [node, { x: node.x, y: node.y }])),
    })),
  );
}
