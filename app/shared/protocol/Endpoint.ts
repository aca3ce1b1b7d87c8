import type { BaseContainer } from '../data/BaseContainer';
import { Emitter, type Unsubscribe } from '../Emitter';
import { codeOf, messageOf, PlinthError } from '../PlinthError';
import { type FieldsOf, MESSAGES, type MessageId, type ResultOf } from './messages';
import type { Port } from './Port';
import { decodePacket, encodePacket, type Packet, packMessage, unpackMessage } from './wire';

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler with no result need not return one
type Answer<Result> = Result extends undefined ? void : Result;

type Handler<Id extends MessageId> = (
  fields: FieldsOf<Id>,
) => Answer<ResultOf<Id>> | Promise<Answer<ResultOf<Id>>>;

/** The messages to and from one named target, such as a panel and its manager. */
export interface Channel {
  /** Rejects with the other side's error. */
  readonly call: <Id extends MessageId>(id: Id, fields: FieldsOf<Id>) => Promise<ResultOf<Id>>;
  /** Wants no answer. */
  readonly post: <Id extends MessageId>(id: Id, fields: FieldsOf<Id>) => void;
  readonly handle: <Id extends MessageId>(id: Id, handler: Handler<Id>) => Unsubscribe;
}

interface PendingCall {
  resolve(value: unknown): void;
  reject(error: PlinthError): void;
}

/** Sends and answers BFM messages over a port. Main and the window each have one. */
export class Endpoint {
  readonly closed = new Emitter();
  /** Failures that no caller is waiting to hear of: a malformed packet, or a posted message's handler. */
  readonly failed = new Emitter<unknown>();
  private readonly handlers = new Map<string, (fields: never) => unknown>();
  private readonly pending = new Map<number, PendingCall>();
  private lastSerial = 0;
  private isOpen = true;

  constructor(private readonly port: Port) {}

  /** Call it once the first handlers are in place. */
  start(): void {
    this.port.listen({
      onPacket: (bytes) => {
        this.receive(bytes);
      },
      onClose: () => {
        this.close();
      },
    });
  }

  channel(target: string): Channel {
    const send = (serial: number, id: MessageId, fields: object): void => {
      this.send({ kind: 'call', serial, target, message: packMessage(id, MESSAGES[id], fields) });
    };
    return {
      post: (id, fields) => {
        try {
          send(0, id, fields);
        } catch (error) {
          if (codeOf(error) !== 'limit') throw error;
          this.failed.emit(error);
        }
      },
      call: (id, fields) =>
        new Promise((resolve, reject) => {
          if (!this.isOpen) throw disconnected();
          const serial = ++this.lastSerial;
          this.pending.set(serial, { resolve, reject });
          try {
            send(serial, id, fields);
          } catch (error) {
            this.pending.delete(serial);
            throw error;
          }
        }),
      handle: (id, handler) => {
        const key = `${target} ${id}`;
        this.handlers.set(key, handler);
        return () => {
          if (this.handlers.get(key) === handler) this.handlers.delete(key);
        };
      },
    };
  }

  private send(packet: Packet): void {
    if (this.isOpen) this.port.send(encodePacket(packet));
  }

  private receive(bytes: Uint8Array): void {
    let packet: Packet;
    try {
      packet = decodePacket(bytes);
    } catch (error) {
      this.failed.emit(
        new PlinthError('damaged', `A malformed message was refused: ${messageOf(error)}`),
      );
      return;
    }
    if (packet.kind === 'call') {
      void this.answer(packet.serial, packet.target, packet.message);
      return;
    }
    const call = this.pending.get(packet.serial);
    this.pending.delete(packet.serial);
    if (packet.kind === 'result') call?.resolve(packet.value);
    else call?.reject(new PlinthError(packet.code, packet.text));
  }

  /** Runs the handler at once, so that messages take effect in the order in which they were sent. */
  private async answer(serial: number, target: string, message: BaseContainer): Promise<void> {
    const id = message.getId() as MessageId;
    const handler = this.handlers.get(`${target} ${id}`);
    // A post may be on its way while its panel closes.
    if (!handler && serial === 0) return;
    try {
      if (!handler) throw new PlinthError('not-found', `"${target}" takes no message ${id}`);
      const value: unknown = await handler(unpackMessage(message, MESSAGES[id]) as never);
      if (serial !== 0) this.send({ kind: 'result', serial, value });
    } catch (error) {
      if (serial === 0) this.failed.emit(error);
      else this.send({ kind: 'error', serial, code: codeOf(error), text: messageOf(error) });
    }
  }

  private close(): void {
    this.isOpen = false;
    for (const call of this.pending.values()) call.reject(disconnected());
    this.pending.clear();
    this.closed.emit();
  }
}

function disconnected(): PlinthError {
  return new PlinthError('cancelled', 'The connection between the window and Plinth has closed');
}
