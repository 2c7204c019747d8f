export { SetupScreen as default } from '../../account/setup-screen.tsx';
