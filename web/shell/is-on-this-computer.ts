/** Whether an address leads here only from the computer that runs the server. */
export function isOnThisComputer({ hostname }: { hostname: string }): boolean {
  return ['localhost', '127.0.0.1', '[::1]'].includes(hostname);
}
