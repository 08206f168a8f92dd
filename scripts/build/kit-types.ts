import path from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { packageRoot } from '../../src/common/installation.ts';

/** The types of `module-workshop/kit` as one file that needs no other. */
export function kitTypes(): string {
  const output = { noBanner: true, exportReferencedTypes: false };
  const entry = { filePath: path.join(packageRoot, 'src/kit/index.ts'), output };
  const preferredConfigPath = path.join(import.meta.dirname, 'tsconfig.types.json');
  return generateDtsBundle([entry], { preferredConfigPath }).join('');
}
