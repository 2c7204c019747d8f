import { load, tenthOfLoad } from '../product/load.ts';
import { tap } from '../product/tap.ts';
import { nodeStudy } from '../studies/nodes.ts';
import { qualityStudy } from '../studies/quality.ts';
import type { Suite } from '../suite.ts';
import { endurance, proofs, small } from './exact.ts';
import { fragility } from './fragility.ts';
import { decimals, large, largeInOneSecond, open, quick } from './heuristic.ts';
import { huge } from './huge.ts';
import { peersOnLarge, peersOnSmall } from './peers.ts';
import { rotation, rotationOnLarge, rotationWithoutRows } from './rotation.ts';
import { rules } from './rules.ts';
import { salbp } from './salbp.ts';

export const suites: readonly Suite[] = [
  quick,
  large,
  largeInOneSecond,
  decimals,
  rules,
  huge,
  open,
  small,
  proofs,
  endurance,
  peersOnSmall,
  peersOnLarge,
  salbp,
  rotation,
  rotationOnLarge,
  rotationWithoutRows,
  fragility,
  nodeStudy,
  qualityStudy,
  tap,
  load,
  tenthOfLoad,
];
