export { CentreShell as default } from '../../../shell/centre-shell.tsx';
