import type { DesktopBridge } from '../../service/rpc/desktop-bridge.ts';

/** Undefined in a browser. */
export const { desktop } = window as { desktop?: DesktopBridge };
