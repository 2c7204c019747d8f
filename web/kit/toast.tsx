import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import * as Aria from 'react-aria-components';

interface ToastOptions {
  tone?: 'success' | 'danger';
  onUndo?: () => unknown;
}

const queue = new Aria.UNSTABLE_ToastQueue<ToastOptions & { text: string }>({
  maxVisibleToasts: 3,
});

/** A failure or an offer to undo stays longer. The timer waits while a toast has focus or the pointer. */
export function toast(text: string, options: ToastOptions = {}): void {
  const needsAnswer = options.tone === 'danger' || options.onUndo !== undefined;
  queue.add({ text, ...options }, { timeout: needsAnswer ? 20_000 : 6_000 });
}

const BUTTON = 'min-h-11 shrink-0 cursor-pointer rounded-lg px-3 font-bold hover:bg-white/10';

export function Toasts() {
  const t = useTranslations('common');
  return (
    <Aria.UNSTABLE_ToastRegion
      queue={queue}
      className="fixed inset-x-3 bottom-20 z-50 mx-auto flex max-w-md flex-col-reverse gap-2 md:bottom-6 print:hidden"
    >
      {({ toast: item }) => {
        const { text, tone, onUndo } = item.content;
        const Icon = tone === 'danger' ? CircleAlert : CircleCheck;
        return (
          <Aria.UNSTABLE_Toast
            toast={item}
            className={`flex animate-appear items-center rounded-xl py-1 pr-1 pl-4 text-white shadow-overlay [--focus-colour:var(--color-accent)] ${tone === 'danger' ? 'bg-danger' : 'bg-ink'}`}
          >
            <Icon aria-hidden className="size-5 shrink-0" />
            <Aria.UNSTABLE_ToastContent className="min-w-0 flex-1 px-3 py-2">
              <Aria.Text slot="title">{text}</Aria.Text>
            </Aria.UNSTABLE_ToastContent>
            {onUndo && (
              <Aria.Button
                className={`${BUTTON} text-accent`}
                onPress={() => {
                  queue.close(item.key);
                  onUndo();
                }}
              >
                {t('undo')}
              </Aria.Button>
            )}
            <Aria.Button slot="close" className={BUTTON}>
              <X aria-hidden className="size-5" />
            </Aria.Button>
          </Aria.UNSTABLE_Toast>
        );
      }}
    </Aria.UNSTABLE_ToastRegion>
  );
}
