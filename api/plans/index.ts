import './conflicts.ts';
import './plan-type.ts';
import './stations.ts';
