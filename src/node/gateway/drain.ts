import { EventEmitter, once } from 'node:events';
import type { Server } from 'node:http';

/** The share of the time in which the port stays open. */
const NOTICE_SHARE = 0.2;

/**
 * Stops a server without losing an answer. At first it goes on serving, while `/health` tells load balancers to stay away.
 * Then it closes its port, which makes a proxy without health checks take another instance.
 */
export class Drain {
  hasBegun = false;
  private running = 0;
  private readonly events = new EventEmitter();

  /** Must come before the server's own handler. */
  constructor(private readonly server: Server) {
    server.on('request', (_, response) => {
      if (this.hasBegun) response.setHeader('Connection', 'close');
      this.running += 1;
      response.once('close', () => --this.running === 0 && this.events.emit('idle'));
    });
  }

  /** Resolves to the number of requests that had to be cut off. */
  async run(seconds: number): Promise<number> {
    this.hasBegun = true;
    await this.idle(seconds * NOTICE_SHARE);
    const closed = new Promise((resolve) => this.server.close(resolve));
    await this.idle(seconds * (1 - NOTICE_SHARE));
    const cut = this.running;
    this.server.closeAllConnections();
    await closed;
    return cut;
  }

  private async idle(seconds: number): Promise<void> {
    if (this.running === 0 || seconds === 0) return;
    const timer = setTimeout(() => this.events.emit('idle'), seconds * 1000);
    await once(this.events, 'idle');
    clearTimeout(timer);
  }
}
