import { loadYoga } from 'yoga-layout/load';

/** The build hands this to Ink as `yoga-layout`. It is filled before the first frame. */
const engine = {};

export async function loadLayoutEngine(): Promise<void> {
  Object.assign(engine, await loadYoga());
}

export default engine;
