export { TimesScreen as default } from '../../../../../../times/times-screen.tsx';
