import type { TreeLimits } from '../common/tree.ts';

const MB = 1024 * 1024;

export type Mode = 'code' | 'tools';

/** Of a lesson folder, without node_modules. */
export const FOLDER_LIMITS: TreeLimits = { entries: 5000, bytes: 100 * MB, depth: 32 };

export const HEAP_MB: Record<Mode, number> = { code: 256, tools: 1024 };

/** Of all of a run's processes together. Buffers live outside the heap, so the heap's limit alone is not enough. */
export const MEMORY_BYTES: Record<Mode, number> = { code: 512 * MB, tools: 2048 * MB };

/** Of each file that a run writes. */
export const FILE_BYTES = 512 * MB;

/** A process that prints more than this is stopped. */
export const FLOOD_BYTES = 4 * MB;

/** How much of the output a result keeps. */
export const KEPT_OUTPUT = 16 * 1024;

/** A slow machine can stretch every time limit. */
export function timeLimitMs(seconds: number): number {
  const factor = Number(process.env.MODULE_WORKSHOP_PATIENCE);
  return seconds * 1000 * (factor >= 1 ? Math.min(factor, 100) : 1);
}
