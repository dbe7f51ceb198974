type Listening<Events, Options> = (<Type extends keyof Events>(
  type: Type,
  listener: (event: Events[Type]) => void,
  options?: boolean | Options,
) => void) &
  EventTarget["addEventListener"];

/** An event target whose listeners know their events' types. */
export class Emitter<Events> extends EventTarget {
  declare addEventListener: Listening<Events, AddEventListenerOptions>;
  declare removeEventListener: Listening<Events, EventListenerOptions>;
}

/** An event that carries something. */
export class DataEvent<Data> extends Event {
  readonly data: Data;

  constructor(type: string, data: Data) {
    super(type);
    this.data = data;
  }
}
