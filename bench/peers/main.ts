import { warmUp } from '../warm-up.ts';
import { loadCpSat, TUNED } from './cp-sat.ts';
import { loadHighs } from './highs.ts';
import type { Peer, PeerName, PeerQuestion } from './peer.ts';

const LOADERS: Record<PeerName, () => Promise<Peer>> = {
  'CP-SAT': () => loadCpSat({}),
  'CP-SAT, tuned': () => loadCpSat(TUNED),
  HiGHS: loadHighs,
};

let ready: Promise<Peer> | undefined;

async function loadAndWarm(threads: number): Promise<Peer> {
  const peer = await LOADERS[process.argv[2] as PeerName]();
  await warmUp((problem, limit) => peer({ problem, limit, threads }));
  return peer;
}

process.on('message', (question: PeerQuestion) => {
  ready ??= loadAndWarm(question.threads);
  void ready.then(async (peer) => process.send?.(await peer(question)));
});
process.on('disconnect', () => process.exit());
