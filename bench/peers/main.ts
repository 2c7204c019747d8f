import { loadCpSat } from './cp-sat.ts';
import { loadHighs } from './highs.ts';
import type { Peer, PeerQuestion } from './peer.ts';

const WARM_UP_SECONDS = 3;

let ready: Promise<Peer> | undefined;

/** WebAssembly is compiled as it runs, so the first question is answered once without counting. */
async function loadAndWarm(question: PeerQuestion): Promise<Peer> {
  const peer = await (process.argv[2] === 'CP-SAT' ? loadCpSat() : loadHighs());
  await peer({ ...question, limit: WARM_UP_SECONDS });
  return peer;
}

process.on('message', (question: PeerQuestion) => {
  ready ??= loadAndWarm(question);
  void ready.then(async (peer) => process.send?.(await peer(question)));
});
process.on('disconnect', () => process.exit());
