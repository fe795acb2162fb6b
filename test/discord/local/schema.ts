import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const loaded = new Map<string, Schema>();

/** The file types a command's permissions as an integer alone. They are documented, and sent, as a string of digits. */
function mend(key: string, value) {
  return key === 'default_member_permissions' ? { anyOf: [value, { type: 'string', pattern: '^\\d+$' }] } : value;
}

/** Discord's published OpenAPI description. Compiling it is slow, so each file is read once a process. */
export function loadSchema(path: string) {
  if (!loaded.has(path)) loaded.set(path, new Schema(JSON.parse(readFileSync(path, 'utf8'), mend)));
  return loaded.get(path);
}

class Schema {
  private readonly ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
    formats: { snowflake: true, nonce: true },
  });

  constructor(private readonly document) {
    addFormats(this.ajv);
    this.ajv.addSchema(document, 'discord');
    // Compiled now, so that the first interaction does not spend its deadline on it.
    this.requestFault('POST', '/interactions/{interaction_id}/{interaction_token}/callback', {});
  }

  requestFault(method: string, template: string, body: unknown) {
    return this.fault(['paths', template, method.toLowerCase(), 'requestBody'], body);
  }

  responseFault(method: string, template: string, status: number, body: unknown) {
    return this.fault(['paths', template, method.toLowerCase(), 'responses', String(status)], body);
  }

  private fault(place: string[], body: unknown) {
    const steps = [...place, 'content', 'application/json', 'schema'];
    if (!steps.reduce((node, step) => node?.[step], this.document)) return undefined;
    const pointer = steps.map((step) => encodeURIComponent(step.replaceAll('/', '~1'))).join('/');
    const validate = this.ajv.getSchema(`discord#/${pointer}`);
    if (validate(body)) return undefined;
    // Every branch of a union complains. The one that got furthest is the one that was meant.
    const depth = (error) => error.instancePath.split('/').length;
    const deepest = Math.max(...validate.errors.map(depth));
    const faults = validate.errors.filter((error) => depth(error) === deepest);
    return [...new Set(faults.map((error) => `${error.instancePath} ${error.message}`))].join('; ');
  }
}
