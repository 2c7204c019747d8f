export { LinksScreen as default } from '../../../../display/links-screen.tsx';
