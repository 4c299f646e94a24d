import { distintos, encontrado, lerMotivo, Recusa } from '../../kernel/index.js';
import { publicAddress, requirePermission, sql, takeTurn, type Act, type Tx } from '../../platform/index.js';
import {
  abrirEmpresa,
  alterarEmpresa,
  autorizarNfse,
  ehEstabelecida,
  empresaIdentificada,
  empresasPorDocumento,
  enquadramentosPorEmpresa,
  enquadrar,
  nomearTitular,
  temEnderecoCompleto,
  type Empresa,
  type EmpresaIdentificada,
} from '../empresas/index.js';
import { avisarConta, GERIR_REPRESENTACAO, vincular } from '../representacao/index.js';
import { Credenciamento } from './credenciamento.entity.js';

/** A citizen finds only their own. */
async function pedidoPendente(act: Act, id: string): Promise<Credenciamento> {
  const achado = await act.first<Credenciamento>(sql`select * from credenciamento where id = ${id} for no key update`);
  const alheio = act.actor.tipo === 'CIDADAO' && achado?.contaId !== act.actor.id;
  if (encontrado(alheio ? null : achado, 'o pedido', 'id').situacao === 'pendente')
    return act.em.findOneOrFail(Credenciamento, id);
  throw new Recusa('OPERACAO_RECUSADA', 'Este pedido já foi decidido, ou quem o fez desistiu dele.', 'id');
}

/** Of each number, the inscrição that an approval would complete, instead of opening another. */
export async function inscricoesAtuais(
  tx: Tx,
  documentos: readonly string[],
): Promise<(EmpresaIdentificada | undefined)[]> {
  const empresas = await empresasPorDocumento(tx, documentos);
  return documentos.map((cpfCnpj) => empresas.get(cpfCnpj)?.find(({ situacao }) => situacao !== 'baixada'));
}

async function inscricaoDe(act: Act, { empresaId, cpfCnpj }: Credenciamento): Promise<Empresa | undefined> {
  await takeTurn(act, `inscrever:${cpfCnpj}`);
  const empresa = empresaId ? await empresaIdentificada(act, empresaId) : (await inscricoesAtuais(act, [cpfCnpj]))[0];
  if (!empresa || empresa.situacao === 'ativa') return empresa;
  const mensagem = `A inscrição ${empresa.inscricao} está ${empresa.situacao}. Reative-a antes, ou recuse o pedido.`;
  throw new Recusa('OPERACAO_RECUSADA', mensagem, 'id');
}

/** What the town already has on record stays; the request adds activities and fills what is missing. */
async function completar(act: Act, atual: Empresa, { cpfCnpj, nome, dados }: Credenciamento): Promise<Empresa> {
  await nomearTitular(act, cpfCnpj, nome);
  // One opened de ofício has only what some note said of it, and the day on which that note came.
  const provisoria = !ehEstabelecida(atual);
  const mudaDeEndereco = provisoria || (ehEstabelecida(dados) && !temEnderecoCompleto(atual));
  return alterarEmpresa(act, {
    id: atual.id,
    tipo: provisoria ? dados.tipo : atual.tipo,
    abertura: provisoria && dados.abertura < atual.abertura ? dados.abertura : atual.abertura,
    endereco: mudaDeEndereco ? dados.endereco : atual.endereco,
    nomeFantasia: atual.nomeFantasia ?? dados.nomeFantasia,
    email: atual.email ?? dados.email,
    telefone: atual.telefone ?? dados.telefone,
    cnaes: distintos([...atual.cnaes, ...dados.cnaes]),
    servicos: [
      ...atual.servicos,
      ...dados.servicos.filter(({ item }) => !atual.servicos.some((seu) => seu.item === item)),
    ],
  });
}

/** A declared regime never overrides one that the town has set. */
async function aceitarRegime(act: Act, empresa: Empresa, { dados: { regime } }: Credenciamento): Promise<void> {
  const [anteriores = []] = await enquadramentosPorEmpresa(act, [empresa.id]);
  if (regime && regime !== 'normal' && anteriores.length === 0)
    await enquadrar(act, { empresaId: empresa.id, inicio: empresa.abertura, regime });
}

/** All that the account needs in order to work comes at once: the inscrição, the authorisation and the vínculo. */
export async function aprovar(act: Act, id: string): Promise<Credenciamento> {
  const pedido = await pedidoPendente(act, id);
  const { contaId, cpfCnpj, nome, qualidade, dados, emitirNfse } = pedido;
  if (qualidade) requirePermission(act.actor, GERIR_REPRESENTACAO);
  const atual = await inscricaoDe(act, pedido);
  const empresa = atual ? await completar(act, atual, pedido) : await abrirEmpresa(act, { ...dados, cpfCnpj, nome });
  if (!atual || !ehEstabelecida(atual)) await aceitarRegime(act, empresa, pedido);
  if (emitirNfse) await autorizarNfse(act, { empresaId: empresa.id });
  if (qualidade) await vincular(act, { contaId, cpfCnpj, qualidade, prova: 'pedido' });
  await avisarConta(act, contaId, {
    assunto: 'O seu pedido foi aprovado',
    paragrafos: [
      `A prefeitura aprovou o pedido de ${nome}. A inscrição municipal é ${empresa.inscricao}.`,
      emitirNfse ? 'Você já pode emitir notas fiscais de serviço.' : 'Você já pode usá-la no portal.',
    ],
    acao: { rotulo: 'Abrir o portal', url: `${publicAddress(act)}/empresas/${empresa.id}` },
  });
  return Object.assign(pedido, { situacao: 'aprovado', empresaId: empresa.id, decididoEm: act.agora });
}

export async function recusar(act: Act, { id, motivo }: { id: string; motivo: string }): Promise<Credenciamento> {
  const pedido = await pedidoPendente(act, id);
  const resposta = lerMotivo(motivo);
  await avisarConta(act, pedido.contaId, {
    assunto: 'O seu pedido foi recusado',
    paragrafos: [
      `A prefeitura recusou o pedido de ${pedido.nome}.`,
      `Motivo: ${resposta}`,
      'Você pode fazer outro pedido.',
    ],
    acao: { rotulo: 'Abrir o portal', url: `${publicAddress(act)}/empresas` },
  });
  return Object.assign(pedido, { situacao: 'recusado', resposta, decididoEm: act.agora });
}

export async function retirar(act: Act, id: string): Promise<Credenciamento> {
  return Object.assign(await pedidoPendente(act, id), { situacao: 'retirado', decididoEm: act.agora });
}

export async function retirarOsDaConta(act: Act, { contaId }: { contaId: string }): Promise<void> {
  const pendentes = await act.query<{ id: string }>(sql`
    select id from credenciamento where conta_id = ${contaId} and situacao = 'pendente' order by id for no key update`);
  for (const { id } of pendentes) await retirar(act, id);
}
