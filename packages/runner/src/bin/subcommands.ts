export { bisect } from '../bisect/bisect';
export { init } from '../init/init';
export { prepareRepeat } from '../repeat/repeat';
export { watch } from '../watch/watch';
