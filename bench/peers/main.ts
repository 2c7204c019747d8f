import { warmUp } from '../warm-up.ts';
import { loadCpSat } from './cp-sat.ts';
import { loadHighs } from './highs.ts';
import type { Peer, PeerQuestion } from './peer.ts';

let ready: Promise<Peer> | undefined;

async function loadAndWarm(threads: number): Promise<Peer> {
  const peer = await (process.argv[2] === 'CP-SAT' ? loadCpSat() : loadHighs());
  await warmUp((problem, limit) => peer({ problem, limit, threads }));
  return peer;
}

process.on('message', (question: PeerQuestion) => {
  ready ??= loadAndWarm(question.threads);
  void ready.then(async (peer) => process.send?.(await peer(question)));
});
process.on('disconnect', () => process.exit());
