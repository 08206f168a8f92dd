import { readFileSync, writeFileSync } from 'node:fs';

const badge = `version-${process.env.npm_package_version}-blue`;
const text = readFileSync('README.md', 'utf8');
writeFileSync('README.md', text.replace(/version-.+?-blue/, badge));
