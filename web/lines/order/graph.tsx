import * as Flow from '@xyflow/react';
import '@xyflow/react/style.css';
import clsx from 'clsx';
import { Maximize, Minus, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo } from 'react';
import type { PrecedenceInput } from '../../generated/graphql.ts';
import { IconButton } from '../../kit/index.ts';
import type { Task } from '../line.ts';
import { isDrawable, layOut, NODE_SIZE } from './layout.ts';

type TaskNode = Flow.Node<{ name: string; isChosen: boolean }, 'task'>;

const NODE_TYPES = { task: TaskBox };
const FIT = { padding: '24px', maxZoom: 1 } as const;
/** More tasks would be too small to read all at once, so the view follows the chosen one. */
const MOST_AT_A_GLANCE = 30;
const FOLLOWING_HEIGHT = 560;
const HANDLE = 'size-3.5! border-2! border-surface! bg-brand! after:absolute after:-inset-2';

interface GraphProps {
  tasks: readonly Task[];
  chosenId: string;
  isReadOnly: boolean;
  onChoose: (taskId: string) => void;
  onConnect: (precedence: PrecedenceInput) => unknown;
  onArrowClick: (precedence: PrecedenceInput) => void;
}

export function Graph({ tasks, chosenId, isReadOnly, ...on }: GraphProps) {
  const t = useTranslations('lines.order');
  const aroundId = isDrawable(tasks) ? null : chosenId;
  const drawing = useMemo(() => layOut(tasks, aroundId), [tasks, aroundId]);
  const isFollowing = drawing.nodes.length > MOST_AT_A_GLANCE;

  const nodes = drawing.nodes.map(({ task, centre }): TaskNode => ({
    id: task.id,
    type: 'task',
    position: centre,
    ...NODE_SIZE,
    // Without it, React Flow hides a node's arrows until it has measured the node again.
    measured: NODE_SIZE,
    data: { name: task.name, isChosen: task.id === chosenId },
  }));
  const edges = drawing.precedences.map(({ beforeId, afterId }): Flow.Edge => {
    const isNear = beforeId === chosenId || afterId === chosenId;
    const color = isNear ? 'var(--color-brand)' : 'var(--color-line-strong)';
    return {
      id: `${beforeId} ${afterId}`,
      source: beforeId,
      target: afterId,
      style: { stroke: color, strokeWidth: isNear ? 2.5 : 1.5 },
      markerEnd: {
        type: Flow.MarkerType.ArrowClosed,
        color,
        markerUnits: 'userSpaceOnUse',
        width: 28,
        height: 28,
      },
      // The panel beside the graph gives the same facts as lists.
      domAttributes: { 'aria-hidden': true },
    };
  });

  return (
    <div className="min-w-0 space-y-2">
      {aroundId !== null && <p className="text-sm text-muted">{t('partial')}</p>}
      <div
        className="max-h-[60dvh] lg:max-h-280 min-h-96 overflow-hidden rounded-card border bg-surface [&_.react-flow\_\_attribution_a]:text-muted!"
        style={{ height: isFollowing ? FOLLOWING_HEIGHT : drawing.height + 64 }}
      >
        <Flow.ReactFlow
          aria-label={t('graph')}
          forceColorMode="light"
          nodes={nodes}
          edges={edges}
          nodeTypes={NODE_TYPES}
          nodeOrigin={[0.5, 0.5]}
          nodesDraggable={false}
          nodesFocusable={false}
          edgesFocusable={false}
          nodesConnectable={!isReadOnly}
          connectionRadius={60}
          deleteKeyCode={null}
          panActivationKeyCode={null}
          zoomOnScroll={false}
          zoomOnDoubleClick={false}
          preventScrolling={false}
          minZoom={0.1}
          onNodeClick={(_event, { id }) => on.onChoose(id)}
          onConnect={({ source, target }) => on.onConnect({ beforeId: source, afterId: target })}
          onEdgeClick={(_event, { source, target }) => {
            if (!isReadOnly) on.onArrowClick({ beforeId: source, afterId: target });
          }}
        >
          <Flow.Background color="var(--color-line)" bgColor="var(--color-surface)" size={2} />
          <Zoom
            followedId={isFollowing ? chosenId : null}
            shape={JSON.stringify(drawing.nodes.map(({ centre }) => centre))}
          />
        </Flow.ReactFlow>
      </div>
    </div>
  );
}

function TaskBox({ data, isConnectable }: Flow.NodeProps<TaskNode>) {
  const handle = clsx(HANDLE, !isConnectable && 'invisible');
  return (
    <>
      <button
        type="button"
        aria-pressed={data.isChosen}
        title={data.name}
        className={clsx(
          'size-full cursor-pointer rounded-xl px-2 leading-tight font-semibold',
          data.isChosen
            ? 'border-3 border-brand bg-brand-soft'
            : 'border border-line-strong bg-surface hover:bg-canvas',
        )}
      >
        <span className="line-clamp-2">{data.name}</span>
      </button>
      {(['target', 'source'] as const).map((type) => (
        <Flow.Handle
          key={type}
          aria-hidden
          type={type}
          position={type === 'target' ? Flow.Position.Top : Flow.Position.Bottom}
          isConnectable={isConnectable}
          className={handle}
        />
      ))}
    </>
  );
}

/** Zooms by button, and fits the view again when its `shape` or its frame changes. */
function Zoom({ shape, followedId }: { shape: string; followedId: string | null }) {
  const t = useTranslations('lines.order');
  const { zoomIn, zoomOut, fitView } = Flow.useReactFlow();
  const frame = Flow.useViewportStore(({ width, height }) => `${width} ${height}`);
  useEffect(() => {
    void fitView(followedId ? { nodes: [{ id: followedId }], maxZoom: 0.75 } : FIT);
  }, [fitView, followedId, shape, frame]);
  return (
    <Flow.Panel
      position="top-right"
      className="m-2! flex flex-col rounded-control border bg-surface"
    >
      <IconButton icon={Plus} label={t('zoomIn')} onPress={() => void zoomIn()} />
      <IconButton icon={Minus} label={t('zoomOut')} onPress={() => void zoomOut()} />
      <IconButton icon={Maximize} label={t('fit')} onPress={() => void fitView(FIT)} />
    </Flow.Panel>
  );
}
