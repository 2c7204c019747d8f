export { SignInScreen as default } from '../../account/sign-in-screen.tsx';
