import './conflicts.ts';
import './stations.ts';
