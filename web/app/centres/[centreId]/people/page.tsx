export { PeopleScreen as default } from '../../../../people/people-screen.tsx';
