import { ID, Int } from 'type-graphql';
import type { Retorno as RetornoLido } from '../../formats/febraban/index.js';
import { formatarData, Recusa, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  insertRows,
  newId,
  output,
  rowBy,
  sql,
  type Act,
} from '../../platform/index.js';
import { numeroDoConvenio } from '../guias/index.js';
import { VER_PAGAMENTOS } from './pagamento.js';

@output('Um arquivo de pagamentos enviado por um banco. O convênio e o NSA o identificam.', VER_PAGAMENTOS)
export class Retorno {
  @field(() => ID, 'O identificador.')
  id!: string;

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

  impressaoDigital!: string;
  convenioId!: string;
  arquivoId!: string;
  atoId!: string;
}

export const retornoPorId = rowBy<Retorno>('retorno');

async function convenioDe(act: Act, { banco, convenio }: RetornoLido): Promise<string> {
  const numero = numeroDoConvenio(convenio);
  const achado = await act.first<{ id: string }>(
    sql`select id from convenio where banco = ${banco} and numero = ${numero}`,
  );
  if (achado) return achado.id;
  throw new Recusa(
    'ARQUIVO_INVALIDO',
    `O retorno é do convênio ${numero} do banco ${banco}, que ${act.tenant.nome} não tem. ` +
      'Confira se o arquivo é deste município; se for, cadastre o convênio e envie-o de novo.',
  );
}

/** What does not stop a return, but that the treasurer should take up with the bank. */
async function avisosDe(act: Act, { nsa, data, pagamentos }: RetornoLido, convenioId: string): Promise<string[]> {
  const { anterior } = await act.one<{ anterior: number | null }>(
    sql`select max(nsa) as anterior from retorno where convenio_id = ${convenioId} and nsa < ${nsa}`,
  );
  const avisos = [];
  if (anterior !== null && anterior < nsa - 1) {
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
  arquivoId: string,
): Promise<{ id: string; avisos: string[] }> {
  const convenioId = await convenioDe(act, lido);
  const { nsa, data, total, tarifas, impressaoDigital } = lido;
  const anterior = await act.first<Retorno>(
    sql`select * from retorno where convenio_id = ${convenioId} and nsa = ${nsa}`,
  );
  if (anterior?.impressaoDigital === impressaoDigital) return { id: anterior.id, avisos: [] };
  if (anterior) {
    throw new Recusa(
      'CONFLITO',
      `O retorno de NSA ${nsa} do convênio ${lido.convenio}, de ${formatarData(anterior.data)}, já foi recebido com outro conteúdo. ` +
        'Nada foi baixado. Peça ao banco o arquivo original, ou um com NSA novo.',
    );
  }
  const id = newId();
  const quantidade = lido.pagamentos.length;
  await insertRows(act, 'retorno', [
    { id, convenioId, nsa, data, quantidade, total, tarifas, impressaoDigital, arquivoId, atoId: act.atoId },
  ]);
  return { id, avisos: await avisosDe(act, lido, convenioId) };
}
