export { type Factors, generateProblem, workersFor } from './generator.ts';
export {
  DIRECTIONS,
  type PaperExact,
  type PaperHeuristic,
  type PaperMethod,
  PAPER_VARIANTS,
  PRIORITIES,
  STRATEGIES,
} from './method.ts';
export { type PaperRefusal, PaperRefusalError, paperRefusal, paperRules } from './refusal.ts';
