// The routine that sends and fetches by web service. Each step commits before the next call, and none calls inside a transaction.
import { readFile } from 'node:fs/promises';
import { descreverMensagem, nomeDoArquivo, TIPOS_DE_PEDIDO, type TipoDeArquivo } from '../../../formats/cra/index.js';
import { Recusa, somarDias, type Data } from '../../../kernel/index.js';
import {
  OutboundFailure,
  pathOfFile,
  perform,
  read,
  sql,
  startTarefa,
  write,
  type Act,
  type Routine,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { gravarPedidos } from '../pedidos/gravar-pedidos.js';
import { pedidosProntosEm } from '../pedidos/pedido.js';
import { aEnviarEm, gravarRemessa } from '../remessa/gravar-remessa.js';
import { exigirQueSejaNosso, jaRecebido, processarArquivoDaCra, registrarResposta } from '../respostas/receber.job.js';
import { avisarACra, CONVERSA } from '../rotinas.js';
import { anotarRelatorio } from './anotar-relatorio.js';
import { guardarBytes, type ArquivoDaCra } from './arquivo.js';
import { exigirLigacao, ligacaoDe } from './ligacao.js';
import { chamar, type Conversa } from './webservice.js';

const HORA_EM_SEGUNDOS = 3600;
const PRIMEIRA_ESPERA_EM_SEGUNDOS = 60;
const TENTATIVAS_POR_ARQUIVO = 5;
const DIAS_POR_VEZ = 31;
/** No confirmação, or no retorno, on that day. The manual gives the second two codes. */
const NADA_NO_DIA = ['0003', '0004', '0005'];

const ehFalha = (erro: unknown): erro is OutboundFailure | Recusa =>
  erro instanceof OutboundFailure || erro instanceof Recusa;
const comoTexto = ({ message }: Error) => message.replaceAll('\0', '');

/** The attempt is on record before it is made, so that after a crash "already sent" is understood. */
async function enviar(conversa: Conversa, { id, tipo, nome, arquivoId }: ArquivoDaCra): Promise<void> {
  const { session, stop } = conversa;
  const conteudo = await readFile(pathOfFile(session, arquivoId));
  const mudar = (campos: Sql) =>
    write(session, (tx) =>
      tx.first(sql`update arquivo_da_cra set ${campos} where id = ${id} and situacao = 'pendente' returning id`),
    );
  if (!(await mudar(sql`tentativas = tentativas + 1`))) return;
  try {
    const { lido } = await chamar(conversa, tipo, nome, conteudo);
    if (lido.tipo !== 'relatorio' || (!lido.geral && lido.comarcas.length + lido.titulos.length === 0))
      throw new OutboundFailure(`A CRA respondeu a ${nome} sem dizer o que fez dele.`);
    await perform(session, { tipo: 'anotarRespostaDaCra' }, (act) => anotarRelatorio(act, id, lido));
  } catch (erro) {
    if (!ehFalha(erro) || stop.aborted) throw erro;
    const desistir = sql`situacao = case when tentativas % ${TENTATIVAS_POR_ARQUIVO} = 0 then 'sem_resposta' else situacao end`;
    const nemOlhou = erro instanceof OutboundFailure && erro.permanent;
    await mudar(sql`mensagem = ${comoTexto(erro)}, ${nemOlhou ? sql`tentativas = tentativas - 1` : desistir}`);
    throw erro;
  }
}

async function enviarPendentes(conversa: Conversa): Promise<void> {
  const pendentes = await read(conversa.session, (tx) =>
    tx.query<ArquivoDaCra>(sql`select * from arquivo_da_cra where situacao = 'pendente' order by tipo = 'remessa', id`),
  );
  for (const arquivo of pendentes) await enviar(conversa, arquivo);
}

/** Writes and sends one file, if `cabe`. Says whether there was one. */
async function gravarEEnviar(
  conversa: Conversa,
  cabe: (tx: Tx) => Promise<boolean>,
  gravar: (act: Act) => Promise<ArquivoDaCra | undefined>,
) {
  if (!(await read(conversa.session, cabe))) return false;
  const arquivo = await perform(conversa.session, { tipo: 'gerarArquivosDaCra' }, gravar);
  if (arquivo) await enviar(conversa, arquivo);
  return arquivo !== undefined;
}

/** A day has only nine files of a kind, so they go an hour apart. */
async function enviarPedidos(conversa: Conversa): Promise<void> {
  const recente = (tx: Tx, tipo: TipoDeArquivo) =>
    tx.first(sql`
      select from arquivo_da_cra t join arquivo a on a.id = t.arquivo_id where t.data = ${tx.hoje} and t.tipo = ${tipo}
        and a.criado_em > ${tx.agora}::timestamptz - make_interval(secs => ${HORA_EM_SEGUNDOS})`);
  for (const tipo of TIPOS_DE_PEDIDO)
    await gravarEEnviar(
      conversa,
      async (tx) =>
        (await tx.count(sql`${pedidosProntosEm(tx.hoje)} and t.tipo = ${tipo}`)) > 0 && !(await recente(tx, tipo)),
      async (act) => gravarPedidos(act, await exigirLigacao(act), tipo),
    );
}

/** None is written while the fate of another is unknown: its sequence depends on that one's. */
async function enviarRemessas(conversa: Conversa): Promise<void> {
  const cabe = async (tx: Tx) =>
    (await tx.count(aEnviarEm(tx.hoje))) > 0 &&
    (await tx.count(sql`arquivo_da_cra where situacao in ('pendente', 'sem_resposta') and tipo = 'remessa'`)) === 0;
  while (await gravarEEnviar(conversa, cabe, async (act) => gravarRemessa(act, await exigirLigacao(act))));
}

async function buscar(conversa: Conversa, tipo: 'confirmacao' | 'retorno', dia: Data): Promise<void> {
  const { session, ligacao } = conversa;
  const nome = nomeDoArquivo(tipo, ligacao.apresentante, dia);
  const { lido, bytes } = await chamar(conversa, tipo, nome);
  if (lido.tipo === 'relatorio' && NADA_NO_DIA.includes(lido.geral?.codigo ?? '')) return;
  if (lido.tipo !== 'confirmacao' && lido.tipo !== 'retorno') {
    const dito = lido.tipo === 'relatorio' && lido.geral ? descreverMensagem(lido.geral) : 'outra coisa';
    throw new Recusa('ARQUIVO_INVALIDO', `Ao pedido de ${nome}, a CRA respondeu: ${dito}`);
  }
  if (lido.comarcas.length === 0 || (await read(session, (tx) => jaRecebido(tx, lido)))) return;
  await read(session, (tx) => exigirQueSejaNosso(tx, lido));
  await perform(session, { tipo: processarArquivoDaCra.tipo }, async (act) => {
    const arquivoId = await guardarBytes(act, nome, bytes);
    await registrarResposta(act, lido, arquivoId);
    await startTarefa(act, processarArquivoDaCra, { arquivoId });
  });
}

/**
 * A day's files grow until it ends, so it is done with only when fetched on a later one. A day that cannot be read stays
 * to be fetched again, and does not hold back those after it. Gives what was wrong with the first such day.
 */
async function buscarRespostas(conversa: Conversa): Promise<Recusa | undefined> {
  const { session, ligacao } = conversa;
  const hoje = await read(session, (tx) => Promise.resolve(tx.hoje));
  const atrasados = Array.from({ length: DIAS_POR_VEZ }, (_, dias) => somarDias(ligacao.consultarDesde, dias));
  let ilegivel: Recusa | undefined;
  for (const dia of [...atrasados.filter((um) => um < hoje), hoje]) {
    for (const tipo of ['confirmacao', 'retorno'] as const)
      await buscar(conversa, tipo, dia).catch((erro: unknown) => {
        if (!(erro instanceof Recusa)) throw erro;
        ilegivel ??= erro;
      });
    if (dia < hoje && !ilegivel)
      await write(session, (tx) =>
        tx.query(
          sql`update ligacao_com_a_cra set consultar_desde = ${somarDias(dia, 1)} where consultar_desde = ${dia}`,
        ),
      );
  }
  return ilegivel;
}

/** Fetching comes before a new remessa, so that no debt is held while the CRA cannot be reached. */
async function conversar(conversa: Conversa): Promise<Recusa | undefined> {
  await enviarPendentes(conversa);
  await enviarPedidos(conversa);
  const ilegivel = await buscarRespostas(conversa);
  await enviarRemessas(conversa);
  return ilegivel;
}

export const falarComACra: Routine = {
  ...CONVERSA,
  async run(session, _chave, stop) {
    const ligacao = await read(session, ligacaoDe);
    if (ligacao?.canal !== 'webservice') return null;
    const falha = await conversar({ session, ligacao, stop }).catch((erro: unknown) => {
      if (ehFalha(erro) && !stop.aborted) return erro;
      throw erro;
    });
    await write(session, (tx) =>
      tx.query(sql`
        update ligacao_com_a_cra set falada_em = ${tx.agora}, erro = ${falha ? comoTexto(falha) : null},
          falhas = ${falha ? sql`falhas + 1` : sql`0`}`),
    );
    // Insisting on a wrong password would get the account locked.
    if (!(falha instanceof OutboundFailure) || falha.permanent) return HORA_EM_SEGUNDOS;
    return Math.min(PRIMEIRA_ESPERA_EM_SEGUNDOS * 2 ** ligacao.falhas, HORA_EM_SEGUNDOS);
  },
};

/** Has the routine run now, with a new round of attempts for the files that it gave up on. */
export async function sincronizarComACra(act: Act): Promise<void> {
  if ((await exigirLigacao(act)).canal !== 'webservice')
    throw new Recusa('OPERACAO_RECUSADA', 'O município troca arquivos com a CRA, e não usa o web service.');
  await act.query(sql`update arquivo_da_cra set situacao = 'pendente' where situacao = 'sem_resposta'`);
  await avisarACra(act);
}
