export {
  type Declared,
  type Manifest,
  declaredCommands,
  declaredDependency,
  locateField,
  readManifest,
} from './read.ts';
export { type Field, type Finding, judgeField, needField, needLicenceFile, rangeAccepts } from './judge.ts';
