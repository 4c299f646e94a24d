// What becomes of a file's titles or requests once the CRA, or staff in its name, say whether it was taken.
import { descreverMensagem, type Mensagem, type Relatorio } from '../../../formats/cra/index.js';
import {
  agrupar,
  deslocarMes,
  distintos,
  encontrado,
  entradaInvalida,
  garantido,
  idsDe,
  lerMotivo,
  mesDe,
  Recusa,
  somarDias,
  type Data,
} from '../../../kernel/index.js';
import { changed, recordChanges, sql, updateRows, type Act } from '../../../platform/index.js';
import { anotar } from '../andamento.js';
import { mudarProtestos } from '../mudar-protestos.js';
import { nomeDoPedido, type PedidoAoCartorio } from '../pedidos/pedido.js';
import { tomarAVez, travarProtestos, type Protesto } from '../protesto.js';
import { protestarCdas } from '../remessa/protestar-cdas.js';
import { avisarACra, marcarParaRever } from '../rotinas.js';
import { arquivoDaCraPorId, type ArquivoDaCra } from './arquivo.js';
import { devolverSequencial } from './comarcas.js';

const ACEITO = '0000';
const SEQUENCIAL_JA_USADO = '2117';
/** After an attempt whose answer was lost, these say that it had arrived. */
const JA_CHEGOU = ['1001', SEQUENCIAL_JA_USADO];
/** The notary already has the same request. */
const JA_PEDIDO = ['2014', '2016', '2017'];

/** The day to try again, if the refusal was only of the hour, or of the day of the month. */
function outroDia(act: Act, { codigo }: Mensagem): Data | undefined {
  if (['2139', '2140', '2141'].includes(codigo)) return somarDias(act.hoje, 1);
  return codigo === '2160' ? (`${deslocarMes(mesDe(act.hoje), 1)}-01` as Data) : undefined;
}

const foiAceito = ({ tentativas }: ArquivoDaCra, { codigo }: Mensagem) =>
  codigo === ACEITO || (tentativas > 1 && JA_CHEGOU.includes(codigo));

const titulosDa = (act: Act, { id }: ArquivoDaCra) =>
  act.query<Protesto>(sql`select * from protesto where remessa_id = ${id} order by id`);

/** The numbers, last first, of earlier remessas that were refused while this one was out, and so could not be given back. */
async function presosPor(act: Act, { id }: ArquivoDaCra, comarca: string): Promise<(number | null)[]> {
  const recusados = await act.query<Pick<Protesto, 'sequencial'>>(sql`
    select distinct p.sequencial from protesto p
    where p.comarca = ${comarca} and p.situacao = 'recusado' and p.remessa_id < ${id}
      and p.motivo not like ${`%(código ${SEQUENCIAL_JA_USADO})`}
      and exists (select from andamento_do_protesto where protesto_id = p.id and arquivo_id = p.remessa_id and id > ${id})
    order by 1 desc`);
  return recusados.map(({ sequencial }) => sequencial);
}

/** Frees the debts of a comarca's titles that no notary has spoken of. */
async function recusarComarca(
  act: Act,
  remessa: ArquivoDaCra,
  titulos: readonly Protesto[],
  mensagem: Mensagem,
  avisar: boolean,
) {
  const protestos = (await travarProtestos(act, idsDe(titulos))).filter(({ situacao }) => situacao === 'enviado');
  if (protestos.length === 0) return;
  const [motivo, dia] = [descreverMensagem(mensagem), outroDia(act, mensagem)];
  await mudarProtestos(
    act,
    protestos.map((protesto) => [protesto, { situacao: 'recusado', motivo, encerradoEm: act.hoje }]),
  );
  const pendencia = avisar && !dia ? 'Corrija a causa, e envie de novo as CDAs desta comarca.' : null;
  await anotar(
    act,
    protestos.map(({ id }, indice) => ({
      ...{ protestoId: id, arquivoId: remessa.id, descricao: `A CRA recusou a remessa: ${motivo}` },
      pendencia: indice === 0 ? pendencia : null,
    })),
  );
  await marcarParaRever(act, sql`id = any(${idsDe(protestos)})`);
  const { comarca, sequencial } = garantido(protestos[0]);
  if (mensagem.codigo !== SEQUENCIAL_JA_USADO)
    for (const um of [sequencial, ...(await presosPor(act, remessa, comarca))])
      await devolverSequencial(act, comarca, um);
  if (dia)
    await protestarCdas(
      act,
      protestos.map(({ cdaId }) => cdaId),
      dia,
    );
}

async function encerrar(act: Act, arquivo: ArquivoDaCra, recusas: readonly string[], tudo: boolean): Promise<void> {
  const situacao = recusas.length === 0 ? 'aceito' : tudo ? 'recusado' : 'parcial';
  const campos = { situacao, mensagem: distintos(recusas).slice(0, 10).join(' ') || null };
  await updateRows(act, 'arquivo_da_cra', [{ id: arquivo.id, ...campos }]);
  const registro = changed('arquivo_da_cra', arquivo.id, arquivo, campos);
  await recordChanges(act, registro ? [registro] : []);
}

