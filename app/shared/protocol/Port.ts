/** One end of an ordered, reliable pipe for whole packets. Each shell brings its own. */
export interface Port {
  send(packet: Uint8Array): void;
  /** Called once. Packets that arrived earlier are delivered too. */
  listen(receiver: { onPacket(packet: Uint8Array): void; onClose(): void }): void;
}
