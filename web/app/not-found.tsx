export { NotFound as default } from '../shell/dead-ends.tsx';
