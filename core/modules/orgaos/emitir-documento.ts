import { anoDe, entradaInvalida, formatarData, garantido, idsDe, Recusa, somarDias } from '../../kernel/index.js';
import { memoriaDeclarada } from '../../legislacao/index.js';
import { continueAct, insertRows, newId, sql, takeTurn, wake, type Act, type Session } from '../../platform/index.js';
import { contribuintesPorDocumento, incluirContribuintes, SEM_NOME } from '../contribuintes/index.js';
import { debitosPorLancamento } from '../debitos/index.js';
import { convenioQueEmite, emitirGuia, reservaDe } from '../guias/index.js';
import { lancar } from '../lancamentos/index.js';
import { cancelarVencidos } from './cancelar-vencidos.js';
import { documentosDoOrgao, semZeros, type DocumentoComGuia, type DocumentoDeOrgao } from './documento.js';
import type { Orgao, ReceitaDoOrgao } from './orgao.entity.js';
import { origemDocumento } from './origem.js';

/** What makes two requests the same one. */
const DADOS = {
  cpfCnpj: 'CPF ou CNPJ',
  valor: 'valor total',
  vencimento: 'data de vencimento',
  periodo: 'período de referência',
  codigoDaReceita: 'código da receita',
  renavam: 'renavam',
  cota: 'número da cota',
};

export type PedidoDeDocumento = Pick<DocumentoDeOrgao, keyof typeof DADOS | 'numeroEnviado'>;

function conferirRepeticao(anterior: DocumentoDeOrgao, pedido: PedidoDeDocumento): void {
  const recusar = (causa: string) =>
    new Recusa(
      'CONFLITO',
      `O número do documento ${pedido.numeroEnviado} ${causa}. Use outro número.`,
      'numeroDocumento',
    );
  const diferentes = (Object.keys(DADOS) as (keyof typeof DADOS)[]).filter((dado) => anterior[dado] !== pedido[dado]);
  if (diferentes.length > 0)
    throw recusar(`já foi usado com outros dados: ${diferentes.map((dado) => DADOS[dado]).join(', ')}`);
  if (anterior.situacao === 'cancelado') throw recusar('é de uma cobrança que foi cancelada');
}

function receitaDe({ receitas }: Orgao, { codigoDaReceita, renavam }: PedidoDeDocumento): ReceitaDoOrgao {
  const recusar = (causa: string) =>
    entradaInvalida('codigoReceita', `O campo código da receita está inválido: ${codigoDaReceita} ${causa}.`);
  const receita = receitas.find(({ codigo }) => codigo === codigoDaReceita);
  if (!receita) throw recusar('não está entre as receitas deste órgão');
  if (renavam && !receita.deVeiculo) throw recusar('não pertence ao IPVA nem a outra receita de veículo');
  return receita;
}

/** The service promises an arrecadação barcode, even in a town whose other guias are boletos. */
async function convenioDeArrecadacao(act: Act): Promise<string> {
  const usual = await convenioQueEmite(act);
  const convenio = usual.modalidade === 'arrecadacao' ? usual : await reservaDe(act, usual);
  if (convenio) return convenio.id;
  throw new Recusa(
    'CONFIGURACAO_INVALIDA',
    'O município não tem convênio de arrecadação com um banco. Avise a prefeitura.',
  );
}

async function pagadorDe(act: Act, cpfCnpj: string): Promise<string> {
  await takeTurn(act, `pagador:${cpfCnpj}`);
  const [conhecido] = await contribuintesPorDocumento(act, [cpfCnpj]);
  if (conhecido) return conhecido.principalId;
  const id = newId();
  await incluirContribuintes(act, [{ id, cpfCnpj, nome: SEM_NOME }]);
  return id;
}

function memoriaDe(
  { nome }: Orgao,
  { numeroEnviado, periodo, codigoDaReceita, renavam, cota, valor }: PedidoDeDocumento,
) {
  const dados = {
    Documento: numeroEnviado,
    'Período de referência': formatarData(periodo),
    'Código da receita': codigoDaReceita,
    ...(renavam && { Renavam: renavam, Cota: String(cota) }),
  };
  return memoriaDeclarada(`Valor informado por ${nome}`, dados, valor);
}

async function gravar(act: Act, orgao: Orgao, pedido: PedidoDeDocumento): Promise<void> {
  const { valor, vencimento } = pedido;
  const { receita, diasParaCancelar } = receitaDe(orgao, pedido);
  if (vencimento < act.hoje)
    throw entradaInvalida(
      'dataVencimento',
      `O campo data de vencimento está inválido: ${formatarData(vencimento)} já passou.`,
    );
  const convenioId = await convenioDeArrecadacao(act);
  const [id, contribuinteId] = [newId(), await pagadorDe(act, pedido.cpfCnpj)];
  await insertRows(act, 'documento_de_orgao', [
    {
      ...pedido,
      id,
      orgaoId: orgao.id,
      numero: semZeros(pedido.numeroEnviado),
      contribuinteId,
      emitidoEm: act.hoje,
      atoId: act.atoId,
      diasParaCancelar,
      conferirEm: diasParaCancelar && somarDias(vencimento, diasParaCancelar),
    },
  ]);

  const lancamentoIds = await lancar(act, [
    {
      tributo: receita,
      // Only the órgão knows the taxable event, so the request's own day stands for it.
      exercicio: anoDe(act.hoje),
      fatoGerador: act.hoje,
      origemTipo: origemDocumento.tipo,
      origemId: id,
      baseDeCalculo: 0n,
      imposto: 0n,
      total: valor,
      exemplo: false,
      descontos: null,
      beneficio: null,
      memoria: memoriaDe(orgao, pedido),
      parcelas: [{ numero: 1, vencimento, valor, receitas: [{ receita, valor }] }],
      responsaveis: [{ contribuinteId, papel: 'contribuinte', inicio: act.hoje }],
    },
  ]);
  const debitoIds = idsDe((await debitosPorLancamento(act, lancamentoIds)).flat());
  const guiaId = await emitirGuia(act, { debitoIds, vencimento, contribuinteId, convenioId });
  await act.query(sql`update documento_de_orgao set guia_id = ${guiaId} where id = ${id}`);
  if (diasParaCancelar) await wake(act, cancelarVencidos, '', 3600);
}

/** A lançamento, its debt and a guia, in an act of the órgão's own. A request that is repeated gets the same, and makes no act. */
export function emitirDocumento(
  { app, tenant }: Session,
  orgao: Orgao,
  pedido: PedidoDeDocumento,
): Promise<DocumentoComGuia> {
  const actor = { tipo: 'TOKEN', id: orgao.id, nome: orgao.nome, permissoes: [] } as const;
  const numero = semZeros(pedido.numeroEnviado);
  return continueAct({ app, tenant, actor }, newId(), async (act) => {
    const achar = async () => (await documentosDoOrgao(act, orgao.id, sql`t.numero = ${numero}`))[0];
    await takeTurn(act, `documento:${orgao.id}:${numero}`);
    const anterior = await achar();
    if (anterior) {
      conferirRepeticao(anterior, pedido);
      return anterior;
    }
    await act.describe({ tipo: 'emitirDocumentoDeOrgao' });
    await gravar(act, orgao, pedido);
    return garantido(await achar());
  });
}
