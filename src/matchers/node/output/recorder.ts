import type { Buffer } from "node:buffer";
import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";

/** Stands in for one stream. A character may be split between two writes. */
export class Recorder {
  private text = "";
  private readonly decoder = new StringDecoder("utf8");

  readonly stream: Writable = new Writable({
    // A writer must never wait for a "drain", which the real stream would not emit.
    highWaterMark: Number.MAX_SAFE_INTEGER,
    write: (chunk: Buffer, _encoding, done): void => {
      this.text += this.decoder.write(chunk);
      done();
    },
  });

  finish(): string {
    while (this.stream.writableCorked > 0) this.stream.uncork();
    return this.text + this.decoder.end();
  }
}
