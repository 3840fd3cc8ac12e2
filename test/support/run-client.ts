import { type Client, createClient } from './client.ts';

export interface RunEvent {
  state: string;
  generation: number | null;
  cost: number | null;
}

/** Starts, follows and cancels the runs of one plant over HTTP, as a program with an API key would. */
export class RunClient {
  readonly http: Client;
  private plantId: Promise<string> | undefined;

  constructor(url: string, key: string) {
    this.http = createClient(url, { authorization: `Bearer ${key}` });
  }

  plant(): Promise<string> {
    this.plantId ??= this.http
      .query('{ viewer { plants { id } } }')
      .then(({ viewer }) => viewer.plants[0].id);
    return this.plantId;
  }

  /** The id of what a mutation returns; throws if it returns an error instead. */
  async create(field: string, declarations: string, variables: object): Promise<string> {
    const { made } = await this.http.query(
      `mutation (${declarations}) { made: ${field} { ... on Node { id } ... on Error { message } } }`,
      variables,
    );
    if (!made.id) throw new Error(made.message);
    return made.id;
  }

  async start(problem: unknown, settings: object = {}, key?: string): Promise<string> {
    return this.create(
      'startRunFromProblem(plantId: $plant, problem: $problem, settings: $settings, idempotencyKey: $key)',
      '$plant: ID!, $problem: JSON!, $settings: SettingsInput, $key: String',
      { plant: await this.plant(), problem, settings, key },
    );
  }

  async startStudy(problem: unknown, settings: object): Promise<string> {
    return this.create(
      'startStudyFromProblem(plantId: $plant, problem: $problem, settings: $settings)',
      '$plant: ID!, $problem: JSON!, $settings: StudySettingsInput',
      { plant: await this.plant(), problem, settings },
    );
  }

  async cancel(id: string): Promise<void> {
    await this.create('cancelRun(id: $id)', '$id: ID!', { id });
  }

  /** It never reconnects, so a stream that breaks is an error. */
  async *follow(id: string, fields = 'state generation cost'): AsyncGenerator<RunEvent, void> {
    const query = `subscription ($id: ID!) { runProgress(runId: $id) { ${fields} } }`;
    for await (const { data, errors } of this.http.subscribe(query, { id })) {
      if (errors) throw new Error(JSON.stringify(errors));
      yield data.runProgress;
    }
  }

  /** The run's last event. */
  ending(id: string): Promise<RunEvent> {
    return lastOf(this.follow(id));
  }
}

export async function lastOf(events: AsyncIterable<RunEvent>): Promise<RunEvent> {
  let last: RunEvent | undefined;
  for await (const event of events) last = event;
  if (!last) throw new Error('The stream ended without an event.');
  return last;
}

/** Reads on to the first event that passes, and leaves the stream open. */
export async function nextWhere(
  events: AsyncIterator<RunEvent>,
  passes: (event: RunEvent) => boolean,
): Promise<RunEvent> {
  for (;;) {
    const { done, value } = await events.next();
    if (done) throw new Error('The stream ended too soon.');
    if (passes(value)) return value;
  }
}
