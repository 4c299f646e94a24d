import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { until } from './wait.js';

/** The API of one town, as a program with this token reaches it. */
export class Client {
  constructor(address, token) {
    this.address = address;
    this.token = token;
  }

  /** `path` is under the town's address, or starts with `/t/`. */
  fetch(path, init = {}) {
    const headers = { ...(this.token && { authorization: `Bearer ${this.token}` }), ...init.headers };
    return fetch(new URL(path, `${this.address}/`), { ...init, headers });
  }

  post(query, variables, headers = {}) {
    const body = JSON.stringify({ query, variables });
    return this.fetch('graphql', { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } });
  }

  async request(query, variables) {
    return (await this.post(query, variables)).json();
  }

  /** Gives the data, or throws the first error with its `code` and `campo`. */
  async query(query, variables) {
    const { data, errors } = await this.request(query, variables);
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return data;
  }

  /** Gives the payload's one field, or the payload if `selection` names several. */
  async mutate(name, input, selection = '__typename') {
    const type = INPUT_TYPES[name] ?? `${name[0].toUpperCase()}${name.slice(1)}Input`;
    const call = input ? `($input: ${type}!) { ${name}(input: $input)` : `{ ${name}`;
    const data = await this.query(`mutation ${call} { ${selection} } }`, { input });
    const fields = Object.values(data[name]);
    return fields.length === 1 ? fields[0] : data[name];
  }

  /** Starts long work and waits for the workers to end it. */
  async run(name, input, selection = '') {
    const { id } = await this.mutate(name, input, 'tarefa { id }');
    const query = `{ tarefa(id: "${id}") {
      id estado erro ocorrencias(first: 200) { nodes { tipo referencia campo mensagem } } arquivos(first: 200) { nodes { nome url } } ${selection}
    } }`;
    const tarefa = await until(async () => {
      const { tarefa } = await this.query(query);
      return !['PENDENTE', 'EXECUTANDO'].includes(tarefa.estado) && tarefa;
    });
    const arquivos = Object.fromEntries(tarefa.arquivos.nodes.map(({ nome, url }) => [nome, url]));
    return { ...tarefa, ocorrencias: tarefa.ocorrencias.nodes, arquivos };
  }

  async upload(body, nome = 'arquivo') {
    const response = await this.fetch(`arquivos?nome=${encodeURIComponent(nome)}`, { method: 'POST', body });
    return (await response.json()).id;
  }

  async download(path) {
    const response = await this.fetch(path);
    if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
    return Buffer.from(await response.arrayBuffer());
  }

  /** Collects what a subscription sends in `values`, and how it ended in `end`. */
  subscribe(query, variables = undefined) {
    const socket = createClient({
      url: `${this.address.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: this.token && { authorization: `Bearer ${this.token}` },
      retryAttempts: 0,
    });
    const feed = { values: [], end: undefined, close: () => socket.dispose().catch(() => undefined) };
    socket.subscribe(
      { query, variables },
      {
        next: ({ data, errors }) => feed.values.push(errors ?? Object.values(data)[0]),
        error: (error) => (feed.end = error),
        complete: () => (feed.end = 'complete'),
      },
    );
    return feed;
  }
}

const INPUT_TYPES = {
  atualizarCarneDoParcelamento: 'SobreOParcelamentoInput',
  rescindirParcelamento: 'ParcelamentoComMotivoInput',
  desfazerRescisaoDoParcelamento: 'ParcelamentoComMotivoInput',
  confirmarNotaAvulsa: 'NotaAvulsaInput',
  desistirDeNotaAvulsa: 'NotaAvulsaInput',
  aprovarAjuste: 'DecidirAjusteInput',
  retirarAjuste: 'DecidirAjusteInput',
  convidarUsuario: 'UsuarioInput',
  desbloquearUsuario: 'UsuarioInput',
  encerrarSessoesDoUsuario: 'UsuarioInput',
  ...Object.fromEntries(
    ['pausar', 'retomar', 'excluir', 'testar', 'trocarSegredoDo'].map((verbo) => [`${verbo}Webhook`, 'WebhookInput']),
  ),
  ...Object.fromEntries(
    ['testarApiBancaria', 'consultarApiBancaria', 'cadastrarWebhookNoBanco', 'reenviarPixRecusados'].map((nome) => [
      nome,
      'ApiBancariaInput',
    ]),
  ),
  suspenderEmpresa: 'MudarEmpresaInput',
  reativarEmpresa: 'MudarEmpresaInput',
  desautorizarNfse: 'MudarEmpresaInput',
  cancelarTarefa: 'TarefaInput',
  retomarTarefa: 'TarefaInput',
};

export const refusal = (code, text = '', campo = undefined) => ({
  code,
  message: expect.stringContaining(text),
  ...(campo && { campo }),
});
