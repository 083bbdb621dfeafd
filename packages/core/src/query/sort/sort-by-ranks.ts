import type { Ranks } from "./column.ts";

/** The ids in the order of their ranks, level by level; where all levels tie, they stay as they are. */
export function sortByRanks(ids: Uint32Array, levels: readonly Ranks[]): Uint32Array {
  let positions: Uint32Array = ids.map((_, at) => at);
  const buckets = Math.max(0, ...levels.map(({ highest }) => highest));
  if (ids.length * 16 < buckets) {
    positions.sort((a, b) => {
      for (const { ranks } of levels) if (ranks[a] !== ranks[b]) return ranks[a]! - ranks[b]!;
      return a - b;
    });
  } else {
    for (const level of levels.toReversed()) positions = countingSort(positions, level);
  }
  return positions.map((position) => ids[position]!);
}

function countingSort(positions: Uint32Array, { ranks, highest }: Ranks): Uint32Array {
  const starts = new Uint32Array(highest + 2);
  for (let at = 0; at < ranks.length; at++) starts[ranks[at]! + 1]!++;
  for (let rank = 1; rank < starts.length; rank++) starts[rank]! += starts[rank - 1]!;
  const sorted = new Uint32Array(positions.length);
  for (let at = 0; at < positions.length; at++) sorted[starts[ranks[positions[at]!]!]!++] = positions[at]!;
  return sorted;
}
