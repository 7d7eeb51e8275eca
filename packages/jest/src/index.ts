export { configure } from './configure';
export { load } from './load';
