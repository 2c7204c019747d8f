export { DesignScreen as default } from '../../../../design/design-screen.tsx';
