import { messageOf } from '../../api/errors.js';
import type { Answer, ArgumentsOf, Call, Crash, FromWorker, Start, ToWorker } from '../protocol.js';
import { compilePart } from './packed.js';

export interface WorkerScope {
  post(message: FromWorker, transfer: ArrayBuffer[]): void;
  /** Blocks, because the engine asks for a part in the middle of a call. */
  readNow(url: string): BufferSource;
}

const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];

type Instance = Record<string, (...numbers: number[]) => number> & { memory: WebAssembly.Memory };

/** Runs the engine, and gives the function that takes the page's messages. */
export function serve(scope: WorkerScope): (message: ToWorker) => void {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  const loaded = new Set<number>();
  let engine: Instance;
  let partUrls: string[];
  let spare: ArrayBuffer | undefined;
  let crash: Crash | undefined;
  let hasPainted = false;

  const view = (at: number, length: number): Uint8Array => new Uint8Array(engine.memory.buffer, at >>> 0, length >>> 0);

  function send(answer: Partial<Answer>, payload: Uint8Array): void {
    const fits = spare && payload.length > 0 && spare.byteLength >= payload.length;
    const bytes = fits ? new Uint8Array(spare!, 0, payload.length) : new Uint8Array(payload.length);
    bytes.set(payload);
    scope.post({ value: null, ...answer, bytes, memory: engine.memory.buffer.byteLength }, [bytes.buffer]);
  }

  function stop(reason: Crash): never {
    crash = reason;
    throw new Error(reason.detail);
  }

  const host = {
    answer(json: number, jsonLength: number, bytes: number, bytesLength: number): void {
      send(JSON.parse(decoder.decode(view(json, jsonLength))), view(bytes, bytesLength));
    },
    painting(): void {
      if (!hasPainted) scope.post({ isPainting: true }, []);
      hasPainted = true;
    },
    out_of_memory(): void {
      stop({ crash: 'memory', detail: 'out of memory' });
    },
    load_part(number: number): void {
      // Its stub would call itself for ever.
      if (loaded.has(number)) stop({ crash: 'file', detail: 'it belongs to another version', url: partUrls[number] });
      link(number, (url) => {
        scope.post({ fetching: url }, []);
        const module = scope.readNow(url);
        scope.post({ fetching: null }, []);
        return module;
      });
    },
  };

  /** Instantiating a part puts its functions in the core's table and its data in the core's memory. */
  function link(number: number, read: (url: string) => BufferSource): void {
    try {
      new WebAssembly.Instance(compilePart(read(partUrls[number])), { core: engine });
      loaded.add(number);
    } catch (cause) {
      stop({ crash: 'file', detail: messageOf(cause), url: partUrls[number] });
    }
  }

  function acceptPart([number, module]: ArgumentsOf<'part'>): void {
    if (!loaded.has(number)) link(number, () => module as BufferSource);
    send({}, new Uint8Array(0));
  }

  function compileCore({ core, url }: Start): WebAssembly.Module {
    try {
      return new WebAssembly.Module(core);
    } catch (cause) {
      // This throws too where WebAssembly is forbidden. Where it does not, the file is at fault.
      new WebAssembly.Module(new Uint8Array(EMPTY_MODULE));
      if (!(cause instanceof WebAssembly.CompileError)) throw cause;
      stop({ crash: 'file', detail: `it is cut short or damaged (${messageOf(cause)})`, url });
    }
  }

  function start(message: Start): void {
    partUrls = message.parts;
    engine = new WebAssembly.Instance(compileCore(message), { host }).exports as Instance;
    send({}, new Uint8Array(0));
  }

  function run(call: Call): void {
    spare = call.spare;
    const numbers: number[] = [];
    for (const argument of call.args) {
      const value = typeof argument === 'string' ? encoder.encode(argument) : argument;
      if (ArrayBuffer.isView(value)) view(engine.push_input(value.length), value.length).set(value);
      else numbers.push(Number(value));
    }
    engine[call.name](...numbers);
  }

  scope.post({ isRunning: true }, []);
  return (message) => {
    // After a trap the engine's state is unknown. The page replaces this worker.
    if (crash) return;
    try {
      if ('core' in message) start(message);
      else if (message.name === 'part') acceptPart(message.args);
      else run(message);
    } catch (cause) {
      crash ??= { crash: 'core' in message ? 'start' : 'trap', detail: messageOf(cause) };
      scope.post(crash, []);
    }
  };
}
