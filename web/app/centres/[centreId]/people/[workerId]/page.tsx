export { PersonScreen as default } from '../../../../../people/person-screen.tsx';
