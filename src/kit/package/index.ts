export { installClean, needPackage, tryInstallClean } from '../install.ts';
