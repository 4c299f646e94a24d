import { somarDias, somarMeses } from '../kernel/index.js';
import { emitirExtrato } from '../modules/atendimento/index.js';
import { alterarContribuinte } from '../modules/contribuintes/index.js';
import { pedirInscricao } from '../modules/credenciamento/index.js';
import { temSaldo } from '../modules/debitos/index.js';
import { aceitarProcuracao, outorgarProcuracao, solicitarVinculo, vincular } from '../modules/representacao/index.js';
import { Usuario } from '../platform/access/access.entity.js';
import { criarCidadao } from '../platform/access/usuarios.js';
import { performOnce } from '../platform/audit/idempotency.js';
import { perform, read, sql, type Act, type Session, type Tx } from '../platform/index.js';
import { CEP_DE_EXEMPLO } from './cadastro.js';
import { CIDADAOS, comoCidadao, type ContasDoPortal } from './contas.js';

const REQUERENTE = 'requerente@example.com';

export const PODERES_DO_CONTADOR = ['guias', 'certidoes', 'empresas', 'emitir_notas', 'declaracoes'];

interface Pessoa {
  id: string;
  nome: string;
  cpfCnpj: string;
}

/** Of those with no account, the one with the most to show: old debts and several properties. A CPF has 11 characters. */
const maisAtivo = (tx: Tx, caracteres: 11 | 14) =>
  tx.one<Pessoa>(sql`
    select c.id, c.nome, c.cpf_cnpj from contribuinte c join titularidade t on t.contribuinte_id = c.id and t.fim is null
    where length(c.cpf_cnpj) = ${caracteres} and not exists (select from vinculo where cpf_cnpj = c.cpf_cnpj)
    group by c.id, c.nome, c.cpf_cnpj
    order by bool_or(exists (
        select from debito d where origem_id = t.imovel_id and vencimento < ${somarDias(tx.hoje, -120)} and ${temSaldo(sql`d.id`)})) desc,
      count(*) desc, c.cpf_cnpj limit 1`);

/** Opens the two accounts, as yet with no password, and makes one of the roll's owners the demo's citizen. Gives her CPF. */
export async function receberNoPortal(act: Act): Promise<string> {
  const { id, cpfCnpj } = await maisAtivo(act, 11);
  const cidadao = await criarCidadao(act, { ...CIDADAOS.cidadao, senha: null });
  await criarCidadao(act, { ...CIDADAOS.contador, senha: null });
  await alterarContribuinte(act, id, { nome: cidadao.nome });
  await vincular(act, { contaId: cidadao.id, cpfCnpj, prova: 'balcao' });
  return cpfCnpj;
}

/** Gives the accountant two more clients, and leaves a request in each of the staff's queues. It can be run again. */
export async function criarRepresentacoes(session: Session, { cidadao, contador }: ContasDoPortal): Promise<void> {
  if (await read(session, (tx) => tx.count(sql`vinculo where situacao = 'pendente'`))) return;
  const como = <T>(conta: Usuario, tipo: string, fazer: (act: Act) => Promise<T>, emNomeDe?: string) =>
    perform(comoCidadao(session, conta, emNomeDe), { tipo }, fazer);
  const { pessoa, vizinho, empresa } = await read(session, async (tx) => ({
    pessoa: await tx.one<Pessoa>(
      sql`select c.id from vinculo v join contribuinte c using (cpf_cnpj) where v.conta_id = ${cidadao.id}`,
    ),
    vizinho: await maisAtivo(tx, 11),
    empresa: await maisAtivo(tx, 14),
  }));

  const outorgar = (contribuinteId: string, instrumento?: string) => (act: Act) =>
    outorgarProcuracao(act, {
      contribuinteId,
      email: contador.login,
      poderes: PODERES_DO_CONTADOR,
      validaAte: somarMeses(act.hoje, 12),
      instrumento,
    });
  const procuracoes = [
    await como(cidadao, 'outorgarProcuracao', outorgar(pessoa.id), pessoa.id),
    await perform(session, { tipo: 'outorgarProcuracao' }, outorgar(empresa.id, 'Instrumento particular de exemplo')),
  ];
  for (const { id } of procuracoes) await como(contador, 'aceitarProcuracao', (act) => aceitarProcuracao(act, id));
  await como(contador, 'emitirExtrato', (act) => emitirExtrato(act, { contribuinteId: pessoa.id }), pessoa.id);

  const requerente = await perform(session, { tipo: 'salvarUsuario' }, async (act) => {
    const dados = { email: REQUERENTE, nome: vizinho.nome, senha: cidadao.senha, cpfDeclarado: vizinho.cpfCnpj };
    return (await act.em.findOne(Usuario, { tipo: 'cidadao', login: REQUERENTE })) ?? criarCidadao(act, dados);
  });
  const umaVez = { key: 'demo inscrição', input: null };
  await performOnce(comoCidadao(session, requerente), { tipo: 'pedirInscricao' }, umaVez, async (act) => {
    await pedirInscricao(act, {
      ...vizinho,
      tipo: 'autonomo',
      qualidade: 'titular',
      endereco: { logradouro: 'Rua dos Ipês', numero: '210', bairro: 'Boa Vista', cep: CEP_DE_EXEMPLO },
      servicos: [{ item: '08.02' }],
      emitirNfse: true,
      observacao: 'Dou aulas particulares, e uma escola me pediu nota.',
    });
  });
  const observacao = 'Quero acompanhar o IPTU da minha casa.';
  await como(requerente, 'solicitarVinculo', (act) =>
    solicitarVinculo(act, { cpfCnpj: vizinho.cpfCnpj, qualidade: 'titular', observacao }),
  );
}
