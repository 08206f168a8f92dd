/** `tsx scripts/install-tools.ts node26 npm12 …` */
import { installTool } from './tools.ts';

for (const name of process.argv.slice(2)) {
  const trouble = await installTool(name);
  if (trouble === undefined) continue;
  console.error(`${name} could not be installed: ${trouble}`);
  process.exitCode = 1;
}
