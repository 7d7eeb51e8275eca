export { type PrettyOptions, pretty, pretty as default } from './pretty';
