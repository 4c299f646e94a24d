import { parcelar, salvarPrograma } from '../core/modules/parcelamento/index.js';
import { comCdas, debitosDe } from './divida.js';
import { flatLaw } from './flat-law.js';
import { LOTE, MARIA } from './town.js';

/** No down payment and no interest; all the multa and half the juros off. The first payment is due in 32 days. */
export const PROGRAMA = {
  nome: 'Programa de teste',
  fundamento: 'Lei 1/2020',
  inicio: '2020-01-01',
  maximoDePrestacoes: 12,
  diasParaOPrimeiroPagamento: 32,
  faixas: [{ ate: 12, multa: '100', juros: '50' }],
  multaPorAtraso: '2',
  suspendeDesde: 'assinatura',
};

/** Gives the id of a new programme: the one above, with these changes. */
export const comPrograma = (cidade, mudancas = {}) =>
  cidade.act((act) => salvarPrograma(act, { ...PROGRAMA, ...mudancas }));

export const lerParcelamento = async (client, id, selection) =>
  (await client.query(`{ parcelamento(id: "${id}") { ${selection} } }`)).parcelamento;

/** Its guias, oldest first, as `cidade.pagar` takes them. */
export const guiasDoParcelamento = async (client, id) =>
  (
    await lerParcelamento(
      client,
      id,
      'guias(first: 200) { nodes { id titulo valor vencimento codigoBarras situacao } }',
    )
  ).guias.nodes.toReversed();

/**
 * Agrees on these debts, which are Maria's unless `cpfCnpj` says otherwise. In Santarém they must be inscribed, and
 * `programa` must keep to its limits: pass `DE_SANTAREM`.
 */
export async function comParcelamento(
  cidade,
  debitoIds,
  { programa = {}, cpfCnpj = MARIA, prestacoes = 3, ...pedido } = {},
) {
  const [programaId, { id: contribuinteId }] = [
    await comPrograma(cidade, programa),
    await cidade.contribuinte(cpfCnpj),
  ];
  const id = await cidade.act((act) => parcelar(act, { contribuinteId, programaId, debitoIds, prestacoes, ...pedido }));
  return { id, contribuinteId, programaId, guias: await guiasDoParcelamento(cidade, id) };
}

export const DE_SANTAREM = { fases: ['divida_ativa', 'protesto', 'execucao'], misturaTributos: false };

/**
 * Under `flatLaw`, which the test adds, Maria owes three parcelas of R$ 100,00 from 10 March 2025. It is now 10 July, when
 * each bears 10,00 of multa, and 2,00, 1,50 and 1,00 of juros. With the discounts of `PROGRAMA` they come to
 * 101,00 + 100,75 + 100,50 = 302,25.
 */
export async function cidadeEndividada(erario, ...outrosImoveis) {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(LOTE.replace(';100;', ';300;'), ...outrosImoveis);
  await cidade.lancar(2025);
  const carne = await cidade.carne('lote');
  erario.today('2025-07-10');
  const debitoIds = (await cidade.debitos('lote')).map(({ id }) => id);
  return { cidade, carne, debitoIds, contribuinteId: (await cidade.contribuinte(MARIA)).id };
}

/** The same town, with those debts in an agreement whose instalments fall due from 11 August. */
export async function cidadeComAcordo(erario, programa = {}, prestacoes = 3) {
  const divida = await cidadeEndividada(erario);
  const acordo = await comParcelamento(divida.cidade, divida.debitoIds, { programa, prestacoes });
  return { ...divida, ...acordo, ler: (selection) => lerParcelamento(divida.cidade, acordo.id, selection) };
}

/** In a Santarém of January 2025: a new property of this person's, with its IPTU of 2024 inscribed and in an agreement. */
export async function comAcordoEmSantarem(cidade, inscricao, cpfCnpj, nome) {
  await cidade.importar(LOTE.replace(`lote;${MARIA};Maria da Conceição`, `${inscricao};${cpfCnpj};${nome}`));
  await cidade.mutate('lancarIptuDoImovel', { imovelId: (await cidade.imovel(inscricao)).id, exercicio: 2024 });
  await comCdas(cidade, inscricao);
  const debitoIds = await debitosDe(cidade, inscricao);
  const programa = { ...DE_SANTAREM, noPortal: true };
  return { debitoIds, ...(await comParcelamento(cidade, debitoIds, { cpfCnpj, programa })) };
}
