import { ID, Int } from 'type-graphql';
import { formatarData, Recusa, somar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  insertRows,
  newId,
  output,
  rowBy,
  sql,
  type Act,
} from '../../platform/index.js';
import { diaContabilAberto } from '../debitos/index.js';
import type { Convenio } from '../guias/index.js';
import type { FormatoDeRetorno, RetornoLido } from './formato-de-retorno.js';
import { VER_PAGAMENTOS } from './pagamento.js';

const FORMATOS = {
  arrecadacao: 'O retorno de guias com código de barras da FEBRABAN, de 150 posições.',
  debito_automatico: 'O retorno de débito automático, de 150 posições.',
  cnab240: 'O retorno de boletos, de 240 posições.',
  cnab400: 'O retorno de boletos, de 400 posições.',
  daf607: 'Os repasses do Simples Nacional.',
};
const FormatoEnum = enumOf('FormatoDoRetorno', 'O leiaute de um arquivo do banco.', FORMATOS);

@output('Um arquivo de pagamentos enviado por um banco. O convênio e o NSA o identificam.', VER_PAGAMENTOS)
export class Retorno {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => FormatoEnum, 'O leiaute, que se reconhece pelo conteúdo.')
  formato!: keyof typeof FORMATOS;

  @field(() => Int, 'O número sequencial que o banco lhe deu.')
  nsa!: number;

  @field(() => DataScalar, 'O dia em que o banco o gerou.')
  data!: Data;

  @field(() => Int, 'Quantos pagamentos traz.')
  quantidade!: number;

  @field(() => DinheiroScalar, 'A sua soma, antes das tarifas.')
  total!: Centavos;

  @field(() => DinheiroScalar, 'A soma das tarifas.')
  tarifas!: Centavos;

  serie!: string;
  tarifasAvulsas!: Centavos;
  diaContabil!: Data;
  impressaoDigital!: string;
  convenioId!: string;
  arquivoId!: string;
  atoId!: string;
}

export const retornoPorId = rowBy<Retorno>('retorno');

/** What does not stop a return, but that the treasurer should take up with the bank. */
async function avisosDe(
  act: Act,
  { nsa, serie, data, pagamentos }: RetornoLido,
  convenioId: string,
): Promise<string[]> {
  const { anterior } = await act.one<{ anterior: number | null }>(
    sql`select max(nsa) as anterior from retorno where convenio_id = ${convenioId} and serie = '' and nsa < ${nsa}`,
  );
  const avisos = [];
  if (!serie && anterior !== null && anterior < nsa - 1) {
    avisos.push(`O retorno anterior deste convênio é o de NSA ${anterior}. Peça ao banco os que faltam entre os dois.`);
  }
  const posDatado = pagamentos.find(({ pagoEm }) => pagoEm > data);
  if (posDatado) {
    const datas = `O arquivo é de ${formatarData(data)}, mas traz pagamento de ${formatarData(posDatado.pagoEm)}`;
    avisos.push(`${datas}, na linha ${posDatado.linha}. Valeram as datas dos pagamentos; confira-as com o banco.`);
  }
  return avisos;
}

/** Puts a return on record, or finds that it already is. The same NSA with other content is refused. */
export async function registrarRetorno(
  act: Act,
  lido: RetornoLido,
  convenio: Convenio,
  { formato, arquivoId }: { formato: FormatoDeRetorno; arquivoId: string },
): Promise<{ retorno: Retorno; repetidas: ReadonlySet<number>; avisos: string[] }> {
  const { nsa, serie = '', data, impressaoDigital, tarifasAvulsas = 0n } = lido;
  const anterior = await act.first<Retorno>(
    sql`select * from retorno where convenio_id = ${convenio.id} and nsa = ${nsa} and serie = ${serie}`,
  );
  if (anterior && anterior.impressaoDigital !== impressaoDigital) {
    throw new Recusa(
      'CONFLITO',
      `O retorno de NSA ${nsa} do convênio ${convenio.numero}, de ${formatarData(anterior.data)}, já foi recebido com outro conteúdo. ` +
        'Nada foi baixado. Peça ao banco o arquivo original, ou um com NSA novo.',
    );
  }
  const id = anterior?.id ?? newId();
  const repetidas = (await formato.repetidas?.(act, lido, id)) ?? new Set<number>();
  if (anterior) return { retorno: anterior, repetidas, avisos: [] };
  const pagamentos = lido.pagamentos.filter(({ nsr }) => !repetidas.has(nsr));
  const retorno: Retorno = {
    id,
    convenioId: convenio.id,
    formato: formato.formato,
    arquivoId,
    serie,
    nsa,
    data,
    impressaoDigital,
    quantidade: pagamentos.length,
    total: somar(pagamentos, ({ valor }) => valor),
    tarifas: somar(pagamentos, ({ tarifa }) => tarifa) + tarifasAvulsas,
    tarifasAvulsas,
    diaContabil: await diaContabilAberto(act),
    atoId: act.atoId,
  };
  await insertRows(act, 'retorno', [retorno]);
  return { retorno, repetidas, avisos: await avisosDe(act, lido, convenio.id) };
}
