import './mutations.ts';
import './occurrences.ts';
