import { retornoDeExemplo } from '../core/demo/arquivos.js';
import { lerDinheiro } from '../core/kernel/index.js';
import { Usuario } from '../core/platform/access/access.entity.js';
import { criarToken, issueToken } from '../core/platform/access/tokens.js';
import { perform, read, sql, write } from '../core/platform/index.js';
import { verifyTenant } from '../core/platform/invariants.js';
import { Client } from './client.js';
import { until } from './wait.js';

export const HEADER =
  'inscricao;cpf_cnpj;proprietario;logradouro;numero;bairro;zona;area_terreno;area_construida;ano_construcao;uso;padrao;conservacao;situacao';

export const MARIA = '52998224725';
export const JOAO = '11144477735';

// Under Santarém's example law, in any year:
/** R$ 906,00 of IPTU and 72,00 of coleta: eight parcelas of 122,25 from 10 April, or 842,10 at once. */
export const CASA = `casa;${MARIA};Maria da Conceição;Rua São João;10;Centro;1;200;120;1950;residencial;medio;bom;meio`;
/** R$ 630,00: eight parcelas of 78,75, or 535,50 at once. */
export const LOTE = `lote;${MARIA};Maria da Conceição;Rua São João;9;Centro;1;100;0;;;;;meio`;
/** R$ 63,00, in one parcela or 53,55 at once. Nobody knows whose it is. */
export const NESGA = 'nesga;;;Beco do Sol;;Centro;1;10;0;;;;;meio';

const SUMMARY = 'baixa { pagamentos total aplicado credito naoIdentificado repetidos }';

/** An administrator's client, with the steps that most tests begin with. All go through the API and the workers. */
export class Town extends Client {
  nsa = 0;

  constructor(address, token, session) {
    super(address, token);
    this.session = session;
  }

  /** Another client of the same town. */
  async as(papel, escopo = undefined) {
    const { segredo, token } = await this.act((act) => criarToken(act, { nome: papel, papel, escopo }));
    return Object.assign(new Client(this.address, segredo), { tokenId: token.id });
  }

  /** A client of the portal, whose account is linked to nobody yet. */
  async cidadao(email, nome = email) {
    const { segredo, token } = await this.act(async (act) => {
      const conta = { tipo: 'cidadao', login: email, email, nome, senha: '', papeis: [], ativo: true };
      const { id } = act.em.create(Usuario, conta);
      await act.flush();
      return issueToken(act, { nome, usuarioId: id, papel: null, escopo: null }, null);
    });
    return Object.assign(new Client(this.address, segredo), { contaId: token.usuarioId, tokenId: token.id });
  }

  get visitor() {
    return new Client(this.address);
  }

  act(work) {
    return perform(this.session, { tipo: 'teste' }, work);
  }

  violations() {
    return read(this.session, verifyTenant);
  }

  /** Gives up the messages and routines still waiting, and lets those under way end, so that none reaches a later test. */
  silence() {
    return until(() =>
      write(this.session, async (tx) => {
        const onItsWay = sql`tentativas = 1 and erro is null`;
        await tx.query(sql`update mensagem set estado = 'falhou' where estado = 'pendente' and not (${onItsWay})`);
        await tx.query(sql`update rotina set executar_em = null`);
        return !(await tx.first(sql`
          select from mensagem where estado = 'pendente' union all select from rotina where reservada_ate > now()`));
      }),
    );
  }

  /** Runs now the routines that were left for later, and waits for them to end. */
  async hurry() {
    const woken = await write(this.session, (tx) =>
      tx.query(
        sql`update rotina set executar_em = now() where coalesce(reservada_ate, executar_em) is not null returning *`,
      ),
    );
    for (const { nome, chave, execucao } of woken) {
      const done = sql`select from rotina where (nome, chave) = (${nome}, ${chave}) and execucao > ${execucao} and reservada_ate is null`;
      await until(() => read(this.session, (tx) => tx.first(done)));
    }
  }

  async importarArquivo(content, options = {}) {
    const input = { arquivoId: await this.upload(content), ...options };
    return this.run(
      'importarImoveis',
      input,
      'importacao { lidos importados criados alterados inalterados rejeitados }',
    );
  }

  importar(...linhas) {
    return this.importarArquivo([HEADER, ...linhas].join('\n'));
  }

  lancar(exercicio, options = {}) {
    return this.run('lancarIptu', { exercicio, ...options }, 'iptu { imoveis total jaLancados recusados }');
  }

  imprimir(exercicio, options = {}) {
    return this.run('emitirCarnes', { exercicio, ...options }, 'carnes { carnes guias volumes }');
  }

  procurarDuplicidades() {
    return this.run('procurarDuplicidades', undefined);
  }

  async imovel(inscricao, selection = 'id') {
    return (await this.query(`{ imovel(inscricao: "${inscricao}") { ${selection} } }`)).imovel;
  }

  async contribuinte(cpfCnpj, selection = 'id') {
    return (await this.query(`{ contribuinte(cpfCnpj: "${cpfCnpj}") { ${selection} } }`)).contribuinte;
  }

  /** The property's newest lançamento. */
  async lancamento(inscricao, selection = 'id') {
    return (await this.imovel(inscricao, `lancamentos(first: 1) { nodes { ${selection} } }`)).lancamentos.nodes[0];
  }

  async debitos(inscricao, selection = 'id') {
    return (await this.lancamento(inscricao, `debitos { ${selection} }`)).debitos;
  }

  async saldos(inscricao) {
    return (await this.debitos(inscricao, 'saldo')).map(({ saldo }) => saldo);
  }

  /** The guias of the newest lançamento's carnê: the cota única, then each parcela at its own number. */
  async carne(inscricao) {
    const { id } = await this.lancamento(inscricao);
    return (
      await this.mutate('emitirCarne', { lancamentoId: id }, 'carne { guias { id valor vencimento codigoBarras } }')
    ).guias;
  }

  /** The bank's next file. A payment is a guia, paid in full on its due date unless `valor` or `pagoEm` say otherwise. */
  retorno(...pagamentos) {
    return retornoDeExemplo({
      nsa: ++this.nsa,
      data: '2025-12-01',
      pagamentos: pagamentos.map(({ codigoBarras, valor, vencimento, pagoEm = vencimento }) => ({
        codigoBarras,
        valor: lerDinheiro(valor),
        pagoEm,
      })),
    });
  }

  async baixar(bytes) {
    return this.run('processarRetorno', { arquivoId: await this.upload(bytes) }, SUMMARY);
  }

  async pagar(...pagamentos) {
    return (await this.baixar(this.retorno(...pagamentos))).baixa;
  }

  async razao(em = undefined) {
    const query =
      'query ($em: Data) { razao(em: $em) { lancado perdoado recebido aReceber creditos naoIdentificado } }';
    return (await this.query(query, { em })).razao;
  }
}
