export { RulesScreen as default } from '../../../../rules/rules-screen.tsx';