/** A comarca that the answer leaves out may have been taken, so its titles stay held until they show up with no answer. */
async function anotarRemessa(act: Act, remessa: ArquivoDaCra, { geral, comarcas }: Relatorio): Promise<void> {
  const porComarca = agrupar(await titulosDa(act, remessa), ({ comarca }) => comarca);
  const recusas: string[] = [];
  for (const [codigo, titulos] of porComarca) {
    const mensagem = comarcas.find(({ comarca }) => comarca === codigo) ?? geral;
    if (!mensagem || foiAceito(remessa, mensagem)) continue;
    recusas.push(descreverMensagem(mensagem));
    await recusarComarca(act, remessa, titulos, mensagem, true);
  }
  await encerrar(act, remessa, recusas, recusas.length === porComarca.size);
}

const pedidosDo = (act: Act, { id }: ArquivoDaCra) =>
  act.query<PedidoAoCartorio & Pick<Protesto, 'protocolo' | 'numeroDoTitulo'>>(sql`
    select t.*, p.protocolo, p.numero_do_titulo from pedido_ao_cartorio t join protesto p on p.id = t.protesto_id
    where t.arquivo_id = ${id} and t.situacao = 'enviado' order by t.id`);

/** With a day, it goes in that day's file. With none, it waits for staff. */
async function recusarPedidos(act: Act, recusas: readonly { pedido: PedidoAoCartorio; motivo: string; dia?: Data }[]) {
  await updateRows(
    act,
    'pedido_ao_cartorio',
    recusas.map(({ pedido: { id, enviarEm }, dia }) => ({
      id,
      situacao: dia ? 'aguardando' : 'recusado',
      enviarEm: dia ?? enviarEm,
    })),
  );
  await anotar(
    act,
    recusas.map(({ pedido, motivo, dia }) => ({
      ...{ protestoId: pedido.protestoId, arquivoId: pedido.arquivoId },
      descricao: `${nomeDoPedido(pedido)}: a CRA recusou o pedido${dia ? ', que irá de novo' : ''}. ${motivo}`,
      pendencia: dia ? null : 'Veja com o cartório como o título está, e peça de novo se ainda couber.',
    })),
  );
}

async function anotarPedidos(act: Act, arquivo: ArquivoDaCra, { geral, titulos }: Relatorio): Promise<void> {
  const semZeros = (texto: string | null) => texto?.replace(/^0+/, '');
  const pedidos = await pedidosDo(act, arquivo);
  const recusas = pedidos.flatMap((pedido) => {
    const seu = ({ numero, protocolo }: Relatorio['titulos'][number]) =>
      semZeros(protocolo) === semZeros(pedido.protocolo) && (!numero || numero === pedido.numeroDoTitulo);
    const mensagem = titulos.find(seu) ?? geral;
    if (!mensagem || foiAceito(arquivo, mensagem) || JA_PEDIDO.includes(mensagem.codigo)) return [];
    return { pedido, motivo: descreverMensagem(mensagem), dia: outroDia(act, mensagem) };
  });
  await recusarPedidos(act, recusas);
  await encerrar(
    act,
    arquivo,
    recusas.map(({ motivo }) => motivo),
    recusas.length === pedidos.length,
  );
}

export async function anotarRelatorio(act: Act, arquivoId: string, relatorio: Relatorio): Promise<void> {
  await tomarAVez(act);
  const arquivo = garantido((await arquivoDaCraPorId(act, [arquivoId]))[0]);
  await (arquivo.tipo === 'remessa' ? anotarRemessa : anotarPedidos)(act, arquivo, relatorio);
}

/** Staff say that the CRA refused a file, or one comarca of a remessa, or that it never got there. Requests wait for the next file. */
export async function recusarArquivo(
  act: Act,
  pedido: { id: string; comarca?: string | null; motivo: string },
): Promise<void> {
  await tomarAVez(act);
  const arquivo = encontrado((await arquivoDaCraPorId(act, [pedido.id]))[0], 'o arquivo', 'id');
  const motivo = lerMotivo(pedido.motivo);
  const recusar = (mensagem: string) => new Recusa('OPERACAO_RECUSADA', mensagem, 'id');
  if (arquivo.situacao === 'recebido') throw recusar('Este arquivo veio da CRA.');
  if (arquivo.situacao === 'recusado') throw recusar('O arquivo já consta como recusado.');
  await avisarACra(act);
  if (arquivo.tipo !== 'remessa') {
    if (pedido.comarca) throw entradaInvalida('comarca', 'Só uma remessa é recusada por comarca.');
    await recusarPedidos(
      act,
      (await pedidosDo(act, arquivo)).map((um) => ({ pedido: um, motivo, dia: act.hoje })),
    );
    return encerrar(act, arquivo, [motivo], true);
  }

  const dePe = (await titulosDa(act, arquivo)).filter(({ situacao }) => situacao !== 'recusado');
  const alvos = dePe.filter(({ comarca }) => !pedido.comarca || comarca === pedido.comarca);
  if (alvos.length === 0) throw entradaInvalida('comarca', 'A remessa não tem títulos em aberto nessa comarca.');
  if (alvos.some(({ situacao }) => situacao !== 'enviado'))
    throw recusar(
      'Um cartório já respondeu a títulos desta remessa, e portanto ela chegou. Recuse só a comarca que não respondeu.',
    );
  for (const titulos of agrupar(alvos, ({ comarca }) => comarca).values())
    await recusarComarca(act, arquivo, titulos, { codigo: '', texto: motivo }, false);
  await encerrar(act, arquivo, [motivo], alvos.length === dePe.length);
}
