/**
 * A run's database commands, one at a time. The next starts once the program has taken the last one's answer, so a
 * run holds one connection and one result outside its heap, however many commands it sends.
 */
export class CommandQueue {
  /** The first is under way. */
  #commands: { id: number; bytes: number; start(): void }[] = [];
  #bytes = 0;

  get bytes(): number {
    return this.#bytes;
  }

  /** Settles when it is this command's turn. After `clear`, that never comes. */
  enter(id: number, bytes: number): Promise<void> {
    this.#bytes += bytes;
    return new Promise((start) => {
      if (this.#commands.push({ id, bytes, start }) === 1) start();
    });
  }

  finish(id: number): void {
    if (this.#commands[0]?.id !== id) return;
    this.#bytes -= this.#commands.shift()!.bytes;
    this.#commands[0]?.start();
  }

  clear(): void {
    this.#commands = [];
    this.#bytes = 0;
  }
}
