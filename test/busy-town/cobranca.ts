import { campanha, comRegua, linhaDaRegua, passagem } from '../cobranca.js';
import { LOTE, MARIA } from '../town.js';

export async function comCarta(town) {
  await town.importar(LOTE.replace(`lote;${MARIA};Maria da Conceição`, 'cobrado;;Devedor Sem Documento'));
  await town.mutate('lancarIptuDoImovel', { imovelId: (await town.imovel('cobrado')).id, exercicio: 2023 });
  const [{ contribuinte }] = (await town.imovel('cobrado', 'titulares { contribuinte { id } }')).titulares;
  await campanha(town, { selecao: { contribuinteId: contribuinte.id } });
}

/** Only debts of 2023 are old enough for this pipeline, and it returns those of a debtor with no CPF. */
export default async function (town) {
  await comCarta(town);
  await comRegua(town, [linhaDaRegua({ inscricao: 380 })]);
  await passagem(town);
  await town.mutate('ligarRegua', { ligada: false });
}
