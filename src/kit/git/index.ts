export { type Commit, type Repository, findRepository, needRepository } from './repository.ts';
