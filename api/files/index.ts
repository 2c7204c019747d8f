import './export-types.ts';
import './import/operations.ts';
