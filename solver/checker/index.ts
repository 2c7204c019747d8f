export { checkPlan, type PlanCheck } from './check-plan.ts';
export { isBlocking, type Violation } from './violation.ts';
