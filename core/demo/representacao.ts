import { garantido, somarMeses } from '../kernel/index.js';
import { emitirExtrato } from '../modules/atendimento/index.js';
import { alterarContribuinte } from '../modules/contribuintes/index.js';
import { temSaldo } from '../modules/debitos/index.js';
import { aceitarProcuracao, outorgarProcuracao, solicitarVinculo, vincular } from '../modules/representacao/index.js';
import { Usuario } from '../platform/access/access.entity.js';
import { criarCidadao } from '../platform/access/usuarios.js';
import { perform, read, sql, type Act, type Session } from '../platform/index.js';
import type { ContasDoPortal } from './contas.js';

const REQUERENTE = 'requerente@example.com';

/** Those with the most to show: open debts, payments and several properties. A CPF has 11 characters, and a CNPJ 14. */
const maisAtivos = (session: Session, caracteres: number) =>
  read(session, (tx) =>
    tx.query<{ id: string; nome: string; cpfCnpj: string }>(sql`
      select c.id, c.nome, c.cpf_cnpj from contribuinte c join titularidade t on t.contribuinte_id = c.id and t.fim is null
      where length(c.cpf_cnpj) = ${caracteres} group by c.id, c.nome, c.cpf_cnpj
      order by bool_or(exists (select from debito d where origem_id = t.imovel_id and ${temSaldo(sql`d.id`)})) desc,
        count(*) desc, c.cpf_cnpj limit 2`),
  );

/** Links the demo's citizen, gives its accountant two clients, and leaves a request in the queue. It can be run again. */
export async function criarRepresentacoes(session: Session, { cidadao, contador }: ContasDoPortal): Promise<void> {
  if (await read(session, (tx) => tx.count(sql`vinculo where situacao = 'pendente'`))) return;
  const como = <T>({ id, nome }: Usuario, tipo: string, fazer: (act: Act) => Promise<T>, emNomeDe?: string) =>
    perform({ ...session, actor: { tipo: 'CIDADAO', id, nome, permissoes: [], emNomeDe } }, { tipo }, fazer);
  const pessoas = await maisAtivos(session, 11);
  const [pessoa, vizinho] = [garantido(pessoas[0]), garantido(pessoas[1])];
  const empresa = garantido((await maisAtivos(session, 14))[0]);

  await perform(session, { tipo: 'vincularConta', motivo: 'Apresentou a identidade.' }, async (act) => {
    await alterarContribuinte(act, pessoa.id, { nome: cidadao.nome });
    await vincular(act, { contaId: cidadao.id, cpfCnpj: pessoa.cpfCnpj, prova: 'balcao' });
  });
  const outorgar = (contribuinteId: string, instrumento?: string) => (act: Act) =>
    outorgarProcuracao(act, {
      contribuinteId,
      email: contador.login,
      poderes: ['guias', 'certidoes'],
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
  const observacao = 'Quero acompanhar o IPTU da minha casa.';
  await como(requerente, 'solicitarVinculo', (act) =>
    solicitarVinculo(act, { cpfCnpj: vizinho.cpfCnpj, qualidade: 'titular', observacao }),
  );
}
