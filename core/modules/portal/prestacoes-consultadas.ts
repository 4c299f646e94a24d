import { ID } from 'type-graphql';
import { encontrado, garantido, idsDe, somar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  loadAll,
  output,
  PUBLIC,
  sql,
  type Act,
  type Tx,
} from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import { origemPorId } from '../debitos/index.js';
import {
  emitirGuiaDoParcelamento,
  nomeDoParcelamento,
  prestacoesDeHojePorParcelamento,
  type Parcelamento,
} from '../parcelamento/index.js';

@output('O que há a pagar agora de um parcelamento: as prestações em atraso ou, sem elas, a próxima.', PUBLIC)
export class PrestacoesConsultadas {
  @field(() => ID, 'O parcelamento.')
  parcelamentoId!: string;

  @field(() => String, 'Quais são: `Parcelamento nº 12/2027, prestação 3`.')
  descricao!: string;

  @field(() => DataScalar, 'O vencimento da primeira delas.')
  vencimento!: Data;

  @field(() => Boolean, 'Se o prazo passou.')
  vencidas!: boolean;

  @field(() => DinheiroScalar, 'O que as quita hoje.')
  total!: Centavos;

  numeros!: number[];
}

/** Only of the agreements that today's owner made for this property alone: a pass shows nothing of anyone else's. */
export async function consultarPrestacoes(tx: Tx, imovelId: string): Promise<PrestacoesConsultadas[]> {
  const { titular } = garantido((await origemPorId(tx, [imovelId]))[0]);
  if (!titular) return [];
  const acordos = await tx.query<Parcelamento>(sql`
    select * from parcelamento
    where origem_id = ${imovelId} and proximo_vencimento is not null and contribuinte_id in ${idsDoContribuinte(titular.id)}
    order by id`);
  const prestacoesDe = await loadAll(tx, prestacoesDeHojePorParcelamento, idsDe(acordos));
  return acordos.map((acordo) => {
    const vencidas = prestacoesDe(acordo.id).filter(({ situacao }) => situacao === 'VENCIDA');
    const primeira = garantido(vencidas[0] ?? prestacoesDe(acordo.id).find(({ situacao }) => situacao === 'A_VENCER'));
    const aPagar = vencidas.length > 0 ? vencidas : [primeira];
    const quais = aPagar.length > 1 ? `${aPagar.length} prestações em atraso` : primeira.titulo.toLowerCase();
    return {
      parcelamentoId: acordo.id,
      descricao: `${nomeDoParcelamento(acordo)}, ${quais}`,
      vencimento: primeira.vencimento,
      vencidas: vencidas.length > 0,
      total: somar(aPagar, ({ valorHoje }) => valorHoje),
      numeros: aPagar.map(({ numero }) => numero),
    };
  });
}

export async function guiaDasPrestacoes(act: Act, imovelId: string, parcelamentoId: string): Promise<string> {
  const achadas = (await consultarPrestacoes(act, imovelId)).find((umas) => umas.parcelamentoId === parcelamentoId);
  const { numeros } = encontrado(achadas, 'o parcelamento', 'parcelamentoId');
  return emitirGuiaDoParcelamento(act, { parcelamentoId, prestacoes: numeros, vencimento: act.hoje });
}
